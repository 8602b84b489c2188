func.func @f(%z: complex<f32>) {
  %0 = complex.constant [1.0 : f32, -2.5 : f32] : complex<f32>
  %1 = complex.constant [1 : i8, 2 : i8] : complex<i8>
  %2 = complex.bitcast %z : complex<f32> to i64
  %3 = complex.bitcast %2 : i64 to complex<i32>
  %4 = complex.bitcast %2 : i64 to i64
  return
}
// -----
func.func @f(%z: complex<f32>) {
  "x.y"() {a = #complex.number<:f32 1.1, -2.0>, b = #complex.number<:f64 0x7FF0000000000000, 0.1> : complex<f64>, c = #complex.number<:f16 1.0, 2.0> : i32} : () -> ()
  return
}
