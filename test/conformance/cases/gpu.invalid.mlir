func.func private @f(!gpu.mma_matrix<?x16xf16, "AOp">)
// -----
func.func private @f(!gpu.mma_matrix<16xf16, "AOp">)
// -----
func.func private @f(!gpu.mma_matrix<16x16xi8, "AOp">)
// -----
func.func private @f(!gpu.mma_matrix<16x16xf16, "DOp">)
// -----
"ext.a"() {a = #gpu.kernel_table<[#gpu.kernel_metadata<"a", () -> ()>, #gpu.kernel_metadata<"a", (i1) -> ()>]>} : () -> ()
// -----
func.func @f() {
  gpu.wait async
  return
}
// -----
func.func @f(%x: f32) {
  %0 = gpu.all_reduce most %x {} : (f32) -> f32
  return
}
// -----
func.func @f(%n: index) {
  gpu.launch blocks(%a, %b) in (%c = %n, %d = %n) threads(%e, %f, %g) in (%h = %n, %i = %n, %j = %n) {
    gpu.terminator
  }
  return
}
// -----
func.func @f(%n: index) {
  "gpu.launch"(%n, %n, %n, %n, %n, %n) <{operandSegmentSizes = array<i32: 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0>}> ({
  ^bb0(%a: index):
    gpu.terminator
  }) : (index, index, index, index, index, index) -> ()
  return
}
// -----
gpu.module @m {
  gpu.func @f(i32) {
    gpu.return
  }
}
// -----
gpu.module @m {
  gpu.func @f() {}
}
// -----
gpu.module @m {
  gpu.func @f(%a: i32) -> i32 kernel {
    gpu.return %a : i32
  }
}
