func.func @f(%m: memref<4x?xf32, strided<[?, 1], offset: ?>>, %plain: memref<8xi32>, %shared: memref<8xi32, #gpu.address_space<workgroup>>, %a: vector<4xf16>, %c: vector<4xf32>, %i: index) {
  %0 = amdgpu.fat_raw_buffer_cast %m resetOffset : memref<4x?xf32, strided<[?, 1], offset: ?>> to memref<4x?xf32, strided<[?, 1]>, #amdgpu.address_space<fat_raw_buffer>>
  %1 = amdgpu.fat_raw_buffer_cast %plain boundsCheck(false) : memref<8xi32> to memref<8xi32, #amdgpu.address_space<fat_raw_buffer>>
  %2 = amdgpu.mfma 16x16x16 %a * %a + %c blgp = none : vector<4xf16>, vector<4xf16>, vector<4xf32>
  %3 = amdgpu.make_dma_base %plain[%i], %shared[%i] : memref<8xi32>, memref<8xi32, #gpu.address_space<workgroup>> -> !amdgpu.tdm_base<i32>
  %4 = amdgpu.make_dma_descriptor %3 globalSize [%i, 4] globalStride [4, 1] sharedSize [2, 2] : !amdgpu.tdm_base<i32> -> !amdgpu.tdm_descriptor
  return
}
