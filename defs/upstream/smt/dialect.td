include "mlir/Dialect/SMT/IR/SMT.td"
include "odsgen/TypeScript.td"

// In C++ the value carries its width.
def : ParameterOverride<BitVectorAttr, "value", AttrOrTypeParameter<"::mlir::IntegerAttr", "">>;
