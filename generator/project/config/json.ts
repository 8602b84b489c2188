// JSON with the place of each value. As in tsconfig.json, comments and trailing commas are allowed.
/*! The built file holds jsonc-parser: Copyright (c) Microsoft, under the MIT licence. */

// jsonc-parser's main file is UMD, which cannot be bundled.
import {
  createScanner,
  findNodeAtOffset,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser/lib/esm/main.js";
import { fail } from "../../support/diagnostics.js";
import type { SourceFile } from "../../support/source.js";

export type Json = { readonly offset: number } & (
  | { readonly type: "string"; readonly value: string }
  | { readonly type: "array"; readonly items: readonly Json[] }
  | { readonly type: "object"; readonly entries: readonly JsonEntry[] }
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "boolean" | "null" }
);

export interface JsonEntry {
  readonly key: string;
  readonly offset: number;
  readonly value: Json;
}

export function parseJson(file: SourceFile): Json {
  const text = standardize(file.text);
  try {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    const first = errors.find(({ offset }) => !(tree && isLoneComma(text, tree, offset)));
    if (first) fail(describeError(file.text, text, first), { file, offset: first.offset });
    return toJson(tree ?? fail("expected a value", { file, offset: 0 }), file.text);
  } catch (error) {
    if (error instanceof RangeError) fail("this is nested too deeply to be a configuration", { file, offset: 0 });
    throw error;
  }
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/;
const TOLERATED = new RegExp(`${STRING_OR_COMMENT.source}|(\u00a0)|([-\\d][-+.\\deE]*)`, "g");

/** Replaces what a config may have but JSON may not (no-break spaces, `010`, `10.`) with text of the same length. */
const standardize = (text: string): string =>
  text.replace(TOLERATED, (match, space, number) => (space ? " " : number ? "1".repeat(match.length) : match));

/** As in `[,]`, which is what commenting out the only item can leave. */
function isLoneComma(text: string, tree: Node, offset: number): boolean {
  const around = findNodeAtOffset(tree, offset);
  if (text[offset] !== "," || around?.children?.length !== 0) return false;
  const scanner = createScanner(text, true);
  scanner.setPosition(offset + 1);
  scanner.scan();
  return scanner.getTokenOffset() === around.offset + around.length - 1;
}

function toJson({ type, offset, length, value, children = [] }: Node, written: string): Json {
  if (type === "string") return { type, offset, value };
  if (type === "number") return { type, offset, value: Number(written.slice(offset, offset + length)) };
  if (type === "boolean" || type === "null") return { type, offset };
  if (type === "array") return { type, offset, items: children.map((item) => toJson(item, written)) };
  const entries = children.map(({ offset, children: [key, value] = [] }) => ({
    key: key.value,
    offset,
    value: toJson(value, written),
  }));
  return { type: "object", offset, entries };
}

const BAD_CHARACTER =
  "this string has a character that JSON does not allow there: write a backslash as \\\\, or use / in a path";

/** For a token that is malformed in itself. */
const MALFORMED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidCharacter: BAD_CHARACTER,
  InvalidEscapeCharacter: BAD_CHARACTER,
  InvalidUnicode: BAD_CHARACTER,
  UnexpectedEndOfString: "this string has no closing quote on its line",
  UnexpectedEndOfComment: "this comment has no closing */",
};

function describeError(written: string, text: string, { error, offset, length }: ParseError): string {
  const token = written.slice(offset, offset + Math.min(length, 40));
  const found = token === "" ? "the end of the file" : token.startsWith('"') ? "a string" : JSON.stringify(token);
  return (
    MALFORMED[printParseErrorCode(error)] ?? `expected ${expectedAfter(text.slice(0, offset))}, but found ${found}`
  );
}

/** What may follow the valid start of a document. The parser's error codes are too vague to tell. */
function expectedAfter(start: string): string {
  const scanner = createScanner(start, true);
  const closers: string[] = [];
  let [beforeLast, last] = ["", ""];
  for (scanner.scan(); scanner.getTokenOffset() < start.length; scanner.scan()) {
    [beforeLast, last] = [last, start[scanner.getTokenOffset()]];
    if (last === "{" || last === "[") closers.push(last === "{" ? "}" : "]");
    else if (last === "}" || last === "]") closers.pop();
  }
  const closer = closers.at(-1);
  if (last === "" || last === ":") return "a value";
  if (closer === undefined) return "the end of the file";
  if ("{[,".includes(last)) return `${closer === "}" ? "a name in double quotes" : "a value"} or "${closer}"`;
  return closer === "}" && last === '"' && "{,".includes(beforeLast) ? '":"' : `"," or "${closer}"`;
}
