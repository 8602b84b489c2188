#v = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = 1.0 : f32}>
#n = #sparse_tensor.encoding<{map = (i) -> (i : compressed), implicitVal = -0.0 : f32}>
#e = #sparse_tensor.encoding<{map = (i, j) -> (j : compressed(nonunique, nonordered), i : singleton(soa)), posWidth = 8, explicitVal = 1 : i32}>
#s = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(1, 4, 1)>) -> (i : compressed)}>
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : dense, j : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (j : batch, i : loose_compressed(nonordered, nonunique)), posWidth = 32, crdWidth = 8}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{crdWidth = 8, map = (i) -> (i : compressed),}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), posWidth = 8, posWidth = 16 : i32}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed())}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed(nonunique, nonunique))}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa, nonordered))}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed, j : singleton)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j, k) -> (i : compressed(nonunique), j : singleton, k : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j, k, l) -> (i : compressed(nonunique), j : singleton, k : compressed(nonunique), l : singleton(soa))}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : batch, j : batch)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i floordiv 2 : dense, j floordiv 3 : compressed, i mod 2 : dense, j mod 3 : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (j floordiv 3 : dense, i floordiv 2 : compressed, j mod 3 : dense, i mod 2 : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i floordiv 2 : dense, j : compressed, i mod 2 : dense, i mod 2 : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i floordiv 2 : dense, i mod 2 : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : dense, j floordiv 4 : dense, j mod 4 : structured[2, 4])}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i : dense, j : structured[2, 4])}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i, j) -> (i floordiv 4 : dense, j floordiv 4 : dense, i mod 4 : dense, j mod 4 : structured[2, 4])}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : structured[0, 0])}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : structured[1, 255])}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = [s](i, j) -> (i * (s * 3) : dense, i : dense, j : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = [s, t](i) -> (i : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = [](i) -> (i : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = [s](i) -> (i floordiv s : dense, i mod s : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i = a, j = b) -> (a = i : dense, b = j : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i = b, j = a) -> (a = j : dense, b = i : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = {a, b}(i, j) -> (a = i : dense, b = j : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = {}(i) -> (i : dense)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(1, 4, 1)>, j : #sparse_tensor<slice(?, ?, ?)>) -> (i : dense, j : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(1, 4, 1)>, j) -> (j : dense, i : compressed)}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), implicitVal = 0.0 : f32, explicitVal = 1.0 : f32}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = 1, implicitVal = 5 : i8}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = true}>} : () -> ()
"x.t"() {t = #sparse_tensor.encoding<{map = (i) -> (i : compressed), explicitVal = #complex.number<:f32 1.0, 0.0>, implicitVal = #complex.number<:f32 0.0, 0.0>}>} : () -> ()
"x.t"() {t = tensor<4xf32, #v>} : () -> ()
"x.t"() {t = tensor<4xf32, #n>} : () -> ()
"x.t"() {t = !sparse_tensor.storage_specifier<#e>} : () -> ()
"x.t"() {t = !sparse_tensor.storage_specifier<#s>} : () -> ()
"x.t"() {t = !sparse_tensor.storage_specifier<<{map = (i) -> (i : dense)}>>} : () -> ()
"x.t"() {t = !sparse_tensor.iterator<#e, lvls = 0>} : () -> ()
"x.t"() {t = !sparse_tensor.iterator<#e, lvls = 0 to 1>} : () -> ()
"x.t"() {t = !sparse_tensor.iter_space<#e, lvls = 0 to 2>} : () -> ()
"x.t"() {t = !sparse_tensor.iter_space<#e, lvls = 5 to 9>} : () -> ()
"x.t"() {t = !sparse_tensor.iter_space<<{map = (i) -> (i : dense)}>, lvls = 0>} : () -> ()
"x.t"() {t = #sparse_tensor<slice(0, ?, 2)>} : () -> ()
"x.t"() {t = tuple<tensor<4xf32, #s>, !sparse_tensor.storage_specifier<#s>>} : () -> ()
// -----
#coo = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton), posWidth = 32, crdWidth = 16}>
#batch = #sparse_tensor.encoding<{map = (i, j, k) -> (j : batch, i : batch, k : compressed)}>
#soa = #sparse_tensor.encoding<{map = (i, j) -> (i : compressed(nonunique), j : singleton(soa))}>
#bsr = #sparse_tensor.encoding<{map = (i, j) -> (i floordiv 2 : batch, i mod 2 : batch, j : compressed)}>
#part = #sparse_tensor.encoding<{map = (i : #sparse_tensor<slice(1, 4, 1)>) -> (i : compressed)}>
!both = !sparse_tensor.iter_space<#soa, lvls = 0 to 2>
!row = !sparse_tensor.iterator<#soa, lvls = 0>
!rows = !sparse_tensor.iter_space<#soa, lvls = 0>
func.func @f0(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.positions %a {level = 0 : index} : tensor<4x8xf32, #coo> to memref<?xi32>
  return
}
func.func @f1(%c: tensor<3x?x5xi8, #batch>) {
  %0 = sparse_tensor.positions %c {level = 2 : index} : tensor<3x?x5xi8, #batch> to memref<?x3x?xindex>
  return
}
func.func @f2(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.coordinates %a {level = 0 : index} : tensor<4x8xf32, #coo> to memref<?xi16, strided<[?], offset: ?>>
  return
}
func.func @f3(%b: tensor<4x8xf64, #soa>) {
  %0 = sparse_tensor.coordinates %b {level = 1 : index} : tensor<4x8xf64, #soa> to memref<?xindex>
  return
}
func.func @f4(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.coordinates_buffer %a : tensor<4x8xf32, #coo> to memref<?xi16>
  return
}
func.func @f5(%d: tensor<6x4xf32, #bsr>) {
  %0 = sparse_tensor.values %d : tensor<6x4xf32, #bsr> to memref<3x2x?xf32>
  return
}
func.func @f6(%e: tensor<?x4xf32, #bsr>) {
  %0 = sparse_tensor.values %e : tensor<?x4xf32, #bsr> to memref<?x2x?xf32>
  return
}
func.func @f7(%p: tensor<4xf32, #part>) {
  %0 = sparse_tensor.slice.offset %p at 0 : tensor<4xf32, #part>
  return
}
func.func @f8(%n: index) {
  %0 = sparse_tensor.storage_specifier.init : !sparse_tensor.storage_specifier<#coo>
  %1 = sparse_tensor.storage_specifier.get %0 lvl_sz at 0 : !sparse_tensor.storage_specifier<#coo>
  %2 = sparse_tensor.storage_specifier.set %0 val_mem_sz with %n : !sparse_tensor.storage_specifier<#coo>
  %3 = sparse_tensor.storage_specifier.init with %0 : from !sparse_tensor.storage_specifier<#coo> to !sparse_tensor.storage_specifier<#coo>
  return
}
func.func @f9(%n: index) {
  %0:2 = sparse_tensor.crd_translate dim_to_lvl [%n, %n] as #coo : index, index
  return
}
func.func @f10(%a: tensor<4x8xf32, #coo>, %n: index) {
  %0 = sparse_tensor.lvl %a, %n : tensor<4x8xf32, #coo>
  return
}
func.func @f11(%t: tensor<4xf32>) {
  %0 = sparse_tensor.convert %t : tensor<4xf32> to tensor<4xf32, #sparse_tensor.encoding<{map = (i) -> (i : compressed)}>>
  return
}
func.func @f12(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.load %a hasInserts : tensor<4x8xf32, #coo>
  return
}
func.func @f13(%n: index, %x: f32, %v: memref<?xf32>) {
  %0:2 = sparse_tensor.push_back inbounds %n, %v, %x, %n : index, memref<?xf32>, f32, index
  return
}
func.func @f14(%n: index, %m: memref<?xindex>, %v: memref<?xf32>) {
  sparse_tensor.sort hybrid_quick_sort %n, %m jointly %v {perm_map = affine_map<(i) -> (i)>, ny = 1 : index} : memref<?xindex> jointly memref<?xf32>
  return
}
func.func @f15(%a: tensor<4x8xf32, #coo>) {
  %0 = sparse_tensor.reorder_coo quick_sort %a : tensor<4x8xf32, #coo> to tensor<4x8xf32, #coo>
  return
}
func.func @f16(%x: f32) {
  %0 = sparse_tensor.binary %x, %x : f32, f32 to f32 overlap = {
  ^bb0(%u: f32, %w: f32):
    sparse_tensor.yield %u : f32
  } left = identity right = {}
  return
}
func.func @f17(%x: f32) {
  %0 = sparse_tensor.unary %x : f32 to f32 present = {} absent = {}
  return
}
func.func @f18(%a: tensor<4x8xf32, #coo>, %x: f32) {
  %0 = sparse_tensor.foreach in %a init(%x) : tensor<4x8xf32, #coo>, f32 -> f32 do {
  ^bb0(%i: index, %j: index, %u: f32, %w: f32):
    sparse_tensor.yield %u : f32
  }
  return
}
func.func @f19(%a: tensor<4x8xf32, #coo>) {
  sparse_tensor.foreach in %a : tensor<4x8xf32, #coo> do {
  ^bb0(%i: index, %j: index, %u: f32):
  }
  return
}
func.func @f20(%b: tensor<4x8xf64, #soa>) {
  %0 = sparse_tensor.extract_iteration_space %b lvls = 0 to 2 {note} : tensor<4x8xf64, #soa> -> !both
  return
}
func.func @f21(%b: tensor<4x8xf64, #soa>, %it: !row) {
  %0 = sparse_tensor.extract_iteration_space %b at %it lvls = 1 : tensor<4x8xf64, #soa>, !row -> !sparse_tensor.iter_space<#soa, lvls = 1>
  return
}
func.func @f22(%r: !rows) {
  sparse_tensor.iterate %i in %r : !rows {}
  return
}
func.func @f23(%b: tensor<4x8xf64, #soa>, %s: !both) {
  sparse_tensor.iterate %i in %s at(_, %k) : !both {
    %0 = sparse_tensor.extract_value %b at %i : tensor<4x8xf64, #soa>, !sparse_tensor.iterator<#soa, lvls = 0 to 2>
  }
  return
}
func.func @f24(%s: !both) {
  sparse_tensor.iterate %i in %s at(%k) : !both {}
  return
}
func.func @f25(%s: !both) {
  sparse_tensor.iterate %i in %s at() : !both {}
  return
}
func.func @f26(%s: !both) {
  sparse_tensor.iterate %i in %s at(_, _) : !both {}
  return
}
func.func @f27(%r: !rows) {
  sparse_tensor.iterate %i loc("i") in %r at(%k loc("k")) : !rows {}
  return
}
func.func @f28(%r: !rows, %x: f32) {
  %0 = sparse_tensor.iterate %i in %r at(%k) iter_args(%u = %x) : !rows -> f32 {
    sparse_tensor.yield %u : f32
  }
  return
}
func.func @f29(%s: !both, %n: index, %x: f32) {
  %0:2 = sparse_tensor.iterate %i in %s at(%k, %l) iter_args(%u = %x, %w = %n) : !both -> (f32, index) {
    sparse_tensor.yield %u, %l : f32, index
  }
  return
}
func.func @f30(%r: !rows) {
  sparse_tensor.coiterate (%r, %r) : (!rows, !rows)
  case %i, _ {}
  case %i, %j {}
  return
}
func.func @f31(%r: !rows, %x: f32) {
  %0 = sparse_tensor.coiterate (%r, %r) at(%k) iter_args(%u = %x) : (!rows, !rows) -> f32
  case _, %j {
    sparse_tensor.yield %u : f32
  }
  case %i, %j {
    sparse_tensor.yield %x : f32
  }
  return
}
func.func @f32(%s: !both) {
  sparse_tensor.coiterate (%s, %s) at(_, %k) : (!both, !both) case %i {}
  return
}
func.func @f33(%r: !rows) {
  sparse_tensor.coiterate (%r) : (!rows)
  return
}
