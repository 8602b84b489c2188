// Ops on vectors.

#ifndef ODSGEN_PRELUDE_VECTOR_INTERFACES_TD
#define ODSGEN_PRELUDE_VECTOR_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def VectorUnrollOpInterface
    : _OpInterface<"VectorUnrollOpInterface", "An op that can be split into ops on smaller vectors."> {
  let methods = [_Method<"getShapeForUnroll", "::std::optional<::llvm::SmallVector<int64_t, 4>>", (ins), _derived>];
}

def VectorTransferOpInterface
    : _OpInterface<"VectorTransferOpInterface", "An op that moves a vector into or out of a tensor or a memref."> {
  let methods = [
    _Method<"getBase", "::mlir::Value">,
    _Method<"getIndices", "::mlir::OperandRange">,
    _Method<"getVector", "::mlir::Value">,
    _Method<"getVectorType", "::mlir::VectorType">,
    _Method<"getMask", "::mlir::Value">,
    _Method<"getPermutationMap", "::mlir::AffineMap">,
    _Method<"getPermutationMapAttrName", "::mlir::StringRef">,
    _Method<"getInBounds", "::mlir::ArrayAttr">,
    _Method<"getInBoundsAttrName", "::mlir::StringRef">
  ];
}

#endif
