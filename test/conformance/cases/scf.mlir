func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.for %k = %n to %n step %n {} {note}
  scf.for unsigned %k = %i to %i step %i : i32 {}
  %0:2 = scf.for %k = %i to %i step %i iter_args(%a = %c, %b = %t) -> (i1, tensor<4xf32>) : i32 {
    scf.yield %a, %b : i1, tensor<4xf32>
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.if %c {}
  scf.if %c {} else {} {note}
  %0 = scf.if %c -> i32 { scf.yield %i : i32 } else { scf.yield %i : i32 }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.execute_region { scf.yield } {note}
  %0 = scf.execute_region -> i32 no_inline {
    cf.br ^next
  ^next:
    scf.yield %i : i32
  }
  %1:2 = scf.execute_region -> (i32, i1) { scf.yield %i, %c : i32, i1 }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.while : () -> () { scf.condition(%c) } do { scf.yield } attributes {note}
  %0 = scf.while (%a = %i, %b = %c) : (i32, i1) -> index {
    scf.condition(%b) %n : index
  } do {
  ^bb0(%x: index):
    scf.yield %i, %c : i32, i1
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.index_switch %n default {}
  scf.index_switch %n {note} case -1 { scf.yield } case 2 { scf.yield } default { scf.yield }
  %0 = scf.index_switch %n -> i32 case 0 { scf.yield %i : i32 } default { scf.yield %i : i32 }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.parallel (%a, %b) = (%n, %n) to (%n, %n) step (%n, %n) {} {note}
  %0 = scf.parallel (%a) = (%n) to (%n) step (%n) init (%i) -> i32 {
    scf.reduce(%i : i32) {
    ^bb0(%x: i32, %y: i32):
      scf.reduce.return %x : i32
    }
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.forall (%a, %b) in (4, %n) {} {note}
  scf.forall () in () { scf.forall.in_parallel {} }
  scf.forall (%a) = (0) to (8) step (1) {}
  %0 = scf.forall (%a, %b) = (%n, 1) to (8, %n) step (2, %n) shared_outs(%o = %t) -> tensor<4xf32> {
    scf.forall.in_parallel {
      tensor.parallel_insert_slice %t into %o[%a] [4] [1] : tensor<4xf32> into tensor<4xf32>
    } {note}
  }
  %1 = scf.forall (%a) in (2) shared_outs(%o = %t) -> (tensor<4xf32>) {}
  return
}
