// Ops that take operands as the destinations of their results.

#ifndef ODSGEN_PRELUDE_DESTINATION_STYLE_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_DESTINATION_STYLE_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def DestinationStyleOpInterface : _OpInterface<"DestinationStyleOpInterface",
    "An op with a run of `init` operands. It writes to each memref among them, and gives a result for each tensor."> {
  let methods = [_Method<"getDpsInitsMutable", "::mlir::MutableOperandRange">];
  let verify = "// Each init is a tensor or a memref, and each tensor has a result of its type.";
  let verifyWithRegions = true;
}

#endif
