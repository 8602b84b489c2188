import { type DenseArrayAttr, type DistinctAttr, FunctionType } from "../../../generated/builtin/index.js";
import type { Resource } from "../../builtin/resource.js";
import type { AffineMap, IntegerSet } from "../../core/affine/index.js";
import { isInstance, type Kind, nameOfKind } from "../../core/casting.js";
import { withPlace } from "../../core/diagnostics.js";
import type { InternedClass } from "../../core/dialects/dialect.js";
import type { FloatFormat, FloatValue } from "../../core/float/index.js";
import { fitsInteger, type Signedness } from "../../core/integers.js";
import type { Attribute, Interned, Type } from "../../core/interned.js";
import { tooDeep, tooLarge } from "../../core/limits.js";
import { unescapeString } from "../escapes.js";
import type { Search } from "../formats/search.js";
import { hookThatReads } from "../opaque-text.js";
import { parseAffineMap, parseIntegerSet } from "./affine.js";
import { atAttribute, parseAttribute, parseDictionaryEntries } from "./attribute.js";
import { parseWithClass } from "./dialect.js";
import { parseDenseArray } from "./elements.js";
import { Lexer, type Punctuation, type TokenKind } from "./lexer.js";
import { parseFloatLiteral, parseIntegerLiteral } from "./number.js";
import { atType, parseNonFunctionType } from "./type.js";

export type Bracket = "(" | "[" | "<" | "{";

const CLOSERS = { "(": ")", "[": "]", "<": ">", "{": "}" } as const;

/**
 * Reads attributes and types. `at...` looks at the next token, `consume...` takes it if it matches, and `expect...` and
 * `parse...` throw a diagnostic if it does not.
 */
export class Parser extends Lexer {
  /** @internal By their names, with the `#` or `!`. */
  aliases = new Map<string, Attribute | Type>();
  /** @internal A cache of builtin types by their text. It holds only text with no aliases. */
  readonly knownTypes = new Map<string, Type>();
  /** @internal */
  readonly distinctAttrs = new Map<bigint, DistinctAttr>();
  /** @internal By the keys that this file gives them. */
  readonly resources = new Map<string, Resource>();
  /** @internal */
  depth = 0;
  /** @internal Set while a format is read by trial. */
  search: Search | undefined = undefined;
  /** @internal The `<...>` of the attribute or the type being read: the depth of its format, and where it ends. */
  body = { depth: -1, end: 0 };
  /** @internal Set inside an attribute or a type whose syntax is a hook's, in whole or in part. */
  isInHookedValue = false;
  private readonly openCycles = new Set<Interned>();
  private expansion = -64 * this.bytes.length;

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  consume(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: Punctuation): void {
    if (!this.consume(kind)) throw this.expected(`'${kind}'`);
  }

  atKeyword(word: string): boolean {
    return this.kind === "identifier" && this.spells(word, this.offset, this.tokenEnd);
  }

  consumeKeyword(word: string): boolean {
    return this.atKeyword(word) && this.consume("identifier");
  }

  expectKeyword(word: string): void {
    if (!this.consumeKeyword(word)) throw this.expected(`'${word}'`);
  }

  /** @internal */
  atLiteral(token: string): boolean {
    return /^\w/.test(token) ? this.atKeyword(token) : this.kind === token;
  }

  /** Whether to consume an optional part that might belong to what follows. Always true outside `backtrack`. */
  choose(): boolean {
    return this.search === undefined || this.search.depth !== this.depth || this.search.choose();
  }

  /** @internal Like `choose`, for the optional end of an attribute that is nested in a format. */
  chooseForAttribute(): boolean {
    return this.search === undefined || this.search.depth !== this.depth - 1 || this.search.choose();
  }

  /** Any keyword, or one of `choices`. */
  parseKeyword(): string;
  parseKeyword<Word extends string>(choices: readonly Word[]): Word;
  parseKeyword(choices?: readonly string[]): string {
    const word = this.kind === "identifier" ? this.tokenText : undefined;
    if (word === undefined || (choices && !choices.includes(word)))
      throw this.expected(choices ? `one of ${choices.join(", ")}` : "a keyword");
    this.advance();
    return word;
  }

  parseString(): string {
    if (this.kind !== "string") throw this.expected("a string");
    return this.takeQuoted(this.offset);
  }

  parseOptionalKeywordOrString(): string | undefined {
    return this.kind === "string" ? this.parseString() : this.kind === "identifier" ? this.parseKeyword() : undefined;
  }

  /** `@name` or `@"name"`, without the `@`. */
  parseSymbolName(): string {
    if (this.kind !== "@id") throw this.expected("a symbol such as @name");
    if (this.bytes[this.offset + 1] === 34) return this.takeQuoted(this.offset + 1);
    const name = this.asciiBetween(this.offset + 1, this.tokenEnd);
    this.advance();
    return name;
  }

  atNumber(): boolean {
    return this.kind === "integer" || this.kind === "float" || this.kind === "-";
  }

  atBoolean(): boolean {
    return this.atKeyword("true") || this.atKeyword("false");
  }

  /** `true` or `false`; or 1 or 0. */
  parseBoolean(): boolean {
    if (!this.atBoolean() && this.kind !== "integer") throw this.expected("'true' or 'false'");
    return this.parseBigInt(1, "unsigned") === 1n;
  }

  /** An integer of at most 32 bits. */
  parseInteger(width = 32, signedness: Signedness = "signed"): number {
    return Number(this.parseBigInt(width, signedness));
  }

  /** Reads an integer that fits in `width` bits, or any integer if `width` is not given. */
  parseBigInt(width?: number, signedness: Signedness = "signed"): bigint {
    const start = this.offset;
    const value = this.atBoolean() ? BigInt(this.parseKeyword() === "true") : parseIntegerLiteral(this);
    if (width === undefined || fitsInteger(value, width, signedness)) return value;
    // As in C++, -1 is the largest unsigned value.
    if (signedness === "unsigned" && fitsInteger(value, width, "signed")) return BigInt.asUintN(width, value);
    throw this.error(`${value} does not fit in a ${width}-bit ${signedness} integer`, start);
  }

  /** A decimal number with a point, or the bits in hexadecimal. */
  parseFloat(format: FloatFormat): FloatValue {
    return parseFloatLiteral(this, format);
  }

  /** Items with commas between, in brackets. There may be none. */
  parseList<T>(open: Bracket, parseItem: () => T): T[] {
    this.expect(open);
    const items = this.kind === CLOSERS[open] ? [] : this.parseSeparated(parseItem);
    if (!this.consume(CLOSERS[open])) throw this.expected(`',' or '${CLOSERS[open]}'`);
    return items;
  }

  /** One item or more, with commas between. */
  parseSeparated<T>(parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.consume(",")) items.push(parseItem());
    return items;
  }

  /** @internal Like `parseSeparated`, but backtracking may leave a comma for what follows the list. */
  parseOpenList<T>(parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.kind === "," && this.choose() && this.consume(",")) items.push(parseItem());
    return items;
  }

  /** Reads a list with no brackets. It is empty before a closing bracket, and stops before a struct's next `key =`. */
  parseBareList<T>(parseItem: () => T): T[] {
    if ([">", "]", ")", "}", ",", "end"].includes(this.kind) || !this.choose()) return [];
    const items = [parseItem()];
    while (this.consumeSeparator(",")) items.push(parseItem());
    return items;
  }

  /** Consumes a list's separator, unless it is the comma before a struct's next key. Backtracking tries both ways. */
  consumeSeparator(separator: Punctuation): boolean {
    const start = this.offset;
    if (!this.at(separator) || !this.choose()) return false;
    this.advance();
    if (separator !== "," || this.search?.depth === this.depth || !this.atStructKey()) return true;
    this.resetTo(start);
    return false;
  }

  /** Whether `key =` comes next. */
  atStructKey(): boolean {
    return this.kind === "identifier" && this.lookAhead(() => this.consume("identifier") && this.at("="));
  }

  /** Reads `key = value, ...` in any order. It yields each key, and the caller reads the value. */
  *structKeys<Key extends string>(keys: readonly Key[], required: readonly Key[]): Generator<Key> {
    const seen = new Set<Key>();
    const hasMore = (): boolean => this.at(",") && this.choose() && this.consume(",");
    // A word that starts a line may be the next op's name.
    const atKey = this.at("identifier") && (!this.startsLine || this.atStructKey());
    for (let more = required.length > 0 || (atKey && this.choose()); more; more = hasMore()) {
      const start = this.offset;
      const key = this.parseKeyword(keys);
      if (seen.has(key)) throw this.error(`'${key}' is given twice`, start);
      seen.add(key);
      this.expect("=");
      yield key;
    }
    const missing = required.filter((key) => !seen.has(key));
    if (missing.length > 0)
      throw this.error(`the required '${missing.join("', '")}' ${missing.length === 1 ? "is" : "are"} missing`);
  }

  /** Runs `test`, then goes back to where it started. */
  lookAhead<T>(test: () => T): T {
    const { kind, offset, tokenEnd, previousEnd } = this;
    const result = test();
    this.kind = kind;
    this.offset = offset;
    this.tokenEnd = tokenEnd;
    this.previousEnd = previousEnd;
    return result;
  }

  atType(): boolean {
    return atType(this);
  }

  parseType(): Type {
    return this.kind === "(" ? this.parseFunctionType() : parseNonFunctionType(this);
  }

  parseTypeOf<T>(kind: Kind<T>): T {
    const start = this.offset;
    return this.narrow(this.parseType(), kind, start);
  }

  /** Reads a dialect's type, with or without its `!dialect.mnemonic` prefix. */
  parseStrippedType<T extends Type>(typeClass: InternedClass<T> & Kind<T>): T {
    return this.kind === "!id" ? this.parseTypeOf(typeClass) : parseWithClass(this, typeClass, undefined);
  }

  /** Types with commas between. There may be none. */
  parseTypes(): Type[] {
    return this.atType() && this.choose() ? this.parseOpenList(() => this.parseType()) : [];
  }

  /** What follows the `->` of a function type: one type, or a list in parentheses. */
  parseResultTypes(): Type[] {
    return this.kind === "(" ? this.parseList("(", () => this.parseType()) : [parseNonFunctionType(this)];
  }

  parseFunctionType(): FunctionType {
    if (this.kind !== "(")
      return this.kind === "!id" ? this.parseTypeOf(FunctionType) : this.fail("a function type such as (i32) -> i32");
    this.descend();
    const inputs = this.parseList("(", () => this.parseType());
    this.expect("->");
    const results = this.parseResultTypes();
    this.ascend();
    return FunctionType.get(this.context, { inputs, results });
  }

  atAttribute(): boolean {
    return atAttribute(this);
  }

  /** Reads an attribute. If `type` is given, a number or a string gets that type and has no `: type` after it. */
  parseAttribute(type?: Type): Attribute {
    this.descend();
    const attribute = parseAttribute(this, type);
    this.ascend();
    return attribute;
  }

  parseAttributeOf<T>(kind: Kind<T>, type?: Type): T {
    const start = this.offset;
    return this.narrow(this.parseAttribute(type), kind, start);
  }

  /** Reads a dialect's attribute, with or without its `#dialect.mnemonic` prefix. */
  parseStrippedAttribute<T extends Attribute>(attrClass: InternedClass<T> & Kind<T>, type?: Type): T {
    return this.kind === "#id" ? this.parseAttributeOf(attrClass, type) : parseWithClass(this, attrClass, type);
  }

  /** `{name = value, ...}` */
  parseDictionary(): Map<string, Attribute> {
    return parseDictionaryEntries(this);
  }

  /** `[1, 2]`, or `array<type: 1, 2>`. */
  parseDenseArray(elementType: Type): DenseArrayAttr {
    return parseDenseArray(this, elementType);
  }

  /** `(d0)[s0] -> (d0 + s0)` */
  parseAffineMap(): AffineMap {
    return parseAffineMap(this);
  }

  /** `(d0) : (d0 >= 0)` */
  parseIntegerSet(): IntegerSet {
    return parseIntegerSet(this);
  }

  /** Checks an attribute's trailing type, if it has one. */
  checkSelfType<T>(type: Type | undefined, kind: Kind<T>): T | undefined {
    if (type === undefined || isInstance(type, kind)) return type;
    throw this.error(`the type after this attribute must be a ${nameOfKind(kind)}, but is '${type}'`, this.previousEnd);
  }

  /** Runs `parseBody` with `isOpen(value)` true, so that a recursive type can recognize a reference to itself. */
  withOpen<T>(value: Interned, parseBody: () => T): T {
    this.openCycles.add(value);
    try {
      return parseBody();
    } finally {
      this.openCycles.delete(value);
    }
  }

  isOpen(value: Interned): boolean {
    return this.openCycles.has(value);
  }

  /** Runs `build`. An error with no position, such as from a failed `get`, is reported at `offset`. */
  located<T>(offset: number, build: () => T): T {
    try {
      return build();
    } catch (error) {
      throw withPlace(error, (message) => this.error(message, offset));
    }
  }

  /** @internal Enters a level of nesting. An error skips `ascend`, so backtracking restores `depth` itself. */
  descend(): void {
    if (++this.depth > this.context.limits.nesting) throw this.error(tooDeep(this.context.limits));
  }

  /** @internal */
  ascend(): void {
    this.depth--;
  }

  /** @internal Counts `parts` toward the `expansion` limit, so that a small file cannot expand into a huge one. */
  expand(parts: number): void {
    this.expansion += parts;
    if (this.expansion > this.context.limits.expansion) throw this.error(tooLarge(this.context.limits));
  }

  private fail(what: string): never {
    throw this.expected(what);
  }

  private narrow<T>(value: Interned, kind: Kind<T>, start: number): T {
    if (isInstance(value, kind)) return value;
    const wanted = `${/^[AEIO]/.test(nameOfKind(kind)) ? "an" : "a"} ${nameOfKind(kind)}`;
    const hook = hookThatReads(value);
    throw this.error(
      hook ? `reading '${value}' as ${wanted} needs ${hook}` : `expected ${wanted}, but found '${value}'`,
      start,
    );
  }

  private takeQuoted(quote: number): string {
    const [start, end] = [quote + 1, this.tokenEnd - 1];
    const raw = this.asciiBetween(start, end);
    this.advance();
    return raw.includes("\\") ? unescapeString(this.bytes.subarray(start, end)) : raw;
  }
}
