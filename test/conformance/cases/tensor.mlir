func.func @f(%n: index, %f: f32, %t: tensor<4x?xf32>, %at: tensor<1x1xindex>, %s: tensor<1xi32>) {
  %0 = tensor.cast %t : tensor<4x?xf32> to tensor<?x?xf32>
  %1 = tensor.concat dim(0) %t, %t : (tensor<4x?xf32>, tensor<4x?xf32>) -> tensor<8x?xf32>
  %2 = tensor.dim %t, %n : tensor<4x?xf32>
  %3 = tensor.extract %t[%n, %n] : tensor<4x?xf32>
  %4 = tensor.insert %f into %t[%n, %n] : tensor<4x?xf32>
  %5 = tensor.rank %t : tensor<4x?xf32>
  %6 = tensor.from_elements %f, %f : tensor<2xf32>
  %7 = tensor.splat %f[%n] : tensor<?xf32>
  %8 = tensor.reshape %t(%s) : (tensor<4x?xf32>, tensor<1xi32>) -> tensor<?xf32>
  %9 = tensor.gather %6[%at] gather_dims([0]) : (tensor<2xf32>, tensor<1x1xindex>) -> tensor<1x1xf32>
  %10 = tensor.scatter %9 into %6[%at] scatter_dims([0]) unique : (tensor<1x1xf32>, tensor<2xf32>, tensor<1x1xindex>) -> tensor<2xf32>
  return
}
// -----
func.func @f(%n: index, %f: f32, %t: tensor<4x?xf32>, %at: tensor<1x1xindex>, %s: tensor<1xi32>) {
  %0 = tensor.extract_slice %t[0, %n] [2, %n] [1, -1] : tensor<4x?xf32> to tensor<2x?xf32>
  %1 = tensor.insert_slice %0 into %t[0, %n] [2, %n] [1, 1] : tensor<2x?xf32> into tensor<4x?xf32>
  %2 = tensor.collapse_shape %t [[0, 1]] : tensor<4x?xf32> into tensor<?xf32>
  %3 = tensor.expand_shape %2 [[0, 1]] output_shape [4, %n] : tensor<?xf32> into tensor<4x?xf32>
  %4 = tensor.pad %t nofold low[1, %n] high[0, 0] {
  ^bb0(%a: index, %b: index):
    tensor.yield %f : f32
  } : tensor<4x?xf32> to tensor<5x?xf32>
  %5 = tensor.generate %n {
  ^bb0(%a: index):
    tensor.yield %f : f32
  } : tensor<?xf32>
  return
}
