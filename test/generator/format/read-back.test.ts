// Whatever its format, what is printed reads back as the same IR. FORMAT_SEED draws other formats.
import path from "node:path";
import { Builder, parse, parseAttribute, parseType, print, Type } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { dialect, HEADER, mistakes, typeErrors } from "../../support.js";
import { Dice, OPERANDS, PARTS, randomOp, randomValue } from "./random-formats.js";

const seed = Number(process.env.FORMAT_SEED ?? 1);
const FIRST_LINE = (HEADER + PARTS).split("\n").length + 1;

/** Generates the definitions, but for those that are refused as mlir-tblgen refuses them. */
async function generateAll(drawn) {
  const source = (items) => [PARTS, ...items.map(({ definition }) => definition)].join("\n");
  const errors = mistakes(source(drawn));
  expect(errors.filter((error) => !error.includes("this format is ambiguous"))).toEqual([]);
  const kept = drawn.filter((_, index) => !errors.some((error) => error.startsWith(`${FIRST_LINE + index}:`)));
  expect(kept.length).toBeGreaterThan(0.8 * drawn.length);
  const d = await dialect(source(kept));
  expect(typeErrors(path.join(d.folder, "out"))).toEqual([]);
  return { d, kept };
}

/** Returns the text that was read back. */
function expectToReadBack(d, module, definition, options) {
  const exact = { generic: true, localScope: true };
  const text = print(module, options);
  const readBack = () => {
    try {
      return print(parse(d.newContext(), text), exact);
    } catch (error) {
      return String(error);
    }
  };
  expect.soft(readBack(), `${definition}\n${text}`).toBe(print(module, exact));
  return text;
}

const count = (text, pattern) => text.match(pattern)?.length ?? 0;

describe("random formats read back", () => {
  it("of ops", async () => {
    const dice = new Dice(seed);
    const { d, kept } = await generateAll(dice.times(250, 250, (index) => randomOp(dice, index)));
    let text = "";
    for (const { definition, instance } of kept) {
      const next = () => dice.pick(["", "", '"d.end"() : () -> ()', '"u.other"() : () -> ()']);
      const ops = dice.times(12, 12, (index) => `${instance(`r${index}`)}\n${next()}`).join("\n");
      const module = parse(d.newContext(), `${OPERANDS}\n${dice.oneIn(2) ? ops : `d.scope {\n${ops}\n}`}`);
      text += expectToReadBack(d, module, definition, { debugInfo: dice.oneIn(3) });
    }
    // The generic form is for the few that need it.
    expect(count(text, /"d\.r\d+"/g)).toBeLessThan(0.25 * 12 * kept.length);
  }, 60_000);

  it("of attributes and types, whole and stripped", async () => {
    const dice = new Dice(seed);
    const { d, kept } = await generateAll(dice.times(200, 200, (index) => randomValue(dice, index)));
    let text = "";
    for (const { definition, className, holder, fields } of kept) {
      const ctx = d.newContext();
      const read = { type: (each) => parseType(ctx, each), attribute: (each) => parseAttribute(ctx, each) };
      const module = parse(ctx, "");
      for (const value of dice.times(10, 10, () => d[className].get(ctx, fields(read)))) {
        const isType = value instanceof Type;
        text += `${value}\n`;
        expect.soft(read[isType ? "type" : "attribute"](String(value)) === value, `${definition}\n${value}`).toBe(true);
        d[holder].create(Builder.atEnd(module.body), isType ? { vType: value } : { vAttr: value, v: value });
      }
      expectToReadBack(d, module, definition, {});
    }
    expect(count(text, /^[#!]d<"/gm)).toBeLessThan(0.4 * 10 * kept.length);
  }, 60_000);
});
