// Mutants of MLIR text and bytecode. Each must get a diagnostic with a place, or read back the same from every form.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { func } from "odsgen/func";
import { Context, DiagnosticError, parse, print, readBytecode, writeBytecode } from "odsgen/runtime";
import { lights } from "../../generated/lights/index.js";
import { root, scratch } from "../support.js";
import { mutateBytes, pick, tokenMutator } from "./mutate.js";

const CASES = path.join(root, "test/conformance/cases");

/** With `upstream`, the hooks of MLIR's dialects meet the mutants too. */
export async function loadSamples({ upstream }) {
  const out = scratch();
  generate({ files: [path.join(root, "test/fixtures/kit/Kit.td")], out: path.join(out, "kit") });
  if (upstream) generate({ upstream: "all", out: path.join(out, "upstream") });
  const load = async (name) => (await import(path.join(out, name, "index.ts"))).dialects;
  const dialects = [lights, ...(await load("kit")), ...(upstream ? await load("upstream") : [func])];
  const files = [
    path.join(root, "test/fixtures/kit/valid.mlir"),
    path.join(root, "test/fixtures/bytecode/sample.mlir"),
    ...readdirSync(CASES)
      .filter((name) => !name.includes(".invalid.") && (upstream || /^(builtin|func)\./.test(name)))
      .map((name) => path.join(CASES, name)),
  ];
  const newContext = () => new Context({ dialects, allowUnregisteredDialects: true, onWarning() {} });
  const texts = files
    .flatMap((file) => readFileSync(file, "utf8").split("// -----"))
    .filter((text) => accepts(() => parse(newContext(), text)));
  return { newContext, texts, modules: texts.map((text) => parse(newContext(), text)) };
}

function accepts(read, hasPlace = () => true) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    if (!hasPlace(error)) throw new Error(`no place: ${error.message}`);
  }
}

function checkRoundTrips(module, newContext) {
  const exactly = (op) => print(op, { generic: true, localScope: true }).split("\n");
  const expected = exactly(module);
  const copies = {
    custom: () => parse(newContext(), print(module, { debugInfo: true })),
    generic: () => parse(newContext(), expected.join("\n")),
    bytecode: () => readBytecode(newContext(), writeBytecode(module)),
  };
  for (const [form, copy] of Object.entries(copies)) {
    let actual;
    try {
      actual = exactly(copy());
    } catch (error) {
      throw error instanceof DiagnosticError ? new Error(`its ${form} form is refused: ${error.message}`) : error;
    }
    const line = expected.findIndex((each, index) => each !== actual[index]);
    const name = /"([\w.]+)"\(/.exec(expected[line])?.[1];
    if (line !== -1) throw new Error(`its ${form} form changes ${name}\n${expected[line]}\n${actual[line]}`);
  }
  return true;
}

export function text({ newContext, texts, modules }) {
  const samples = [...texts, ...modules.map((module) => print(module, { generic: true }))];
  const mutate = tokenMutator(samples);
  // An op may say that its location is unknown.
  const hasPlace = (input) => (error) => error.diagnostics[0].position || input.includes("loc(");
  return {
    extension: "mlir",
    mutate: (random) => mutate(random, pick(random, samples)),
    run(input) {
      const module = accepts(() => parse(newContext(), input), hasPlace(input));
      return module !== undefined && checkRoundTrips(module, newContext);
    },
  };
}

export function bytecode({ newContext, modules }) {
  const samples = modules.flatMap((module) =>
    [0, 4, 6].flatMap((formatVersion) => accepts(() => writeBytecode(module, { formatVersion })) ?? []),
  );
  const hasPlace = ({ message }) => /at byte \d+/.test(message);
  return {
    extension: "mlirbc",
    mutate: (random) => mutateBytes(random, pick(random, samples)),
    run(input) {
      const module = accepts(() => readBytecode(newContext(), input), hasPlace);
      // A damaged file may hold names that text cannot spell, so only bytecode must read back.
      if (module) print(readBytecode(newContext(), writeBytecode(module)), { debugInfo: true });
      return module !== undefined;
    },
  };
}
