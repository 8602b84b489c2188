// Cutting an op's work into tiles.

#ifndef ODSGEN_PRELUDE_TILING_INTERFACE_TD
#define ODSGEN_PRELUDE_TILING_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

// A tile is an offset and a size in each dimension.
defvar _extents = "::llvm::ArrayRef<::mlir::OpFoldResult>";
defvar _extentList = _List<"::mlir::OpFoldResult">;
defvar _tile = (ins _extents:$offsets, _extents:$sizes);
defvar _whichResult = (ins "unsigned":$resultNumber);
defvar _resultTileOut = (ins _extentList.result # " &":$resultOffsets, _extentList.result # " &":$resultSizes);
defvar _tiled = "::mlir::FailureOr<::mlir::TilingResult>";

// Each step takes a builder first, and fails unless the op supplies it.
class _TilingStep<string name, string result, dag args>
    : _Method<name, result, !con((ins "::mlir::OpBuilder &":$b), args), _fail>;

def TilingInterface
    : _OpInterface<"TilingInterface", "An op that can build a copy of itself for one tile of its loops."> {
  defvar eachOperand = !strconcat("::llvm::ArrayRef<", _extentList.result, ">");
  defvar operandTiles = (ins "::llvm::ArrayRef<unsigned>":$operandNumbers, eachOperand:$allOffsets,
                         eachOperand:$allSizes);
  defvar resultTile = !con(_whichResult, _tile);
  defvar loopTileOut = (ins _extentList.out:$iterDomainOffsets, _extentList.out:$iterDomainSizes);
  let methods = [
    _Method<"getLoopIteratorTypes", _List<"::mlir::utils::IteratorType">.result, (ins), _empty>,
    _Method<"getIterationDomain", _List<"::mlir::Range">.result, (ins "::mlir::OpBuilder &":$b), _empty>,
    _TilingStep<"getTiledImplementation", _tiled, _tile>,
    _TilingStep<"generateScalarImplementation", _status, !con(_location, (ins "::mlir::ValueRange":$ivs))>,

    _TilingStep<"getResultTilePosition", _status, !con(resultTile, _resultTileOut)>,
    _TilingStep<"generateResultTileValue", _tiled, resultTile>,
    _TilingStep<"getIterationDomainTileFromResultTile", _status, !con(resultTile, loopTileOut)>,
    _Flag<"isOpFusableWithConsumerSlice", false, resultTile>,

    _TilingStep<"getTiledImplementationFromOperandTiles", _tiled, operandTiles>,
    _TilingStep<"getIterationDomainTileFromOperandTiles", _status, !con(operandTiles, loopTileOut)>,
    _Flag<"isOpFusableWithProducerSlices", false, operandTiles>
  ];
}

def PartialReductionOpInterface : _OpInterface<"PartialReductionOpInterface",
    "A reduction that can be done tile by tile, and the parts merged.", [TilingInterface]> {
  defvar reduced = (ins "const ::llvm::SetVector<unsigned> &":$reductionDims);
  defvar strategy = (ins "::mlir::ReductionTilingStrategy":$tilingStrategy);
  defvar part = !con(_tile, reduced, (ins _extents:$splitReductionIvs));
  let methods = [
    _TilingStep<"generateInitialTensorForPartialReduction", "::mlir::FailureOr<::llvm::SmallVector<::mlir::Value>>",
                !con(_location, (ins _extents:$tileSizes), reduced)>,
    _TilingStep<"tileToPartialReduction", _tiled, !con(_location, strategy, (ins "::mlir::ValueRange":$init), part)>,
    _TilingStep<"getPartialResultTilePosition", _status, !con(_whichResult, strategy, part, _resultTileOut)>,
    _TilingStep<"mergeReductions", "::mlir::FailureOr<::mlir::MergeResult>",
                !con(_location, (ins "::mlir::ValueRange":$partialReduce), reduced)>
  ];
}

#endif
