func.func private @types(!gpu.async.token, !gpu.sparse.dntensor_handle, !gpu.sparse.spmat_handle, !gpu.sparse.spgemmop_handle,
  !gpu.mma_matrix<16x8xf16, "AOp">, !gpu.mma_matrix<0x1xsi8, "BOp">, !gpu<mma_matrix<8x8xf64, "COp">>)
func.func @matrices(%m: memref<32x32xf16>, %i: index, %x: f16) {
  %0 = gpu.subgroup_mma_load_matrix %m[%i, %i] {leadDimension = 32 : index} : memref<32x32xf16> -> !gpu.mma_matrix<16x16xf16, "COp">
  %1 = gpu.subgroup_mma_constant_matrix %x : !gpu.mma_matrix<16x16xf16, "COp">
  %2 = gpu.subgroup_mma_elementwise addf %0, %1 : (!gpu.mma_matrix<16x16xf16, "COp">, !gpu.mma_matrix<16x16xf16, "COp">) -> !gpu.mma_matrix<16x16xf16, "COp">
  gpu.subgroup_mma_store_matrix %2, %m[%i, %i] {leadDimension = 32 : index} : !gpu.mma_matrix<16x16xf16, "COp">, memref<32x32xf16>
  return
}
// -----
func.func @ids(%x: f32) {
  %0 = gpu.thread_id x
  %1 = gpu.thread_id x upper_bound 32
  %2 = gpu.block_id y
  %3 = gpu.block_dim z
  %4 = gpu.grid_dim x
  %5 = gpu.global_id y
  %6 = gpu.cluster_id z
  %7 = gpu.cluster_dim x
  %8 = gpu.cluster_dim_blocks y
  %9 = gpu.cluster_block_id z
  %10 = gpu.lane_id
  %11 = gpu.all_reduce add %x uniform {} : (f32) -> f32
  %12 = gpu.all_reduce %x {
  ^bb0(%a: f32, %b: f32):
    gpu.yield %a : f32
  } {note} : (f32) -> f32
  %13 = gpu.subgroup_reduce mul %x cluster(size = 4, stride = 2) : (f32) -> f32
  gpu.printf "%f", %x : f32
  return
}
// -----
func.func @asynchronous(%n: index, %m: memref<?xf32>) {
  gpu.wait []
  %0 = gpu.wait async
  %1 = gpu.wait async [%0] {note}
  %buffer, %2 = gpu.alloc async [%0, %1] (%n) : memref<?xf32>
  %shared = gpu.alloc host_shared () : memref<4xf32>
  %3 = gpu.memcpy async [%2] %buffer, %m : memref<?xf32>, memref<?xf32>
  gpu.dealloc [%3] %buffer : memref<?xf32>
  %dense, %4 = gpu.create_dn_tensor async [%3] %m, %n : index into memref<?xf32>
  %product, %5 = gpu.spgemm_create_descr async [%4]
  gpu.wait [%4, %5]
  return
}
// -----
func.func @launches(%n: index, %bytes: i32) {
  gpu.launch blocks(%bx, %by, %bz) in (%gx = %n, %gy = %n, %gz = %n) threads(%tx, %ty, %tz) in (%sx = %n, %sy = %n, %sz = %n) workgroup() {
    gpu.terminator
  }
  %before = gpu.wait async
  %after = gpu.launch async [%before] clusters(%cx, %cy, %cz) in (%kx = %n, %ky = %n, %kz = %n)
      blocks(%bx, %by, %bz) in (%gx = %n, %gy = %n, %gz = %n) threads(%tx, %ty, %tz) in (%sx = %n, %sy = %n, %sz = %n)
      dynamic_shared_memory_size %bytes module(@kernels) function(@"a kernel")
      workgroup(%w : memref<1xf32, 3> loc("w")) private(%p : memref<1xf32, 5>, %q : memref<2xf32, #gpu.address_space<private>>) {
    "ext.use"(%cx, %ky, %bz, %gx, %ty, %sz, %w, %p) : (index, index, index, index, index, index, memref<1xf32, 3>, memref<1xf32, 5>) -> ()
    cf.br ^end
  ^end:
    gpu.terminator
  } {note}
  return
}
// -----
module attributes {gpu.container_module} {
  gpu.module @kernels <#gpu.select_object<0>> [#nvvm.target<chip = "sm_80">, #rocdl.target] attributes {note} {
    gpu.func @all(%a: i64 {ext.a} loc("a")) workgroup(%w : memref<1xf32, 3> {ext.b}, %v : memref<1xf32, 3>) private(%p : memref<1xf32, 5> {ext.c})
        kernel attributes {known_block_size = array<i32: 1, 2, 3>, note} {
      gpu.return
    }
    gpu.func @none() kernel {
      gpu.return
    }
    gpu.func @helper(%a: f32) -> (f32 {ext.d}) attributes {sym_visibility = "private"} {
      gpu.return %a : f32
    }
  }
  func.func @host(%n: index, %m: i64, %bytes: i32, %stream: !llvm.ptr) {
    gpu.launch_func @kernels::@none blocks in (%n, %n, %n) threads in (%n, %n, %n) args()
    %0 = gpu.launch_func async @kernels::@all blocks in (%n, %n, %n) threads in (%n, %n, %n) args(%m : i64)
    gpu.launch_func <%stream : !llvm.ptr> @kernels::@all clusters in (%m, %m, %m) blocks in (%m, %m, %m) threads in (%m, %m, %m) : i64
      dynamic_shared_memory_size %bytes args(%m : i64) {note}
    return
  }
}
// -----
gpu.binary @plain [#gpu.object<#nvvm.target, "data">]
gpu.binary @first <#gpu.select_object> [#gpu.object<#nvvm.target, fatbin = "data">]
gpu.binary @chosen <#gpu.select_object<1>> {note} [
  #gpu.object<#nvvm.target, assembly = "text">,
  #gpu.object<#nvvm.target, properties = {O = 3}, kernels = <[#gpu.kernel_metadata<"z", () -> ()>, #gpu.kernel_metadata<"a", (i32) -> (), metadata = {n = 1}>]>, bin = "\00\FF">]
// -----
func.func @warps(%lane: index, %v: vector<1xf32>) {
  gpu.warp_execute_on_lane_0(%lane)[32] {
  } {note}
  %0 = gpu.warp_execute_on_lane_0(%lane)[32] args(%v : vector<1xf32>) -> vector<1xf32> {
  ^bb0(%whole: vector<32xf32>):
    gpu.yield %whole : vector<32xf32>
  }
  gpu.warp_execute_on_lane_0(%lane)[2] args(%v, %lane : vector<1xf32>, index) {
  ^bb0(%whole: vector<2xf32>, %same: index):
  }
  return
}
