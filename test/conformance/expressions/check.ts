import { readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { Context, DiagnosticError, parse } from "odsgen/runtime";
import { expect, test } from "vitest";
import { scratch, typeErrors } from "../../support.js";
import { definitions, digest, expressions, program } from "./expressions.mjs";

const [recorded, ...answers] = readFileSync(new URL("answers.txt", import.meta.url), "utf8")
  .trimEnd()
  .split("\n");

/** As the tool prints it, or as near as a double's digits need to be. */
function isSame(value, answer) {
  if (typeof value !== "number") return String(value) === answer;
  return Object.is(value, Number(answer.replace("inf", "Infinity")));
}

/** Each random expression gives what g++ makes of it, or is refused. */
export function checkExpressions(includeDirs) {
  test("translated expressions give what compiled ones give", async () => {
    expect(digest, "run test/conformance/expressions/record.mjs").toBe(recorded);
    const folder = scratch({ "Probe.td": definitions });
    const { gaps } = generate({ files: [path.join(folder, "Probe.td")], out: path.join(folder, "out"), includeDirs });
    const { probe } = await import(path.join(folder, "out/probe/index.ts"));
    const { ops } = parse(new Context({ dialects: [probe] }), program).body;
    const refused = expressions.filter(({ name }) => gaps.some(({ hook }) => hook === `AskOp.${name}`));
    const call = (op, name) => {
      try {
        return op[name]();
      } catch (error) {
        return error instanceof DiagnosticError ? "an error" : String(error);
      }
    };
    const wrong = expressions.flatMap((each, row) => {
      const wanted = refused.includes(each) ? [] : answers[row].split(" ");
      const at = wanted.findIndex((answer, index) => answer !== "?" && !isSame(call(ops[index], each.name), answer));
      return at === -1
        ? []
        : `${each.name}: ${each.source} on op ${at} is ${wanted[at]}, not ${call(ops[at], each.name)}`;
    });
    expect(wrong).toEqual([]);
    // Only what is undefined for every op, such as a division by a constant zero, has no need of a translation.
    const isDefined = (each) => /[^? ]/.test(answers[expressions.indexOf(each)]);
    expect(refused.filter(isDefined).map(({ source }) => source)).toEqual([]);
    expect(typeErrors(folder)).toEqual([]);
  });
}
