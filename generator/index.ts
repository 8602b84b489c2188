import type { Diagnostic } from "./diagnostics.js";
import { type IncludeOptions, readRecords } from "./load.js";
import { recordsToJson } from "./tablegen/index.js";

export { type Config, findConfig, readConfig } from "./config/index.js";
export { DefinitionError, type Diagnostic, formatDiagnostic } from "./diagnostics.js";
export { type DocumentOptions, document } from "./document.js";
export { type Gap, type GenerateOptions, type GenerateResult, generate, type Omission } from "./generate.js";
export { type AddHookStubsOptions, type AddHookStubsResult, addHookStubs } from "./hooks/index.js";
export type { DefinitionOptions, IncludeOptions } from "./load.js";
export { describeLocation, type SourceLocation } from "./source.js";
export { watch } from "./watch.js";

/** A TableGen file's records as `llvm-tblgen --dump-json` prints them. `onNote` gets what `dump` statements say. */
export function dumpRecords(
  file: string,
  options: IncludeOptions = {},
  onNote: (note: Diagnostic) => void = () => {},
): string {
  return recordsToJson(readRecords(file, options, onNote));
}
