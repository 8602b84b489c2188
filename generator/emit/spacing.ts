import type { Literal, Whitespace } from "../format/tree.js";
import { type Code, quote } from "../support/code.js";

/** Collects a printer's statements. Spacing follows MLIR's rules, and is decided here rather than at run time. */
export class PrintWriter {
  private lines: Code[] = [];
  private pending = "";
  private wantsSpace = true;
  private afterPunctuation = false;

  /** Call this before an element whose first token may run into the previous one. */
  gap(): void {
    this.statement("printer.gap();");
  }

  literal({ text, isKeyword }: Literal): void {
    const hugs = text.length === 1 && (this.afterPunctuation ? ">)}]," : "<>(){}[],").includes(text);
    this.text(this.wantsSpace && !hugs ? ` ${text}` : text);
    this.wantsSpace = !(text.length === 1 && "<({[".includes(text));
    this.afterPunctuation = !isKeyword;
  }

  whitespace({ text }: Whitespace): void {
    if (text === "\n") this.statement("printer.newline();");
    else {
      this.text(text);
      this.wantsSpace = false;
      this.afterPunctuation = text === "";
    }
  }

  /** Whitespace in an attribute's or a type's format. Unlike in an op's, earlier punctuation still affects spacing. */
  whitespaceInParameters(element: Whitespace): void {
    const { afterPunctuation } = this;
    this.whitespace(element);
    this.wantsSpace = false;
    this.afterPunctuation ||= afterPunctuation;
  }

  /** Call this before anything that prints data. */
  space(): void {
    if (this.wantsSpace || !this.afterPunctuation) this.text(" ");
    this.wantsSpace = true;
    this.afterPunctuation = false;
  }

  /** The next element follows with no space. */
  glue(): void {
    this.wantsSpace = false;
    this.afterPunctuation = true;
  }

  /** Call this after a dictionary, which prints its own leading space. */
  afterDictionary(): void {
    this.afterPunctuation = false;
  }

  text(text: string): void {
    this.pending += text;
  }

  statement(...lines: readonly Code[]): void {
    this.flush();
    this.lines.push(...lines);
  }

  /** The statements that `write` adds, for the caller to put in a block. */
  capture(write: () => void, options: { readonly restoresSpacing?: boolean } = {}): Code[] {
    this.flush();
    const { lines, wantsSpace, afterPunctuation } = this;
    this.lines = [];
    write();
    this.flush();
    const captured = this.lines;
    this.lines = lines;
    if (options.restoresSpacing) Object.assign(this, { wantsSpace, afterPunctuation });
    return captured;
  }

  private flush(): void {
    if (this.pending !== "") this.lines.push(`printer.write(${quote(this.pending)});`);
    this.pending = "";
  }
}
