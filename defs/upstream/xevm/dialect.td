include "mlir/Dialect/LLVMIR/XeVMOps.td"
include "odsgen/TypeScript.td"

// C++ stands a number that is no case in for an absent type.
def : ParameterOverride<XeVM_MMATypesAttr, "c", OptionalParameter<"std::optional<xevm::ElemType>">>;
