func.func @f(%s: !shape.shape, %z: !shape.size, %i: index, %t: tensor<2x?xf32>, %e: tensor<?xindex>, %w: !shape.witness) {
  %0 = shape.const_shape [1, 2] : tensor<2xindex>
  %1 = shape.const_shape {t.note} [] : !shape.shape
  %2 = shape.const_size 7
  %3 = shape.add %z, %i : !shape.size, index -> !shape.size
  %4 = shape.mul %i, %i : index, index -> index
  %5 = shape.div %i, %i : index, index -> !shape.size
  %6 = shape.rank %s : !shape.shape -> !shape.size
  %7 = shape.dim %t, %i : tensor<2x?xf32>, index -> index
  %8 = shape.get_extent %e, %i : tensor<?xindex>, index -> index
  %9 = shape.max %s, %s : !shape.shape, !shape.shape -> !shape.shape
  %a = shape.min %z, %z : !shape.size, !shape.size -> !shape.size
  %b = shape.meet %z, %i : !shape.size, index -> !shape.size
  %c = shape.num_elements %e : tensor<?xindex> -> index
  %d = shape.shape_of %t : tensor<2x?xf32> -> tensor<?xindex>
  %f = shape.reduce(%s, %z) : !shape.shape -> !shape.size {
  ^bb0(%k: index, %extent: !shape.size, %sum: !shape.size):
    shape.yield %sum : !shape.size
  } {t.note}
  %g = shape.assuming %w -> (index) {
    shape.assuming_yield %i : index
  }
  shape.assuming %w {
  } {t.note}
  return
}
shape.function_library @library attributes {t.note} {
  func @same(%v: !shape.value_shape) -> !shape.shape {
    %0 = shape_of %v : !shape.value_shape -> !shape.shape
    return %0 : !shape.shape
  }
} mapping {t.op = @same}
