import { readRecords } from "../project/load.js";
import type { IncludeOptions } from "../project/options.js";
import type { Diagnostic } from "../support/diagnostics.js";
import { recordsToJson } from "../tablegen/index.js";

/** A TableGen file's records as `llvm-tblgen --dump-json` prints them. `onNote` gets what `dump` statements say. */
export function dumpRecords(
  file: string,
  options: IncludeOptions = {},
  onNote: (note: Diagnostic) => void = () => {},
): string {
  return recordsToJson(readRecords(file, options, onNote));
}
