func.func @f(%n: index, %c: i1, %t: tensor<?xf32>, %m: memref<?xf32>) {
  %0 = bufferization.alloc_tensor(%n) : tensor<?xf32>
  %1 = bufferization.alloc_tensor() copy(%t) {memory_space = 1} : tensor<?xf32>
  %2 = bufferization.alloc_tensor() size_hint = %n : tensor<2xf32>
  %3 = bufferization.to_buffer %t read_only : tensor<?xf32> to memref<?xf32, 1>
  %4 = bufferization.to_tensor %m restrict writable : memref<?xf32> to tensor<?xf32>
  %5:2 = bufferization.dealloc (%m : memref<?xf32>) if (%c) retain (%m, %3 : memref<?xf32>, memref<?xf32, 1>)
  bufferization.dealloc
  return
}
