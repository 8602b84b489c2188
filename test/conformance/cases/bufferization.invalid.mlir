func.func @f(%n: index, %t: tensor<4xf32>) {
  %0 = bufferization.to_buffer %t : tensor<4xf32> to memref<?xf32>
  return
}
// -----
func.func @f(%n: index, %t: tensor<4xf32>) {
  %0 = bufferization.to_buffer %t : tensor<4xf32> to memref<4xi32>
  return
}
// -----
func.func @f(%n: index, %t: tensor<4xf32>) {
  %0 = bufferization.to_buffer %t : tensor<4xf32> to vector<4xf32>
  return
}
// -----
func.func @f(%n: index, %t: tensor<4xf32>) {
  %0 = bufferization.alloc_tensor() : tensor<?xf32>
  return
}
// -----
func.func @f(%n: index, %t: tensor<4xf32>) {
  %0 = bufferization.alloc_tensor(%n) copy(%t) : tensor<4xf32>
  return
}
