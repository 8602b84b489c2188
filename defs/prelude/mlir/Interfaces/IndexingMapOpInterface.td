// Ops that stand for a nest of loops.

#ifndef ODSGEN_PRELUDE_INDEXING_MAP_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_INDEXING_MAP_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def IndexingMapOpInterface
    : _OpInterface<"IndexingMapOpInterface", "An op with an affine map from its loops to each operand's indices."> {
  defvar operand = (ins "::mlir::OpOperand *":$opOperand);
  let methods = [
    _Method<"getIndexingMaps", "::mlir::ArrayAttr">,
    _Method<"getIndexingMapsArray", _List<"::mlir::AffineMap">.result, (ins), _derived>,
    _Method<"getMatchingIndexingMap", "::mlir::AffineMap", operand, _derived>,
    _Method<"getLoopsToShapesMap", "::mlir::AffineMap", (ins), _derived>,
    _Method<"getShapesToLoopsMap", "::mlir::AffineMap", (ins), _derived>,
    _Method<"getStaticLoopRanges", _List<"int64_t">.result, (ins), _derived>,
    _Method<"getStaticOperandShape", _List<"int64_t">.result, operand, _derived>
  ];
}

#endif
