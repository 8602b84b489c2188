// Aliases that are used inside the text of unregistered attributes and types.
import { Context, parse, print, writeBytecode } from "odsgen/runtime";
import { expect, it } from "vitest";
import { refusal } from "../../support.js";

function newContext() {
  const warnings = [];
  const ctx = new Context({ allowUnregisteredDialects: true, onWarning: ({ message }) => warnings.push(message) });
  return { ctx, warnings };
}

const holding = (attributes) => `"t.op"() {${attributes}} : () -> ()`;
const inModule = (attributes) => `module {\n  ${holding(attributes)}\n}\n`;
const reprint = (text, options) => print(parse(newContext().ctx, text), options);
const SHIFT = "affine_map<(d0) -> (d0 + 5)>";
const HALF = "affine_map<(d0) -> (d0 floordiv 2)>";

it("keeps each definition that is needed, after those that it needs", () => {
  const kept = `!byte = i8\n#row = #u.row<!byte, "#unused">\n`;
  const text = `#unused = 1\n${kept}${holding("a = #u.grid<#row, #row.x, #row<1>>")}`;
  expect(reprint(text)).toBe(kept + inModule("a = #u.grid<#row, #row.x, #row<1>>"));
});

it("does not give a name that the text uses to another value", () => {
  const attributes = "a = #u.tile<#map>, b = #map1";
  expect(reprint(`#map = ${SHIFT}\n${holding(`a = #u.tile<#map>, b = ${HALF}`)}`)).toBe(
    `#map = ${SHIFT}\n#map1 = ${HALF}\n${inModule(attributes)}`,
  );
  expect(reprint(holding(`a = #u.tile<#map>, b = ${HALF}`))).toBe(`#map1 = ${HALF}\n${inModule(attributes)}`);
});

it("prints MLIR's text where that defines the alias as it was", () => {
  const text = `#map = ${SHIFT}\n${inModule("a = #u.tile<#map>, b = #map")}`;
  expect(reprint(text)).toBe(text);
});

it("writes aliases out in local scope, and where an earlier file gave the name another meaning", () => {
  const { ctx } = newContext();
  const [first, second] = [SHIFT, HALF].map((map) => parse(ctx, `#m = ${map}\n${holding("a = #u.tile<#m>")}`));
  expect(print(first, { localScope: true })).toContain(`#u.tile<${SHIFT}>`);
  expect(print(second)).toBe(inModule(`a = #u.tile<${HALF}>`));
});

it.each([
  ["the generic form", (module) => print(module, { generic: true })],
  ["bytecode", writeBytecode],
])("warns that %s, which is MLIR's, loses a definition", (form, write) => {
  const { ctx, warnings } = newContext();
  const module = parse(ctx, `#m = ${SHIFT}\n${holding("a = #u.tile<#m>")}`);
  print(module);
  expect(warnings).toEqual([]);
  write(module);
  expect(warnings).toEqual([`${form} loses the definition of '#m', which an unregistered attribute or type uses`]);
});

it("holds what they stand for to the limits", () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#a${n + 1} = #u.two<#a${n}, #a${n}>`);
  expect(refusal(() => reprint(["#a0 = 1", ...doubling].join("\n")))).toContain("expansion");
});

it("keeps text whose first bracket closes early in the long form", () => {
  expect(reprint(holding("a = #u<x<1>, y<2>>, b = #u.x<(a) -> b<1>>"))).toBe(
    inModule("a = #u<x<1>, y<2>>, b = #u.x<(a) -> b<1>>"),
  );
});
