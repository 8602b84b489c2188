// Affine bounds on indices and sizes.

#ifndef ODSGEN_PRELUDE_VALUE_BOUNDS_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_VALUE_BOUNDS_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def ValueBoundsOpInterface
    : _OpInterface<"ValueBoundsOpInterface", "An op that adds what it knows of its values to a set of constraints."> {
  defvar known = "::mlir::ValueBoundsConstraintSet &";
  let methods = [
    _Method<"populateBoundsForIndexValue", "void", (ins "::mlir::Value":$value, known:$cstr), _derived>,
    _Method<"populateBoundsForShapedValueDim", "void", (ins "::mlir::Value":$value, "int64_t":$dim, known:$cstr),
            _derived>
  ];
}

#endif
