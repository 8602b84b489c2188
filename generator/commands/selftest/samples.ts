// Builtin types and attributes to choose from, as text, with the plainest of each kind first.

const words = (text: string): string[] => text.split(/\s+/);
const each = <T>(items: readonly T[], spell: (item: T) => readonly string[]): string[] => items.flatMap(spell);

const COMMON_SCALARS = words("i32 f32 i64 i1 index f16 i8 i16 f64 bf16");
const SCALARS = [
  ...COMMON_SCALARS,
  ...words(`ui32 si32 ui8 si8 ui16 si16 ui64 si64 i4 i48 i128 i7 f8E4M3FN f8E5M2 f8E4M3FNUZ f8E5M2FNUZ f8E8M0FNU
    f4E2M1FN f6E2M3FN f6E3M2FN f8E3M4 f8E4M3 f8E4M3B11FNUZ tf32 f80 f128 complex<f32> complex<f64>`),
];
const VECTOR_SHAPES = words(`4x 2x 1x 3x 8x 16x 32x 64x 2x2x 4x4x 2x3x4x [4]x [2]x [8]x [16]x [1]x 2x[4]x 2x[16]x
  [4]x[4]x [2]x[2]x [8]x[8]x [16]x[16]x [1]x[1]x`);
const SHAPES = words("4x ?x 1x 2x3x 4x4x ?x?x 1x1x 2x3x4x ?x?x?x 1x2x4x4x ?x?x?x?x ?x?x?x?x?x ?x?x?x?x?x?x *x");

export const TYPES: readonly string[] = [
  ...SCALARS,
  ...each([...VECTOR_SHAPES, ""], (shape) => SCALARS.map((element) => `vector<${shape}${element}>`)),
  ...each([...SHAPES, ""], (shape) => SCALARS.map((element) => `tensor<${shape}${element}>`)),
  ...each([...SHAPES, ""], (shape) => COMMON_SCALARS.map((element) => `memref<${shape}${element}>`)),
  ...each(COMMON_SCALARS, (element) => [`memref<4x${element}, 3>`, `memref<4x4x${element}, 1>`]),
  "memref<4x4xf32, strided<[?, 1], offset: ?>>",
  "memref<4xf32, affine_map<(d0) -> (d0 + 1)>>",
  "memref<2xvector<4xf32>>",
  'tensor<0x4xf32, "encoded">',
  "() -> ()",
  "(i32) -> i32",
  "(f32, i1) -> (i32, index)",
  "() -> (() -> i32)",
  "tuple<i32, f32>",
  "tuple<>",
  "none",
  '!other.thing<"a">',
];

export const INTEGERS: readonly bigint[] = [1n, 0n, 2n, 3n, 4n, 8n, 16n, 32n, 64n, 5n, 7n, 127n, -1n, -128n];
export const FLOATS: readonly number[] = [1, 0, 0.5, -2.25, 1024];
export const STRINGS: readonly string[] = ["a", "b", "name_1", "two words", 'a "quote"\\\n', "é", ""];
/** The name of the symbol that an instance defines when it has a symbol reference. */
export const TARGET = "target";

const INTEGER_TYPES = words("i64 i32 i1 index i8 i16 ui32 si32 ui64 si64 ui8 si8 ui16 si16 ui1 si1");
const LISTS = ["1", "0", "1, 1", "0, 1", "1, 2, 3", "1, 1, 1", "0, 0, 0, 0", "1, 1, 1, 1, 1, 1", "-1, 4"];
const typed = (list: string, type: string): string => list.replace(/[^ ,]+/g, `$& : ${type}`);
const asFloats = (list: string): string => list.replace(/\d+/g, "$&.0");
const lengthOf = (list: string): number => list.split(",").length;

export const ATTRIBUTES: readonly string[] = [
  ...each(INTEGERS, (value) => INTEGER_TYPES.map((type) => `${value} : ${type}`)),
  ...words("2147483647:i32 -2147483648:i32 9223372036854775807 18446744073709551615:ui64 4294967295:ui32 255:ui8"),
  ...each(words("1.0 0.0 0.1 -2.5e10 -0.0"), (value) => words("f32 f64 f16 bf16").map((type) => `${value} : ${type}`)),
  "0x7FC00001 : f32",
  "0xFFF0000000000000 : f64",
  ...STRINGS.map((text) => JSON.stringify(text)),
  "unit",
  ...each([`@${TARGET}`, "@other", `@${TARGET}::@inner`, '@"two words"'], (symbol) => [symbol, `[${symbol}]`]),
  "[]",
  ...each(LISTS, (list) => [
    ...each(words("i64 i32 index"), (type) => [`[${typed(list, type)}]`]),
    ...each(words("f32 f64"), (type) => [`[${typed(asFloats(list), type)}]`, `array<${type}: ${asFloats(list)}>`]),
    ...words("i64 i32 i16 i8 ui8 ui16 ui32 ui64").map((type) => `array<${type}: ${list}>`),
    ...each(words("i32 i64 index i8"), (type) =>
      words("tensor vector").map((kind) => `dense<[${list}]> : ${kind}<${lengthOf(list)}x${type}>`),
    ),
    ...words("f32 f64").map((type) => `dense<[${asFloats(list)}]> : tensor<${lengthOf(list)}x${type}>`),
  ]),
  ...words("i64 i32 i16 i8 i1 f32 f64").map((type) => `array<${type}>`),
  ...words(`array<i1:true> array<i1:false,true> [true] [false,true] ["a"] ["a","b"] [i32] [f32,index] [unit] [[0]]
    [[0,1]] [[0],[1,2]] [1,"a",[]] [{x.a=1}] [{x.a},{}] [{},{x.b="b"},{}] [array<i32:1>] [array<i64:1,2>] {x.a=1} {a,b="b"} {}
    dense<1>:tensor<i32> dense<0.5>:tensor<2x3xf32> dense<[true,false]>:vector<2xi1> dense<(1.0,2.0)>:tensor<1xcomplex<f32>>
    dense<["a","b"]>:tensor<2x!other.text> sparse<[[0,1]],[2.0]>:tensor<2x2xf32> dense_resource<blob>:tensor<2xi32>
    strided<[4,1],offset:?> strided<[]> affine_set<(d0)[s0]:(d0-s0>=0)> #other.thing<1> distinct[0]<>
    loc(unknown) loc("file":1:2) loc("name"("file":1:2)) loc(fused["a","b"])`),
  'loc("file":1:2 to 3:4)',
  'loc(callsite("a" at "b"))',
  ...each(
    ["(d0) -> (d0)", "() -> (0)", "(d0, d1) -> (d0, d1)", "(d0, d1) -> (d1, d0)", "(d0)[s0] -> (d0 * 2 + s0 mod 3)"],
    (map) => [`affine_map<${map}>`, `[affine_map<${map}>]`],
  ),
];

/** The number and string literals in a predicate's code. Its result is likely to change near those values. */
export function literalsIn(source: string): string[] {
  return [...new Set(source.replace(/summary: ".*/, "").match(/"(?:[^"\\]|\\.)*"|(?<![\w.])-?\d+/g))];
}

export function typesAround(literal: string): string[] {
  if (!/^[1-9]\d{0,3}$/.test(literal)) return [];
  const shaped = (element: string): string[] => [
    `vector<${literal}x${element}>`,
    `vector<[${literal}]x${element}>`,
    `tensor<${literal}x${element}>`,
    ...(Number(literal) < 9 ? words("tensor memref vector") : []).map(
      (kind) => `${kind}<${"2x".repeat(Number(literal))}${element}>`,
    ),
  ];
  return [...words("i si ui").map((prefix) => prefix + literal), ...each(COMMON_SCALARS, shaped)];
}

export function attributesAround(literal: string): string[] {
  if (literal.startsWith('"')) return [literal, `[${literal}]`];
  const near = [0n, -1n, 1n].map((step) => BigInt(literal) + step);
  const lists = near.filter((length) => length > 0n && length < 34n).map((length) => "1, ".repeat(Number(length) - 1));
  return [
    ...each(near, (value) => [...INTEGER_TYPES.map((type) => `${value} : ${type}`), `${value}.0 : f32`, `${value}.0`]),
    ...each(lists, (head) => [
      `[${head}1]`,
      `[${typed(`${head}1`, "i32")}]`,
      `array<i32: ${head}1>`,
      `array<i64: ${head}1>`,
    ]),
  ];
}
