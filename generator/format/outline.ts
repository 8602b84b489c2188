// What the analysis of a format knows of each piece of syntax: how its text may start, and how it may end.
import { type Code, quote } from "../support/code.js";

/** A keyword, punctuation, a kind of name such as `%id`, or one of the classes below. */
export type Token = string;

export const STRING: Token = "<string>";
export const NUMBER: Token = "<number>";
/** The keyword of any builtin type. */
export const TYPE_KEYWORD: Token = "<type>";
export const ANY_KEYWORD: Token = "<keyword>";
/** A comma that no `key =` follows. */
export const ITEM_COMMA: Token = "<comma>";
/** Anything but a comma or a closing bracket. Such a token tells a list without brackets that it has an item. */
export const ITEM: Token = "<item>";
/** A token that only a hook knows, so it may be anything. */
export const UNKNOWN: Token = "<unknown>";

/** A token that a parser consumes. A pair means that it consumes the first only if the second follows. */
export type Taken = Token | readonly [Token, Token];

export interface Outline {
  /** Each token that it may start with, or that `isNext` accepts. */
  readonly first: readonly Token[];
  /** Code that says whether it comes next in `parser`, where that can be told. */
  readonly isNext: Code | undefined;
  /** The tokens that its parser would also consume if they came right after its text. */
  readonly takes: readonly Taken[];
  /** The tokens in `first` that it prints with no space before them. Defaults to all of `first`. */
  readonly unspaced?: readonly Token[];
  /** It may end in `#name` or `!name`, which a `<` would continue. */
  readonly mayEndInName?: boolean;
}

export const isKeyword = (token: Token): boolean => /^[A-Za-z_]/.test(token);

const TYPE_KEYWORDS = /^([su]?i\d+|[bt]?f\d\w*|index|none|token|tensor|memref|vector|complex|tuple)$/;

function covers(wide: Token, token: Token): boolean {
  if (wide === ANY_KEYWORD) return isKeyword(token) || token === TYPE_KEYWORD;
  if (wide === TYPE_KEYWORD) return TYPE_KEYWORDS.test(token);
  if (wide === ITEM) return ![">", "]", ")", "}", ","].includes(token);
  return wide === UNKNOWN || (wide === ITEM_COMMA && token === ",");
}

/** Whether one token of text could belong to both lists. */
export function overlap(first: readonly Token[], second: readonly Token[]): boolean {
  return first.some((a) => second.some((b) => a === b || covers(a, b) || covers(b, a)));
}

export const outline = (first: readonly Token[], isNext: Code | undefined, ...takes: Taken[]): Outline => ({
  first,
  isNext,
  takes,
});

export const atLiteral = (text: string): Code => `parser.${isKeyword(text) ? "atKeyword" : "at"}(${quote(text)})`;

/** A keyword, punctuation, or a kind of name. */
export const tokenOutline = (token: Token, ...takes: Taken[]): Outline => outline([token], atLiteral(token), ...takes);

/** Code that tests whether any of the outlines comes next. Undefined if one of them has no test. */
export function anyIsNext(outlines: readonly Outline[]): Code | undefined {
  const tests = outlines.flatMap(({ isNext }) => isNext?.split(" || ") ?? []);
  return outlines.every(({ isNext }) => isNext) ? [...new Set(tests)].join(" || ") : undefined;
}

/** The outline of an attribute or a type that may be written in several ways. */
export function either(...outlines: readonly Outline[]): Outline {
  const [first, takes] = [outlines.flatMap((each) => each.first), outlines.flatMap((each) => each.takes)];
  const unspaced = outlines.flatMap((each) => each.unspaced ?? each.first);
  return { first, unspaced, isNext: anyIsNext(outlines), takes, mayEndInName: true };
}

const ATTRIBUTE_KEYWORDS =
  "true false unit array dense sparse dense_resource distinct strided loc affine_map affine_set".split(" ");

export const UNKNOWN_OUTLINE = outline([UNKNOWN], undefined);
export const STRING_OUTLINE = outline([STRING], 'parser.at("string")');
export const NUMBER_OUTLINE = outline([NUMBER, "-"], "parser.atNumber()");
export const BOOLEAN_OUTLINE = outline(["true", "false"], "parser.atBoolean()");
export const TYPE_OUTLINE: Outline = { ...outline([TYPE_KEYWORD, "(", "!id"], "parser.atType()"), mayEndInName: true };
export const ATTRIBUTE_OUTLINE: Outline = {
  first: [...ATTRIBUTE_KEYWORDS, ...TYPE_OUTLINE.first, ...NUMBER_OUTLINE.first, STRING, "[", "{", "@id", "#id"],
  isNext: "parser.atAttribute()",
  takes: [":"],
  mayEndInName: true,
};
