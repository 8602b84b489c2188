"x.t"() {t = !emitc.array<i32>} : () -> ()
// -----
"x.t"() {t = !emitc.array<?xi32>} : () -> ()
// -----
"x.t"() {t = !emitc.array<2xi7>} : () -> ()
// -----
"x.t"() {t = !emitc.array<2x!emitc.array<2xi32>>} : () -> ()
// -----
"x.t"() {t = !emitc.array<2xtensor<2xi32>>} : () -> ()
// -----
"x.t"() {t = !emitc.array<2xf80>} : () -> ()
// -----
"x.t"() {t = !emitc.array<2xtf32>} : () -> ()
// -----
"x.t"() {t = !emitc.array<2x!emitc.lvalue<i32>>} : () -> ()
// -----
"x.t"() {t = !emitc.lvalue<i7>} : () -> ()
// -----
"x.t"() {t = !emitc.lvalue<!emitc.array<2xi32>>} : () -> ()
// -----
"x.t"() {t = !emitc.opaque<"">} : () -> ()
// -----
"x.t"() {t = !emitc.opaque<"int*">} : () -> ()
// -----
"x.t"() {t = !emitc.ptr<!emitc.lvalue<i32>>} : () -> ()
// -----
func.func @f(%p: !emitc.ptr<i32>) {
  %0 = emitc.add %p, %p : (!emitc.ptr<i32>, !emitc.ptr<i32>) -> !emitc.ptr<i32>
  return
}
// -----
func.func @f(%n: index, %p: !emitc.ptr<i32>) {
  %0 = emitc.add %p, %n : (!emitc.ptr<i32>, index) -> !emitc.ptr<i32>
  return
}
// -----
func.func @f(%i: i32, %p: !emitc.ptr<i32>) {
  %0 = emitc.sub %i, %p : (i32, !emitc.ptr<i32>) -> i32
  return
}
// -----
func.func @f(%n: index, %p: !emitc.ptr<i32>) {
  %0 = emitc.sub %p, %n : (!emitc.ptr<i32>, index) -> i32
  return
}
// -----
func.func @f(%p: !emitc.ptr<i32>) {
  %0 = emitc.sub %p, %p : (!emitc.ptr<i32>, !emitc.ptr<i32>) -> index
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.apply ""(%i) : (i32) -> i32
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.apply "+"(%i) : (i32) -> i32
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.apply "&"(%i) : (i32) -> !emitc.ptr<i32>
  return
}
// -----
func.func @f() {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  %0 = emitc.apply "&"(%l) : (!emitc.lvalue<i32>) -> i32
  return
}
// -----
func.func @f() {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  %0 = emitc.apply "*"(%l) : (!emitc.lvalue<i32>) -> i32
  return
}
// -----
func.func @f(%p: !emitc.ptr<i32>) {
  %0 = "emitc.dereference"(%p) : (!emitc.ptr<i32>) -> !emitc.lvalue<f32>
  return
}
// -----
func.func @f(%x: f32) {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  emitc.assign %x : f32 to %l : <i32>
  return
}
// -----
func.func @f() {
  func.func @g(%v: !emitc.lvalue<i32>, %w: i32) {
    emitc.assign %w : i32 to %v : <i32>
    return }
  return
}
// -----
func.func @f(%a: !emitc.array<2x3xi32>) {
  %0 = emitc.cast %a : !emitc.array<2x3xi32> to !emitc.ptr<i32>
  return
}
// -----
func.func @f(%a: !emitc.array<2x3xi32>) {
  %0 = emitc.cast %a : !emitc.array<2x3xi32> to !emitc.ptr<f32>
  return
}
// -----
func.func @f(%a: !emitc.array<2x3xi32>) {
  %0 = emitc.cast %a : !emitc.array<2x3xi32> to i32
  return
}
// -----
func.func @f() {
  %b = emitc.literal "b" : !emitc.array<0xi32>
  %0 = emitc.cast %b : !emitc.array<0xi32> to !emitc.ptr<i32>
  return
}
// -----
func.func @f() {
  %b = emitc.literal "b" : !emitc.array<2xi32>
  %0 = emitc.cast %b : !emitc.array<2xi32> to !emitc.ptr<f32>
  return
}
// -----
func.func @f(%p: !emitc.ptr<i32>) {
  %0 = emitc.cast %p : !emitc.ptr<i32> to !emitc.array<2xi32>
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.cast %i : i32 to tensor<2xi32>
  return
}
// -----
func.func @f() {
  emitc.call_opaque ""() : () -> ()
  return
}
// -----
func.func @f(%i: i32) {
  emitc.call_opaque "f"(%i) {args = [1 : index]} : (i32) -> ()
  return
}
// -----
func.func @f(%i: i32) {
  emitc.call_opaque "f"(%i) {args = [[0, 1]]} : (i32) -> ()
  return
}
// -----
func.func @f() {
  emitc.call_opaque "f"() {template_args = ["s"]} : () -> ()
  return
}
// -----
func.func @f() {
  %0 = emitc.call_opaque "f"() : () -> !emitc.array<2xi32>
  return
}
// -----
func.func @f() {
  %0 = "emitc.constant"() {value = "s"} : () -> i32
  return
}
// -----
func.func @f() {
  %0 = "emitc.constant"() {value = 1} : () -> i32
  return
}
// -----
func.func @f() {
  %0 = "emitc.constant"() {value = 1 : i64} : () -> !emitc.size_t
  return
}
// -----
func.func @f() {
  %0 = "emitc.constant"() {value = #emitc.opaque<"">} : () -> i32
  return
}
// -----
func.func @f() {
  %0 = "emitc.constant"() {value = dense<1> : tensor<2xi32>} : () -> !emitc.array<2xi32>
  return
}
// -----
func.func @f() {
  %0 = "emitc.variable"() {value = dense<1> : tensor<2xi32>} : () -> !emitc.array<2xi32>
  return
}
// -----
func.func @f() {
  %0 = "emitc.variable"() {value = 1.0 : f32} : () -> !emitc.lvalue<i32>
  return
}
// -----
func.func @f() {
  %0 = emitc.literal "" : i32
  return
}
// -----
func.func @f(%i: i32, %a: !emitc.array<2x3xi32>) {
  %0 = emitc.subscript %a[%i] : (!emitc.array<2x3xi32>, i32) -> !emitc.lvalue<i32>
  return
}
// -----
func.func @f(%i: i32, %x: f32, %a: !emitc.array<2x3xi32>) {
  %0 = emitc.subscript %a[%i, %x] : (!emitc.array<2x3xi32>, i32, f32) -> !emitc.lvalue<i32>
  return
}
// -----
func.func @f(%i: i32, %o: !emitc.opaque<"T">, %a: !emitc.array<2x3xi32>) {
  %0 = emitc.subscript %a[%i, %o] : (!emitc.array<2x3xi32>, i32, !emitc.opaque<"T">) -> !emitc.lvalue<f32>
  return
}
// -----
func.func @f(%i: i32, %p: !emitc.ptr<i32>) {
  %0 = emitc.subscript %p[%i, %i] : (!emitc.ptr<i32>, i32, i32) -> !emitc.lvalue<i32>
  return
}
// -----
func.func @f(%i: i32) {
  emitc.verbatim "{} {}" args %i : i32
  return
}
// -----
func.func @f(%x: f32) {
  emitc.for %k = %x to %x step %x : f32 {}
  return
}
// -----
func.func @f(%i: i32, %n: index) {
  emitc.for %k = %n to %n step %n {
    yield %i : i32
  }
  return
}
// -----
func.func @f(%n: index) {
  "emitc.for"(%n, %n, %n) ({
  ^bb0(%k: i32): emitc.yield }) : (index, index, index) -> ()
  return
}
// -----
func.func @f(%n: index) {
  "emitc.for"(%n, %n, %n) ({
    emitc.yield }) : (index, index, index) -> ()
  return
}
// -----
func.func @f(%n: index) {
  emitc.switch %n : index case 1 {} default {}
  return
}
// -----
func.func @f(%n: index) {
  emitc.switch %n : index case 1 {
    verbatim "x"
  } default {}
  return
}
// -----
func.func @f(%n: index) {
  emitc.switch %n : index case 1 { yield } case 1 { yield } default {}
  return
}
// -----
func.func @f(%i: i32, %n: index) {
  emitc.switch %n : index case 1 {
    yield %i : i32
  } default {}
  return
}
// -----
func.func @f(%i: i32, %n: index) {
  emitc.switch %n : index default {
    yield %i : i32
  }
  return
}
// -----
func.func @f(%x: f32) {
  emitc.switch %x : f32 default {}
  return
}
// -----
func.func @f(%n: index) {
  "emitc.switch"(%n) <{cases = array<i64: 1>}> ({ emitc.yield }) : (index) -> ()
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i, %i : (i32, i32) -> i32 {
    %1 = add %i, %i : (i32, i32) -> i32
    yield %1 : i32
  }
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i : (i32) -> i32 {
    %1 = add %i, %i : (i32, i32) -> i32
  }
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i : (i32) -> i32 {
    yield %i : i32
  }
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i : (i32) -> i32 {}
  return
}
// -----
func.func @f(%i: i32) {
  emitc.expression %i : (i32) -> () {
    yield
  }
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i : i32 {
    yield
  }
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i : (i32) -> f32 {
    %1 = add %i, %i : (i32, i32) -> i32
    yield %1 : i32
  }
  return
}
// -----
func.func @f() {
  %0 = emitc.expression : () -> i32 {
    %1 = literal "x" : i32
    yield %1 : i32
  }
  return
}
// -----
func.func @f(%i: i32) {
  %0 = emitc.expression %i : (i32) -> i32 {
    %1 = add %i, %i : (i32, i32) -> i32
    %2 = add %i, %i : (i32, i32) -> i32
    yield %1 : i32
  }
  return
}
// -----
func.func @f() {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  %0 = emitc.expression %l : (!emitc.lvalue<i32>) -> i32 {
    %1 = load %l : <i32>
    %2 = add %1, %1 : (i32, i32) -> i32
    yield %2 : i32
  }
  return
}
// -----
func.func @f() {
  %0 = emitc.expression : () -> i32 {
    call_opaque "g"() : () -> ()
    %1 = call_opaque "f"() : () -> i32
    yield %1 : i32
  }
  return
}
// -----
func.func @f(%i: i32) {
  emitc.do {
    yield
  } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield %r : i1
  }
  return
}
// -----
func.func @f(%i: i32, %c: i1) {
  emitc.do { verbatim "x" } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield %c : i1
  }
  return
}
// -----
func.func @f(%i: i32) {
  emitc.do { verbatim "x" } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield
  }
  return
}
// -----
func.func @f(%i: i32) {
  emitc.do { verbatim "x" } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    verbatim "x"
  }
  return
}
// -----
func.func @f(%i: i32) {
  emitc.do { verbatim "x" } while {
    %r = expression %i : (i32) -> i32 {
      %1 = add %i, %i : (i32, i32) -> i32
      yield %1 : i32
    }
    yield %r : i32
  }
  return
}
// -----
func.func @f() {
  emitc.do { verbatim "x" } while {
    %r = literal "x" : i1
    yield %r : i1
  }
  return
}
// -----
func.func @f(%c: i1) {
  emitc.do { verbatim "x" } while {
    yield %c : i1
  }
  return
}
// -----
func.func @f() {
  %0 = emitc.get_field @x : i32
  return
}
// -----
func.func @f() {
  %0 = emitc.get_global @x : !emitc.lvalue<i32>
  return
}
// -----
func.func @f() {
  emitc.call @f() : () -> ()
  return
}
// -----
emitc.include <"a.h"
// -----
emitc.include <1>
// -----
emitc.func @g(%a: i32) -> i32 {
  %0 = call @g() : () -> i32
  return %0 : i32
}
// -----
emitc.func @g(%a: i32) -> i32 {
  call @g(%a) : (i32) -> ()
  return %a : i32
}
// -----
emitc.func @g(%a: i32) -> i32 {
  return
}
// -----
emitc.func @g(%a: i32) -> f32 {
  return %a : i32
}
// -----
emitc.func private @g() -> (i32, i32)
// -----
emitc.func private @g() -> !emitc.array<2xi32>
// -----
emitc.func private @g(!emitc.lvalue<i32>)
// -----
emitc.declare_func @g
// -----
emitc.global @g : i32 = true
// -----
emitc.global @g : !emitc.size_t = 1
// -----
emitc.global @g : i32 = "s"
// -----
emitc.global @g : tensor<2xi32> = dense<[1, 2]>
// -----
emitc.global extern static @g : i32
// -----
emitc.global @g : i7
// -----
"emitc.global"() <{sym_name = "g", type = f32, initial_value = 1.0 : f64}> : () -> ()
// -----
"emitc.global"() <{sym_name = "g", type = i32, initial_value = "s" : i32}> : () -> ()
// -----
"emitc.global"() <{sym_name = "g", type = !emitc.size_t, initial_value = 1 : index}> : () -> ()
// -----
"emitc.global"() <{sym_name = "g", type = !emitc.array<2xi32>, initial_value = dense<1> : tensor<3xi32>}> : () -> ()
// -----
emitc.global @g : i32
%0 = emitc.get_global @g : !emitc.lvalue<f32>
// -----
emitc.global @g : i32
%0 = emitc.get_global @g : !emitc.array<2xi32>
// -----
emitc.global @g : !emitc.array<2xi32>
%0 = emitc.get_global @g : !emitc.array<3xi32>
// -----
emitc.field @x : i32
// -----
emitc.class final @C {
  emitc.field @x : i7
}
// -----
emitc.class final @C {
  emitc.field @"" : i32
}
// -----
emitc.class final @C {
  emitc.field @x : i32 = "s"
}
// -----
emitc.class final @C {
  emitc.field @x : i32
  emitc.func @m() {
    %0 = get_field @x : f32
    return
  }
}
// -----
emitc.class final @C {
  emitc.func @m() {
    %0 = get_field @m : f32
    return
  }
}
// -----
emitc.func @g(%n: index, %c: i1) {
  for %i = %n to %n step %n {
    if %c {
      func.return
    }
  }
  return
}
// -----
func.func @g(%v: !emitc.lvalue<i32>, %w: i32) {
  emitc.assign %w : i32 to %v : <i32>
  return
}
