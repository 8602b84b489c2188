import { IntegerAttr, IntegerType } from "../../generated/builtin/index.js";
import { isSignlessInteger } from "../builtin/type-helpers.js";
import { cast, defineGuard, type Guard } from "../core/casting.js";
import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import type { Attribute } from "../core/interned.js";
import { isBareIdentifier, quoteString } from "../text/escapes.js";
import type { Parser } from "../text/parse/parser.js";

type Cases<Case> = readonly (readonly [spelling: Case, value: number | bigint])[];

/** What integer and bit enums share. `Value` is how TypeScript code holds one. */
export abstract class Enum<Case extends string, Value> {
  /** The spellings of the cases, in definition order. */
  readonly cases: readonly Case[];
  /** The integer attributes that hold a valid value. */
  readonly attr: Guard<IntegerAttr>;
  protected readonly integers: ReadonlyMap<string, bigint>;

  constructor(
    readonly name: string,
    readonly width: number,
    cases: Cases<Case>,
  ) {
    this.cases = cases.map(([spelling]) => spelling);
    this.integers = new Map(cases.map(([spelling, value]) => [spelling, BigInt.asUintN(width, BigInt(value))]));
    this.attr = defineGuard(
      name,
      (attr) => attr instanceof IntegerAttr && isSignlessInteger(attr.type, width) && this.isValid(attr.value),
    );
  }

  abstract toInteger(value: Value): bigint;
  /** Undefined if no value has that number. */
  protected abstract decode(integer: bigint): Value | undefined;
  /** The value's text, as MLIR's `stringifyEnum` gives it. */
  abstract stringify(value: Value): string;
  /** The reverse of `stringify`. */
  abstract symbolize(text: string): Value | undefined;
  /** Reads the value as an attribute's or a type's parameter. */
  abstract parse(parser: Parser): Value;

  isValid(integer: bigint): boolean {
    return this.decode(BigInt.asUintN(this.width, integer)) !== undefined;
  }

  fromInteger(integer: bigint): Value {
    const value = this.decode(BigInt.asUintN(this.width, integer));
    if (value === undefined) throw invalid(`${integer} is no value of ${this.name}`);
    return value;
  }

  /** The canonical form of `value`, which can be compared with `===`. Throws if it names an unknown case. */
  normalize(value: Value): Value {
    return this.fromInteger(this.toInteger(value));
  }

  toAttr(context: Context, value: Value): IntegerAttr {
    return IntegerAttr.get(context, {
      type: IntegerType.get(context, { width: this.width }),
      value: this.toInteger(value),
    });
  }

  fromAttr(attr: Attribute | undefined): Value {
    return this.fromInteger(cast(attr, IntegerAttr).value);
  }

  /** The value as a bare keyword, or in quotes if it is not a valid keyword. */
  toKeyword(value: Value): string {
    const text = this.stringify(value);
    return isBareIdentifier(text) ? text : quoteString(text);
  }

  /** The value as text that `parse` reads. */
  toText(value: Value): string {
    return this.toKeyword(value);
  }

  /** The value as one keyword or string, as a parameter or a property prints it. `parseKeyword` reads it. */
  toQuoted(value: Value): string {
    return this.toKeyword(value);
  }

  /** Whether one of the keywords, or any string, comes next. */
  isNext(parser: Parser): boolean {
    return parser.at("string") || (parser.at("identifier") && this.integers.has(parser.tokenText));
  }

  /** Reads what `toKeyword` writes. */
  parseKeyword(parser: Parser): Value {
    const start = parser.offset;
    const text = parser.parseOptionalKeywordOrString();
    const value = text === undefined ? undefined : this.symbolize(text);
    if (value !== undefined) return value;
    const found = text === undefined ? "" : `, but found '${text}'`;
    throw parser.error(`expected a case of ${this.name} (${this.cases.join(", ")})${found}`, start);
  }

  protected integerOf(spelling: string): bigint {
    const integer = this.integers.get(spelling);
    if (integer === undefined) throw invalid(`'${spelling}' is no case of ${this.name} (${this.cases.join(", ")})`);
    return integer;
  }
}

/** An enum whose value is one case. */
export class IntEnum<Case extends string> extends Enum<Case, Case> {
  private byInteger: ReadonlyMap<bigint, Case> | undefined;

  toInteger(value: Case): bigint {
    return this.integerOf(value);
  }

  stringify(value: Case): string {
    return value;
  }

  symbolize(text: string): Case | undefined {
    const integer = this.integers.get(text);
    return integer === undefined ? undefined : this.decode(integer);
  }

  parse(parser: Parser): Case {
    return this.parseKeyword(parser);
  }

  protected decode(integer: bigint): Case | undefined {
    // Reversed, so that the first of two cases with one number wins.
    this.byInteger ??= new Map(this.cases.toReversed().map((spelling) => [this.integerOf(spelling), spelling]));
    return this.byInteger.get(integer);
  }
}

export interface BitEnumSyntax {
  /** What stands between flags: `|` or `,`, with optional spaces. Default "|". */
  readonly separator?: string;
  /** Print a group's name in place of its members, and not beside them. */
  readonly primaryGroups?: boolean;
}

/** An enum whose value is a list of flags. Input may name groups of flags; `normalize` expands them. */
export class BitEnum<Case extends string> extends Enum<Case, readonly Case[]> {
  private readonly normalValues = new Map<bigint, readonly Case[]>();
  private readonly spellings = new Map<readonly Case[], string>();
  private readonly separator: string;

  constructor(
    name: string,
    width: number,
    cases: Cases<Case>,
    private readonly syntax: BitEnumSyntax = {},
  ) {
    super(name, width, cases);
    this.separator = syntax.separator ?? "|";
  }

  toInteger(value: readonly Case[]): bigint {
    return value.reduce((bits, flag) => bits | this.integerOf(flag), 0n);
  }

  override normalize(value: readonly Case[]): readonly Case[] {
    return this.spellings.has(value) ? value : super.normalize(value);
  }

  /** Whether a flag, or all of a group, is set. */
  has(value: readonly Case[], flag: Case): boolean {
    return (this.toInteger(value) & this.integerOf(flag)) === this.integerOf(flag);
  }

  /** The flags with their separators, and no quotes. */
  override toText(value: readonly Case[]): string {
    return this.stringify(value) || '""';
  }

  /** Bare for one flag or none, and otherwise a string. */
  override toQuoted(value: readonly Case[]): string {
    const bits = this.toInteger(value);
    return (bits & (bits - 1n)) === 0n ? this.toKeyword(value) : quoteString(this.stringify(value));
  }

  /** The value as an op's format prints it: in quotes, unless exactly one flag is set. */
  toOpKeyword(value: readonly Case[]): string {
    return this.toInteger(value) === 0n ? quoteString(this.stringify(value)) : this.toQuoted(value);
  }

  stringify(value: readonly Case[]): string {
    return this.spellings.get(value) ?? this.stringify(this.normalize(value));
  }

  symbolize(text: string): readonly Case[] | undefined {
    const single = this.integers.get(text);
    if (single !== undefined) return this.decode(single);
    let bits = 0n;
    for (const part of text === "" ? [] : text.split(this.separator.trim())) {
      const flag = this.integers.get(part.trim());
      if (flag === undefined) return undefined;
      bits |= flag;
    }
    return this.decode(bits);
  }

  parse(parser: Parser): readonly Case[] {
    const separator = this.separator.includes("|") ? "|" : ",";
    let value = this.parseKeyword(parser);
    while (parser.consumeSeparator(separator)) value = this.normalize([...value, ...this.parseKeyword(parser)]);
    return value;
  }

  protected decode(bits: bigint): readonly Case[] | undefined {
    let value = this.normalValues.get(bits);
    if (!value) {
      const set = this.cases.filter((flag) => this.isWithin(flag, bits));
      const singles = set.filter((flag) => !this.isGroup(flag));
      const covered = this.toInteger(singles);
      // A group stays when it has a bit with no case of its own.
      value = Object.freeze(set.filter((flag) => !this.isGroup(flag) || !this.isWithin(flag, covered)));
      if (this.toInteger(value) !== bits) return undefined;
      this.normalValues.set(bits, value);
      this.spellings.set(value, this.casesToPrint(bits).join(this.separator));
    }
    return value;
  }

  private casesToPrint(bits: bigint): Case[] {
    if (bits === 0n) return this.cases.filter((flag) => this.integerOf(flag) === 0n).slice(0, 1);
    if (!this.syntax.primaryGroups) return this.cases.filter((flag) => this.isWithin(flag, bits));
    let rest = bits;
    const groups = this.cases.toReversed().filter((flag) => {
      // A second name for a flag is treated as a group with one member.
      const isSecond = this.cases.find((other) => this.integerOf(other) === this.integerOf(flag)) !== flag;
      if (!(this.isGroup(flag) || isSecond) || !this.isWithin(flag, rest)) return false;
      rest &= ~this.integerOf(flag);
      return true;
    });
    return [...groups, ...this.cases.filter((flag) => this.isWithin(flag, rest))];
  }

  private isGroup(flag: Case): boolean {
    return (this.integerOf(flag) & (this.integerOf(flag) - 1n)) !== 0n;
  }

  private isWithin(flag: Case, bits: bigint): boolean {
    return this.integerOf(flag) !== 0n && (this.integerOf(flag) & ~bits) === 0n;
  }
}
