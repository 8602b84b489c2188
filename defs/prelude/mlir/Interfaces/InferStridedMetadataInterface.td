// Range analysis of memref layouts.

#ifndef ODSGEN_PRELUDE_INFER_STRIDED_METADATA_INTERFACE_TD
#define ODSGEN_PRELUDE_INFER_STRIDED_METADATA_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def InferStridedMetadataOpInterface
    : _OpInterface<"InferStridedMetadataOpInterface",
                   "An op that bounds the offsets, sizes and strides of its results."> {
  let methods = [
    _Method<"inferStridedMetadataRanges", "void",
            (ins "::llvm::ArrayRef<::mlir::StridedMetadataRange>":$operands, "::mlir::GetIntRangeFn":$getIntRange,
                 "::mlir::SetStridedMetadataRangeFn":$setMetadata, "int32_t":$indexBitwidth)>
  ];
}

#endif
