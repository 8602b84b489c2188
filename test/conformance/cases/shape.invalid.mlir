func.func @f(%z: !shape.size, %e: tensor<2xindex>, %t: tensor<2xf32>) {
  %0 = shape.meet %z, %e : !shape.size, tensor<2xindex> -> !shape.size
  return
}
// -----
func.func @f(%z: !shape.size, %e: tensor<2xindex>, %t: tensor<2xf32>) {
  %0 = shape.shape_of %t : tensor<2xf32> -> tensor<3xindex>
  return
}
// -----
func.func @f(%z: !shape.size, %e: tensor<2xindex>, %t: tensor<2xf32>) {
  %0 = shape.const_shape [1] : tensor<2xindex>
  return
}
// -----
func.func @f(%z: !shape.size, %e: tensor<2xindex>, %t: tensor<2xf32>) {
  %0 = shape.max %z, %z : !shape.size, !shape.size -> !shape.shape
  return
}
