// Reads a format that one token of lookahead cannot, by running its parser again with other choices until the text fits.
import { DiagnosticError } from "../../core/diagnostics.js";
import type { Region } from "../../ir/region.js";
import type { Parser } from "../parse/parser.js";

/** Far more than any real format needs. It bounds the time that bad input takes. */
const MOST_ATTEMPTS = 1000;

/** The choices of one attempt. The first attempt takes all that it can, as MLIR does. */
export class Search {
  /** By where they start. */
  private readonly regions = new Map<number, { readonly region: Region; readonly end: number }>();
  choices: boolean[] = [];
  /** How many choices can no longer change. */
  settled = 0;
  made = 0;

  /** `depth` is the parser's, which tells this format's choices from those of its parts. */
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

  /** Leaves the last thing that was taken. False if there is nothing left to try. */
  revise(): boolean {
    const last = this.choices.lastIndexOf(true);
    if (last < this.settled) return false;
    this.choices = [...this.choices.slice(0, last), false];
    return true;
  }
}

export interface Attempt<T> {
  read(): T;
  /** Whether nothing is left over. Failing that, the first reading stands, and the caller finds what is left. */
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
      // Formats nest, and so their attempts multiply.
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
        // A reading that fits the grammar says more than one that stopped at the same token.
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
