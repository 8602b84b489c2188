include "mlir/Dialect/PDL/IR/PDLOps.td"

// A base class that exists only in C++.
def PDL_AnyHandle : TypeInterface<"PDLType"> {
  let cppNamespace = "::mlir::pdl";
  let description = "Any type of this dialect.";
}
