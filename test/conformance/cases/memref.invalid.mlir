memref.global @a : memref<?xf32>
// -----
memref.global @a : memref<f32> = 1.0
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  memref.dma_start %m[], %m[%n], %n, %m[%n] : memref<4xf32>, memref<4xf32>, memref<4xf32>
  return
}
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  memref.dma_start %m[%n], %m[%n], %n, %m[%n], %n : memref<4xf32>, memref<4xf32>, memref<4xf32>
  return
}
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  %0 = memref.alloca_scope -> index {}
  return
}
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  %0 = memref.subview %m[0, 0] [1] [1] : memref<4xf32> to memref<1xf32>
  return
}
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  %0 = memref.subview %m[-1] [1] [1] : memref<4xf32> to memref<1xf32>
  return
}
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  %0 = tensor.extract_slice %t[0] [1] [1, 1] : tensor<4xf32> to tensor<1xf32>
  return
}
// -----
func.func @f(%n: index, %m: memref<4xf32>, %t: tensor<4xf32>) {
  %0:2 = memref.extract_strided_metadata %m : memref<4xf32> -> memref<f32>, index
  return
}
