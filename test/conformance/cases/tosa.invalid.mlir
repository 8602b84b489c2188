func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.argmax %t {axis = 1 : i32, nan_mode = QUIET} : (tensor<4x8xf32>) -> tensor<4xi32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.argmax %t {axis = 1 : i32, mode = BILINEAR} : (tensor<4x8xf32>) -> tensor<4xi32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.argmax %t {axis = 1 : i32, note} : (tensor<4x8xf32>) -> tensor<4xi32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.reduce_sum %t {axis = 0 : i32} : (tensor<4x8xf32>) -> tensor<1x7xf32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.reduce_sum %t {axis = 0 : i32} : (tensor<4x8xf32>) -> tensor<1x8xi32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.concat %t, %w {axis = 0 : i32} : (tensor<4x8xf32>, tensor<1x3xf32>) -> tensor<?x?xf32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.concat %t, %t {axis = 0 : i32} : (tensor<4x8xf32>, tensor<4x8xf32>) -> tensor<7x8xf32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  %0 = tosa.reshape %t, %t : (tensor<4x8xf32>, tensor<4x8xf32>) -> tensor<32xf32>
  return
}
// -----
func.func @f(%t: tensor<4x8xf32>, %w: tensor<1x3xf32>, %c: tensor<i1>) {
  tosa.cond_if %c : tensor<i1> { "tosa.yield"() : () -> () }
  return
}
// -----
module { tosa.variable @a : tensor<*xf32> }
// -----
module { tosa.variable @a = 1.0 : f32 }
// -----
func.func @f(%q: tensor<4x!quant.uniform<i7:f32, 0.5>>) {
  %0 = tosa.reverse %q {axis = 0 : i32} : (tensor<4x!quant.uniform<i7:f32, 0.5>>) -> tensor<4x!quant.uniform<i7:f32, 0.5>>
  return
}
