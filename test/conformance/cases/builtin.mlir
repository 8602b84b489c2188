// Integers
"t.op"() {a = 0 : i0, b = -1 : i1, c = 1 : si2, d = 255 : i8, e = 18446744073709551615 : ui64, f = -9223372036854775808,
          g = 340282366920938463463374607431768211456 : i129, h = 0xFF : ui8, i = 7 : index, j = [1, 2 : i32, true], k = 1 : ui1} : () -> ()
// -----
// Floats
"t.op"() {a = -0.0, b = 0x7FC00001 : f32, c = 1.5 : f80, d = 0.25 : f128, e = 1.0e-320, f = [1.0, 0x7FF0000000000000 : f64, 2.5 : f32],
          g = 3.0 : tf32, h = 65520.0 : f16, i = 6.0 : f4E2M1FN, j = 1. : bf16, k = 0.1 : f32, l = 123456789.125} : () -> ()
// -----
// Strings, symbols and dictionaries
"t.op"() {a = "\FF\00\n\t\"\\é", b = "typed" : i32, __proto__ = 1, "with space" = @"x y"::@b::@c, d = {z, y = {}, "é" = 1, "\FF" = 2}, e = unit,
          f = [unit], g = () -> (() -> i32)} : () -> ()
// -----
// Types
"t.op"() {a = [tensor<0x4xf32>, tensor<0xi32>, tensor<0xf32>, tensor<*xf32>, tensor<f32>, tensor<?x 4 x ? x i1, "enc">, tensor<1xf32, 3>],
          b = [vector<f32>, vector<4x[8]xindex>, vector<[2]x3xi8>, complex<i8>, tuple<>, tuple<i1, tuple<none>>],
          c = [memref<f32, 0>, memref<*xi8, 3>, memref<2x?xf32, strided<[?, -1], offset: ?>, "gpu">, memref<2xf32, affine_map<(i) -> (i)>, 1 : i32>,
               memref<f32, strided<[], offset: 0>>, memref<1xmemref<1xf32>, {a = 1}>],
          d = tuple<i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1, i1>} : () -> ()
// -----
// Dense arrays
"t.op"() {a = array<i1: true, false>, b = array<ui8: 128, 255>, c = array<si16: -3>, d = array<i64>, e = array<f32: 0.5, 0x7F800000>,
          f = array<bf16: 1.0>, g = array<i24: -5, 70000>, h = array<i8: 255>, i = array<f64: 0x7FF8000000000001>, j = array<i128: -1>} : () -> ()
// -----
// Dense elements
"t.op"() {a = dense<true> : tensor<1xi1>, b = dense<[true, true, true, true, true, true, true, true]> : tensor<8xi1>,
          c = dense<[1, 0, 0, 0, 0, 0, 0, 0, 1]> : vector<9xi1>, d = dense<"0x0101"> : tensor<9xi1>, e = dense<"0xFF"> : tensor<20xi1>,
          f = dense<[[1, 2], [3, -4]]> : tensor<2x2xi4>, g = dense<> : tensor<0x3xf32>, h = dense<[[], []]> : tensor<2x0xi8>,
          i = dense<[(1.0, 2.0), (3.0, -0.0)]> : tensor<2xcomplex<f32>>, j = dense<(1, 2)> : tensor<3xcomplex<i8>>,
          k = dense<["a", "b\00"]> : tensor<2x!t.str>, l = dense<["a", "a"]> : tensor<2x!t.str>, m = dense<"0x01000200"> : tensor<2xi16>,
          n = dense<1.0> : tensor<100000000000x100xf32>, o = dense<[[[1], [2]], [[3], [4]]]> : tensor<2x2x1xindex>,
          p = dense<[1.5, 2.5]> : tensor<2xf80>, q = dense<[1.0, 0.5]> : tensor<2xf6E2M3FN>, r = dense<[-1, 4294967296]> : tensor<2xi65>,
          s = dense<[1.0, 2.0]> : tensor<2xtf32>, t = dense<7> : tensor<i32>, u = dense<[4294967295, 1]> : tensor<2xui32>} : () -> ()
// -----
// Sparse elements
"t.op"() {a = sparse<[[0, 1], [1, 0]], [5, 6]> : tensor<2x2xi32>, b = sparse<> : tensor<2xf32>, c = sparse<1, 2.0> : tensor<3x3xf16>,
          d = sparse<[0, 2], ["x", "y"]> : tensor<3x!t.str>, e = sparse<[[0], [1]], 4> : tensor<2xi8>} : () -> ()
// -----
// Resources
"t.op"() {a = dense_resource<weights> : tensor<2xi16>, b = dense_resource<"no data"> : tensor<1xf32>} : () -> ()
{-#
  dialect_resources: { builtin: { unused: "0x0100000001", weights: "0x0200000001000200" } },
  external_resources: { tool: { flag: true, note: "a\0Ab", blob: "0x0800000001" } }
#-}
// -----
// Affine maps and sets, and the order of aliases
#late = affine_map<(i, j)[n] -> (i floordiv 2 + n * j, -(i mod 3) - 1, j ceildiv n)>
"t.op"() ({
  "t.inner"() {s = affine_set<(i)[n] : (i >= n, 2 <= i, i - 1 == 0)>, e = affine_set<() : ()>} : () -> memref<2xf32, affine_map<(i) -> (i + 1)>>
}) {m = #late, t = [#late, affine_map<() -> ()>]} : () -> ()
// -----
// Distinct attributes
#shared = distinct[7]<"scope">
"t.op"() {a = #shared, b = distinct[3]<>, c = distinct[7]<"scope">, d = distinct[9]<[#shared]>} : () -> ()
// -----
// Locations
#early = loc("early.py":1:2 to 3:4)
"t.a"() ({
^bb0(%x: i32 loc("x"(#early)), %y: i32 loc(#late)):
  "t.b"() : () -> () loc(callsite("f" at fused<"meta">["a":1:1 to :9, unknown]))
}) {where = loc("attr":5)} : () -> () loc(fused[#early, #early, fused["p", "q"]])
"t.c"() : () -> () loc(#late)
#late = loc(unknown)
// -----
// Unregistered attributes and types
#map = affine_map<(i) -> (i)>
!alias = !t.box<(i32) -> i32, "a > b", [{}]>
"t.op"() <[1, 2]> {m = #map, a = #t.attr<#map,
   second line>, b = #t<"quoted">, c = #t.plain : !alias, d = !t<1 x 2>, e = #t<name<1> more>} : () -> ()
// -----
// Result groups, forward references and blocks
"t.graph"() ({
  "t.use"(%later#1, %last) : (f32, i1) -> ()
  %later:2, %last = "t.def"() : () -> (i32, f32, i1)
}, {
}, {
^entry:
}) : () -> ()
"t.cfg"() ({
  %c = "t.def"() : () -> i1
  "t.br"(%c)[^b, ^b, ^a] : (i1) -> ()
^a(%p: i1):
  "t.br"()[^b] : () -> ()
^dead:
  "t.br"(%p)[^dead] : (i1) -> ()
^b:
  "t.end"() : () -> ()
^orphan:
  "t.end"() : () -> ()
}) : () -> ()
// -----
// Modules and casts
module @outer attributes {t.flag} {
  module attributes {sym_visibility = "private"} {
    %0 = unrealized_conversion_cast to i32
    %1:2 = builtin.unrealized_conversion_cast %0, %0 : i32, i32 to f32, index {note}
  }
  module @"with space" {}
}
// -----
