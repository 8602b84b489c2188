#lhs = affine_map<(i, j, k) -> (i, k)>
#rhs = affine_map<(i, j, k) -> (k, j)>
#acc = affine_map<(i, j, k) -> (i, j)>
#product = {indexing_maps = [#lhs, #rhs, #acc], iterator_types = ["parallel", "parallel", "reduction"]}
func.func @contract(%a: vector<2x3xf32>, %b: vector<3x4xf32>, %c: vector<2x4xf32>, %v: vector<8xi8>, %s: i32) {
  %0 = vector.contract #product %a, %b, %c : vector<2x3xf32>, vector<3x4xf32> into vector<2x4xf32>
  %1 = vector.contract #product %a, %b, %c {note = 1} : vector<2x3xf32>, vector<3x4xf32>, vector<2x4xf32> into vector<2x4xf32>
  %2 = vector.contract {
    kind = #vector.kind<maxsi>, note, iterator_types = ["reduction"],
    indexing_maps = [affine_map<(i) -> (i)>, affine_map<(i) -> (i)>, affine_map<(i) -> ()>]
  } %v, %v, %s, : vector<8xi8>, vector<8xi8> into i32
  return
}
// -----
func.func @outerproduct(%a: vector<2xf32>, %b: vector<[4]xf32>, %c: vector<2x[4]xf32>, %s: f32) {
  %0 = vector.outerproduct %a, %b : vector<2xf32>, vector<[4]xf32>
  %1 = vector.outerproduct %a, %b, %c : vector<2xf32>, vector<[4]xf32>
  %2 = vector.outerproduct %a, %b, %c {kind = #vector.kind<mul>, note} : vector<2xf32>, vector<[4]xf32>
  %3 = vector.outerproduct %b, %s : vector<[4]xf32>, f32
  %4 = vector.outerproduct %a, %s, %a : vector<2xf32>, f32
  %5 = vector.outerproduct %b, %b : vector<[4]xf32>, vector<[4]xf32>
  return
}
// -----
func.func @read(%m: memref<?x?xf32>, %t: tensor<?x?x?xf32>, %i: index, %p: f32, %row: vector<4xi1>, %grid: vector<4x[2]xi1>) {
  %0 = vector.transfer_read %m[%i, %i], %p : memref<?x?xf32>, vector<4xf32>
  %1 = vector.transfer_read %m[%i, %i], %p, %row {in_bounds = [true], note} : memref<?x?xf32>, vector<4xf32>
  %2 = vector.transfer_read %m[%i, %i], %p {in_bounds = [false, false]} : memref<?x?xf32>, vector<4x2xf32>
  %3 = vector.transfer_read %t[%i, %i, %i], %p, %grid {permutation_map = affine_map<(a, b, c) -> (c, 0, a)>}
    : tensor<?x?x?xf32>, vector<[2]x8x4xf32>
  %4 = vector.transfer_read %m[%i, %i], %p {permutation_map = affine_map<(a, b) -> (b)>} : memref<?x?xf32>, vector<4xf32>
  %5 = vector.transfer_read %m[%i, %i], %p : memref<?x?xf32>, vector<f32>
  return
}
// -----
func.func @ranks(%z: memref<f32>, %n: memref<?x?xvector<4xf32>>, %i: index, %p: f32, %v: vector<4xf32>, %one: vector<1xi1>) {
  %0 = vector.transfer_read %z[], %p : memref<f32>, vector<f32>
  %1 = vector.transfer_read %z[], %p {in_bounds = [true], permutation_map = affine_map<() -> (0)>} : memref<f32>, vector<1xf32>
  %2 = vector.transfer_read %z[], %p, %one : memref<f32>, vector<f32>
  %3 = vector.transfer_read %n[%i, %i], %v : memref<?x?xvector<4xf32>>, vector<2x4xf32>
  %4 = vector.transfer_read %n[%i, %i], %v : memref<?x?xvector<4xf32>>, vector<4xf32>
  vector.transfer_write %0, %z[] : vector<f32>, memref<f32>
  vector.transfer_write %3, %n[%i, %i] {in_bounds = [true]} : vector<2x4xf32>, memref<?x?xvector<4xf32>>
  return
}
// -----
func.func @write(%m: memref<?x?xf32>, %t: tensor<?x?xf32>, %i: index, %v: vector<2x4xf32>, %mask: vector<4x2xi1>) {
  vector.transfer_write %v, %m[%i, %i] {note} : vector<2x4xf32>, memref<?x?xf32>
  %0 = vector.transfer_write %v, %t[%i, %i], %mask {in_bounds = [false, true], permutation_map = affine_map<(a, b) -> (b, a)>}
    : vector<2x4xf32>, tensor<?x?xf32>
  return
}
// -----
func.func @mask(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %p: f32, %k: vector<4xi1>, %v: vector<4xf32>) {
  %0 = vector.mask %k { vector.reduction <add>, %v : vector<4xf32> into f32 } : vector<4xi1> -> f32
  %1 = vector.mask %k, %v { vector.transfer_read %m[%i], %p : memref<?xf32>, vector<4xf32> } {note} : vector<4xi1> -> vector<4xf32>
  vector.mask %k { vector.transfer_write %v, %m[%i] : vector<4xf32>, memref<?xf32> } : vector<4xi1>
  %2 = vector.mask %k {
    %r = vector.transfer_write %v, %t[%i] : vector<4xf32>, tensor<?xf32>
    vector.yield %r : tensor<?xf32>
  } : vector<4xi1> -> (tensor<?xf32>)
  vector.mask %k {} : vector<4xi1>
  vector.mask %k { vector.yield } : vector<4xi1>
  %3 = vector.mask %k { vector.yield %v : vector<4xf32> } : vector<4xi1> -> vector<4xf32>
  return
}
// -----
func.func @inferred(%a: vector<2x3xf32>, %b: vector<5x3xf32>, %z: vector<f32>, %s: vector<4x[8]xf32>, %i: index) {
  %0 = vector.shuffle %a, %b [0, 6, -1] : vector<2x3xf32>, vector<5x3xf32>
  %1 = vector.shuffle %z, %z [1, 0] : vector<f32>, vector<f32>
  %2 = vector.extract %a[1, %i] : f32 from vector<2x3xf32>
  %3 = vector.extract %s[%i] {note} : vector<[8]xf32> from vector<4x[8]xf32>
  %4 = vector.extract %z[] : f32 from vector<f32>
  %5 = vector.extract %a[] : vector<2x3xf32> from vector<2x3xf32>
  %6 = vector.insert %2, %a[%i, -1] : f32 into vector<2x3xf32>
  %7 = vector.vscale
  %8 = vector.vscale
  return
}
// -----
func.func @one(%a: vector<2x3xf32>) {
  %0 = vector.extract %a[1, 1] : vector<1xf32> from vector<2x3xf32>
  return
}
// -----
func.func @gather(%m: memref<?xf32>, %t: tensor<?xf32>, %i: index, %at: vector<4xi32>, %k: vector<4xi1>, %v: vector<4xf32>, %z: vector<f32>) {
  %0 = vector.gather %m[%i][%at], %k, %v : memref<?xf32>, vector<4xi32>, vector<4xi1>, vector<4xf32> into vector<4xf32>
  %1 = vector.scatter %t[%i][%at], %k, %v : tensor<?xf32>, vector<4xi32>, vector<4xi1>, vector<4xf32> -> tensor<?xf32>
  %2:4 = vector.to_elements %v : vector<4xf32>
  %3 = vector.from_elements %2#1, %2#0 : vector<2xf32>
  %4 = vector.interleave %v, %v : vector<4xf32> -> vector<8xf32>
  %5, %6 = vector.deinterleave %4 : vector<8xf32> -> vector<4xf32>
  %7:2 = vector.scan <add>, %v, %z {inclusive = true, reduction_dim = 0} : vector<4xf32>, vector<f32>
  vector.print %v : vector<4xf32> punctuation <comma>
  vector.print str "done"
  return
}
