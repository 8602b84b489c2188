"x.t"() {t = !quant.any<u0:f32>} : () -> ()
// -----
"x.t"() {t = !quant.any<ux:f32>} : () -> ()
// -----
"x.t"() {t = !quant.any<i8<-129:127>:f32>} : () -> ()
// -----
"x.t"() {t = !quant.any<i8<-12:128>:f32>} : () -> ()
// -----
"x.t"() {t = !quant.any<i8<3:3>:f32>} : () -> ()
// -----
"x.t"() {t = !quant.calibrated<f32<1.0:1.0>>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f32, 0.0>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f32, -1.0>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f16, 1.0e+5>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f16, 65505.0>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f16, 5.96e-8>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f8E4M3FN, 449.0>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f8E8M0FNU, 1.0e-39>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f4E2M1FN, 0.4>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f32, 0x7FF0000000000000>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f32:-1, {1.0}>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f32:{0:0}, {1.0}>} : () -> ()
// -----
"x.t"() {t = !quant.uniform<i8:f32:{0:1}, {{1.0}, {1.0, 2.0}}>} : () -> ()
// -----
"x.t"() {t = !quant.foo<i8>} : () -> ()
// -----
func.func @f(%x: f32) {
  %0 = quant.qcast %x : f32 to i8
  return
}
// -----
func.func @f(%t: tensor<2xf32>) {
  %0 = quant.qcast %t : tensor<2xf32> to tensor<3x!quant.uniform<i8:f32, 2.0>>
  return
}
// -----
func.func @f(%i: i8) {
  %0 = quant.scast %i : i8 to i8
  return
}
