include "mlir/Dialect/Affine/IR/AffineOps.td"

// MLIR defines these two ops in C++ alone. They have no properties there: each map is an ordinary attribute.
class Affine_DmaOp<string mnemonic> : Op<Affine_Dialect, mnemonic, [MemRefsNormalizable]> {
  let arguments = (ins Variadic<AnyType>:$operands);
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
}

def AffineDmaStartOp : Affine_DmaOp<"dma_start"> {
  let summary = "Starts a copy between memrefs, without waiting for it";
  let description = [{
    The operands are the source, the target and the tag, each followed by the inputs of its map (`src_map`, `dst_map`
    and `tag_map`); then the number of elements; then, if the copy is strided, the stride and the elements in each.
  }];
}

def AffineDmaWaitOp : Affine_DmaOp<"dma_wait"> {
  let summary = "Waits for the copy that was started with a tag";
  let description = [{
    The operands are the tag, the inputs of `tag_map`, and the number of elements.
  }];
}
