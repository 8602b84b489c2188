import type { Diagnostic } from "../support/diagnostics.js";
import type { FileSystem } from "../support/file-system.js";
import type { SourceFile } from "../support/source.js";
import { Database } from "./database.js";
import { DEFAULT_LIMITS, type TableGenLimits } from "./limits.js";
import type { Records } from "./records.js";
import { runFile } from "./statements.js";
import { ParseCache } from "./syntax/parse-cache.js";
import { Preprocessor } from "./syntax/preprocessor.js";

export { recordsToJson } from "./json.js";
export { DEFAULT_LIMITS, type TableGenLimits } from "./limits.js";
export type * from "./records.js";
export { ParseCache };

export interface LoadOptions {
  /** Searched in order, after the working folder and before the folder of the including file. */
  readonly includeDirs?: readonly string[];
  /** Macros for `#ifdef`. */
  readonly defines?: readonly string[];
  /** Read in place of the file's content. */
  readonly text?: string;
  readonly cache?: ParseCache;
  readonly limits?: Partial<TableGenLimits>;
  /** Gets warnings, and what `dump` statements print. */
  readonly report?: (diagnostic: Diagnostic) => void;
}

/** Reads and evaluates a TableGen file. Throws `DefinitionError`. */
export function loadRecords(fileSystem: FileSystem, file: string, options: LoadOptions = {}): Records {
  const { includeDirs = [], defines = [], cache = new ParseCache(), report = () => {} } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const preprocessor = new Preprocessor(fileSystem, includeDirs, new Set(defines), cache, limits);
  const inclusion = preprocessor.read(file, undefined, 0, options.text);
  for (const each of preprocessor.files) warnOfEncoding(each, report);
  const database = new Database(preprocessor.files, limits, report);
  runFile(database, inclusion);
  return database;
}

/** Warns of text that is not UTF-8, since its encoding cannot be guessed. In a comment it does no harm. */
function warnOfEncoding(file: SourceFile, report: (diagnostic: Diagnostic) => void): void {
  const match = file.text.includes("\uFFFD") ? /^(?:(?!\/\/).)*?\uFFFD/m.exec(file.text) : undefined;
  if (!match) return;
  const message = "this is not UTF-8, and is read as U+FFFD; save the file as UTF-8";
  report({ severity: "warning", message, location: { file, offset: match.index + match[0].length - 1 } });
}
