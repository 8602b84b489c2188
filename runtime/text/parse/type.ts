import {
  ComplexType,
  IndexType,
  IntegerType,
  MemRefType,
  NoneType,
  RankedTensorType,
  TokenType,
  TupleType,
  UnrankedMemRefType,
  UnrankedTensorType,
  VectorType,
} from "../../../generated/builtin/index.js";
import { floatTypeNamed } from "../../builtin/type-helpers.js";
import type { Context } from "../../core/context.js";
import { floatFormats } from "../../core/float/index.js";
import type { Attribute, Type } from "../../core/interned.js";
import { DYNAMIC } from "../../core/type-families.js";
import { parseDialectType } from "./dialect.js";
import { atHexInteger, peekInteger } from "./number.js";
import type { Parser } from "./parser.js";

/** Each reads what stands between `<` and `>`. */
const CONTAINERS = new Map<string, (parser: Parser) => Type>([
  ["tensor", parseTensor],
  ["memref", parseMemRef],
  ["vector", parseVector],
  ["complex", (parser) => ComplexType.get(parser.context, { elementType: parser.parseType() })],
  [
    "tuple",
    (parser) =>
      TupleType.get(parser.context, { types: parser.at(">") ? [] : parser.parseSeparated(() => parser.parseType()) }),
  ],
]);

const SIMPLE_TYPES = new Map<string, (context: Context) => Type>([
  ["index", (context) => IndexType.get(context)],
  ["none", (context) => NoneType.get(context)],
  ["token", (context) => TokenType.get(context)],
]);

const INTEGER_TYPE = /^([su]?)i(\d+)$/;

function keywordType(parser: Parser, word: string): Type | undefined {
  const known = parser.knownTypes.get(word);
  if (known) return known;
  const { context } = parser;
  const [, sign, width] = INTEGER_TYPE.exec(word) ?? [];
  const signedness = sign === "s" ? "signed" : sign === "u" ? "unsigned" : "signless";
  const integer = (): Type => IntegerType.get(context, { width: Math.min(Number(width), 2 ** 32 - 1), signedness });
  const type = width
    ? parser.located(parser.offset, integer)
    : (SIMPLE_TYPES.get(word)?.(context) ?? floatTypeNamed(context, word));
  if (type) parser.knownTypes.set(word, type);
  return type;
}

export function isTypeKeyword(word: string): boolean {
  return CONTAINERS.has(word) || SIMPLE_TYPES.has(word) || INTEGER_TYPE.test(word) || Object.hasOwn(floatFormats, word);
}

export function atType(parser: Parser): boolean {
  if (parser.kind !== "identifier") return parser.kind === "!id" || parser.kind === "(";
  const word = parser.tokenText;
  // MLIR 22 has no `token` type, so hooks that were written for it may use `token` as a keyword.
  if (word === "token") return !parser.isInHookedValue;
  return CONTAINERS.has(word) || keywordType(parser, word) !== undefined;
}

export function parseNonFunctionType(parser: Parser): Type {
  if (parser.kind === "!id") return parseDialectType(parser);
  if (parser.kind !== "identifier") throw parser.expected("a type");
  const { offset } = parser;
  const end = parser.bytes[parser.tokenEnd] === 60 ? endOfPlainBrackets(parser) : parser.tokenEnd;
  const text = parser.asciiBetween(offset, end);
  const known = parser.knownTypes.get(text);
  if (known) {
    parser.resetTo(end);
    return known;
  }
  const type = parseUnseenType(parser);
  if (parser.previousEnd === end) parser.knownTypes.set(text, type);
  return type;
}

/** Where the type's text ends, for the cache: after a short, simple `<...>` if one follows, or else after the token. */
function endOfPlainBrackets({ bytes, tokenEnd, limit }: Parser): number {
  for (let at = tokenEnd + 1; at < Math.min(tokenEnd + 56, limit); at++) {
    const code = bytes[at];
    if (code === 62) return at + 1;
    if (code < 48 || code === 60) break;
  }
  return tokenEnd;
}

function parseUnseenType(parser: Parser): Type {
  const { tokenText: word, offset } = parser;
  const parseContents = CONTAINERS.get(word);
  if (!parseContents) {
    const simple = keywordType(parser, word);
    if (!simple) throw parser.expected("a type");
    parser.advance();
    return simple;
  }
  parser.advance();
  parser.descend();
  parser.expect("<");
  const type = parser.located(offset, () => parseContents(parser));
  parser.expect(">");
  parser.ascend();
  return type;
}

/** Takes the `x` that the lexer has read as the start of a word. */
function consumeTimes(parser: Parser): boolean {
  if (parser.kind !== "identifier" || parser.bytes[parser.offset] !== 120) return false;
  parser.resetTo(parser.offset + 1);
  return true;
}

function expectTimes(parser: Parser): void {
  if (!consumeTimes(parser)) throw parser.expected("'x' after a dimension");
}

function parseSize(parser: Parser): bigint {
  if (parser.consume("?")) return DYNAMIC;
  // The lexer takes `0xf32` for a hexadecimal number.
  if (atHexInteger(parser)) {
    parser.resetAfterSize(parser.offset + 1);
    return 0n;
  }
  if (parser.kind !== "integer") throw parser.expected("the size of a dimension");
  const size = peekInteger(parser);
  if (size >= -DYNAMIC) throw parser.error("the size of a dimension must fit in 63 bits");
  parser.resetAfterSize(parser.tokenEnd);
  return size;
}

/** `4x?x8`, where `?` is `DYNAMIC`. With `trailingX`, as before an element type, each size is followed by an `x`. */
export function parseDimensions(parser: Parser, { trailingX = true }: { readonly trailingX?: boolean } = {}): bigint[] {
  const shape: bigint[] = [];
  for (let more = parser.kind === "integer" || parser.kind === "?"; more; ) {
    shape.push(parseSize(parser));
    if (trailingX) expectTimes(parser);
    more = trailingX ? parser.kind === "integer" || parser.kind === "?" : consumeTimes(parser);
  }
  return shape;
}

function parseShape(parser: Parser): bigint[] | undefined {
  if (!parser.consume("*")) return parseDimensions(parser);
  expectTimes(parser);
  return undefined;
}

function parseTensor(parser: Parser): Type {
  const shape = parseShape(parser);
  const elementType = parser.parseType();
  if (!shape && parser.at(",")) throw parser.error("a tensor without a rank cannot have an encoding");
  if (!shape) return UnrankedTensorType.get(parser.context, { elementType });
  return RankedTensorType.get(parser.context, {
    shape,
    elementType,
    encoding: parser.consume(",") ? parser.parseAttribute() : undefined,
  });
}

function parseMemRef(parser: Parser): Type {
  const shape = parseShape(parser);
  const elementType = parser.parseType();
  let layout: Attribute | undefined;
  let memorySpace: Attribute | undefined;
  while (parser.consume(",")) {
    const start = parser.offset;
    const attribute = parser.parseAttribute();
    if (memorySpace) throw parser.error("nothing may follow a memref's memory space", start);
    if (!attribute.hasTrait("MemRefLayoutAttrInterface")) memorySpace = attribute;
    else if (!shape || layout)
      throw parser.error(
        shape ? "a memref has only one layout" : "a memref without a rank cannot have a layout",
        start,
      );
    else layout = attribute;
  }
  const { context } = parser;
  return shape
    ? MemRefType.get(context, { shape, elementType, layout, memorySpace })
    : UnrankedMemRefType.get(context, { elementType, memorySpace });
}

function parseVector(parser: Parser): Type {
  const shape: bigint[] = [];
  const scalableDims: boolean[] = [];
  while (parser.kind === "integer" || parser.kind === "[" || parser.kind === "?") {
    const isScalable = parser.consume("[");
    shape.push(parseSize(parser));
    scalableDims.push(isScalable);
    if (isScalable) parser.expect("]");
    expectTimes(parser);
  }
  return VectorType.get(parser.context, { shape, elementType: parser.parseType(), scalableDims });
}
