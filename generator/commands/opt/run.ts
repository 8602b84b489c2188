import path from "node:path";
import type { Limits } from "../../../runtime/core/limits.js";
import { DefinitionError, fail } from "../../support/diagnostics.js";
import { tuneEngine } from "../v8-flags.js";
import { adviseLoading } from "./advice.js";
import { Bindings } from "./bindings.js";
import { type ConvertOptions, convert } from "./convert.js";
import { nameOfInput, readInput } from "./input.js";
import { openSink } from "./sink.js";

export interface OptFlags {
  readonly bindings?: string[];
  readonly output?: string;
  readonly outDir?: string;
  readonly verify: boolean;
  readonly limit?: Partial<Limits>;
  readonly applyPatterns?: boolean;
  readonly allowUnregisteredDialect?: boolean;
  readonly splitInputFile?: string;
  readonly verifyDiagnostics?: "all" | "only-expected";
  readonly verifyRoundtrip?: boolean;
  readonly emitBytecode?: boolean;
  readonly emitBytecodeVersion?: number;
  readonly emitDialectVersion?: Readonly<Record<string, readonly number[]>>;
  readonly mlirPrintOpGeneric?: boolean;
  readonly mlirPrintDebuginfo?: boolean;
  readonly mlirPrintLocalScope?: boolean;
  readonly mlirPrintSkipRegions?: boolean;
  readonly mlirElideElementsattrsIfLarger?: number;
  readonly mlirElideResourceStringsIfLarger?: number;
  readonly mlirPrintElementsattrsWithHexIfLarger?: number;
}

export async function runOpt(files: readonly string[], flags: OptFlags): Promise<void> {
  const bindings = await Bindings.open(flags.bindings ?? []);
  const options = {
    ...convertOptions(flags),
    transform: flags.applyPatterns ? await patternPass(bindings) : undefined,
  };
  const extension = flags.emitBytecode ? "mlirbc" : "mlir";
  const inputOfOutput = new Map<string, string>();
  let isTuned = false;
  for (const file of files.length > 0 ? files : ["-"]) {
    try {
      const output =
        flags.outDir === undefined ? flags.output : path.join(flags.outDir, `${path.parse(file).name}.${extension}`);
      const earlier = inputOfOutput.get(output ?? "");
      if (earlier) fail(`'${file}' would be written to '${output}', as '${earlier}' is`);
      inputOfOutput.set(output ?? "", file);
      const sink = openSink(output);
      let succeeded = false;
      try {
        const bytes = readInput(file);
        const dialects = await bindings.mentionedIn(bytes);
        if (!isTuned) tuneEngine("converting");
        isTuned = true;
        succeeded = convert({ filename: nameOfInput(file), bytes, dialects }, options, sink);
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

function convertOptions(flags: OptFlags): ConvertOptions {
  return {
    allowUnregisteredDialects: flags.allowUnregisteredDialect ?? false,
    limits: flags.limit,
    adviseLoading: (dialect) => adviseLoading(dialect, flags.bindings ?? []),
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
