func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.constant [1.0 : f32] : complex<f32>
  return
}
// -----
func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.constant [1.0 : f32, 1.0] : complex<f32>
  return
}
// -----
func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.constant ["a", "b"] : complex<f32>
  return
}
// -----
func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.bitcast %z : complex<f32> to i32
  return
}
// -----
func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.bitcast %z : complex<f32> to complex<i32>
  return
}
// -----
func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.bitcast %i : i64 to f64
  return
}
// -----
func.func @f(%z: complex<f32>, %i: i64) {
  %0 = complex.bitcast %z : complex<f32> to vector<2xf32>
  return
}
