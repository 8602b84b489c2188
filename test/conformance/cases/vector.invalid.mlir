func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.contract {indexing_maps = []} %v, %v, %p : vector<4xf32>, vector<4xf32> into f32
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.contract {indexing_maps = [], iterator_types = ["window"]} %v, %v, %p : vector<4xf32>, vector<4xf32> into f32
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.outerproduct %v : vector<4xf32>, f32
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.outerproduct %p, %v : f32, vector<4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.outerproduct %w, %v : vector<2x4xf32>, vector<4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.transfer_read %m[%i], %p : memref<?xf32>, vector<2x4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.transfer_read %v[%i], %p : vector<4xf32>, vector<4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.transfer_read %m[%i], %p, %k : memref<?xf32>, vector<8xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.transfer_read %m[%i], %p, %k {permutation_map = affine_map<(a) -> (a)>} : memref<?xf32>, vector<2x4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.transfer_write %v, %m[%i] : vector<4xf32>, memref<?xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  "vector.transfer_write"(%v, %t, %i) <{in_bounds = [true], operandSegmentSizes = array<i32: 1, 1, 1, 0>, permutation_map = affine_map<(a) -> (a)>}> : (vector<4xf32>, tensor<?xf32>, index) -> ()
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  vector.mask %k, %v {} : vector<4xi1>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.extract %w[0] : f32 from vector<2x4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = vector.extract %v[0, 0] : f32 from vector<4xf32>
  return
}
// -----
func.func @f(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>, %w: vector<2x4xf32>) {
  %0 = "vector.shuffle"(%v, %v) <{mask = array<i64: 0, 1>}> : (vector<4xf32>, vector<4xf32>) -> vector<4xf32>
  return
}
