import { bytesToString } from "../../core/bytes.js";
import type { Context } from "../../core/context.js";
import { type Diagnostic, DiagnosticError } from "../../core/diagnostics.js";
import type { Source } from "../../core/source.js";
import { hexDigit } from "../escapes.js";

export type Punctuation =
  "(" | ")" | "[" | "]" | "{" | "}" | "<" | ">" | "," | ":" | "=" | "?" | "*" | "+" | "-" | "/" | "|" | "->" | "...";

export type TokenKind =
  | Punctuation
  | "identifier"
  | "integer"
  | "float"
  | "string"
  | "%id"
  | "^id"
  | "#id"
  | "!id"
  | "@id"
  | "{-#"
  | "#-}"
  | "end";

const LETTER = 1;
const DIGIT = 2;
const ID_PUNCTUATION = 4;
const DASH = 8;
const SPACE = 16;
const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  const classes = [/[A-Za-z_]/, /\d/, /[$.]/, /-/, /[ \t\r\n\0]/];
  return classes.reduce((bits, pattern, index) => bits | (pattern.test(character) ? 1 << index : 0), 0);
});

/** The kind of each token that is one character, and of each that a sigil starts. */
const SIMPLE_KINDS = new Array<TokenKind | undefined>(256).fill(undefined);
const SIGIL_KINDS = new Array<TokenKind | undefined>(256).fill(undefined);
for (const kind of ["(", ")", "[", "]", "}", "<", ">", ",", ":", "=", "?", "*", "+", "/", "|"] as const)
  SIMPLE_KINDS[kind.charCodeAt(0)] = kind;
for (const kind of ["%id", "^id", "#id", "!id"] as const) SIGIL_KINDS[kind.charCodeAt(0)] = kind;

/** Recent token texts by their hash, so that a name that comes again makes no new string. */
const recentTexts = new Array<string>(1 << 13).fill("");

/** Splits bytes into tokens. For speed, the next token is held in three fields and not in an object. */
export class Lexer {
  /** The kind of the next token. */
  kind: TokenKind = "end";
  /** Where the next token starts, for errors. */
  offset = 0;
  /** @internal */
  tokenEnd = 0;
  /** @internal Where the last token ended. */
  previousEnd = 0;
  /** @internal */
  readonly bytes: Uint8Array;

  /** @internal */
  constructor(
    readonly context: Context,
    /** @internal */
    readonly source: Source,
    /** @internal No token starts at or after this. */
    public limit: number,
  ) {
    this.bytes = source.bytes;
  }

  /** The next token as it is written. */
  get tokenText(): string {
    return this.asciiBetween(this.offset, this.tokenEnd);
  }

  /** @internal */
  asciiBetween(start: number, end: number): string {
    const { bytes } = this;
    if (end - start > 64) return bytesToString(bytes.subarray(start, end));
    let hash = 0;
    let all = 0;
    for (let at = start; at < end; at++) {
      hash = (Math.imul(hash, 31) + bytes[at]) | 0;
      all |= bytes[at];
    }
    if (all > 127) return bytesToString(bytes.subarray(start, end));
    const slot = (hash ^ (hash >>> 13)) & (recentTexts.length - 1);
    if (!this.spells(recentTexts[slot], start, end)) {
      let text = "";
      if (end - start < 13) for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
      else text = bytesToString(bytes.subarray(start, end));
      recentTexts[slot] = text;
    }
    return recentTexts[slot];
  }

  /** @internal */
  spells(text: string, start: number, end: number): boolean {
    if (text.length !== end - start) return false;
    for (let index = 0; index < text.length; index++)
      if (text.charCodeAt(index) !== this.bytes[start + index]) return false;
    return true;
  }

  /** Moves the lexer, backward or forward, to a position that `offset` gave. */
  resetTo(offset: number): void {
    this.tokenEnd = offset;
    this.advance();
  }

  /** Moves past the next token. */
  advance(): void {
    const { bytes, limit } = this;
    let at = this.tokenEnd;
    this.previousEnd = at;
    for (; at < limit; at++) {
      if (CLASSES[bytes[at]] === SPACE) continue;
      if (bytes[at] !== 47 || bytes[at + 1] !== 47) break;
      while (at + 1 < limit && bytes[at + 1] !== 10 && bytes[at + 1] !== 13) at++;
    }
    this.offset = at;
    const code = at < limit ? bytes[at] : -1;
    if (code === -1) this.set("end", at);
    else if (CLASSES[code] === LETTER) this.set("identifier", this.skip(at + 1, LETTER | DIGIT | ID_PUNCTUATION));
    else if (SIMPLE_KINDS[code]) this.set(SIMPLE_KINDS[code], at + 1);
    else if (CLASSES[code] === DIGIT) this.lexNumber(at);
    else this.lexOther(code, at);
  }

  /**
   * @internal Moves to `at`, after a dimension. An `x` there is lexed alone, to avoid rescanning the rest of the shape.
   */
  resetAfterSize(at: number): void {
    if (this.bytes[at] !== 120 || at >= this.limit) this.resetTo(at);
    else {
      this.previousEnd = this.offset = at;
      this.set("identifier", at + 1);
    }
  }

  /** Makes an error at `offset`, by default the next token, for the caller to throw. */
  error(message: string, offset: number = this.offset, ...notes: readonly Diagnostic[]): DiagnosticError {
    return new DiagnosticError([{ ...this.diagnostic("error", message, offset), notes }]);
  }

  /** Reports a warning at `offset`, by default the next token. */
  warn(message: string, offset: number = this.offset): void {
    this.context.warn(this.diagnostic("warning", message, offset));
  }

  /**
   * Makes an "expected ..." error. If the next token is on a later line, it points at the end of the previous token.
   */
  expected(what: string): DiagnosticError {
    const found =
      this.kind === "end"
        ? "the end"
        : `'${this.asciiBetween(this.offset, Math.min(this.tokenEnd, this.offset + 40))}'`;
    return this.error(
      `expected ${what}, but found ${found}`,
      this.kind === "end" || this.startsLine ? this.previousEnd : this.offset,
    );
  }

  /** @internal */
  diagnostic(severity: Diagnostic["severity"], message: string, offset: number): Diagnostic {
    const position = this.source.positionAt(offset);
    return { severity, message, position, excerpt: this.source.excerptAt(position) };
  }

  /** @internal Whether a line break comes before the next token. */
  get startsLine(): boolean {
    for (let at = this.previousEnd; at < this.offset; at++) if (this.bytes[at] === 10) return true;
    return false;
  }

  /** @internal Where the string whose quote is at `start` ends. */
  endOfString(start: number): number {
    const { bytes, limit } = this;
    for (let at = start + 1; ; at++) {
      const code = at < limit ? bytes[at] : 10;
      if (code === 34) return at + 1;
      if (code >= 10 && code <= 12) throw this.error("this string has no closing '\"' on its line", start);
      if (code !== 92) continue;
      const escaped = bytes[++at];
      if (escaped === 34 || escaped === 92 || escaped === 110 || escaped === 116) continue;
      if (hexDigit(escaped) === -1 || hexDigit(bytes[++at]) === -1) {
        throw this.error("a '\\' in a string must be followed by two hexadecimal digits, or one of \\ \" n t", at - 1);
      }
    }
  }

  private set(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.tokenEnd = end;
  }

  private skip(start: number, classes: number): number {
    const { bytes, limit } = this;
    let at = start;
    while (at < limit && (CLASSES[bytes[at]] & classes) !== 0) at++;
    return at;
  }

  private lexNumber(start: number): void {
    const { bytes } = this;
    if (bytes[start] === 48 && bytes[start + 1] === 120 && hexDigit(bytes[start + 2]) !== -1) {
      let end = start + 3;
      while (hexDigit(bytes[end]) !== -1) end++;
      this.set("integer", end);
      return;
    }
    const whole = this.skip(start + 1, DIGIT);
    const fraction = bytes[whole] === 46 ? this.skip(whole + 1, DIGIT) : whole;
    const digits = fraction + (bytes[fraction + 1] === 43 || bytes[fraction + 1] === 45 ? 2 : 1);
    const hasExponent = fraction > whole && (bytes[fraction] | 32) === 101 && CLASSES[bytes[digits]] === DIGIT;
    this.set(fraction > whole ? "float" : "integer", hasExponent ? this.skip(digits, DIGIT) : fraction);
  }

  private lexOther(code: number, at: number): void {
    const { bytes } = this;
    const next = bytes[at + 1];
    const sigil = SIGIL_KINDS[code];
    if (code === 35 && next === 45 && bytes[at + 2] === 125) this.set("#-}", at + 3);
    else if (sigil) {
      const end = this.skip(at + 1, CLASSES[next] === DIGIT ? DIGIT : LETTER | DIGIT | ID_PUNCTUATION | DASH);
      if (end === at + 1) throw this.error(`a name must follow '${sigil[0]}'`, at);
      this.set(sigil, end);
    } else if (code === 34) this.set("string", this.endOfString(at));
    else if (code === 45) this.set(next === 62 ? "->" : "-", at + (next === 62 ? 2 : 1));
    else if (code === 123)
      this.set(next === 45 && bytes[at + 2] === 35 ? "{-#" : "{", at + (next === 45 && bytes[at + 2] === 35 ? 3 : 1));
    else if (code === 46 && next === 46 && bytes[at + 2] === 46) this.set("...", at + 3);
    else if (code === 64 && next === 34) this.set("@id", this.endOfString(at + 1));
    else if (code === 64 && CLASSES[next] === LETTER)
      this.set("@id", this.skip(at + 1, LETTER | DIGIT | ID_PUNCTUATION));
    else
      throw this.error(
        code === 64
          ? "a symbol's name must start with a letter or '_', or be in quotes"
          : `unexpected ${describeCharacter(bytes, at)}`,
        at,
      );
  }
}

function describeCharacter(bytes: Uint8Array, at: number): string {
  const code = bytesToString(bytes.subarray(at, at + 4)).codePointAt(0) ?? 0;
  if (code > 32 && code < 127) return `character '${String.fromCharCode(code)}'`;
  return code >= 0xdc80 && code <= 0xdcff
    ? `byte 0x${bytes[at].toString(16).toUpperCase()}`
    : `character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
