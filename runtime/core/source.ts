import { bytesToString } from "./bytes.js";

/** Lines and columns count from 1, and columns count bytes, as in MLIR. */
export interface SourcePosition {
  readonly filename: string;
  readonly line: number;
  readonly column: number;
}

const NEWLINE = 10;

/** Text that was parsed. Lines are found only when something asks for one. */
export class Source {
  private knownLineStarts: number[] | undefined;

  constructor(
    readonly filename: string,
    readonly bytes: Uint8Array,
  ) {}

  positionAt(offset: number): SourcePosition {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { filename: this.filename, line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The position's line with a caret under it. A long line is cut to the part around the caret. */
  excerptAt({ line, column }: SourcePosition): string | undefined {
    const starts = this.lineStarts;
    if (line < 1 || line > starts.length) return undefined;
    const lineEnd = line < starts.length ? starts[line] - 1 : this.bytes.length;
    const caret = Math.min(starts[line - 1] + Math.max(column, 1) - 1, lineEnd);
    const before = bytesToString(this.bytes.subarray(Math.max(starts[line - 1], caret - 160), caret));
    const after = bytesToString(this.bytes.subarray(caret, Math.min(lineEnd, caret + 160)));
    return `${before}${after.trimEnd()}\n${before.replace(/[^\t]/gu, " ")}^`;
  }

  private get lineStarts(): readonly number[] {
    if (this.knownLineStarts) return this.knownLineStarts;
    const starts = [0];
    for (let at = this.bytes.indexOf(NEWLINE); at !== -1; at = this.bytes.indexOf(NEWLINE, at + 1)) starts.push(at + 1);
    this.knownLineStarts = starts;
    return starts;
  }
}
