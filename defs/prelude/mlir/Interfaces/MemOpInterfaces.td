// Casts between memory spaces.

#ifndef ODSGEN_PRELUDE_MEM_OP_INTERFACES_TD
#define ODSGEN_PRELUDE_MEM_OP_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def MemorySpaceCastOpInterface
    : _OpInterface<"MemorySpaceCastOpInterface", "An op that changes only the memory space of a pointer."> {
  defvar type = "::mlir::PtrLikeTypeInterface";
  defvar value = "::mlir::TypedValue<" # type # ">";
  let methods = [
    _Method<"getSourcePtr", value>,
    _Method<"getTargetPtr", value>,
    _Method<"isSourcePromotable", "bool">,
    _Method<"isValidMemorySpaceCast", "bool", (ins type:$tgt, type:$src)>,
    _Method<"cloneMemorySpaceCastOp", "::mlir::MemorySpaceCastOpInterface", !con(_builder, (ins type:$tgt, value:$src))>
  ];
  let verify = "// The source and the op's one result are pointers of the same kind.";
}

def MemorySpaceCastConsumerOpInterface
    : _OpInterface<"MemorySpaceCastConsumerOpInterface", "An op that can use a pointer from before such a cast."> {
  let methods = [
    _Method<"bubbleDownCasts", "::llvm::FailureOr<std::optional<::llvm::SmallVector<::mlir::Value>>>", _builder>
  ];
}

#endif
