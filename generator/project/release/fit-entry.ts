// Reads one of our entry files against another release's headers, dropping the statements that fail with them.
import path from "node:path";
import { DefinitionError, type Diagnostic } from "../../support/diagnostics.js";
import { readText } from "../../support/node/read-text.js";
import type { SourceLocation } from "../../support/source.js";
import type { Records } from "../../tablegen/index.js";
import type { Headers } from "./headers.js";

/** If `text` is given, it is read in place of the file's content. */
export type Load = (file: string, text?: string) => Records;
export type LeaveOut = (what: string, why: string) => void;

/** In our entry files, each statement starts a line and runs until the next statement. */
const STATEMENT = /^(?:include|def|defvar|class)\b[\s\S]*?(?=^(?:include|def|defvar|class)\b|$(?![\s\S]))/gm;
const MLIR_DIALECT_INCLUDE = /^include "(mlir\/Dialect\/.*)"/m;

/** Returns undefined if none of the MLIR files that the entry includes can be read. */
export function fitEntry(entry: string, headers: Headers, load: Load, leaveOut: LeaveOut): Records | undefined {
  for (let text = readText(entry); MLIR_DIALECT_INCLUDE.test(text); ) {
    const outcome = catchDefinitionError(() => load(entry, text));
    if (!(outcome instanceof DefinitionError)) return outcome;
    const [fault] = outcome.diagnostics;
    const offset = offsetIn(entry, fault) ?? -1;
    const statement = [...text.matchAll(STATEMENT)].findLast(({ index }) => index <= offset)?.[0];
    if (!statement) throw outcome;
    const included = /^include "(.*)"/.exec(statement)?.[1];
    const isMissing = included !== undefined && fault.message === `cannot find the included file '${included}'`;
    const moved = isMissing ? headers.findMoved(included) : undefined;
    if (!moved)
      leaveOut(included ?? `our ${nameOf(statement)}`, isMissing ? "there is no such file" : reasonOf(fault, headers));
    // Keeps the line breaks, so that line numbers in messages stay right.
    const replacement = (moved ? `include "${moved}"` : "") + statement.replace(/.+/g, "");
    text = text.replace(statement, () => replacement);
  }
  return undefined;
}

/**
 * Returns a `DefinitionError` rather than throwing it. An exceeded limit is still thrown, since the user sets limits.
 */
export function catchDefinitionError<T>(action: () => T): T | DefinitionError {
  try {
    return action();
  } catch (error) {
    if (error instanceof DefinitionError && !error.message.includes("(the limit '")) return error;
    throw error;
  }
}

/** A fault's message, with its file and line if it is in the headers. */
export function reasonOf({ message, location }: Diagnostic, { folder }: Headers): string {
  const file = location && path.relative(folder, location.file.path).replaceAll(path.sep, "/");
  if (!location || !file?.startsWith("mlir/")) return message;
  return `${message} (${file}:${location.file.text.slice(0, location.offset).split("\n").length})`;
}

/** Where the entry has the fault, the def that was being made, or the include that led there. */
function offsetIn(entry: string, fault: Diagnostic): number | undefined {
  const places: (SourceLocation | undefined)[] = [fault, ...(fault.notes ?? [])].map(({ location }) => location);
  for (let from = fault.location?.file.includedFrom; from; from = from.file.includedFrom) places.push(from);
  return places.find((place) => place?.file.path === entry)?.offset;
}

function nameOf(statement: string): string {
  const [, name, anonymous] = /^\w+ (?:(\w+)|: (\w+<[^,>]*))/.exec(statement) ?? [];
  return name ?? `${anonymous}, ...>`;
}
