// Parses a format that needs more than one token of lookahead, by retrying with other choices until the text fits.
import { DiagnosticError } from "../../core/diagnostics.js";
import type { Region } from "../../ir/region.js";
import type { Parser } from "../parse/parser.js";

/** Far more than any real format needs. It bounds the time that bad input takes. */
const MOST_ATTEMPTS = 1000;

/** The choices of one attempt. The first attempt consumes every optional part that it can, as MLIR does. */
export class Search {
  /** The regions read so far, by their starting offset. */
  private readonly regions = new Map<number, { readonly region: Region; readonly end: number }>();
  choices: boolean[] = [];
  /** How many choices can no longer change. */
  settled = 0;
  made = 0;

  /** `depth` is the parser's nesting depth, which separates this format's choices from those of nested values. */
  constructor(readonly depth: number) {}

  choose(): boolean {
    if (this.made === this.choices.length) this.choices.push(true);
    return this.choices[this.made++];
  }

  /** A region defines values, and so is read only once. That settles the choices before it. */
  readRegion(parser: Parser, read: () => Region): Region {
    const { offset } = parser;
    const known = this.regions.get(offset);
    if (known) {
      parser.resetTo(known.end);
      return known.region;
    }
    this.settled = this.made;
    parser.search = undefined;
    const region = read();
    parser.search = this;
    this.regions.set(offset, { region, end: parser.previousEnd });
    return region;
  }

  /** Sets up the next attempt by flipping the last `true` choice. Returns false if there is nothing left to try. */
  revise(): boolean {
    const last = this.choices.lastIndexOf(true);
    if (last < this.settled) return false;
    this.choices = [...this.choices.slice(0, last), false];
    return true;
  }
}

export interface Attempt<T> {
  read(): T;
  /** Whether all of the text was consumed. If no attempt does that, the first that parsed is used. */
  isComplete(): boolean;
  /** Takes back what `read` did, apart from moving the parser. */
  undo?(): void;
}

export function search<T>(parser: Parser, { read, isComplete, undo }: Attempt<T>): T {
  const { offset: start, search: outer } = parser;
  const { kind, tokenEnd, previousEnd, limit, depth, body, isInHookedValue } = parser;
  const current = new Search(depth);
  const run = (isFirst: boolean): T => {
    if (!isFirst) {
      const readAgain = parser.offset - start;
      Object.assign(parser, { kind, offset: start, tokenEnd, previousEnd, limit, depth, body, isInHookedValue });
      undo?.();
      // Count the retry toward the expansion limit, because the attempts of nested formats multiply.
      parser.expand(readAgain);
    }
    parser.search = current;
    current.made = 0;
    return read();
  };
  let partial: { readonly choices: boolean[]; readonly settled: number } | undefined;
  let furthest: { readonly error: DiagnosticError; readonly progress: number } | undefined;
  try {
    for (let count = 0; count === 0 || (count < MOST_ATTEMPTS && current.revise()); count++) {
      try {
        const value = run(count === 0);
        if (isComplete()) return value;
        partial ??= { choices: current.choices, settled: current.settled };
      } catch (error) {
        if (!(error instanceof DiagnosticError)) throw error;
        // At the same token, prefer an error about meaning to a syntax error, since it is more informative.
        const progress = parser.offset + (error.diagnostics[0].message.startsWith("expected") ? 0 : 0.5);
        if (!furthest || progress > furthest.progress) furthest = { error, progress };
      }
    }
    if (partial?.settled !== current.settled) throw furthest?.error ?? parser.expected("the end of this op");
    current.choices = partial.choices;
    return run(false);
  } finally {
    parser.search = outer;
  }
}
