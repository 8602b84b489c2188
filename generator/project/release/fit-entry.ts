// Reads one of our entry files against any headers, without the statements that those headers cannot bear.
import path from "node:path";
import { DefinitionError, type Diagnostic } from "../../support/diagnostics.js";
import { readText } from "../../support/node/read-text.js";
import type { SourceLocation } from "../../support/source.js";
import type { Records } from "../../tablegen/index.js";
import type { Headers } from "./headers.js";

/** `text` stands for what the file holds. */
export type Load = (file: string, text?: string) => Records;
export type LeaveOut = (what: string, why: string) => void;

/** In our files, a statement starts a line, and runs to the next. */
const STATEMENT = /^(?:include|def|defvar|class)\b[\s\S]*?(?=^(?:include|def|defvar|class)\b|$(?![\s\S]))/gm;
const MLIR_DIALECT_INCLUDE = /^include "(mlir\/Dialect\/.*)"/m;

/** Gives nothing if none of the files of MLIR's that the entry includes can be read. */
export function fitEntry(entry: string, headers: Headers, load: Load, leaveOut: LeaveOut): Records | undefined {
  for (let text = readText(entry); MLIR_DIALECT_INCLUDE.test(text); ) {
    const outcome = attempt(() => load(entry, text));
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
    // The lines stay where they are, for the places in messages.
    const replacement = (moved ? `include "${moved}"` : "") + statement.replace(/.+/g, "");
    text = text.replace(statement, () => replacement);
  }
  return undefined;
}

/** Returns a fault of the definitions. A limit is the user's own, and so is thrown. */
export function attempt<T>(action: () => T): T | DefinitionError {
  try {
    return action();
  } catch (error) {
    if (error instanceof DefinitionError && !error.message.includes("(the limit '")) return error;
    throw error;
  }
}

/** With its place, if that is in the headers. */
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
