import { Builder, Context, parse, print, Region, verify } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { odsgen, refusal } from "../../support.js";

const newContext = (limits) => new Context({ allowUnregisteredDialects: true, limits });
const many = (text, count = 100_000) => text.repeat(count);
const each = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const holding = (attribute) => `"t.op"() {a = ${attribute}} : () -> ()\n`;
const doubling = (count) => `#a0 = [1, 1]\n${each(count, (i) => `#a${i + 1} = [#a${i}, #a${i}]\n`)}`;

describe("input past a limit gets a diagnostic with a place", () => {
  it.each([
    ["regions", "nesting", many('"t.op"() ({')],
    ["modules", "nesting", many("module {")],
    ["tuples", "nesting", holding(many("tuple<"))],
    ["function types", "nesting", holding(many("() -> ("))],
    ["dictionaries", "nesting", holding(many("{a = "))],
    ["locations", "nesting", holding(`loc(${many("callsite(")}`)],
    ["dense lists", "nesting", holding(`dense<${many("[")}> : tensor<1xi8>`)],
    ["affine parentheses", "nesting", holding(`affine_map<(d0) -> (${many("(")}`)],
    ["affine products", "nesting", holding(`affine_map<(d0)[s0] -> (d0${many(" * s0")})>`)],
    ["a chain of aliases", "nesting", `#a0 = [1]\n${each(1000, (i) => `#a${i + 1} = [#a${i}]\n`)}`],
    ["aliases that double", "expansion", doubling(60)],
    ["a large alias, used often", "expansion", doubling(20) + many(holding("#a20"), 1000)],
    ["wide elements", "expansion", holding(`dense<[${many("1, ", 999)}2]> : tensor<1000xi16777215>`)],
    ["a wide type", "integerWidth", holding("i99999999999")],
    ["a tensor's dimensions", "rank", holding(`tensor<${many("1x")}f32>`)],
    ["a vector's dimensions", "rank", holding(`vector<${many("1x")}f32>`)],
    ["results", "results", '%x:4000000000 = "t.op"() : () -> ()'],
  ])("%s", (_, limit, text) => {
    expect(refusal(() => parse(newContext(), text))).toMatch(new RegExp(`^[1-9]\\d*:\\d+: .*the limit '${limit}' is`));
  });
});

it.each([
  "dense<1.000000e+00> : tensor<1000000000x1000000000xf32>",
  "dense<true> : tensor<4000000000000xi1>",
  'dense<"a"> : tensor<4000000000000x!t.text>',
  "sparse<[[0, 1]], 1.000000e+00> : tensor<1000000000x1000000000xf32>",
])("never expands %s", (attribute) => {
  expect(print(parse(newContext(), holding(attribute)))).toContain(attribute);
});

describe("a full stack is a diagnostic", () => {
  it("under a raised limit", () => {
    expect(refusal(() => parse(newContext({ nesting: 1e9 }), holding(many("["))))).toMatch(/^1:1: .*JavaScript stack/);
  });

  it("in IR that a program built", () => {
    const ctx = newContext();
    let op = new Builder(ctx).create("t.op");
    for (let depth = 0; depth < 100_000; depth++) {
      const region = new Region(ctx);
      region.addBlock().insert(op);
      op = new Builder(ctx).create("t.op", { regions: [region] });
    }
    for (const walk of [verify, print]) expect(refusal(() => walk(op))).toContain("JavaScript stack");
  });
});

it("takes limits from the command line", () => {
  const opt = (limit) => odsgen(["opt", "--allow-unregistered-dialect", "--limit", limit], { input: holding("i64") });
  expect(opt("integerWidth=64").status).toBe(0);
  expect(opt("integerWidth=63").stderr).toContain("(the limit 'integerWidth' is 63)");
  expect([opt("width=1").status, opt("integerWidth=many").status]).toEqual([2, 2]);
});
