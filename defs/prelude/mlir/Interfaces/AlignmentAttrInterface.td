// Ops that access memory at a stated alignment.

#ifndef ODSGEN_PRELUDE_ALIGNMENT_ATTR_INTERFACE_TD
#define ODSGEN_PRELUDE_ALIGNMENT_ATTR_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def AlignmentAttrOpInterface
    : _OpInterface<"AlignmentAttrOpInterface", "An op with an optional `alignment`, in bytes."> {
  let methods = [_Method<"getMaybeAlign", "::llvm::MaybeAlign", (ins), _derived>];
}

#endif
