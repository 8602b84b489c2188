import {
  AffineMapAttr,
  ArrayAttr,
  DenseResourceElementsAttr,
  DictionaryAttr,
  DistinctAttr,
  FloatAttr,
  IndexType,
  IntegerAttr,
  IntegerSetAttr,
  IntegerType,
  StridedLayoutAttr,
  StringAttr,
  SymbolRefAttr,
  TypeAttr,
  UnitAttr,
} from "../../../generated/builtin/index.js";
import { Resource } from "../../builtin/resource.js";
import { f64, i64 } from "../../builtin/type-helpers.js";
import { BoolAttr } from "../../builtin/views.js";
import type { Attribute, Type } from "../../core/interned.js";
import { DYNAMIC, FloatType } from "../../core/type-families.js";
import { parseDialectAttribute } from "./dialect.js";
import { parseDenseElements, parseElementsType, parseQualifiedDenseArray, parseSparseElements } from "./elements.js";
import { parseLocation } from "./location.js";
import { checkIntegerLiteral, parseIntegerLiteral } from "./number.js";
import type { Parser } from "./parser.js";

/** Each reads what follows its keyword. */
const KEYWORDS = new Map<string, (parser: Parser, type: Type | undefined) => Attribute>([
  ["true", (parser) => BoolAttr.get(parser.context, true)],
  ["false", (parser) => BoolAttr.get(parser.context, false)],
  ["unit", (parser) => UnitAttr.get(parser.context)],
  ["array", (parser) => parseQualifiedDenseArray(parser)],
  ["dense", (parser, type) => parseDenseElements(parser, type)],
  ["sparse", (parser, type) => parseSparseElements(parser, type)],
  ["dense_resource", parseDenseResource],
  ["distinct", parseDistinct],
  ["strided", (parser) => between(parser, "<", () => parseStrided(parser), ">")],
  ["loc", (parser) => between(parser, "(", () => parseLocation(parser), ")")],
  [
    "affine_map",
    (parser) => AffineMapAttr.get(parser.context, { value: between(parser, "<", () => parser.parseAffineMap(), ">") }),
  ],
  [
    "affine_set",
    (parser) =>
      IntegerSetAttr.get(parser.context, { value: between(parser, "<", () => parser.parseIntegerSet(), ">") }),
  ],
]);

function between<T>(parser: Parser, open: "<" | "(" | "[", parseInside: () => T, close: ">" | ")" | "]"): T {
  parser.expect(open);
  const value = parseInside();
  parser.expect(close);
  return value;
}

export const isAttributeKeyword = (word: string): boolean => KEYWORDS.has(word);

export function atAttribute(parser: Parser): boolean {
  // `loc(...)` after an op is the op's location, not an attribute.
  if (parser.kind === "identifier" && KEYWORDS.has(parser.tokenText)) return !parser.atKeyword("loc");
  return parser.atNumber() || ["string", "[", "{", "@id", "#id"].includes(parser.kind) || parser.atType();
}

export function parseAttribute(parser: Parser, type: Type | undefined): Attribute {
  const { context, offset } = parser;
  switch (parser.kind) {
    case "integer":
    case "float":
    case "-":
      return parseNumber(parser, type);
    case "string":
      return StringAttr.get(context, { value: parser.parseString(), type: type ?? parseTrailingType(parser) });
    case "#id":
      return parseDialectAttribute(parser, type);
    case "@id":
      return parseSymbolRef(parser);
    case "[":
      return ArrayAttr.get(context, { value: parser.parseList("[", () => parser.parseAttribute()) });
    case "{":
      return DictionaryAttr.get(context, { value: parseDictionaryEntries(parser) });
    default: {
      const parseRest = parser.kind === "identifier" ? KEYWORDS.get(parser.tokenText) : undefined;
      if (!parseRest && !parser.atType()) throw parser.expected("an attribute");
      if (!parseRest) return TypeAttr.get(context, { value: parser.parseType() });
      parser.advance();
      return parser.located(offset, () => parseRest(parser, type));
    }
  }
}

export function parseTrailingType(parser: Parser): Type | undefined {
  return parser.at(":") && parser.chooseForAttribute() && parser.consume(":") ? parser.parseType() : undefined;
}

/** The type that follows a number says how to read it, so the number is read second. */
function parseNumber(parser: Parser, given: Type | undefined): Attribute {
  const { context, offset: start } = parser;
  parser.consume("-");
  const isFloat = parser.kind === "float";
  if (!isFloat && parser.kind !== "integer") throw parser.expected("a number");
  parser.advance();
  const type = given ?? parseTrailingType(parser) ?? (isFloat ? f64(context) : i64(context));
  return parser.lookAhead(() => {
    parser.resetTo(start);
    if (type instanceof FloatType) return FloatAttr.get(context, { type, value: parser.parseFloat(type.format) });
    if (isFloat || !(type instanceof IntegerType || type instanceof IndexType)) {
      throw parser.error(`${isFloat ? "a float" : "an integer"} cannot have type '${type}'`, start);
    }
    const value = parseIntegerLiteral(parser);
    checkIntegerLiteral(parser, value, type, start);
    return IntegerAttr.get(context, { type, value });
  });
}

function parseSymbolRef(parser: Parser): SymbolRefAttr {
  const rootReference = parser.parseSymbolName();
  const nestedReferences: string[] = [];
  const atNested = (): boolean => parser.consume(":") && parser.consume(":") && parser.at("@id");
  while (parser.at(":") && parser.lookAhead(atNested) && parser.chooseForAttribute()) {
    parser.advance();
    parser.advance();
    nestedReferences.push(parser.parseSymbolName());
  }
  return SymbolRefAttr.get(parser.context, { rootReference, nestedReferences });
}

export function parseDictionaryEntries(parser: Parser): Map<string, Attribute> {
  const entries = new Map<string, Attribute>();
  parser.parseList("{", () => {
    const start = parser.offset;
    const name = parser.parseOptionalKeywordOrString();
    if (name === undefined) throw parser.expected("an attribute's name");
    if (name === "") throw parser.error("an attribute's name cannot be empty", start);
    if (entries.has(name)) throw parser.error(`'${name}' is in this dictionary twice`, start);
    entries.set(name, parser.consume("=") ? parser.parseAttribute() : UnitAttr.get(parser.context));
  });
  return entries;
}

function parseStrided(parser: Parser): StridedLayoutAttr {
  const parseValue = (): bigint => (parser.consume("?") ? DYNAMIC : parser.parseBigInt(64));
  const strides = parser.parseList("[", parseValue);
  if (!parser.consume(",")) return StridedLayoutAttr.get(parser.context, { strides });
  parser.expectKeyword("offset");
  parser.expect(":");
  return StridedLayoutAttr.get(parser.context, { strides, offset: parseValue() });
}

function parseDistinct(parser: Parser, type: Type | undefined): DistinctAttr {
  const start = parser.previousEnd;
  const id = between(parser, "[", () => parser.parseBigInt(64, "unsigned"), "]");
  const referenced = between(
    parser,
    "<",
    () => (parser.at(">") ? UnitAttr.get(parser.context) : parser.parseAttribute(type)),
    ">",
  );
  const attribute = parser.distinctAttrs.get(id) ?? DistinctAttr.create(parser.context, referenced);
  if (attribute.referencedAttr !== referenced)
    throw parser.error(`distinct[${id}] was first given as ${attribute.referencedAttr}`, start);
  parser.distinctAttrs.set(id, attribute);
  return attribute;
}

/** A resource's key, which stands for one resource throughout a file. */
export function parseResourceKey(parser: Parser): Resource {
  const key = parser.parseOptionalKeywordOrString();
  if (key === undefined) throw parser.expected("a resource's name");
  const resource = parser.resources.get(key) ?? new Resource(parser.context, key);
  parser.resources.set(key, resource);
  return resource;
}

function parseDenseResource(parser: Parser, type: Type | undefined): Attribute {
  const resource = between(parser, "<", () => parseResourceKey(parser), ">");
  return DenseResourceElementsAttr.get(parser.context, { type: parseElementsType(parser, type), resource });
}
