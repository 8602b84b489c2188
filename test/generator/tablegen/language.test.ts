import { describe, expect, test } from "vitest";
import { describeLocation } from "../../../generator/support/source.js";
import { recordsToJson } from "../../../generator/tablegen/index.js";
import { load } from "./programs.js";

const field = (source, def, name) => load(source).defs.get(def)?.get(name);
const names = (source) => [...load(source).defs.keys()];

describe("values", () => {
  test.each([
    ["int", "!add(9223372036854775807, 1)", -(2n ** 63n)],
    ["int", "!div(!mul(-7, 1, 3), 2)", -10n],
    ["int", "!srl(-1, 1)", 2n ** 63n - 1n],
    ["int", "!xor(!shl(1, 4), !sra(-8, 1), !logtwo(9))", -17n],
    ["int", "{1, 0, 0b11}", 11n],
    ["int", "0xA5{7...4}", 10n],
    ["int", '!size("é")', 2n],
    ["int", '!find("banana", "an", 2)', 3n],
    ["int", "!foldl(0, !range(5), sum, x, !add(sum, x))", 10n],
    ["int", '!getdagarg<int>((op 1:$a, 2:$b), "b")', 2n],
    ["bit", '!match("R12", "^R[[:digit:]]{1,2}$")', true],
    ["bit", `!match("${"a".repeat(60)}", "^(a*)*b$")`, false],
    ["bit", '!exists<Base>("nothing")', false],
    ["bit", "!initialized(?)", false],
    ["bit", "!isa<Base>(op)", true],
    ["string", '"a" "b" # 1 # op', "ab1op"],
    ["string", '[{ "x"\\n }]', ' "x"\\n '],
    ["string", '!subst("a", "o", !toupper("b") # !substr("banana", 1, 3))', "Bono"],
    ["string", '!interleave(!filter(x, [1, 2, 3], !ne(x, 2)), ", ")', "1, 3"],
    ["string", '!cond(false: "a", !lt("a", "b"): "b")', "b"],
    ["string", '!repr(!con((op 1:$a), !setdagopname(!dag(op, [[{c}]], ["b"]), "n")))', "(op:$n 1:$a, [{c}]:$b)"],
    ["list<int>", "[5, 6, 7][2...1, 0]", [7n, 6n, 5n]],
    ["list<int>", "!listremove(!listflatten([[1, 2], [3]]), [2]) # !listsplat(0, 2)", [1n, 3n, 0n, 0n]],
    ["list<bit>", "[1, ?]", [true, undefined]],
    ["bits<3>", "6", { kind: "bits", bits: [false, true, true] }],
  ])("%s %s", (type, value, expected) => {
    expect(field(`class Base; def op : Base; def A { ${type} result = ${value}; }`, "A", "result")).toEqual(expected);
  });
});

describe("records", () => {
  test("fields are resolved after every let", () => {
    const source = "class C<int n, int m = !add(n, 1)> { int a = m; int b = !mul(a, 2); } def X : C<1>;";
    expect(field(source, "X", "b")).toBe(4n);
    expect(field(`${source} let a = 5 in def Y : C<n = 1>;`, "Y", "b")).toBe(10n);
  });

  test("bits are set in parts, and may refer to unset fields", () => {
    const source = "def A { bits<1> r; bits<3> x = 0; let x{2} = r; let x{0} = 1; }";
    expect(field(source, "A", "x")).toEqual({
      kind: "bits",
      bits: [true, false, { kind: "unresolved", text: "r{0}" }],
    });
  });

  test("equal anonymous instantiations are one record", () => {
    const [a, b, c] = field(
      "class C<list<int> l>; def A { list<C> x = [C<[1]>, C<!tail([0, 1])>, C<[2]>]; }",
      "A",
      "x",
    );
    expect(a).toBe(b);
    expect(a).not.toBe(c);
    expect(a.anonymous).toBe(true);
  });

  test("a class can be recursive", () => {
    const source = "class Sum<int n> { int r = !if(n, !add(n, Sum<!sub(n, 1)>.r), 0); } def A : Sum<500>;";
    expect(field(source, "A", "r")).toBe(125250n);
  });

  test("multiclasses, loops and conditions compose names", () => {
    const source = `
      multiclass M<int n> { def _a; if !gt(n, 1) then def b_#NAME; }
      multiclass N : M<1> { defm _in : M<2>; }
      foreach i = 1...2 in defm X#i : N;`;
    expect(names(source)).toEqual(["X1_a", "X1_in_a", "b_X1_in", "X2_a", "X2_in_a", "b_X2_in"]);
  });

  test("a defm's classes and lets win over the body", () => {
    const records = load("class T; multiclass M { def a { int x = 1; } }\nlet x = 2 in defm X : M, T;");
    const [def] = records.derivedFrom("T");
    expect([def.name, def.get("x"), def.superclasses]).toEqual(["Xa", 2n, ["T"]]);
    expect(describeLocation(def.locationOf("x"))).toMatch(/main\.td:2:9$/);
    expect(def.instantiatedAt.map(describeLocation)).toEqual([expect.stringMatching(/main\.td:2:23$/)]);
  });

  test("defset collects, and !instances sorts", () => {
    const source = "class C; deftype Cs = list<C>; defset Cs all = { def R10 : C; def R2 : C; }";
    const def = load(`${source} def A { Cs a = all; Cs b = !instances<C>(); }`).defs.get("A");
    expect(["a", "b"].map((name) => def.get(name).map((member) => member.name))).toEqual([
      ["R10", "R2"],
      ["R2", "R10"],
    ]);
  });

  test("dump reports a note", () => {
    const notes = [];
    load('class C<int n> { dump "n is " # n; } def A : C<3>;', { report: ({ message }) => notes.push(message) });
    expect(notes).toEqual(["n is 3"]);
  });
});

describe("JSON", () => {
  test("integers are exact", () => {
    expect(recordsToJson(load("class C; def A : C { int x = 9007199254740993; }"))).toBe(
      '{"!instanceof":{"C":["A"]},"!tablegen_json_version":1,"A":{"!anonymous":false,"!fields":[],' +
        '"!locs":["main.td:1"],"!name":"A","!superclasses":["C"],"x":9007199254740993}}\n',
    );
  });

  test("it also lists the anonymous records of replaced fields", () => {
    const records = load("class C<int n>; class D<int n> { C c = C<n>; } def A : D<1> { let c = ?; }");
    expect(records.derivedFrom("C")).toEqual([]);
    expect(JSON.parse(recordsToJson(records))["!instanceof"].C).toHaveLength(1);
  });
});
