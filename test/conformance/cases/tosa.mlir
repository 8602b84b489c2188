func.func @nan_mode(%t: tensor<4x8xf32>, %image: tensor<1x4x4x2xf32>) {
  %0 = tosa.argmax %t {axis = 1 : i32} : (tensor<4x8xf32>) -> tensor<4xi32>
  %1 = tosa.argmax %t {note = unit, nan_mode = IGNORE, axis = 1 : i32} : (tensor<4x8xf32>) -> tensor<4xi32>
  %2 = tosa.maximum %t, %t {nan_mode = PROPAGATE} : (tensor<4x8xf32>, tensor<4x8xf32>) -> tensor<4x8xf32>
  %3 = tosa.maximum %t, %t {} : (tensor<4x8xf32>, tensor<4x8xf32>) -> tensor<4x8xf32>
  %4 = tosa.minimum %t, %t {nan_mode = #tosa.nan_mode<IGNORE>, a.b = affine_map<(d0) -> (d0)>} : (tensor<4x8xf32>, tensor<4x8xf32>) -> tensor<4x8xf32>
  %5 = tosa.clamp %t {min_val = 0.0 : f32, max_val = 6.0 : f32, nan_mode = IGNORE} : (tensor<4x8xf32>) -> tensor<4x8xf32>
  %6 = tosa.reduce_max %t {axis = 0 : i32, nan_mode = IGNORE} : (tensor<4x8xf32>) -> tensor<1x8xf32>
  %7 = tosa.reduce_min %t {axis = 1 : i32} : (tensor<4x8xf32>) -> tensor<?x1xf32>
  %8 = tosa.max_pool2d %image {kernel = array<i64: 1, 1>, pad = array<i64: 0, 0, 0, 0>, stride = array<i64: 1, 1>, nan_mode = IGNORE}
    : (tensor<1x4x4x2xf32>) -> tensor<1x4x4x2xf32>
  return
}
// -----
func.func @modes(%i: tensor<4xi32>, %s: tensor<4xi8>, %one: tensor<1xi8>, %factor: tensor<1xi32>, %image: tensor<1x4x4x2xf32>) {
  %0 = tosa.apply_scale %i, %i, %s {rounding_mode = DOUBLE_ROUND} : (tensor<4xi32>, tensor<4xi32>, tensor<4xi8>) -> tensor<4xi32>
  %1 = tosa.rescale %s, %factor, %one, %one, %one
    {scale32 = true, rounding_mode = SINGLE_ROUND, per_channel = false, input_unsigned = false, output_unsigned = false}
    : (tensor<4xi8>, tensor<1xi32>, tensor<1xi8>, tensor<1xi8>, tensor<1xi8>) -> tensor<4xi8>
  %scale = tosa.const_shape {values = dense<1> : tensor<4xindex>} : () -> !tosa.shape<4>
  %zero = tosa.const_shape {values = dense<0> : tensor<2xindex>} : () -> !tosa.shape<2>
  %2 = tosa.resize %image, %scale, %zero, %zero {mode = BILINEAR}
    : (tensor<1x4x4x2xf32>, !tosa.shape<4>, !tosa.shape<2>, !tosa.shape<2>) -> tensor<1x4x4x2xf32>
  return
}
// -----
!data = tensor<1x4x32xf4E2M1FN>
!scale = tensor<1x4x1xf8E8M0FNU>
func.func @blocks(%t: tensor<1x4x32xf32>) {
  %0:2 = tosa.cast_to_block_scaled %t {block_size = BLOCK_SIZE_32} : (tensor<1x4x32xf32>) -> (!data, !scale)
  %1 = tosa.cast_from_block_scaled %0#0, %0#1 {block_size = #tosa.block_size<BLOCK_SIZE_32> : i32} : (!data, !scale) -> tensor<1x4x32xf32>
  %2 = tosa.matmul_t_block_scaled %0#0, %0#1, %0#0, %0#1 {block_size = BLOCK_SIZE_32} : (!data, !scale, !data, !scale) -> tensor<1x4x4xf32>
  return
}
// -----
func.func @control(%c: tensor<i1>, %t: tensor<f32>) {
  %0 = tosa.cond_if %c : tensor<i1> -> tensor<f32> { tosa.yield %t : tensor<f32> } else { tosa.yield %t : tensor<f32> } {note}
  %1 = tosa.cond_if %c (%a = %t) : tensor<i1> (tensor<f32>) -> tensor<f32> {
  ^bb0(%a: tensor<f32>):
    tosa.yield %a : tensor<f32>
  } else {
  ^bb0(%b: tensor<f32>):
    tosa.yield %b : tensor<f32>
  }
  %2:2 = tosa.cond_if %c () : tensor<i1> () -> (tensor<f32>, tensor<f32>) {
    tosa.yield %t, %t : tensor<f32>, tensor<f32>
  } else {
    tosa.yield %t, %0 : tensor<f32>, tensor<f32>
  }
  tosa.cond_if %c : tensor<i1> { "tosa.yield"() : () -> () } else { "tosa.yield"() : () -> () }
  %3 = tosa.while_loop (%a = %t) : (tensor<f32>) -> tensor<f32> {
    tosa.yield %c : tensor<i1>
  } do {
  ^bb0(%b: tensor<f32>):
    tosa.yield %b : tensor<f32>
  } attributes {note}
  tosa.while_loop : () -> () { tosa.yield %c : tensor<i1> } do { "tosa.yield"() : () -> () }
  return
}
// -----
tosa.variable @a = dense<1.0> : tensor<2x3xf32>
tosa.variable @b : tensor<?x3xi8>
tosa.variable @c {note} : tensor<f32>
tosa.variable @d : memref<2xf32>
func.func @variables() {
  %0 = tosa.variable_read @a : tensor<2x3xf32>
  tosa.variable_write @a, %0 : tensor<2x3xf32>
  return
}
// -----
func.func @inferred(%t: tensor<4x?xf32>, %u: tensor<*xf32>, %w: tensor<1x3xf32>, %b: tensor<2x2xi1>) {
  %0 = tosa.equal %t, %w : (tensor<4x?xf32>, tensor<1x3xf32>) -> tensor<*xi1>
  %1 = tosa.equal %u, %w : (tensor<*xf32>, tensor<1x3xf32>) -> tensor<?x3xi1>
  %2 = tosa.reduce_sum %t {axis = 0 : i32} : (tensor<4x?xf32>) -> tensor<1x5xf32>
  %3 = tosa.reduce_product %u {axis = 0 : i32} : (tensor<*xf32>) -> tensor<1x5xf32>
  %4 = tosa.reduce_all %b {axis = 1 : i32} : (tensor<2x2xi1>) -> tensor<2x1xi1>
  %5 = tosa.reduce_any %b {axis = 0 : i32} : (tensor<2x2xi1>) -> tensor<*xi1>
  %6 = tosa.concat %t, %w {axis = 0 : i32} : (tensor<4x?xf32>, tensor<1x3xf32>) -> tensor<5x3xf32>
  %7 = tosa.concat %u, %w {axis = 1 : i32} : (tensor<*xf32>, tensor<1x3xf32>) -> tensor<1x9xf32>
  %shape = tosa.const_shape {values = dense<[-1, 1]> : tensor<2xindex>} : () -> !tosa.shape<2>
  %8 = tosa.reshape %w, %shape : (tensor<1x3xf32>, !tosa.shape<2>) -> tensor<3x1xf32>
  return
}
// -----
!bytes = tensor<4x!quant.uniform<i8:f32, 0.5:3>>
func.func @quantized(%q: !bytes) {
  %0 = tosa.reverse %q {axis = 0 : i32} : (!bytes) -> !bytes
  %1 = tosa.clamp %q {min_val = 0 : i8, max_val = 6 : i8} : (!bytes) -> !bytes
  return
}
