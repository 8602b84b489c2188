// Loops.

#ifndef ODSGEN_PRELUDE_LOOP_LIKE_INTERFACE_TD
#define ODSGEN_PRELUDE_LOOP_LIKE_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

// A method that returns an optional fact about the loop, and nothing by default.
class _LoopFact<string name, string result> : _Method<name, "::std::optional<" # result # ">", (ins), _absent>;

def LoopLikeOpInterface : _OpInterface<"LoopLikeOpInterface",
    "An op that runs its regions repeatedly, and may carry values from one round to the next."> {
  defvar perDimension = _List<"::mlir::OpFoldResult">.result;
  defvar uses = "::llvm::MutableArrayRef<::mlir::OpOperand>";
  defvar rewriter = (ins "::mlir::RewriterBase &":$rewriter);
  let methods = [
    _Method<"getLoopRegions", _List<"::mlir::Region *">.result>,
    _Method<"isDefinedOutsideOfLoop", "bool", (ins "::mlir::Value":$value), _derived>,

    _LoopFact<"getLoopInductionVars", _List<"::mlir::Value">.result>,
    _LoopFact<"getLoopLowerBounds", perDimension>,
    _LoopFact<"getLoopUpperBounds", perDimension>,
    _LoopFact<"getLoopSteps", perDimension>,
    _LoopFact<"getStaticTripCount", "::llvm::APInt">,

    _Method<"getInitsMutable", uses, (ins), _empty>,
    _Method<"getRegionIterArgs", "::mlir::Block::BlockArgListType", (ins), _empty>,
    _LoopFact<"getYieldedValuesMutable", uses>,
    _LoopFact<"getLoopResults", "::mlir::ResultRange">,

    _Method<"moveOutOfLoop", "void", (ins "::mlir::Operation *":$op), _derived>,
    _Method<"promoteIfSingleIteration", _status, rewriter, _fail>,
    _Method<"replaceWithAdditionalYields", "::mlir::FailureOr<::mlir::LoopLikeOpInterface>",
            !con(rewriter, (ins "::mlir::ValueRange":$newInitOperands, "bool":$replaceInitOperandUsesInLoop,
                                "const ::mlir::NewYieldValuesFn &":$newYieldValuesFn)), _fail>
  ];
  let verify = "// The carried values agree in number and type at the start, in the body, at the yield and as results.";
  let verifyWithRegions = true;
}

// The loop's iterations may run in parallel.
def HasParallelRegion : NativeOpTrait<"HasParallelRegion">;

#endif
