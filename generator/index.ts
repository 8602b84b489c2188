import { readRecords } from "./project/load.js";
import type { IncludeOptions } from "./project/options.js";
import type { Diagnostic } from "./support/diagnostics.js";
import { recordsToJson } from "./tablegen/index.js";

export { type DocumentOptions, document } from "./commands/doc/index.js";
export { type GenerateResult, generate, type Omission } from "./commands/generate/index.js";
export { watch } from "./commands/generate/watch.js";
export { type AddHookStubsOptions, type AddHookStubsResult, addHookStubs } from "./commands/hooks/index.js";
export type { Gap } from "./output/gaps.js";
export { type Config, findConfig, readConfig } from "./project/config/index.js";
export type { DefinitionOptions, GenerateOptions, IncludeOptions } from "./project/options.js";
export { DefinitionError, type Diagnostic, formatDiagnostic } from "./support/diagnostics.js";
export { describeLocation, type SourceLocation } from "./support/source.js";

/** A TableGen file's records as `llvm-tblgen --dump-json` prints them. `onNote` gets what `dump` statements say. */
export function dumpRecords(
  file: string,
  options: IncludeOptions = {},
  onNote: (note: Diagnostic) => void = () => {},
): string {
  return recordsToJson(readRecords(file, options, onNote));
}
