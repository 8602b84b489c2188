/**
 * Tokens in the form that grammar.peggy reads. The outline has keywords and punctuation as written, and for the rest:
 * `A` name, `S` string, `C` code, `0` integer, `B` binary number, `L` true, false or `?`, `$` dag name, `!` operator,
 * `?` for `!cond`, `%` for `!switch`, `~` for `...`, `@` include. The arrays run parallel to the outline's
 * characters.
 */
export interface Tokens {
  outline: string;
  readonly positions: number[];
  readonly values: TokenValue[];
}

export type TokenValue = string | bigint | number | null;

export type DirectiveName = "ifdef" | "ifndef" | "else" | "endif" | "define" | "include";

export interface Directive {
  readonly name: DirectiveName;
  /** The macro or the path. */
  readonly argument: string;
  readonly at: number;
  readonly end: number;
}

/** The tokens up to the next directive, or to the end of the file. */
export interface Run {
  readonly tokens: Tokens;
  readonly directive: Directive | undefined;
}

export class LexicalError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const KEYWORDS = new Set(
  `assert bit bits class code dag def defm defset deftype defvar dump else field foreach if in int let list multiclass
   string then`.split(/\s+/),
);
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", "\\": "\\", '"': '"', "'": "'" };

const BLANK = /(?:[ \t\n]+|\/\/[^\n]*){0,1000}/y;
const WORD = /\w*/y;
const NUMBER = /0x[\da-fA-F]+|0b[01]+|[-+]\d+|\d+(?![\w])/y;
const STRING_PIECE = /[^"\\\n]*/y;
const COMMENT_EDGE = /\/\*|\*\//g;
const DIRECTIVE = /#(ifdef|ifndef|else|endif|define)(?=\s|$|\/[/*])/y;
const MACRO = /[ \t]*([A-Za-z_]\w*)/y;
const LINE_END = /[ \t]*(?:\/\/|\n|$|(?=\/\*))/y;

/** Where a sticky pattern's match ends, or -1. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function readRun(text: string, start: number): Run {
  const pieces: string[] = [];
  const positions: number[] = [];
  const values: TokenValue[] = [];
  let directive: Directive | undefined;
  let end = start;
  while (end < text.length) {
    let code = text.charCodeAt(end);
    let at = end;
    if (code <= 32 || code === 47) {
      at = skipBlank(text, end);
      if (at === text.length) break;
      code = text.charCodeAt(at);
    }
    const previousEnd = end;
    let piece = text[at];
    let value: TokenValue = null;
    end = at + 1;
    const numberEnd = (code >= 48 && code <= 57) || code === 45 || code === 43 ? matchEnd(NUMBER, text, at) : -1;
    if (numberEnd !== -1) {
      end = numberEnd;
      const digits = text.slice(at, end);
      piece = digits.startsWith("0b") ? "B" : "0";
      value = piece === "B" ? digits.slice(2) : readInteger(digits, at);
    } else if (isWordCharacter(code)) {
      end = matchEnd(WORD, text, end);
      const word = text.slice(at, end);
      if (word === "include") {
        directive = readInclude(text, at, end);
        break;
      }
      if (KEYWORDS.has(word)) piece = word;
      else if (word === "true" || word === "false") {
        piece = "L";
        value = word === "true" ? 1n : 0n;
      } else {
        piece = "A";
        value = word;
      }
    } else if (piece === '"') {
      end = stringEnd(text, at);
      piece = "S";
      value = stringValue(text, at, end);
    } else if (piece === "[" && text[end] === "{") {
      end = text.indexOf("}]", at + 2) + 2;
      if (end === 1) throw new LexicalError("this code block has no closing '}]'", at);
      piece = "C";
      value = text.slice(at + 2, end - 2);
    } else if (piece === "$" || piece === "!") {
      end = matchEnd(WORD, text, end);
      value = text.slice(at + 1, end);
      if (!/^[A-Za-z_]/.test(value)) throw new LexicalError(`expected a name after '${piece}'`, at);
      if (piece === "!" && value === "cond") piece = "?";
      else if (piece === "!" && value === "switch") piece = "%";
    } else if (piece === "#") {
      if (previousEnd === 0 || text.slice(previousEnd, at).includes("\n")) directive = readDirective(text, at);
      if (directive) break;
    } else if (piece === "?") piece = "L";
    else if (piece === "." && text.startsWith("...", at)) {
      piece = "~";
      end = at + 3;
    } else if (!"<>,;:=(){}[].-".includes(piece)) throw new LexicalError(describeStray(text, at), at);
    pieces.push(piece);
    for (let count = piece.length; count > 0; count--) {
      positions.push(at);
      values.push(value);
    }
  }
  return { tokens: { outline: pieces.join(""), positions, values }, directive };
}

/** The next directive in text that a condition has turned off. Only the start of each line is looked at. */
export function findDirective(text: string, start: number): Directive | undefined {
  for (let lineEnd = text.indexOf("\n", start); lineEnd !== -1; ) {
    const at = skipBlank(text, lineEnd);
    const directive = text[at] === "#" ? readDirective(text, at) : undefined;
    if (directive) return directive;
    lineEnd = text.indexOf("\n", at);
  }
  return undefined;
}

function isWordCharacter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);
}

function skipBlank(text: string, start: number): number {
  let at = start;
  if (text.charCodeAt(at) === 32 && text.charCodeAt(at + 1) > 47) return at + 1;
  for (;;) {
    const end = matchEnd(BLANK, text, at);
    const code = text.charCodeAt(end);
    if (code === 47 && text[end + 1] === "*") at = blockCommentEnd(text, end);
    else if (end === at || code > 47) return end;
    else at = end;
  }
}

function blockCommentEnd(text: string, start: number): number {
  COMMENT_EDGE.lastIndex = start;
  let depth = 0;
  do {
    const edge = COMMENT_EDGE.exec(text);
    if (!edge) throw new LexicalError("this comment has no closing '*/'", start);
    depth += edge[0] === "/*" ? 1 : -1;
  } while (depth > 0);
  return COMMENT_EDGE.lastIndex;
}

function readInteger(digits: string, at: number): bigint {
  const value = digits.length > 1000 ? undefined : BigInt(digits);
  if (value === undefined || value >= 1n << 64n || value < -(1n << 63n)) {
    throw new LexicalError("this number does not fit in 64 bits", at);
  }
  return BigInt.asIntN(64, value);
}

function stringEnd(text: string, start: number): number {
  let end = matchEnd(STRING_PIECE, text, start + 1);
  while (text[end] === "\\") {
    if (!(text[end + 1] in ESCAPES)) throw new LexicalError(`a string's escapes are \\n, \\t, \\\\, \\" and \\'`, end);
    end = matchEnd(STRING_PIECE, text, end + 2);
  }
  if (text[end] !== '"') throw new LexicalError("this string is not closed on its line", start);
  return end + 1;
}

function stringValue(text: string, start: number, end: number): string {
  const raw = text.slice(start + 1, end - 1);
  return raw.includes("\\") ? raw.replace(/\\(.)/g, (_, character: string) => ESCAPES[character]) : raw;
}

function readInclude(text: string, at: number, keywordEnd: number): Directive {
  const start = skipBlank(text, keywordEnd);
  if (text[at - 1] === "#") throw new LexicalError("write 'include' without the '#'", at - 1);
  if (text[start] !== '"') throw new LexicalError("expected a path in double quotes after 'include'", start);
  // A path is not a string value: a lone backslash in it separates folders.
  const close = text.indexOf('"', start + 1);
  const path = text.slice(start + 1, close);
  if (close === -1 || path.includes("\n")) throw new LexicalError("this path is not closed on its line", start);
  return { name: "include", argument: path.replaceAll("\\\\", "\\"), at: start, end: close + 1 };
}

function readDirective(text: string, at: number): Directive | undefined {
  DIRECTIVE.lastIndex = at;
  const name = DIRECTIVE.exec(text)?.[1] as DirectiveName | undefined;
  if (!name) return undefined;
  let end = DIRECTIVE.lastIndex;
  let argument = "";
  if (name !== "else" && name !== "endif") {
    MACRO.lastIndex = end;
    const macro = MACRO.exec(text);
    if (!macro) throw new LexicalError(`expected a macro's name after '#${name}'`, end);
    argument = macro[1];
    end = MACRO.lastIndex;
  }
  if (matchEnd(LINE_END, text, end) === -1) {
    throw new LexicalError(`only a comment may follow '${text.slice(at, end)}' on its line`, skipBlank(text, end));
  }
  return { name, argument, at, end };
}

function describeStray(text: string, at: number): string {
  const code = text.codePointAt(at) ?? 0;
  if (code === 0xfffd) return "this byte is not UTF-8 text";
  if (code > 32 && code < 127) return `unexpected character '${text[at]}'`;
  return `unexpected character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
