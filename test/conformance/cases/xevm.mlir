"t.types"() {a = #xevm.mma_types<d = f32, a = f16, b = f16>, b = #xevm.mma_types<d = f32, a = f16, b = f16, c = bf16>} : () -> ()
// -----
gpu.module @kernels [#xevm.target<O = 1>] {
}
