import { readFileSync } from "node:fs";
import path from "node:path";
import { bytesToString, isBytecode } from "odsgen/runtime";
import { toUtf8 } from "../../runtime/text/encoding.js";
import { DefinitionError, fail } from "../diagnostics.js";
import { Bindings } from "../opt/bindings.js";
import { type ConvertOptions, convert } from "../opt/convert.js";
import { openSink } from "../opt/sink.js";
import { attempt } from "../output/write.js";
import { tuneEngine } from "./engine.js";
import type { OptFlags } from "./opt-flags.js";

const TABLEGEN_START = /^\s*(?:include\s+"|#ifn?def[ \t]+\w|(?:def|class|multiclass)\s+\w)/;

export async function runOpt(files: readonly string[], flags: OptFlags): Promise<void> {
  const bindings = new Bindings(flags.bindings ?? []);
  const options = {
    ...convertOptions(flags),
    transform: flags.applyPatterns ? await patternPass(bindings) : undefined,
  };
  const extension = flags.emitBytecode ? "mlirbc" : "mlir";
  const inputOfOutput = new Map<string, string>();
  for (const file of files.length > 0 ? files : ["-"]) {
    try {
      const output =
        flags.outDir === undefined ? flags.output : path.join(flags.outDir, `${path.parse(file).name}.${extension}`);
      const earlier = inputOfOutput.get(output ?? "");
      if (earlier) fail(`'${file}' would be written to '${output}', as '${earlier}' is`);
      inputOfOutput.set(output ?? "", file);
      const bytes = readInput(file);
      const dialects = await bindings.mentionedIn(bytes);
      tuneEngine("converting");
      const sink = openSink(output);
      let succeeded = false;
      try {
        succeeded = convert({ filename: file === "-" ? "<stdin>" : file, bytes, dialects }, options, sink);
      } finally {
        sink.finish(succeeded);
      }
      if (!succeeded) process.exitCode = 1;
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      console.error(error.message);
      process.exitCode = 1;
    }
  }
}

async function patternPass(bindings: Bindings): Promise<ConvertOptions["transform"]> {
  const [{ applyPatterns }, patterns] = await Promise.all([import("odsgen/rewrite"), bindings.patterns()]);
  return (module) => void applyPatterns(module, patterns);
}

function readInput(file: string): Uint8Array {
  const buffer = attempt("read", file, () => readFileSync(file === "-" ? 0 : file));
  // A plain view, since the runtime is written for `Uint8Array` and a Buffer's `slice` does not copy.
  const bytes = new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  if (isBytecode(bytes)) return bytes;
  const text = toUtf8(bytes);
  if (file.endsWith(".td") || TABLEGEN_START.test(bytesToString(text.subarray(0, 8192)).replace(/\/\/.*/g, "")))
    fail(`'${file}' is a TableGen file, and 'opt' reads MLIR`, undefined, [
      { message: "run 'odsgen generate' on it, and give the output to --bindings" },
    ]);
  return text;
}

function convertOptions(flags: OptFlags): ConvertOptions {
  return {
    allowUnregisteredDialects: flags.allowUnregisteredDialect ?? false,
    limits: flags.limit,
    verify: flags.verify,
    splitMarker: flags.splitInputFile,
    verifyDiagnostics: flags.verifyDiagnostics,
    verifyRoundtrip: flags.verifyRoundtrip ?? false,
    bytecode: flags.emitBytecode
      ? { formatVersion: flags.emitBytecodeVersion, dialectVersions: flags.emitDialectVersion }
      : undefined,
    print: {
      generic: flags.mlirPrintOpGeneric,
      debugInfo: flags.mlirPrintDebuginfo,
      localScope: flags.mlirPrintLocalScope,
      skipRegions: flags.mlirPrintSkipRegions,
      elideElementsAbove: flags.mlirElideElementsattrsIfLarger,
      elideResourcesAbove: flags.mlirElideResourceStringsIfLarger,
      hexElementsAbove: flags.mlirPrintElementsattrsWithHexIfLarger,
    },
  };
}
