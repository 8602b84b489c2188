import { describeLocation, lineAndColumn, type SourceLocation } from "./source.js";

export interface Note {
  readonly message: string;
  readonly location?: SourceLocation;
}

export interface Diagnostic extends Note {
  readonly severity: "error" | "warning" | "note";
  readonly notes?: readonly Note[];
}

/** The definitions are wrong. Holds every mistake that was found; `message` is what a terminal should show. */
export class DefinitionError extends Error {
  override readonly name = "DefinitionError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
  }
}

export function fail(message: string, location?: SourceLocation, notes?: readonly Note[]): never {
  throw new DefinitionError([{ severity: "error", message, location, notes }]);
}

/** The message with its source line and caret, then its notes, then the chain of includes. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const lines = [formatEntry(diagnostic.severity, diagnostic)];
  for (const note of diagnostic.notes ?? []) lines.push(formatEntry("note", note));
  for (let from = diagnostic.location?.file.includedFrom; from; from = from.file.includedFrom) {
    lines.push(`${describeLocation(from)}: note: included from here`);
  }
  return lines.join("\n");
}

function formatEntry(severity: string, { message, location }: Note): string {
  if (!location) return `${severity}: ${message}`;
  const { column, lineText } = lineAndColumn(location);
  // Tabs are kept so that the caret lines up at any tab width.
  const padding = [...lineText].slice(0, column - 1).map((character) => (character === "\t" ? "\t" : " "));
  return `${describeLocation(location)}: ${severity}: ${message}\n${lineText}\n${padding.join("")}^`;
}
