// The programs on which each op is judged. An op named `k.POOL.NAME` gets those of its pool, one to a line.
import { createHash } from "node:crypto";
import { ATTRIBUTES, TYPES } from "./pools.mjs";

/** The sets of definitions. Each is a whole dialect, so that a change to one rebuilds only its own tool. */
export const SETS = ["Types", "Attributes", "Traits"];

const pairs = (first, second = first) => first.flatMap((a) => second.map((b) => [a, b]));
/** Every list of these items, up to a length. */
const lists = (items, most) =>
  most === 0 ? [[]] : [[], ...pairs(items, lists(items, most - 1)).map(([first, rest]) => [first, ...rest])];

/** The op, in a block whose arguments are its operands. */
function applied(name, operands, results = [], properties = "") {
  const values = operands.map((_, index) => `%a${index}`);
  const label = `^b(${operands.map((type, index) => `${values[index]}: ${type}`)}):`;
  const op = `"${name}"(${values}) ${properties && `<{${properties}}>`} : (${operands}) -> (${results})`;
  return `"x.in"() ({ ${label} ${op} }) : () -> ()`;
}

const VALUES = `f32 i1 ui1 i32 si32 index complex<f32> tuple<f32> tensor<f32> tensor<2xf32> tensor<?xf32> tensor<*xf32>
  tensor<2xi1> tensor<2xf32,"e"> tensor<2xvector<2xf32>> tensor<2xvector<2xi1>> tensor<2xindex> vector<2xf32>
  vector<[2]xf32> vector<3xf32> memref<2xf32> memref<3xf32> memref<*xf32>`.split(/\s+/);
/** Types that agree in some ways and not in others, where it takes three to show a difference. */
const FAMILIES = [
  ["tensor<2xf32>", "tensor<3xf32>", "tensor<?xf32>", "tensor<*xf32>", "tensor<1xf32>", "tensor<0xf32>"],
  ["tensor<2x1xf32>", "tensor<?x3xf32>", "tensor<2x3xf32>", "tensor<3xf32>", "f32"],
  ['tensor<2xf32,"e">', 'tensor<2xf32,"f">', "tensor<2xf32>", "tensor<*xf32>"],
  ["vector<2x[2]xf32>", "vector<[2]x2xf32>", "vector<2x2xf32>", "tensor<2x2xf32>"],
  ["vector<2xf32>", "vector<1xf32>", "memref<2xf32>", "memref<3xf32>", "tensor<2xi32>"],
  ["f32", "f64", "i32", "complex<f32>", "memref<2xf32>"],
];
const TRIPLES = FAMILIES.flatMap((family) => lists(family, 3).filter(({ length }) => length === 3));
const SIGNATURES = [
  [[], []],
  ...VALUES.flatMap((type) => [
    [[type], []],
    [[], [type]],
    [[type, "f32"], []],
  ]),
  ...pairs(VALUES).map(([a, r]) => [[a], [r]]),
  ...TRIPLES.flatMap(([a, b, c]) => [
    [[a, b], [c]],
    [[a], [b, c]],
  ]),
  ...TRIPLES.slice(0, 108).map((operands) => [operands, []]),
];

const use = (value) => `"x.use"(${value}) : (i1) -> ()`;
const define = (value) => `${value} = "x.def"() : () -> i1`;
const bare = (name, attributes = "") => `"${name}"() {${attributes}} : () -> ()`;
const END = bare("k.end");
const REGIONS = [
  "",
  "^a:",
  END,
  bare("k.stop"),
  bare("k.plain"),
  bare("x.unknown"),
  `^a(%x: i1): ${END}`,
  `^a: ${END} ^b: ${END}`,
  `^a: ${END} ^b(%x: i1): ${bare("k.plain")}`,
  `${use("%outer")} ${END}`,
  `${use("%later")} ${define("%later")} ${END}`,
  `${bare("x.s", 'sym_name = "s"')} ${bare("x.s", 'sym_name = "t"')} ${END}`,
  `${bare("x.s", 'sym_name = "s"')} ${bare("x.s", 'sym_name = "s"')} ${END}`,
];
const holding = (name, ...regions) =>
  `"${name}"() ${regions.length > 0 ? `(${regions.map((region) => `{ ${region} }`)})` : ""} : () -> ()`;
const PARENTS = ["builtin.module", "x.in", "k.regions.OnNoTerminator", "k.regions.OnSingleBlock"];

const SCALARS = lists(["i32", "f32"], 4);
const SIZES = [...lists([-1, 0, 1, 2], 2), [1, 0, 0]].map((sizes) => `array<i32${sizes.length ? ":" : ""} ${sizes}>`);

const POOLS = {
  type: (name) => TYPES.map((type) => applied(name, [type])),
  result: (name) => TYPES.map((type) => applied(name, [], [type])),
  attr: (name) => [bare(name), ...ATTRIBUTES.map((attribute) => `"${name}"() <{a = ${attribute}}> : () -> ()`)],
  typedAttr: (name) =>
    pairs(["1 : i32", "1.0 : f32", '"s"', '"s" : i32', "i32"], ["i32", "f32", "none"]).map(([attribute, type]) =>
      applied(name, [], [type], `a = ${attribute}`),
    ),
  values: (name) => SIGNATURES.map(([operands, results]) => applied(name, operands, results)),
  three: (name) => TRIPLES.map(([a, b, r]) => applied(name, [a, b], [r])),
  counts: (name) =>
    [...pairs(lists(["i32", "f32"], 2)), ...pairs(SCALARS, [[]]), ...pairs([[]], SCALARS)].map(([operands, results]) =>
      applied(name, operands, results),
    ),
  segments(name) {
    const key = { OnOperandSegments: "operandSegmentSizes", OnResultSegments: "resultSegmentSizes" }[
      name.split(".")[2]
    ];
    const written = ["", ...[...SIZES, "array<i64: 1, 1>", "[1, 1]"].map((sizes) => `${key ?? "sizes"} = ${sizes}`)];
    return pairs(lists(["i32", "f32"], 2), written).map(([types, sizes]) =>
      key === "resultSegmentSizes" ? applied(name, [], types, sizes) : applied(name, types, [], sizes),
    );
  },
  regions: (name) => lists(REGIONS, 2).map((regions) => `${define("%outer")} ${holding(name, ...regions)}`),
  place: (name) =>
    pairs(PARENTS, ["", END, bare("k.plain")]).map(([parent, next]) => holding(parent, `${bare(name)} ${next}`)),
  successors: (name) =>
    pairs(lists(["^b", "^c"], 3), ["", END]).map(([targets, next]) =>
      holding("x.in", `"${name}"()${targets.length ? `[${targets}]` : ""} : () -> () ${next} ^b: ${END} ^c: ${END}`),
    ),
  symbol(name) {
    const names = ["", 'sym_name = "s"', 'sym_name = ""', "sym_name = 1"];
    const levels = [
      "",
      ...['"public"', '"private"', '"nested"', '"secret"', "1"].map((it) => `sym_visibility = ${it}`),
    ];
    return pairs(pairs(names, levels), pairs(["", "i1"], PARENTS.slice(0, 3))).map(([attributes, [result, parent]]) =>
      holding(parent, `"${name}"() {${attributes.filter(Boolean)}} : () -> (${result})`),
    );
  },
};

export const programsFor = (name) => POOLS[name.split(".")[1]]?.(name) ?? [];

/** Verdicts, six to a letter. */
export function pack(verdicts) {
  const bytes = new Uint8Array(Math.ceil(verdicts.length / 8));
  for (const [index, isValid] of verdicts.entries()) bytes[index >> 3] |= Number(isValid) << (index & 7);
  return Buffer.from(bytes).toString("base64url").replace(/A+$/, "");
}

export function unpack(text, count) {
  const bytes = Buffer.from(`${text}AAAA`, "base64url");
  return Array.from({ length: count }, (_, index) => ((bytes[index >> 3] >> (index & 7)) & 1) === 1);
}

export const digestOf = (texts) => createHash("sha256").update(texts.join("\n")).digest("hex").slice(0, 16);
