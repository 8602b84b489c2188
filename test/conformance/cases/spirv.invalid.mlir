"t.a"() {a = !spirv.array<0 x f32>} : () -> ()
// -----
"t.a"() {a = !spirv.array<2 x 2 x f32>} : () -> ()
// -----
"t.a"() {a = !spirv.array<2 x i7>} : () -> ()
// -----
"t.a"() {a = !spirv.rtarray<f32, stride=0>} : () -> ()
// -----
"t.a"() {a = !spirv.rtarray<tensor<2xf32>>} : () -> ()
// -----
"t.a"() {a = !spirv.ptr<f32, Nowhere>} : () -> ()
// -----
"t.a"() {a = !spirv.matrix<5 x vector<2xf32>>} : () -> ()
// -----
"t.a"() {a = !spirv.matrix<2 x vector<2xi32>>} : () -> ()
// -----
"t.a"() {a = !spirv.coopmatrix<2xf32, Subgroup, MatrixA>} : () -> ()
// -----
"t.a"() {a = !spirv.arm.tensor<2x?xi8>} : () -> ()
// -----
"t.a"() {a = !spirv.arm.tensor<0xi8>} : () -> ()
// -----
"t.a"() {a = !spirv.sampled_image<f32>} : () -> ()
// -----
"t.a"() {a = !spirv.struct<(f32 [0], f32)>} : () -> ()
// -----
"t.a"() {a = !spirv.struct<alone>} : () -> ()
// -----
"t.a"() {a = !spirv.struct<a, (!spirv.ptr<!spirv.struct<a, (i32)>, Uniform>)>} : () -> ()
// -----
"t.a"() {a = #spirv.vce<v1.0, [Nothing], []>} : () -> ()
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  %0 = "spirv.Load"(%p) : (!spirv.ptr<i32, Function>) -> f32
  return
}
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  %0 = "spirv.Load"(%p) <{alignment = 4 : i32}> : (!spirv.ptr<i32, Function>) -> i32
  return
}
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  "spirv.Store"(%p, %f) : (!spirv.ptr<i32, Function>, f32) -> ()
  return
}
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  %0 = spirv.CompositeExtract %v[2 : i32] : vector<2xf32>
  return
}
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  %0 = spirv.CompositeInsert %v, %v[0 : i32] : vector<2xf32> into vector<2xf32>
  return
}
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  %0 = spirv.IAddCarry %f, %f : f32
  return
}
// -----
func.func @f(%p: !spirv.ptr<i32, Function>, %f: f32, %v: vector<2xf32>) {
  spirv.GlobalVariable @g : !spirv.ptr<i32, Input>
  return
}
