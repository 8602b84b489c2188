import { readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { Context, DiagnosticError, parse } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { scratch, typeErrors } from "../../support.js";
import { digestOf, programsFor, SETS, unpack } from "./programs.mjs";

export const definitionsOf = (set) => path.join(import.meta.dirname, `${set}.td`);

const HOOKS = `export const hooks = { OnInferredButLenient: { acceptsResultTypes: () => true } };`;

/** Traits that every op has one of, or that mlir-tblgen may add. An op must lack those that its C++ class lacks. */
const IMPLIED = [
  ...["Operand", "Result", "Region", "Successor"].flatMap((noun) => [
    `One${noun}`,
    ...["Zero", "N", "AtLeastN", "Variadic"].map((count) => `${count}${noun}s`),
  ]),
  ..."OneTypedResult BytecodeOpInterface DerivedAttributeOpInterface InferTypeOpInterface".split(" "),
  ..."MemoryEffectOpInterface OpAsmOpInterface SameOperandsShape".split(" "),
];

function answersFor(set) {
  const [digest, ...rows] = readFileSync(path.join(import.meta.dirname, `${set}.answers.txt`), "utf8")
    .trim()
    .split("\n");
  const ops = rows.map((row) => {
    const [name, packed, ...traits] = row.split(" ");
    const programs = programsFor(name);
    return { name, programs, verdicts: unpack(packed, programs.length), traits };
  });
  return { digest, ops };
}

function isValid(context, program) {
  try {
    parse(context, program);
    return true;
  } catch (error) {
    if (error instanceof DiagnosticError) return false;
    throw new Error(`crashed on ${program}`, { cause: error });
  }
}

/** The ops for which some of our verdicts are not those of C++. */
const DIFFERING = [
  // MLIR lets a third operand through, which belongs to neither group and which a custom form would lose.
  "OnEqualOptionals",
];

/** Declares the tests that hold our verdicts to those of C++. */
export function checkVerdicts(includeDirs) {
  describe.each(SETS)("%s", (set) => {
    const { digest, ops } = answersFor(set);
    const out = scratch(set === "Traits" ? { "k/hooks.ts": HOOKS } : {});
    let dialect;
    let context;
    beforeAll(async () => {
      generate({ files: [definitionsOf(set)], includeDirs, out });
      dialect = (await import(path.join(out, "k/index.ts"))).k;
      context = new Context({ dialects: [dialect], allowUnregisteredDialects: true });
    });

    it("has answers for its ops and programs; if not, run record.mjs", () => {
      const names = dialect.ops().map(({ definition }) => definition.name);
      expect(names.sort()).toEqual(ops.map(({ name }) => name));
      expect(digestOf(ops.flatMap(({ programs }) => programs))).toBe(digest);
    });

    it("compiles", () => expect(typeErrors(out)).toEqual([]));

    it("accepts what C++ accepts, and nothing else", () => {
      const { stackTraceLimit } = Error;
      // Most programs are refused, and a stack for each would take most of the time.
      Error.stackTraceLimit = 0;
      try {
        const wrong = ops.flatMap(({ name, programs, verdicts }) => {
          const differences = programs.flatMap((program, index) =>
            isValid(context, program) === verdicts[index]
              ? []
              : `${verdicts[index] ? "refused" : "accepted"} ${program}`,
          );
          if (!DIFFERING.includes(name.split(".")[2])) return differences.slice(0, 5);
          return differences.length === 0 ? `${name} no longer differs` : [];
        });
        expect(wrong).toEqual([]);
      } finally {
        Error.stackTraceLimit = stackTraceLimit;
      }
    });

    it.runIf(set === "Traits")("gives each op the traits of its C++ class", () => {
      for (const { name, traits } of ops) {
        const options = { verify: false };
        const op = parse(context, `"${name}"() : () -> ()`, options).body.firstOp;
        const expected = traits.map((trait) => trait.replace(/^::(\w+)::/, "$1_"));
        const found = [...new Set([...expected, ...IMPLIED])].filter((trait) => op.hasTrait(trait));
        expect.soft(found, name).toEqual(expected);
      }
    });
  });
}
