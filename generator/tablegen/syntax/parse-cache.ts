import { type Directive, findDirective, type Run, readRun } from "./lexer.js";
import type { Statement } from "./tree.js";

/** All that is known of one text, whichever macros are defined. */
export class ScannedText {
  /** The parsed statements, keyed by the starts of the runs that the preprocessor kept. */
  readonly trees = new Map<string, readonly Statement[]>();
  private readonly runs = new Map<number, Run>();
  private readonly skips = new Map<number, Directive | undefined>();

  constructor(readonly text: string) {}

  runAt(start: number): Run {
    const run = this.runs.get(start) ?? readRun(this.text, start);
    this.runs.set(start, run);
    return run;
  }

  directiveAfter(start: number): Directive | undefined {
    if (!this.skips.has(start)) this.skips.set(start, findDirective(this.text, start));
    return this.skips.get(start);
  }
}

/** Lets several loads share parsed files. Each load reads the files again, so an edit is always noticed. */
export class ParseCache {
  private readonly files = new Map<string, ScannedText>();

  /** @internal */
  scan(path: string, text: string): ScannedText {
    const known = this.files.get(path);
    if (known?.text === text) return known;
    const scanned = new ScannedText(text);
    this.files.set(path, scanned);
    return scanned;
  }
}
