import type { SourcePosition } from "./source.js";

export interface Diagnostic {
  readonly severity: "error" | "warning" | "remark" | "note";
  readonly message: string;
  readonly position?: SourcePosition;
  /** The source line, and a second line with the caret. */
  readonly excerpt?: string;
  readonly notes?: readonly Diagnostic[];
}

/** Bad input or invalid IR. `message` is what a terminal should show. */
export class DiagnosticError extends Error {
  override readonly name: string = "DiagnosticError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
  }
}

/** An error that is already attached to an op, so `withPlace` leaves it alone even if the op's location is unknown. */
export class PlacedError extends DiagnosticError {}

/** Makes an error with no position, such as for a bad parameter. A parser or verifier that catches it adds one. */
export function invalid(message: string): DiagnosticError {
  return new DiagnosticError([{ severity: "error", message }]);
}

/** Rebuilds a diagnostic that has no position by calling `place` on its message. Other errors are returned as is. */
export function withPlace(error: unknown, place: (message: string) => DiagnosticError): unknown {
  const unplaced = error instanceof DiagnosticError && !(error instanceof PlacedError);
  return unplaced && !error.diagnostics[0].position ? place(error.diagnostics[0].message) : error;
}

export function formatDiagnostic({ severity, message, position, excerpt, notes = [] }: Diagnostic): string {
  const place = position ? `${position.filename}:${position.line}:${position.column}: ` : "";
  return [`${place}${severity}: ${message}`, ...(excerpt ? [excerpt] : []), ...notes.map(formatDiagnostic)].join("\n");
}

/** `1 operand`, `2 operands` */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
