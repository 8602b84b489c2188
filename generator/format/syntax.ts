import { parse } from "./format.peggy";

interface Placed {
  /** An index into the format string. */
  readonly offset: number;
  readonly isAnchor?: boolean;
}

/** An element as it is written, before its names are resolved. */
export type Syntax = Placed &
  (
    | { readonly kind: "literal"; readonly text: string }
    | { readonly kind: "string"; readonly text: string }
    | { readonly kind: "variable"; readonly name: string }
    | { readonly kind: "directive"; readonly name: string; readonly args: readonly Syntax[] }
    | { readonly kind: "custom"; readonly name: string; readonly args: readonly Syntax[] }
    | { readonly kind: "optional"; readonly present: readonly Syntax[]; readonly absent: readonly Syntax[] }
    | {
        readonly kind: "oilist";
        readonly clauses: readonly (readonly Syntax[])[];
        readonly separator?: Placed & { readonly kind: "literal"; readonly text: string };
      }
  );

export type SyntaxOf<Kind extends Syntax["kind"]> = Extract<Syntax, { kind: Kind }>;

/** Receives the errors and warnings of one format string. */
export interface FormatReporter {
  error(message: string, offset: number, fix?: string): void;
  warn(message: string, offset: number, fix?: string): void;
}

/** A cache, since the ops of one dialect often share a format. */
const parsed = new Map<string, readonly Syntax[]>();

export function parseFormat(format: string, report: FormatReporter): readonly Syntax[] | undefined {
  try {
    const elements = parsed.get(format) ?? parse<readonly Syntax[]>(format);
    parsed.set(format, elements);
    return elements;
  } catch (error) {
    if (error instanceof RangeError) report.error("this format nests too deeply", 0);
    else if (!isSyntaxError(error)) throw error;
    else {
      const found = error.found === null ? "it ends too early" : `'${error.found}' does not belong here`;
      const fix = "put literals in backticks, close each parenthesis, and end an optional group with ')?'";
      report.error(`cannot read this format: ${found}`, error.location.start.offset, fix);
    }
    return undefined;
  }
}

function isSyntaxError(error: unknown): error is { found: string | null; location: { start: { offset: number } } } {
  return error instanceof Error && "location" in error;
}
