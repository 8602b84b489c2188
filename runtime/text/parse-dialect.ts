// `#dialect.name<...>` and `!dialect.name<...>`, their long forms `#dialect<...>`, and aliases.
import { OpaqueAttr, OpaqueType } from "../../generated/builtin/index.js";
import { bytesToString } from "../core/bytes.js";
import { cast } from "../core/casting.js";
import type { DiagnosticError } from "../core/diagnostics.js";
import type { InternedClass } from "../core/dialect.js";
import { describeMissingHook } from "../core/hooks.js";
import { TypedAttr } from "../core/interfaces.js";
import { Attribute, type Interned, Type } from "../core/interned.js";
import { parseTrailingType } from "./parse-attribute.js";
import type { Parser } from "./parser.js";

interface DialectSymbol {
  readonly dialect: string;
  /** Where the whole symbol starts. */
  readonly offset: number;
  /** What follows `dialect.`, or stands inside `dialect<...>`. */
  readonly start: number;
  readonly end: number;
}

const CLOSING: Readonly<Record<number, number | undefined>> = { 60: 62, 91: 93, 40: 41, 123: 125 };

/** The place after the `>` that closes the `<` at `open`. */
function skipBody(parser: Parser, open: number): number {
  const { bytes, limit } = parser;
  const expected: number[] = [];
  for (let at = open; at < limit; at++) {
    const code = bytes[at];
    const closer = CLOSING[code];
    if (closer) expected.push(closer);
    else if (code === 34) at = parser.endOfString(at) - 1;
    else if (code === 45 && bytes[at + 1] === 62) at++;
    // The `>=` of an integer set is no bracket.
    else if (code === 62 && bytes[at + 1] === 61 && expected.at(-1) === 41) at++;
    else if (code === 62 || code === 93 || code === 41 || code === 125) {
      const wanted = expected.pop() ?? 62;
      if (code !== wanted)
        throw parser.error(`expected '${String.fromCharCode(wanted)}', but found '${String.fromCharCode(code)}'`, at);
      if (expected.length === 0) return at + 1;
    }
  }
  throw parser.error("this '<' is never closed", open);
}

/** Moves past the symbol, and returns it, or what it stands for if it is an alias. */
function readSymbol(parser: Parser): DialectSymbol | Attribute | Type {
  const { offset, tokenEnd, tokenText: name } = parser;
  const dot = name.indexOf(".");
  const hasBody = parser.bytes[tokenEnd] === 60;
  if (dot === -1 && !hasBody) {
    const value = parser.aliases.get(name);
    if (!value) throw parser.error(`the alias '${name}' is not defined`);
    parser.expand(value.textWeight);
    parser.advance();
    return value;
  }
  const end = hasBody ? skipBody(parser, tokenEnd) : tokenEnd;
  parser.resetTo(end);
  if (dot === -1) return { dialect: name.slice(1), offset, start: tokenEnd + 1, end: end - 1 };
  return { dialect: name.slice(1, dot), offset, start: offset + dot + 1, end };
}

export function parseDialectType(parser: Parser): Type {
  const symbol = readSymbol(parser);
  if (!("dialect" in symbol)) return cast(symbol, Type);
  const known = parseKnown(parser, symbol, "type", undefined);
  return known
    ? cast(known, Type)
    : OpaqueType.get(parser.context, { dialectNamespace: symbol.dialect, typeData: bodyOf(parser, symbol) });
}

export function parseDialectAttribute(parser: Parser, given: Type | undefined): Attribute {
  const start = parser.offset;
  const symbol = readSymbol(parser);
  const parseBody = (body: DialectSymbol, type: Type | undefined): Interned =>
    parseKnown(parser, body, "attribute", type) ??
    OpaqueAttr.get(parser.context, { dialectNamespace: body.dialect, attrData: bodyOf(parser, body), type });
  const attribute = cast(
    "dialect" in symbol ? parseBody(symbol, parseTrailingType(parser) ?? given) : symbol,
    Attribute,
  );
  if (given && TypedAttr.is(attribute) && attribute.type !== given) {
    throw parser.error(`expected an attribute of type '${given}', but this one has type '${attribute.type}'`, start);
  }
  return attribute;
}

function bodyOf(parser: Parser, { start, end }: DialectSymbol): string {
  return bytesToString(parser.bytes.subarray(start, end)).replaceAll("\r\n", "\n");
}

export function unloadedDialect(parser: Parser, dialect: string, offset: number, remedy: string): DiagnosticError {
  const hint = parser.context.adviseLoading(dialect) + remedy;
  return parser.error(`the dialect '${dialect}' is not loaded`, offset, { severity: "note", message: hint });
}

/** Undefined if the symbol is to be kept as it is written. */
function parseKnown(
  parser: Parser,
  symbol: DialectSymbol,
  family: "attribute" | "type",
  selfType: Type | undefined,
): Interned | undefined {
  const { context } = parser;
  const loaded = context.loaded(symbol.dialect);
  const mayKeep = context.allowUnregisteredDialects;
  if (!/^[A-Za-z_][\w$]*$/.test(symbol.dialect))
    throw parser.error(`'${symbol.dialect}' cannot be a dialect's name`, symbol.offset);
  if (!loaded && mayKeep) return undefined;
  if (!loaded)
    throw unloadedDialect(
      parser,
      symbol.dialect,
      symbol.offset,
      `, or allow unregistered dialects to keep this ${family} as it is written`,
    );

  const parseBody = (): Interned | undefined => {
    const hooks = loaded.dialect.hooks().dialect;
    const byHook = family === "type" ? hooks?.parseType?.(parser) : hooks?.parseAttribute?.(parser, selfType);
    if (byHook) return byHook;
    const mnemonic = parser.at("identifier") ? parser.tokenText : "";
    const valueClass: InternedClass | undefined =
      loaded.index[family === "type" ? "types" : "attributes"].get(mnemonic);
    const isReadable = valueClass && !context.internerOf(valueClass).missingSyntaxHook;
    const lacksHook =
      loaded.dialect.openSyntax?.includes(family) && !hooks?.[family === "type" ? "parseType" : "parseAttribute"];
    if (mayKeep && !isReadable && (valueClass || lacksHook)) return undefined;
    if (!valueClass)
      throw parser.error(`the '${symbol.dialect}' dialect has no ${family} named '${mnemonic || parser.tokenText}'`);
    parser.advance();
    return parseWithClass(parser, valueClass, selfType, symbol.offset);
  };
  const { limit } = parser;
  return parser.lookAhead(() => {
    parser.limit = symbol.end;
    parser.resetTo(symbol.start);
    parser.descend();
    const value = parser.located(symbol.offset, parseBody);
    if (value && !parser.at("end")) throw parser.expected(`the end of this ${family}`);
    parser.ascend();
    parser.limit = limit;
    return value;
  });
}

/** Reads what follows a class's mnemonic. */
export function parseWithClass<T extends Interned>(
  parser: Parser,
  valueClass: InternedClass<T>,
  selfType: Type | undefined,
  start = parser.offset,
): T {
  const { hooks, missingSyntaxHook } = parser.context.internerOf(valueClass);
  const { name, dialect } = valueClass.definition;
  if (missingSyntaxHook)
    throw parser.error(`reading '${name}' needs ${describeMissingHook(dialect().name, missingSyntaxHook)}`, start);
  const parse = hooks.parse ?? valueClass.parse;
  if (!parse) throw parser.error(`'${name}' has no syntax`, start);
  parser.descend();
  const value = parser.located(start, () => parse(parser, selfType));
  parser.ascend();
  return value;
}
