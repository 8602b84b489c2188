"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), map = (i) -> (i : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), posWidth = 7}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), crdWidth = -1}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), posWidth = "x"}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), foo = 1}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{posWidth = 8}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = () -> (0 : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : undef)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : foo)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed(foo))}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed(soa))}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : dense(nonunique))}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : singleton)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j, k) -> (i : loose_compressed(nonunique), j : singleton(nonunique), k : singleton(soa))}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : dense, j : batch)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i, i) -> (i : dense, i : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (k : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : dense, j floordiv 4 : compressed, j mod 4 : structured[2, 4])}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : dense, j floordiv 8 : dense, j mod 8 : structured[2, 4])}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : structured[2, 4], j : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : structured[4, 2])}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : structured[-1, 2])}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : structured[2])}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i = a, j = b) -> (b = i : dense, a = j : compressed)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i = a, j) -> (a = i : dense, b = j : compressed)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i, j) -> (i : dense, j : compressed)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b, c}(i, j) -> (a = i : dense, b = j : compressed)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i, j) -> (a = i : dense, a = j : compressed)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(1, 4, 1)>) -> (i floordiv 2 : dense, i mod 2 : compressed)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(-1, 4, 1)>) -> (i : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(0, 0, 1)>) -> (i : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(0, 1, 0)>) -> (i : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i : 1) -> (i : dense)}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = "a"}>} : () -> ()
// -----
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), implicitVal = dense<1> : tensor<i32>}>} : () -> ()
// -----
#v = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = 1.0 : f32}>
"x.t"() {t = tensor<4x4xf32, #v>} : () -> ()
// -----
#v = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = 1.0 : f32}>
"x.t"() {t = tensor<f32, #v>} : () -> ()
// -----
#v = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = 1.0 : f32}>
"x.t"() {t = tensor<4xf64, #v>} : () -> ()
// -----
#z = #sparse_tensor.encoding<{map = (i) -> (i : compressed), implicitVal = 1 : i32}>
"x.t"() {t = tensor<4xi32, #z>} : () -> ()
// -----
#e = #sparse_tensor.encoding<{map = (i, j) -> (j : compressed(nonunique, nonordered), i : singleton(soa)), posWidth = 8, explicitVal = 1 : i32}>
"x.t"() {t = !sparse_tensor.iter_space<#e, lvls = 1 to 1>} : () -> ()
// -----
#coo = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton), posWidth = 32, crdWidth = 16}>
func.func @f(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.positions %a {level = 0 : index} : tensor<4x8xf32, #coo> to memref<?xindex>
  return
}
// -----
func.func @f(%t: tensor<4xf32>) {
  %0 = sparse_tensor.positions %t {level = 0 : index} : tensor<4xf32> to memref<?xindex>
  return
}
// -----
#coo = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton), posWidth = 32, crdWidth = 16}>
func.func @f(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.coordinates %a {level = 1 : index} : tensor<4x8xf32, #coo> to memref<?xi16>
  return
}
// -----
#coo = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton), posWidth = 32, crdWidth = 16}>
func.func @f(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.coordinates %a : tensor<4x8xf32, #coo> to memref<?xi16>
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
func.func @f(%b: tensor<4x8xf64, #soa>) {
  %0 = sparse_tensor.values %b : tensor<4x8xf64, #soa> to memref<?xf32>
  return
}
// -----
#coo = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton), posWidth = 32, crdWidth = 16}>
func.func @f(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.slice.stride %a at 0 : tensor<4x8xf32, #coo>
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!both = !sparse_tensor.iter_space<#soa, lvls = 0 to 2>
func.func @f(%b: tensor<4x8xf64, #soa>) {
  %0 = sparse_tensor.extract_iteration_space %b lvls = 0 : tensor<4x8xf64, #soa> -> !both
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!both = !sparse_tensor.iter_space<#soa, lvls = 0 to 2>
func.func @f(%b: tensor<4x8xf64, #soa>) {
  %0 = sparse_tensor.extract_iteration_space %b lvls = 2 to 1 : tensor<4x8xf64, #soa> -> !both
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!both = !sparse_tensor.iter_space<#soa, lvls = 0 to 2>
func.func @f(%b: tensor<4x8xf64, #soa>) {
  %0 = "sparse_tensor.extract_iteration_space"(%b) <{loLvl = 1 : index, hiLvl = 1 : index}> : (tensor<4x8xf64, #soa>) -> !both
  return
}
// -----
func.func @f(%n: index) {
  sparse_tensor.iterate %i in %n : index {}
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows) {
  sparse_tensor.iterate %i, %j in %r, %r : !rows, !rows {}
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows, %n: index, %x: f32) {
  %0 = sparse_tensor.iterate %i in %r iter_args(%u = %x) : !rows -> f32 {
    sparse_tensor.yield %n : index
  }
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows, %x: f32) {
  %0 = sparse_tensor.iterate %i in %r iter_args(%u = %x) : !rows -> f32 {}
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows, %x: f32) {
  %0:2 = sparse_tensor.iterate %i in %r iter_args(%u = %x) : !rows -> (f32, f32) {}
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows) {
  sparse_tensor.coiterate (%r) : (!rows) case {}
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows) {
  sparse_tensor.coiterate (%r, %r) : (!rows) case %i {}
  return
}
// -----
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f(%r: !rows) {
  sparse_tensor.coiterate (%r) : (index) case %i {}
  return
}
