func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.apply affine_map<(d0)[s0] -> (d0)>(%i, %i)
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.min affine_map<(d0) -> (d0)>(%i, %i)
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.if affine_set<(d0) : (d0 >= 0)>()[%i] {}
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.if affine_set<() : (0 >= 0)>() -> f32 { affine.yield %x : f32 } else { affine.yield %i : index }
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.for %j = affine_map<() -> (0, 1)>() to 4 {}
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.for %j = 0 to "four" {}
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.for %j = 0 to 4 step -1 {}
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0:2 = affine.for %j = 0 to 4 iter_args(%a = %x) -> (f32, f32) { affine.yield %a, %a : f32, f32 }
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.for %j = 0 to 4 iter_args(%a = %x) -> f32 { affine.yield %j : index }
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.load %m[%i * %i] : memref<?xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.load %m[d0] : memref<?xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.load %m[%x] : memref<?xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.prefetch %m[0], peek, locality<1>, data : memref<?xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.parallel (%j) = (0) to (4) step (%i) {}
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  %0 = affine.parallel (%j) = (0) to (4) reduce ("sum") -> f32 { affine.yield %x : f32 }
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.dma_start %m[0], %m[0], %m[0], %i, %i : memref<?xf32>, memref<?xf32>, memref<?xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  affine.dma_wait %x[], %i : f32
  return
}
// -----
func.func @f(%m: memref<?xf32>, %i: index, %x: f32) {
  "affine.dma_wait"(%m, %x, %i) {tag_map = affine_map<(d0) -> (d0)>} : (memref<?xf32>, f32, index) -> ()
  return
}
