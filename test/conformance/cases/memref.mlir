memref.global "private" constant @a : memref<2xf32> = dense<[1.0, 2.0]> {alignment = 8}
memref.global @b : memref<2xi8, 3> = uninitialized
memref.global "private" @c : memref<i1>
// -----
func.func @f(%n: index, %m: memref<4x?xf32>, %z: memref<i32, 1>, %b: memref<64xi8>, %s: memref<1xindex>) {
  %0 = memref.alloc(%n) : memref<?xf32>
  %1 = memref.alloca() : memref<f32>
  %2 = memref.assume_alignment %m, 4 : memref<4x?xf32>
  %3 = memref.cast %m : memref<4x?xf32> to memref<*xf32>
  %4 = memref.dim %m, %n : memref<4x?xf32>
  %5 = memref.extract_aligned_pointer_as_index %m : memref<4x?xf32> -> index
  %6 = memref.memory_space_cast %z : memref<i32, 1> to memref<i32>
  %7 = memref.rank %m : memref<4x?xf32>
  %8 = memref.realloc %0 : memref<?xf32> to memref<8xf32>
  %9:2 = memref.distinct_objects %m, %z : memref<4x?xf32>, memref<i32, 1>
  %10:6 = memref.extract_strided_metadata %m : memref<4x?xf32> -> memref<f32>, index, index, index, index, index
  %11:2 = memref.extract_strided_metadata %z : memref<i32, 1> -> memref<i32, 1>, index
  return
}
// -----
func.func @f(%n: index, %m: memref<4x?xf32>, %z: memref<i32, 1>, %b: memref<64xi8>, %s: memref<1xindex>) {
  %0 = memref.subview %m[0, %n] [2, 2] [1, 1] : memref<4x?xf32> to memref<2x2xf32, strided<[?, 1], offset: ?>>
  %1 = memref.reinterpret_cast %m to offset: [0], sizes: [%n], strides: [1] : memref<4x?xf32> to memref<?xf32>
  %2 = memref.transpose %m (i, j) -> (j, i) {note} : memref<4x?xf32> to memref<?x4xf32, strided<[1, ?]>>
  %3 = memref.view %b[%n][] : memref<64xi8> to memref<2xf32>
  %4 = memref.reshape %m(%s) : (memref<4x?xf32>, memref<1xindex>) -> memref<?xf32>
  %5 = memref.collapse_shape %m [[0, 1]] : memref<4x?xf32> into memref<?xf32>
  %6 = memref.expand_shape %5 [[0, 1]] output_shape [4, %n] : memref<?xf32> into memref<4x?xf32>
  return
}
// -----
func.func @f(%n: index, %m: memref<4x?xf32>, %z: memref<i32, 1>, %b: memref<64xi8>, %s: memref<1xindex>) {
  memref.dma_start %m[%n, %n], %z[], %n, %b[%n] : memref<4x?xf32>, memref<i32, 1>, memref<64xi8>
  memref.dma_start %m[%n, %n], %m[%n, %n], %n, %z[], %n, %n : memref<4x?xf32>, memref<4x?xf32>, memref<i32, 1>
  memref.prefetch %m[%n, %n], read, locality<0>, data : memref<4x?xf32>
  memref.prefetch %z[], write, locality<3>, instr : memref<i32, 1>
  return
}
// -----
func.func @f(%n: index, %m: memref<4x?xf32>, %z: memref<i32, 1>, %b: memref<64xi8>, %s: memref<1xindex>) {
  memref.alloca_scope {} {note}
  %0 = memref.alloca_scope -> index { memref.alloca_scope.return %n : index }
  %1 = memref.generic_atomic_rmw %m[%n, %n] : memref<4x?xf32> {
  ^bb0(%old: f32):
    memref.atomic_yield %old : f32
  } {note}
  return
}
