// Traces generated code back to the `.td`. A snippet is emitted token for token, apart from its placeholders, so the
// literal that it came from is the longest one that matches the code around an error.
import type { SourceFile, SourceLocation } from "../../support/source.js";

interface Literal {
  readonly file: SourceFile;
  /** It is the first argument of a class such as `TSPred`. */
  readonly isMarked: boolean;
  readonly offsets: readonly number[];
  /** With a group for each token. */
  readonly pattern: RegExp;
  readonly length: number;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|"((?:[^"\\\n]|\\.)*)"|\[\{([\s\S]*?)\}\]/dg;
const LONGEST_PLACEHOLDER = 200;
/** JavaScript engines fail to compile a regular expression with many more groups. */
const MOST_TOKENS = 500;

function literalAt(file: SourceFile, start: number, text: string, isQuoted: boolean): Literal | undefined {
  const tokens = [...text.matchAll(isQuoted ? /\\.|[\w$]+|\S/g : /[\w$]+|\S/g)].filter(
    ([token]) => token !== "\\n" && token !== "\\t",
  );
  const isPlaceholder = (token: string): boolean => /^\$\w/.test(token);
  const fixed = tokens.map(([token]) => token).filter((token) => !isPlaceholder(token));
  if (fixed.length === 0 || tokens.length > MOST_TOKENS) return undefined;
  const parts = tokens.map(([token], index) => {
    if (isPlaceholder(token)) return index === 0 ? "([\\w$)\\]])" : `(\\S.{0,${LONGEST_PLACEHOLDER}}?)`;
    return /^\w/.test(token) ? `\\b(${token.replaceAll("$", "\\$")})\\b` : `(${token.slice(-1).replace(/\W/, "\\$&")})`;
  });
  return {
    file,
    isMarked: /\bTS\w*<\s*("|\[\{)$/.test(file.text.slice(Math.max(0, start - 80), start)),
    offsets: tokens.map(({ index }) => start + index),
    pattern: new RegExp(parts.join("\\s*"), "dg"),
    length: fixed.join("").length,
  };
}

export class Snippets {
  private readonly literals: readonly Literal[];

  constructor(files: readonly SourceFile[]) {
    this.literals = files.flatMap((file) =>
      [...file.text.matchAll(COMMENT_OR_LITERAL)].flatMap(({ 1: quoted, 2: block, index }) => {
        const text = quoted ?? block;
        const literal = text && literalAt(file, index + (quoted ? 1 : 2), text, quoted !== undefined);
        return literal ? [literal] : [];
      }),
    );
  }

  /** Where `code` from `start` to `end` was written. Of equal snippets, the one nearest to `owner` wins. */
  trace(code: string, start: number, end: number, owner: SourceLocation): SourceLocation | undefined {
    const found = this.literals.flatMap((literal) => {
      const offset = placeIn(literal, code, start, end);
      // A short literal, such as a name, matches by chance.
      if (offset === undefined || (!literal.isMarked && literal.offsets.length < 3)) return [];
      const distance = literal.file.path === owner.file.path ? offset - owner.offset : Number.MAX_SAFE_INTEGER;
      return [
        { literal, offset, distance: distance < 0 ? code.length + literal.file.text.length - distance : distance },
      ];
    });
    const [best] = found.sort((a, b) => b.literal.length - a.literal.length || a.distance - b.distance);
    return best && { file: best.literal.file, offset: best.offset };
  }
}

function placeIn({ pattern, offsets }: Literal, code: string, start: number, end: number): number | undefined {
  const reach = 4 * (offsets[offsets.length - 1] - offsets[0]) + 4 * LONGEST_PLACEHOLDER;
  const from = Math.max(0, start - reach);
  for (const { indices } of code.slice(from, end + reach).matchAll(pattern)) {
    const [whole, ...tokens] = indices ?? [];
    if (whole && from + whole[0] < end && from + whole[1] > start)
      return offsets[tokens.findIndex((token) => token && from + token[1] > start)];
  }
  return undefined;
}
