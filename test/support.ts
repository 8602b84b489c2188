import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { DefinitionError, generate } from "odsgen";
import { Context, DiagnosticError, parse, print } from "odsgen/runtime";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A folder inside the checkout, where `odsgen/runtime` resolves, with these files in it. */
export function scratch(files = {}) {
  mkdirSync(path.join(root, ".scratch/tests"), { recursive: true });
  const folder = mkdtempSync(path.join(root, ".scratch/tests/t-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** The files under a folder, with their text. */
export function snapshot(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(path.join(folder, name), "utf8")]));
}

/** One line, so that the lines of a test's own definitions count from 2. */
export const HEADER = `${[
  "mlir/IR/OpBase.td",
  "mlir/IR/EnumAttr.td",
  "mlir/IR/BuiltinAttributeInterfaces.td",
  "mlir/IR/SymbolInterfaces.td",
  "mlir/Interfaces/InferTypeOpInterface.td",
  "odsgen/DenseArrays.td",
]
  .map((file) => `include "${file}"`)
  .join(
    " ",
  )} def D : Dialect { let name = "d"; let cppNamespace = "::d"; let useDefaultAttributePrinterParser = 1; let useDefaultTypePrinterParser = 1; }`;

/** Generates the dialect `d` from its definitions, and imports it. */
export async function dialect(definitions, { hooks, ...options } = {}) {
  const hooksFile = hooks && { "out/d/hooks.ts": hooks };
  const folder = scratch({ "D.td": `${HEADER}${definitions}`, ...hooksFile });
  const result = generate({ files: [path.join(folder, "D.td")], out: path.join(folder, "out"), ...options });
  const exports = await import(path.join(folder, "out/d/index.ts"));
  const newContext = () => new Context({ dialects: [exports.d], allowUnregisteredDialects: true });
  const reprint = (text, printOptions) => bodyOf(parse(newContext(), text), printOptions);
  return { ...exports, folder, result, ctx: newContext(), newContext, reprint };
}

/** The ops of a module, as text with no indentation. */
export function bodyOf(module, options) {
  return module.body.ops.map((op) => print(op, options)).join("\n");
}

/** The mistakes in definitions, each as `line: message`, with its notes. */
export function mistakes(definitions) {
  const folder = scratch({ "D.td": `${HEADER}${definitions}` });
  const describe = ({ severity, message, location, notes = [] }) => {
    const line = location.file.text.slice(0, location.offset).split("\n").length;
    return [`${line}: ${severity}: ${message}`, ...notes.map((note) => note.message)].join(" | ");
  };
  try {
    return generate({ files: [path.join(folder, "D.td")], out: path.join(folder, "out") }).warnings.map(describe);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return error.diagnostics.map(describe);
  }
}

/** The first diagnostic that an action throws, as `line:column: message`. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    const [{ position, message }] = error.diagnostics;
    return position ? `${position.line}:${position.column}: ${message}` : message;
  }
  return "accepted";
}

// What `tsc --init` and Vite's templates turn on.
export const STRICTEST = Object.fromEntries(
  `noUncheckedIndexedAccess exactOptionalPropertyTypes verbatimModuleSyntax isolatedModules erasableSyntaxOnly noUnusedLocals
  noUnusedParameters noImplicitOverride noImplicitReturns noFallthroughCasesInSwitch noUncheckedSideEffectImports`
    .split(/\s+/)
    .map((flag) => [flag, true]),
);

/** What `tsc` says at its strictest of the TypeScript in a folder, against the built package. */
export function typeErrors(folder) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    types: [],
    ...STRICTEST,
  };
  writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { stdout } = spawnSync(process.execPath, [path.join(root, "node_modules/typescript/bin/tsc"), "-p", "."], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return stdout.split("\n").filter((line) => line.includes("error"));
}

/** Runs the built command. */
export function odsgen(args, options = {}) {
  return spawnSync(process.execPath, [path.join(root, "dist/cli.js"), ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
}
