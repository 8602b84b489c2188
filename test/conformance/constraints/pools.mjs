// The types and attributes that every constraint is tried on. A few are not valid at all.
const words = (text) => text.trim().split(/\s+/);
const items = (text) => text.trim().split(/\s*[;\n]\s*/);
const strided = (dims, results) => `memref<2x4xf32, affine_map<${dims} -> (${results})>>`;

const ELEMENTS = words("i1 i8 i16 i32 i64 si32 index bf16 f16 f32 f64 complex<f32>");

export const TYPES = [
  ...[0, 1, 4, 7, 8, 16, 32, 64, 128].flatMap((width) => [`i${width}`, `si${width}`, `ui${width}`]),
  ...words(`index none bf16 tf32 f16 f32 f64 f80 f128 f4E2M1FN f6E2M3FN f6E3M2FN f8E3M4 f8E4M3 f8E4M3B11FNUZ f8E4M3FN
    f8E4M3FNUZ f8E5M2 f8E5M2FNUZ f8E8M0FNU complex<f32> complex<f64> complex<i32> tuple<> tuple<i32> tuple<i32,f32>
    tuple<i32,i1> tuple<tuple<i32>> tuple<f32,tuple<tuple<>,i32>> tuple<tuple<i1>> !x.thing !x.other !y.thing !x<thing>
    !x.thing<1> !k.token !k.box<i2> !k.box<i7> !k.box<f32>`),
  ...items("() -> (); (i32) -> f32; (i32, f32) -> ()"),
  ...ELEMENTS.flatMap((element) => [`tensor<2x${element}>`, `memref<2x${element}>`]),
  ...words("i1 ui1 i7 i32 si32 index bf16").map((element) => `vector<4x${element}>`),
  ...["", ...words("*x ?x 0x 2x3x 2x?x ?x4x 1x2x3x 1x2x3x4x")].flatMap((shape) => [
    `tensor<${shape}f32>`,
    `memref<${shape}f32>`,
  ]),
  ...["", ...words("1x 2x 4x 8x [1]x [4]x [8]x 1x1x 2x4x 4x2x 2x[4]x [2]x4x [2]x[4]x [2]x2x 2x2x[2]x")].map(
    (shape) => `vector<${shape}f32>`,
  ),
  ...items(`tensor<*xi32>; tensor<2xvector<2xi1>>; tensor<2xf32, "e">; tensor<2x!k.token>; memref<*xi32>
    memref<2xf32, 1>; memref<2xvector<2xf32>>; memref<2x4xf32, strided<[?, 1], offset: ?>>
    memref<2x4xf32, strided<[0, 1]>>; memref<f32, affine_map<()[s0] -> (s0)>>; memref<f32, affine_map<() -> (1, 2)>>`),
  ...items(`d0, d1; d1, d0; d0 * 4 + d1; d0; 5; d0 floordiv 2 + d1; (d0 + d1) mod 3; (d0 + d1) * 2; d0 - d1
    (d0 floordiv 2) * 2`).map((results) => strided("(d0, d1)", results)),
  ...items(`d0, d1; d0 * s0 + d1 + s0; d0 * (s0 floordiv 2) + d1; d0 + s0 floordiv 2; (d0 + d1) * (s0 mod 2)
    (d0 + s0 mod 2) * 3; (d0 + s0 floordiv 2) * s0; (d0 + s0 floordiv 2) * -1; d0 + s0 mod 2
    d0 + (s0 floordiv 2) * 2; (d0 + s0 floordiv 2) * 2; d0 + (s0 ceildiv 2) * s0; s0 * (s0 ceildiv 2); (s0 mod 2) * d0; d0 * s0 * (s0 mod 2)`).map(
    (results) => strided("(d0, d1)[s0]", results),
  ),
];

export const ATTRIBUTES = [
  ...[-1, 0, 1, 2, 3].flatMap((value) => words("i8 i16 i32 i64 index si32").map((type) => `${value} : ${type}`)),
  ...items(`true; false; -1 : si1; 1 : ui1; 0 : ui1; 0 : i0; 1 : i7; 1 : si4; 1 : ui4; 1 : si8; 1 : si16; 1 : si64
    128 : i8; 129 : i8; 1 : ui8; 128 : ui8; 255 : ui8; 1 : ui16; 2 : ui32; 4294967295 : ui32; 2147483647 : i32
    2147483648 : i32; 4294967296; 4294967297; 4294967298; -9223372036854775808; 9223372036854775808 : ui64
    18446744073709551615 : ui64; 1 : i128; 18446744073709551616 : i128; -2 : i128
    1.0 : f16; 1.0 : bf16; 1.0 : f32; 0.0 : f32; -0.0 : f32; 1.0; unit; ""; "a"; "ab"; "a" : i32; "a" : f32; @a; @a::@b
    i32; i7; f32; tensor<2xf32>; memref<2xf32>; memref<2x2xf32>; {}; {a = 1}; loc(unknown); loc("a":1:2)
    affine_map<(d0) -> (d0)>; affine_set<(d0) : (d0 >= 0)>; strided<[1]>; distinct[0]<1>; #x.thing; #x.thing : i32
    #k.tag<1>; #k<tags[<1>, <2>]>; #k.side<left>; #k.side<right>
    []; [1]; [0]; [1, 2]; [2, -1]; [1, 3]; [1, 2, 3]; [1 : i32]; [1 : i32, 2]; [1 : index]; [255 : ui8, 255 : ui8]
    [true, true]; [1.0]; [1.0 : f32]; ["a"]; ["a", 1]; [@a]; [@a::@b]; [i32]; [{}]; [[]]; [[1], [2, 3]]; [[1 : i32]]
    [unit]; [loc(unknown)]; [affine_map<() -> ()>]
    array<i1>; array<i1: true>; array<i1: false, true>; array<i1: true, true>; array<i1: true, false>
    array<i8: 1, 2>; array<i8: 1, -1>; array<i8: 0, 0>; array<i16: 1>; array<i32>; array<i32: 1>; array<i32: 1, 2>
    array<i32: 1, 2, 3>; array<ui32: 1>; array<si8: 1>; array<i64>; array<i64: 1>; array<i64: 0, 1>; array<i64: 2, 2>
    array<i64: 2, 1>; array<i64: -2, -1>; array<i64: 9007199254740992, 9007199254740993>; array<f16: 1.0>
    array<f32: 0.5, 1.5>; array<f32: -0.0, 0.0>; array<f32: 1.0, -1.0>; array<f32: 1.0, 0x7FC00000>
    array<f32: 2.0, 0x7FC00000, 1.0>; array<f64: 1.0>
    dense<true> : tensor<2xi1>; dense<1> : tensor<2xui1>; dense<1> : tensor<2xi8>; dense<[1, 2]> : tensor<2xi32>
    dense<1> : vector<2xi32>; dense<1> : tensor<3xi32>; dense<1> : tensor<2xui32>; dense<1> : tensor<i64>
    dense<1> : tensor<1xi64>; dense<1> : tensor<2xsi64>; dense<1> : tensor<2xindex>; dense<> : tensor<0xi32>
    dense<1.0> : tensor<2xf16>; dense<1.0> : tensor<2xbf16>; dense<1.0> : tensor<2xf32>; dense<1.0> : tensor<1x2xf32>
    dense<1.0> : tensor<2x1xf64>; dense<1.0> : tensor<2xf64>; dense<(1, 2)> : tensor<2xcomplex<i32>>
    dense<(1.0, 2.0)> : tensor<2xcomplex<f32>>; dense<"a"> : tensor<2x!x.text>; sparse<[[0]], [1]> : tensor<2xi32>
    dense_resource<blob> : tensor<2xi32>`),
];
