// Range analysis of integers.

#ifndef ODSGEN_PRELUDE_INFER_INT_RANGE_INTERFACE_TD
#define ODSGEN_PRELUDE_INFER_INT_RANGE_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def InferIntRangeInterface
    : _OpInterface<"InferIntRangeInterface", "An op that bounds its results, given bounds on its operands."> {
  // An op implements either one of these methods.
  let methods = [
    _Method<"inferResultRanges", "void", (ins "::llvm::ArrayRef<::mlir::ConstantIntRanges>":$argRanges,
                                              "::mlir::SetIntRangeFn":$setResultRanges), _derived>,
    _Method<"inferResultRangesFromOptional", "void", (ins "::llvm::ArrayRef<::mlir::IntegerValueRange>":$argRanges,
                                                          "::mlir::SetIntLatticeFn":$setResultRanges), _derived>
  ];
}

#endif
