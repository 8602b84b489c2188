func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.for %k = %n to %n step %n iter_args(%a = %c) -> i1 {
    scf.yield %i : i32
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.for %k = %n to %n step %n {
    scf.yield %i : i32
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.for %k = %n to %n step %n iter_args(%a = %c) -> (i1, i1) {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  "scf.for"(%n, %n, %n) ({
  ^bb0(%k: i32):
    scf.yield
  }) : (index, index, index) -> ()
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  "scf.for"(%n, %n, %n, %c) ({
  ^bb0(%k: index, %a: i1):
    scf.yield %a : i1
  }) : (index, index, index, i1) -> ()
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.if %c -> i32 {
    scf.yield %i : i32
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.if %c -> i32 {
    scf.yield %i : i32
  } else {
    scf.yield %c : i1
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  "scf.execute_region"() ({}) : () -> ()
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.execute_region {
  ^bb0(%a: i1):
    scf.yield
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.execute_region -> i32 {
    scf.yield
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.while : () -> () {
    scf.yield
  } do {
    scf.yield
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.while : () -> () {
    scf.condition(%c) %i : i32
  } do {
    scf.yield
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.while (%a = %i) : (i32) -> () {
    scf.condition(%c)
  } do {
    scf.yield %c : i1
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.index_switch %n
  case 1 { scf.yield }
  case 1 { scf.yield }
  default {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.index_switch %n -> i32
  case 1 { scf.yield %c : i1 }
  default { scf.yield %i : i32 }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.parallel () = () to () step () {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %zero = arith.constant 0 : index
  scf.parallel (%a) = (%n) to (%n) step (%zero) {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.parallel (%a) = (%n, %n) to (%n) step (%n) {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.parallel (%a) = (%n) to (%n) step (%n) init (%i) -> i32 {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.parallel (%a) = (%n) to (%n) step (%n) init (%i) -> i32 {
    scf.reduce(%c : i1) {
    ^bb0(%x: i1, %y: i1):
      scf.reduce.return %x : i1
    }
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.parallel (%a) = (%n) to (%n) step (%n) init (%i) -> i32 {
    scf.reduce(%i : i32) {
    ^bb0(%x: i32):
      scf.reduce.return %x : i32
    }
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.parallel (%a) = (%n) to (%n) step (%n) init (%i) -> i32 {
    scf.reduce(%i : i32) {
    ^bb0(%x: i32, %y: i32):
      scf.reduce.return %c : i1
    }
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.forall (%a) in (2, 3) {}
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  scf.forall (%a) in (2) {
    scf.forall.in_parallel {
      %0 = arith.constant 1 : i8
    }
  }
  return
}
// -----
func.func @f(%c: i1, %n: index, %i: i32, %t: tensor<4xf32>) {
  %0 = scf.forall (%a) in (2) shared_outs(%o = %t) -> tensor<4xf32> {
    scf.forall.in_parallel {
      tensor.parallel_insert_slice %t into %t[0] [4] [1] : tensor<4xf32> into tensor<4xf32>
    }
  }
  return
}
