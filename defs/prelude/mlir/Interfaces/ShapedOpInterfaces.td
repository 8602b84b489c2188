// Asking a shaped value for its size.

#ifndef ODSGEN_PRELUDE_SHAPED_OP_INTERFACES_TD
#define ODSGEN_PRELUDE_SHAPED_OP_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def ShapedDimOpInterface : _OpInterface<"ShapedDimOpInterface", "An op that gives the size of one dimension."> {
  let methods = [_Method<"getShapedValue", "::mlir::Value">, _Method<"getDimension", "::mlir::OpFoldResult">];
  let verify = "// The op has one result, an index.";
}

#endif
