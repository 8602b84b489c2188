// `#dialect.name<...>` and `!dialect.name<...>`, their long forms `#dialect<...>`, and aliases.
import { OpaqueAttr, OpaqueType } from "../../../generated/builtin/index.js";
import { bytesToString } from "../../core/bytes.js";
import { cast } from "../../core/casting.js";
import type { DiagnosticError } from "../../core/diagnostics.js";
import type { InternedClass } from "../../core/dialects/dialect.js";
import { describeMissingHook } from "../../core/dialects/hooks.js";
import type { Lookup } from "../../core/dialects/loaded-dialect.js";
import { TypedAttr } from "../../core/interfaces.js";
import { Attribute, type Interned, Type } from "../../core/interned.js";
import type { ValueFormatChecks } from "../formats/format-checks.js";
import { keepText } from "../opaque-text.js";
import { parseTrailingType } from "./attribute.js";
import type { Parser } from "./parser.js";

interface DialectSymbol {
  readonly dialect: string;
  /** Where the whole symbol starts. */
  readonly offset: number;
  /** What follows `dialect.`, or stands inside `dialect<...>`. */
  readonly start: number;
  readonly end: number;
  /** It is written `dialect.name`, and not `dialect<name>`. */
  readonly isShort: boolean;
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
  if (dot === -1) return { dialect: name.slice(1), offset, start: tokenEnd + 1, end: end - 1, isShort: false };
  return { dialect: name.slice(1, dot), offset, start: offset + dot + 1, end, isShort: true };
}

export function parseDialectType(parser: Parser): Type {
  const symbol = readSymbol(parser);
  if (!("dialect" in symbol)) return cast(symbol, Type);
  const known = parseKnown(parser, symbol, "type", undefined);
  return known
    ? cast(known, Type)
    : keepText(parser, bodyOf(parser, symbol), (typeData) =>
        OpaqueType.get(parser.context, { dialectNamespace: symbol.dialect, typeData }),
      );
}

export function parseDialectAttribute(parser: Parser, given: Type | undefined): Attribute {
  const start = parser.offset;
  const symbol = readSymbol(parser);
  const parseBody = (body: DialectSymbol, type: Type | undefined): Interned =>
    parseKnown(parser, body, "attribute", type) ??
    keepText(parser, bodyOf(parser, body), (attrData) =>
      OpaqueAttr.get(parser.context, { dialectNamespace: body.dialect, attrData, type }),
    );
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

/** Parses the attribute or type with its dialect's code. Undefined if it should stay opaque text. */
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

  const { limit, body, isInHookedValue } = parser;
  const typeEnd = Math.max(parser.previousEnd, symbol.end);
  const parseBody = (): Interned | undefined => {
    const hooks = loaded.dialect.hooks().dialect;
    const byHook = family === "type" ? hooks?.parseType?.(parser) : hooks?.parseAttribute?.(parser, selfType);
    if (byHook) return byHook;
    const classes: Lookup<InternedClass & ValueFormatChecks> = loaded.index[family === "type" ? "types" : "attributes"];
    const parseGeneric = parser.at("string") && classes.get(parser.tokenText.slice(1, -1))?.parseGeneric;
    parser.isInHookedValue = false;
    if (parseGeneric && parser.consume("string")) return parseGeneric(parser, selfType);
    const mnemonic = mnemonicAt(parser, classes);
    const valueClass = classes.get(mnemonic);
    const interner = valueClass && context.internerOf(valueClass);
    const dialectHook = family === "type" ? "parseType" : "parseAttribute";
    const lacksHook = loaded.dialect.openSyntax?.includes(family) && !hooks?.[dialectHook];
    if (mayKeep && (interner ? interner.missingSyntaxHook : lacksHook)) return undefined;
    if (!valueClass) {
      const note = `if C++ reads it by hand, it needs ${describeMissingHook(symbol.dialect, `dialect.${dialectHook}`)}`;
      throw parser.error(
        `the '${symbol.dialect}' dialect has no ${family} named '${mnemonic || parser.tokenText}'`,
        parser.offset,
        ...(lacksHook ? [{ severity: "note", message: note } as const] : []),
      );
    }
    // As in MLIR, a format may read on into the attribute's trailing `: type`.
    if (symbol.isShort && !interner?.hooks.parse) parser.limit = typeEnd;
    parser.body = { depth: parser.depth + 1, end: symbol.end };
    parser.resetTo(parser.offset + mnemonic.length);
    return parseWithClass(parser, valueClass, selfType, symbol.offset);
  };
  return parser.lookAhead(() => {
    parser.limit = symbol.end;
    parser.resetTo(symbol.start);
    parser.isInHookedValue = true;
    parser.descend();
    const value = parser.located(symbol.offset, parseBody);
    const isDone = parser.at("end") || parser.previousEnd === symbol.end;
    if (value && !isDone) throw parser.expected(`the end of this ${family}`);
    parser.ascend();
    parser.limit = limit;
    parser.body = body;
    parser.isInHookedValue = isInHookedValue;
    return value;
  });
}

/** A mnemonic is one keyword, unless it starts with a digit or holds a `-`. */
function mnemonicAt(parser: Parser, known: Lookup<unknown>): string {
  const keyword = parser.at("identifier") ? parser.tokenText : "";
  if (keyword !== "" && parser.bytes[parser.tokenEnd] !== 45) return keyword;
  const [odd] = /^[\w$.-]*/.exec(parser.asciiBetween(parser.offset, Math.min(parser.offset + 256, parser.limit))) ?? [
    "",
  ];
  return known.get(odd) ? odd : keyword;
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
  const { isInHookedValue } = parser;
  parser.isInHookedValue = hooks.parse !== undefined || valueClass.definition.syntaxHooks !== undefined;
  parser.descend();
  const value = parser.located(start, () => parse(parser, selfType));
  parser.isInHookedValue = isInHookedValue;
  parser.ascend();
  return value;
}
