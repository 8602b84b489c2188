import { expect, test } from "vitest";
import { wrapLines } from "../../../generator/emit/wrap.js";

const [a, b, c] = ["a", "b", "c"].map((letter) => letter.repeat(45));

test.each([
  [`return ${a} || ${b} && ${c};`, `return (\n  ${a} ||\n  ${b} && ${c}\n);`],
  [`if (${a}) ${b}(${c});`, `if (${a}) {\n  ${b}(${c});\n}`],
  [`f(${a}, "${b}, ", ${c});`, `f(\n  ${a},\n  "${b}, ",\n  ${c},\n);`],
  [`f(x, { ${a}, ${b}, ${c} });`, `f(x, {\n  ${a},\n  ${b},\n  ${c},\n});`],
  [`const x = ${a} ? ${b} : ${c};`, `const x =\n  ${a}\n    ? ${b}\n    : ${c};`],
])("wraps %#", (line, wrapped) => expect(wrapLines(line)).toBe(wrapped));

test.each([
  ["a comment", ` * f(${a}, ${b}, ${c})`],
  ["a string", `"${a}, ${b}, ${c}"`],
  ["a template of several lines", `x = \`\nf(${a}, ${b}, ${c})\n\`;`],
])("leaves %s alone", (_, text) => expect(wrapLines(text)).toBe(text));
