"x.t"() {t = !emitc.array<2x3xi32>} : () -> ()
"x.t"() {t = !emitc.array<0xi32>} : () -> ()
"x.t"() {t = !emitc.array<2xindex>} : () -> ()
"x.t"() {t = !emitc.array<2x!emitc.size_t>} : () -> ()
"x.t"() {t = !emitc.array<2x!emitc.ptr<i7>>} : () -> ()
"x.t"() {t = !emitc.array<2xbf16>} : () -> ()
"x.t"() {t = !emitc.lvalue<si8>} : () -> ()
"x.t"() {t = !emitc.lvalue<ui64>} : () -> ()
"x.t"() {t = !emitc.lvalue<f16>} : () -> ()
"x.t"() {t = !emitc.lvalue<tensor<2xi32>>} : () -> ()
"x.t"() {t = !emitc.lvalue<tuple<i32, f32>>} : () -> ()
"x.t"() {t = !emitc.lvalue<tuple<>>} : () -> ()
"x.t"() {t = !emitc.lvalue<!emitc.ptr<!emitc.array<2xi32>>>} : () -> ()
"x.t"() {t = !emitc.lvalue<!emitc.ptr<!emitc.ptr<!emitc.ptrdiff_t>>>} : () -> ()
"x.t"() {t = !emitc.opaque<"int* ">} : () -> ()
"x.t"() {t = !emitc.opaque<"a\"b">} : () -> ()
"x.t"() {t = !emitc.ptr<i7>} : () -> ()
"x.t"() {t = #emitc.opaque<"">} : () -> ()
// -----
func.func @f0(%p: !emitc.ptr<i32>, %o: !emitc.opaque<"T">) {
  %0 = emitc.add %o, %p : (!emitc.opaque<"T">, !emitc.ptr<i32>) -> f32
  return
}
func.func @f1(%i: i32, %p: !emitc.ptr<i32>) {
  %0 = emitc.sub %p, %i : (!emitc.ptr<i32>, i32) -> f32
  return
}
func.func @f2(%p: !emitc.ptr<i32>) {
  %0 = emitc.sub %p, %p : (!emitc.ptr<i32>, !emitc.ptr<i32>) -> !emitc.ptrdiff_t
  return
}
func.func @f3(%p: !emitc.ptr<i32>) {
  %0 = emitc.sub %p, %p : (!emitc.ptr<i32>, !emitc.ptr<i32>) -> !emitc.opaque<"T">
  return
}
func.func @f4() {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  %0 = emitc.apply "&"(%l) : (!emitc.lvalue<i32>) -> !emitc.ptr<f32>
  return
}
func.func @f5(%p: !emitc.ptr<i32>) {
  %0 = emitc.apply "*"(%p) : (!emitc.ptr<i32>) -> f32
  return
}
func.func @f6() {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  %0 = emitc.address_of %l : !emitc.lvalue<i32>
  return
}
func.func @f7(%p: !emitc.ptr<i32>) {
  %0 = emitc.dereference %p : !emitc.ptr<i32>
  return
}
func.func @f8(%i: i32) {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  emitc.assign %i : i32 to %l : <i32>
  return
}
func.func @f9() {
  %b = emitc.literal "b" : !emitc.array<2xi32>
  %0 = emitc.cast %b : !emitc.array<2xi32> to !emitc.ptr<i32>
  return
}
func.func @f10(%p: !emitc.ptr<i32>) {
  %0 = emitc.cast %p : !emitc.ptr<i32> to f32
  return
}
func.func @f11(%o: !emitc.opaque<"T">) {
  %0 = emitc.cast %o : !emitc.opaque<"T"> to !emitc.size_t
  return
}
func.func @f12(%i: i32) {
  emitc.call_opaque "f"(%i) {args = [0 : index, 7, "s", unit, i32, dense<1> : tensor<2xi32>]} : (i32) -> ()
  return
}
func.func @f13() {
  emitc.call_opaque "f"() {template_args = [i32, 1, 1.0, #emitc.opaque<"T">, true]} : () -> ()
  return
}
func.func @f14() {
  %0 = "emitc.constant"() {value = 1 : index} : () -> !emitc.ssize_t
  return
}
func.func @f15() {
  %0 = "emitc.constant"() {value = #emitc.opaque<"N">} : () -> !emitc.array<2xi32>
  return
}
func.func @f16() {
  %0 = "emitc.variable"() {value = dense<1> : !emitc.array<2xi32>} : () -> !emitc.array<2xi32>
  return
}
func.func @f17() {
  %0 = "emitc.variable"() {value = #emitc.opaque<"">} : () -> !emitc.array<2xi32>
  return
}
func.func @f18() {
  %0 = "emitc.variable"() {value = 1 : index} : () -> !emitc.lvalue<!emitc.size_t>
  return
}
func.func @f19(%i: i32, %a: !emitc.array<2x3xi32>, %s: !emitc.size_t) {
  %0 = emitc.subscript %a[%i, %s] : (!emitc.array<2x3xi32>, i32, !emitc.size_t) -> !emitc.lvalue<i32>
  return
}
func.func @f20(%x: f32, %p: !emitc.ptr<i32>, %o: !emitc.opaque<"T">) {
  %0 = emitc.subscript %o[%x, %p] : (!emitc.opaque<"T">, f32, !emitc.ptr<i32>) -> !emitc.lvalue<f32>
  return
}
func.func @f21() {
  emitc.verbatim "a {} {"
  return
}
func.func @f22(%i: i32) {
  %l = "emitc.variable"() {value = 0 : i32} : () -> !emitc.lvalue<i32>
  emitc.verbatim "a {} {{ } {}" args %i, %l : i32, !emitc.lvalue<i32>
  return
}
func.func @f23(%i: i32) {
  emitc.verbatim "{{} {}" args %i : i32
  return
}
func.func @f24(%i: i32) {
  emitc.verbatim "{{{}" args %i : i32
  return
}
func.func @f25(%n: index) {
  emitc.for %k = %n to %n step %n {} {a}
  return
}
func.func @f26(%c: i1) {
  emitc.if %c {} {a}
  return
}
func.func @f27(%c: i1) {
  emitc.if %c {} else {
    verbatim "x"
  }
  return
}
func.func @f28(%i: i32) {
  emitc.switch %i : i32 {a}
  case 2 { yield }
  case -5 { verbatim "x"
    yield }
  default { yield }
  return
}
func.func @f29(%n: index) {
  emitc.switch %n : index default {}
  return
}
func.func @f30() {
  %0 = emitc.expression : () -> i32 {
    %1 = call_opaque "f"() : () -> i32
    yield %1 : i32
  }
  return
}
func.func @f31(%i: i32) {
  %0 = emitc.expression %i : (i32) -> i32 {
    %1 = add %i, %i : (i32, i32) -> i32
    %2 = add %1, %1 : (i32, i32) -> i32
    yield %2 : i32
  }
  return
}
func.func @f32(%p: !emitc.ptr<i32>, %s: !emitc.size_t) {
  %0 = emitc.expression %p, %s : (!emitc.ptr<i32>, !emitc.size_t) -> i32 {
    %1 = cmp eq, %p, %s : (!emitc.ptr<i32>, !emitc.size_t) -> i32
    %2 = add %1, %1 : (i32, i32) -> i32
    yield %2 : i32
  }
  return
}
func.func @f33(%i: i32) {
  emitc.do {
    verbatim "x"
  } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield %r : i1
  } attributes {a}
  return
}
func.func @f34(%i: i32) {
  emitc.do {
    verbatim "x"
  } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield %r : i1
  }
  return
}
func.func @f35(%i: i32) {
  emitc.do {} while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield %r : i1
  }
  return
}
func.func @f36(%i: i32) {
  emitc.do { ^bb0: } while {
    %r = expression %i : (i32) -> i1 {
      %1 = cmp eq, %i, %i : (i32, i32) -> i1
      yield %1 : i1
    }
    yield %r : i1
  }
  return
}
// -----
emitc.include <"a.h">
emitc.func private @g39(i32 {x.a}) -> (i32 {x.b}) attributes {specifiers = ["extern"]}
emitc.declare_func @g39
emitc.func @g40(i32)
emitc.func @g41(%a: i32) -> i32 {
  %0 = call @g41(%a) : (i32) -> i32
  return %0 : i32
}
emitc.func private @g42(i7) -> !emitc.lvalue<i32>
emitc.global @g43 : i32
emitc.global extern const @g44 : i32 = 1
emitc.global @g45 : f32 = 1.5 {a}
emitc.global @g46 : i1 = true
emitc.global @g47 : index = 1
emitc.global @g48 : i32 = #emitc.opaque<"a">
emitc.global static @g49 : !emitc.array<2xi32> = dense<[1, 2]>
emitc.global @g50 : i32
%v50 = emitc.get_global @g50 : !emitc.lvalue<i32>
emitc.global @g51 : !emitc.array<2xi32>
%v51 = emitc.get_global @g51 : !emitc.array<2xi32>
emitc.file "a" {
  include "b"
}
emitc.class final @C53 {
  emitc.field @x : i32 = 4 {a}
}
emitc.class final @C54 {
  emitc.field @x : !emitc.array<2xf32> = dense<0.0>
}
emitc.class final @C55 {
  emitc.field @x : i32 = #emitc.opaque<"a">
}
emitc.class final @C56 {
  emitc.field @x : i32
  emitc.func @m() {
    %0 = get_field @x : i32
    return
  }
}
emitc.include "größe.h"
emitc.func @g58(%a: i32 loc("a"), %p: !emitc.ptr<i32>) -> i32 {
  %0 = expression %a : (i32) -> i32 {
    %1 = "emitc.constant"() {value = 1 : i32} : () -> i32
    %2 = bitwise_not %a : (i32) -> i32
    %3 = logical_not %2 : i32
    %4 = conditional %3, %1, %2 : i32
    yield %4 : i32
  }
  %1 = expression %0, %p : (i32, !emitc.ptr<i32>) -> i32 {
    %5 = apply "*"(%p) : (!emitc.ptr<i32>) -> i32
    %6 = mul %5, %0 : (i32, i32) -> i32
    yield %6 : i32
  }
  return %1 : i32
}
emitc.func @g59() {
  %0:2 = call_opaque "two"() : () -> (i32, i32)
  %1 = expression %0#1, %0#0 : (i32, i32) -> i32 {
    %2 = sub %0#0, %0#1 : (i32, i32) -> i32
    yield %2 : i32
  }
  return
}
emitc.func @g60() {
  %0:2 = call_opaque "two"() : () -> (i32, i32)
  %1 = expression %0#1 : (i32) -> i32 {
    %2 = unary_plus %0#1 : (i32) -> i32
    yield %2 : i32
  }
  return
}
emitc.func @g61(%o: !emitc.opaque<"S">) {
  %0 = "emitc.variable"() {value = #emitc.opaque<"">} : () -> !emitc.lvalue<!emitc.opaque<"S">>
  %1 = "emitc.member"(%0) {member = "a"} : (!emitc.lvalue<!emitc.opaque<"S">>) -> !emitc.lvalue<i32>
  %2 = load %1 : <i32>
  return
}
emitc.func @g62(%a: i32) {
  do {} while {
  ^bb0(%z: i32):
    %r = expression %z : (i32) -> i1 {
      %1 = logical_not %z : i32
      yield %1 : i1
    }
    yield %r : i1
  }
  return
}
emitc.global @g63 : !emitc.array<2xi32> = #emitc.opaque<"{1, 2}">
emitc.global @g64 : !emitc.ptr<i32> = #emitc.opaque<"nullptr">
emitc.class @C65 attributes {note} {}
