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
  const warnings = [];
  const onWarning = (warning) => warnings.splice(0, 1, warning);
  const newContext = () => new Context({ dialects, allowUnregisteredDialects: true, onWarning });
  const texts = files
    .flatMap((file) => readFileSync(file, "utf8").split("// -----"))
    // MLIR has no syntax for a graph's type outside that op's custom form.
    .filter((text) => !text.includes("spirv.ARM.Graph"))
    .filter((text) => accepts(() => parse(newContext(), text)));
  return { newContext, upstream, warnings, texts, modules: texts.map((text) => parse(newContext(), text)) };
}

function accepts(read, hasPlace = () => true) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    if (!hasPlace(error)) throw new Error(`no place: ${error.message}`);
  }
}

function checkRoundTrips(module, { newContext, upstream, warnings }) {
  const generic = (op) => print(op, { generic: true, localScope: true });
  const forms = [
    // Some of MLIR's own custom forms drop a default or an unused operand, so there only the text must stay the same.
    ["custom", upstream ? print : generic, () => parse(newContext(), print(module, { debugInfo: true }))],
    ["generic", generic, () => parse(newContext(), generic(module))],
    ["bytecode", generic, () => readBytecode(newContext(), writeBytecode(module))],
  ];
  for (const [form, show, copy] of forms) {
    let actual;
    warnings.length = 0;
    try {
      actual = show(copy()).split("\n");
    } catch (error) {
      throw error instanceof DiagnosticError ? new Error(`its ${form} form is refused: ${error.message}`) : error;
    }
    const expected = show(module).split("\n");
    const line = expected.findIndex((each, index) => each !== actual[index]);
    // A loss that is announced is no fault.
    if (line === -1 || warnings.length > 0) continue;
    throw new Error(
      `its ${form} form changes ${/\w+\.[\w.]+/.exec(expected[line])}\n${expected[line]}\n${actual[line]}`,
    );
  }
  return true;
}

export function text(loaded) {
  const { newContext, texts, modules } = loaded;
  const samples = [...texts, ...modules.map((module) => print(module, { generic: true }))];
  const mutate = tokenMutator(samples);
  // An op may say that its location is unknown.
  const hasPlace = (input) => (error) => error.diagnostics[0].position || input.includes("loc(");
  return {
    extension: "mlir",
    mutate: (random) => mutate(random, pick(random, samples)),
    run(input) {
      const module = accepts(() => parse(newContext(), input), hasPlace(input));
      return module !== undefined && checkRoundTrips(module, loaded);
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
