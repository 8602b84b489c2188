import { readdirSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { readRecords } from "../../../generator/project/load.js";
import { checkVerdicts, definitionsOf } from "../../conformance/constraints/check.js";
import { SETS } from "../../conformance/constraints/programs.mjs";
import { root, scratch } from "../../support.js";

describe("verdicts over our prelude", () => checkVerdicts([]));

/** The names of the records that the judged ops are made of, and of their classes. */
function namesInUse() {
  const seen = new Set();
  const visit = (value) => {
    if (Array.isArray(value)) value.forEach(visit);
    if (value?.kind === "dag") visit(value.args.map((argument) => argument.value));
    if (value?.kind !== "def" || seen.has(value)) return;
    seen.add(value);
    visit(value.fieldNames.map((field) => value.get(field)));
  };
  for (const set of SETS) visit(readRecords(definitionsOf(set), {}, () => {}).derivedFrom("Op"));
  return new Set([...seen].flatMap((def) => [def.name, ...def.superclasses]));
}

const UNJUDGED = [
  // Older spellings of classes that are judged.
  /.Property$/,
  // These ask nothing of an op, or only what C++ of its own decides.
  /^(Native|ParamNative|GenInternal)(Attr|Type)Trait$|^(MutableType|LocationAttrDef)$/,
  /^Infer.*(Adaptor|TensorType)|^(DialectInterface|EffectOpInterfaceBase)$/,
  // mlir-tblgen 22 fails on these.
  /^Pred(Attr|Type)Trait$/,
  // For patterns, which have their own recorded answers.
  /^HasNoUseOf$/,
];

it("the judged ops use every constraint, predicate and trait of the prelude", () => {
  const prelude = path.join(root, "defs/prelude");
  const files = readdirSync(prelude, { recursive: true }).filter((file) =>
    /(?<!Builtin\w+|Bytecode\w+)\.td$/.test(file),
  );
  const folder = scratch({ "All.td": files.map((file) => `include "${file}"`).join("\n") });
  const { defs, classes } = readRecords(path.join(folder, "All.td"), {}, () => {});
  const isJudgeable = (record) =>
    /^(?!anonymous)[^_]/.test(record.name) &&
    ["Constraint", "Pred", "Trait"].some((base) => record.isA?.(base) ?? record.isOrDerivesFrom(base)) &&
    !UNJUDGED.some((pattern) => pattern.test(record.name));
  // An interface is judged by C++ that each op writes for itself.
  const records = [...defs.values()].filter((def) => !def.isA("Interface"));
  const wanted = [...classes.values(), ...records].filter(isJudgeable).map(({ name }) => name);
  const used = namesInUse();
  expect(wanted.length).toBeGreaterThan(400);
  expect(wanted.filter((name) => !used.has(name))).toEqual([]);
});
