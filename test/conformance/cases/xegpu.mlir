"t.types"() {
  a = !xegpu.tensor_desc<8x16xf32, #xegpu.block_tdesc_attr<memory_space = global>>,
  b = !xegpu.tensor_desc<8x16xf32, #xegpu.block_tdesc_attr<array_length = 2>, #xegpu.layout<lane_layout = [1, 16], lane_data = [1, 1]>>,
  c = !xegpu.tensor_desc<16x2xf32, #xegpu.scatter_tdesc_attr<chunk_size = 2>>,
  d = !xegpu.tensor_desc<8x16xf16, #xegpu.layout<inst_data = [8, 16]>>,
  e = !xegpu.mem_desc<16x64xf16, #xegpu.mem_layout<stride = [1, 16], block = [4, 4]>>,
  f = !xegpu.tensor_desc<16xf32, #xegpu.scatter_tdesc_attr<>>,
  g = !xegpu.tensor_desc<8x16xf32, #xegpu.block_tdesc_attr<boundary_check = true, array_length = 1>>
} : () -> ()
// -----
func.func @f(%m: memref<24x32xf32>, %address: ui64, %i: index, %shared: memref<2048xi8, 3>) {
  %0 = xegpu.create_nd_tdesc %m[0, %i] : memref<24x32xf32> -> !xegpu.tensor_desc<8x16xf32>
  %1 = xegpu.create_nd_tdesc %address, shape : [%i, 32], strides : [32, 1] : ui64 -> !xegpu.tensor_desc<8x16xf32>
  %2 = xegpu.load_nd %1[%i, 0] <{l1_hint = #xegpu.cache_hint<cached>}> : !xegpu.tensor_desc<8x16xf32> -> vector<8x16xf32>
  xegpu.store_nd %2, %0 : vector<8x16xf32>, !xegpu.tensor_desc<8x16xf32>
  %3 = xegpu.update_nd_offset %0, [0, 16] : !xegpu.tensor_desc<8x16xf32>
  %4 = xegpu.create_mem_desc %shared : memref<2048xi8, 3> -> !xegpu.mem_desc<16x64xf16>
  %5 = xegpu.load_matrix %4[8, %i] : !xegpu.mem_desc<16x64xf16>, index -> vector<8x16xf16>
  return
}
