func.func @f() {
  %0 = arith.constant 1 : si8
  return
}
// -----
func.func @f() {
  %0 = "arith.constant"() <{value = "text" : i8}> : () -> i8
  return
}
// -----
func.func @f() {
  %0 = arith.constant dense<[1, 2]> : vector<[2]xi8>
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.extui %i : i16 to i16
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.extsi %i : i16 to i8
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.extf %f : f16 to bf16
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.trunci %i : i16 to i32
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.truncf %f : f16 to f32
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.scaling_extf %f, %f : f16, f16 to f16
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.scaling_truncf %f, %f : f16, f16 to f32
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.index_cast %i : i16 to i32
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.index_castui %n : index to index
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.bitcast %i : i16 to f32
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = arith.bitcast %n : index to i64
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = index.casts %i : i16 to i32
  return
}
// -----
func.func @f(%i: i16, %f: f16, %n: index) {
  %0 = index.castu %n : index to index
  return
}
// -----
func.func @f(%t: tensor<2xi8, "a">, %c: vector<2xi1>, %v: vector<3xi8>, %i: i8) {
  %0 = arith.sitofp %t : tensor<2xi8, "a"> to tensor<2xf32, "b">
  return
}
// -----
func.func @f(%t: tensor<2xi8, "a">, %c: vector<2xi1>, %v: vector<3xi8>, %i: i8) {
  %0 = arith.extsi %t : tensor<2xi8, "a"> to tensor<2xi32>
  return
}
// -----
func.func @f(%t: tensor<2xi8, "a">, %c: vector<2xi1>, %v: vector<3xi8>, %i: i8) {
  %0 = arith.select %c, %v, %v : vector<2xi1>, vector<3xi8>
  return
}
// -----
func.func @f(%t: tensor<2xi8, "a">, %c: vector<2xi1>, %v: vector<3xi8>, %i: i8) {
  %0 = arith.select %c, %i : i8
  return
}
