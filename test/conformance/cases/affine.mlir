#sum = affine_map<(d0, d1)[s0] -> (d0 + d1 * 2 + s0)>
func.func @maps(%a: index, %b: index) {
  %0 = affine.apply #sum(%a, %b)[%a]
  %1 = affine.apply affine_map<() -> (7)>() {note}
  %2 = affine.apply affine_map<(d0) -> (d0)>(%0)[]
  %3 = affine.min affine_map<(d0)[s0] -> (d0, s0, 4)>(%a)[%b] {note = 1}
  %4 = affine.max affine_map<()[s0] -> (s0, 0)>()[%b]
  %5 = affine.min affine_map<(d0)[s0] -> (d0, s0)>(%a, %b)
  return
}
// -----
func.func @loops(%n: index, %m: index, %x: f32) {
  affine.for %i = -3 to 10 {
    affine.for %j = %n to %m step 4 {} {note}
    affine.for %j = affine_map<(d0) -> (d0)>(%i) to affine_map<(d0)[s0] -> (d0 + s0)>(%i)[%n] step 1 {}
    affine.for %j = max affine_map<(d0) -> (d0, 0)>(%i) to min affine_map<()[s0] -> (s0, 8)>()[%n] {}
    affine.for %j = max 0 to min %n {}
    affine.for %j = affine_map<() -> (2)>() to affine_map<()[s0] -> (s0)>()[%n] { affine.yield }
    affine.for %j = affine_map<(d0) -> (2)>(%i) to affine_map<()[s0] -> (s0 + 1)>()[%n] {}
  }
  %0 = affine.for %i = 0 to 9223372036854775807 iter_args(%a = %x) -> f32 { affine.yield %a : f32 }
  %1:2 = affine.for %i loc("counter") = 0 to %n step 2 iter_args(%a loc("carried") = %x, %b = %n) -> (f32, index) {
    affine.yield %a, %i : f32, index
  }
  affine.for %i = 0 to 0x10 iter_args() -> () {}
  return
}
// -----
#inside = affine_set<(d0)[s0] : (d0 >= 0, s0 - d0 - 1 >= 0)>
func.func @branches(%i: index, %n: index, %x: f32) {
  affine.if #inside(%i)[%n] {}
  affine.if affine_set<() : (1 == 0)>() {} else {} {note}
  %0 = affine.if #inside(%i)[%n] -> f32 { affine.yield %x : f32 } else { affine.yield %x : f32 }
  %1:2 = affine.if #inside(%i)[%n] -> (f32, index) { affine.yield %x, %i : f32, index } else { affine.yield %x, %n : f32, index }
  return
}
// -----
func.func @accesses(%m: memref<?x?xf32>, %z: memref<f32>, %i: index, %n: index) {
  %0 = affine.load %m[%i, %i] : memref<?x?xf32>
  %1 = affine.load %m[symbol(%n) + 1, %i floordiv 4 - symbol(%n) * 2] {note} : memref<?x?xf32>
  %2 = affine.load %z[] : memref<f32>
  %3 = affine.load %m[3, -%i mod 2] : memref<?x?xf32>
  %4 = affine.load %m[%n + symbol(%n), %i * 0] : memref<?x?xf32>
  %5 = affine.load %m[symbol(%n), %n] : memref<?x?xf32>
  affine.store %0, %m[%n + %i, (%i + 1) ceildiv 2] {note} : memref<?x?xf32>
  affine.store %0, %z[] : memref<f32>
  %6 = affine.vector_load %m[%i, symbol(%n)] {note} : memref<?x?xf32>, vector<4xf32>
  affine.vector_store %6, %m[%i + 1, 0] {note} : memref<?x?xf32>, vector<4xf32>
  affine.prefetch %m[%i, %i + 5], read, locality<3>, data : memref<?x?xf32>
  affine.prefetch %z[], write, locality<0>, instr {note} : memref<f32>
  return
}
// -----
func.func @results(%m: memref<?x?xf32>, %i: index) {
  %p:2 = affine.delinearize_index %i into (4, %i) : index, index
  %q = affine.linearize_index disjoint [%p#0, %p#1] by (%i, 4) {note} : index
  %r = affine.linearize_index [%q] by () : index
  %0 = affine.load %m[%p#1, %i] : memref<?x?xf32>
  return
}
// -----
func.func @parallel(%n: index, %m: index, %x: f32, %k: i32) {
  affine.parallel (%i, %j) = (0, %n) to (10, symbol(%m) + 1) {
    affine.parallel (%a, %b) = (max(%i, %j, 0), %i) to (min(%i + 4, symbol(%n)), min(%j)) step (2, 1) {} {note}
    affine.parallel (%a, %b) = (%j + %i, %i - %j) to (%n + symbol(%m), symbol(%n) + %m) step (1, 1) {}
    affine.parallel (%a, %b) = (%i, max(%j + symbol(%n), %j - %i + symbol(%m))) to (%i * 0, %j) step (1 + 2, 4) {}
  }
  "affine.parallel"() <{
    lowerBoundsGroups = dense<1> : vector<1xi32>, lowerBoundsMap = affine_map<() -> (0)>, reductions = [], steps = [1],
    upperBoundsGroups = dense<2> : vector<1xi32>, upperBoundsMap = affine_map<() -> (4, 8)>
  }> ({ ^bb0(%i: index): affine.yield }) : () -> ()
  affine.parallel () = () to () {}
  %0 = affine.parallel (%i loc("counter")) = (0) to (8) reduce ("addf") -> f32 { affine.yield %x : f32 }
  %1:2 = affine.parallel (%i) = (0) to (8) step (2) reduce ("maximumf", "andi") -> (f32, i32) { affine.yield %x, %k : f32, i32 }
  return
}
// -----
func.func @dma(%a: memref<?x?xf32>, %b: memref<8xf32, 2>, %tag: memref<1xi32>, %z: memref<i32>, %i: index, %n: index) {
  affine.dma_start %a[%i, %i + symbol(%n)], %b[%n mod 8], %tag[0], %n : memref<?x?xf32>, memref<8xf32, 2>, memref<1xi32>
  affine.dma_start %b[%i], %a[0, %n], %z[], %n, %i, %n : memref<8xf32, 2>, memref<?x?xf32>, memref<i32>
  affine.dma_start %z[], %z[], %z[], %n, : memref<i32>, memref<i32>, memref<i32>
  affine.dma_wait %tag[%i - 1], %n : memref<1xi32>
  affine.dma_wait %z[], %n : memref<i32>
  return
}
