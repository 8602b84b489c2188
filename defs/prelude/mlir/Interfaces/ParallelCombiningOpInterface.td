// Combining the results of a parallel loop's iterations.

#ifndef ODSGEN_PRELUDE_PARALLEL_COMBINING_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_PARALLEL_COMBINING_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def ParallelCombiningOpInterface
    : _OpInterface<"ParallelCombiningOpInterface", "An op that puts one round's share into a loop's result."> {
  let methods = [
    _Method<"getIteratingParent", "::mlir::Operation *">,
    _Method<"getUpdatedDestinations", "::mlir::MutableOperandRange">
  ];
}

def InParallelOpInterface : _OpInterface<"InParallelOpInterface", "A terminator whose region holds such ops."> {
  let methods = [
    _Method<"getYieldingOps", "::llvm::iterator_range<::mlir::Block::iterator>", (ins), _derived>,
    _Method<"getParentResult", "::mlir::OpResult", (ins "int64_t":$idx), _derived>
  ];
  let verify = "// The op has one region of one block.";
}

#endif
