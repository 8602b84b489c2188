import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DefinitionError } from "../../../generator/support/diagnostics.js";
import { recordsToJson } from "../../../generator/tablegen/index.js";
import { invalidPrograms, load, messageOf, validPrograms, write } from "./programs.js";

test.each([
  ["def A { int x = 1 }", "1:19: error: expected ';', but found '}'"],
  ["deff A;", "1:1: error: expected a statement, but found 'deff'"],
  ["def A {", "1:8: error: expected 'let', '}' or a field, but found the end of the file"],
  ['def A { string s = "é; }', "1:20: error: this string is not closed on its line"],
  ["def A { code c = [{ }", "1:18: error: this code block has no closing '}]'"],
  ["#ifdef X\ndef A;", "1:1: error: this '#ifdef' has no '#endif'"],
  ["class Base; def A : Bose;", "1:21: error: unknown class 'Bose'; did you mean 'Base'?"],
  ["class Unused { int x = y; }", "1:24: error: unknown name 'y'"],
  ['class C<int n>; def A : C<"a">;', `1:27: error: template argument 'n' has type int, which cannot hold "a"`],
  ["class C<int n>; def A : C;", "1:25: error: 'C' needs a value for its template argument 'n'"],
  ["class C<int n> { bits<2> b = n; } def A : C<4>;", "field 'b' has type bits<2>, which cannot hold 4"],
  ["def A { int x; int y = x; }", "field 'y' of 'A' cannot be resolved: field 'x' is never given a value"],
  ["def A { int x; int y = x; let x = y; }", "field 'x' depends on itself"],
  ['class C; def A { C c = !cast<C>("B"); }', "!cast finds no record named 'B'"],
  ['def A { int x = !add(1, "a"); }', "1:25: error: !add needs an int, a bit or bits here"],
  ["def A; def A;", "1:12: error: def 'A' is already defined"],
])("%s", (source, message) => {
  expect(messageOf(() => load(source))).toContain(message);
});

test("an error shows the instantiations and includes that led to it", () => {
  write("lib.td", "class C<int n> { int x = !div(1, n); }\nmulticlass M<int n> { def a { C c = C<n>; } }");
  expect(
    messageOf(() => load('include "lib.td"\ndefm X : M<0>;'))
      .split("\n")
      .filter((line) => line.includes(".td")),
  ).toEqual([
    "lib.td:1:26: error: !div cannot divide by zero",
    "lib.td:2:37: note: while instantiating class 'C'",
    "lib.td:2:27: note: while instantiating def 'Xa'",
    "main.td:2:10: note: while instantiating multiclass 'M'",
    "main.td:1:9: note: included from here",
  ]);
});

test("all failed assertions are reported", () => {
  expect(messageOf(() => load('foreach i = [1, 2] in assert 0, "no " # i;'))).toMatch(/no 1.*no 2/s);
});

test("each invalid program gets an error with a place", () => {
  for (const source of invalidPrograms)
    expect(
      messageOf(() => recordsToJson(load(source))),
      source,
    ).toMatch(/^main\.td:\d+:\d+: error/);
});

describe("limits", () => {
  test.each([
    ["includeDepth", 'include "main.td"'],
    ["instantiationDepth", "class F<int n> { int r = F<!add(n, 1)>.r; } def A : F<0>;"],
    ["nesting", `defvar x = ${"[".repeat(300)}1${"]".repeat(300)};`],
    ["nesting", `defvar x = ${"!not(".repeat(100_000)}1${")".repeat(100_000)};`],
    ["nesting", "def o; defvar x = !foldl((o), !range(1000), a, b, (o a));"],
    ["listSize", "defvar x = !range(100000000000);"],
    ["listSize", "foreach i = 0...99999999999 in def A#i;"],
    ["listSize", "defvar x = !listsplat(!listsplat(1, 10000), 10000);"],
    ["listSize", "def A { bits<99999999999> x; }"],
    ["stringLength", 'defvar x = !foldl("a", !range(100), a, b, a # a);'],
    ["records", "foreach i = 0...9999 in def A#i;"],
    ["steps", "foreach i = 0...9999 in foreach j = 0...9999 in {}"],
  ])("%s, case %#", (limit, source) => {
    const limits = { records: 1000, steps: 3_000_000, instantiationDepth: 200 };
    expect(messageOf(() => load(source, { limits }))).toContain(`the limit '${limit}'`);
  });

  test("a limit can be raised", () => {
    expect(
      load("def A { int n = !size(!listsplat(0, 2000000)); }", { limits: { listSize: 1e7 } })
        .defs.get("A")
        .get("n"),
    ).toBe(2000000n);
  });

  test("running out of stack is a diagnostic", () => {
    const source = "class F<int n> { int r = F<!add(n, 1)>.r; } def A : F<0>;";
    expect(messageOf(() => load(source, { limits: { instantiationDepth: 1e9 } }))).toContain("than the stack allows");
  });
});

test("a mutated program loads or gets a diagnostic", () => {
  const programs = validPrograms.map((source) => source.match(/"[^"]*"|[!$#]?\w+|\n|\S/g));
  const edit = fc.tuple(fc.nat(), fc.constantFrom("", ...new Set(programs.flat())));
  const property = fc.property(
    fc.constantFrom(...programs),
    fc.array(edit, { minLength: 1, maxLength: 2 }),
    (program, edits) => {
      const tokens = [...program];
      for (const [index, token] of edits) tokens[index % tokens.length] = token;
      try {
        JSON.parse(recordsToJson(load(tokens.join(" "), { limits: { steps: 1_000_000 } })));
      } catch (error) {
        expect(error).toBeInstanceOf(DefinitionError);
      }
    },
  );
  fc.assert(property, { seed: 22, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});
