import type { SourceLocation } from "../../support/source.js";
import type { Database } from "../database.js";
import type { Instance } from "../instance.js";
import { bitsOf, convert } from "./convert.js";
import { quote, unknownCall } from "./print.js";
import { isConvertible, isNumeric, isSubtype, type Type } from "./types.js";
import { BitString, costOf, type Datum, isKnown, typeOf } from "./values.js";

/** What an expression's value depends on, as bit flags. With none it is a constant. */
export const Uses = {
  /** A template argument, a loop's variable, or a `defvar` made of those. */
  frame: 1,
  field: 2,
  /** Records that may be defined later. */
  records: 4,
  /** A multiclass's NAME. */
  name: 8,
  /** The variable of the outermost `!foreach`, `!filter` or `!foldl`. Inner ones have the higher bits. */
  firstLocal: 16,
} as const;

/** A checked expression whose names are resolved. */
export interface Expression {
  readonly type: Type;
  readonly uses: number;
  readonly location: SourceLocation;
  readonly evaluate: (frame: Frame) => Datum;
}

/**
 * `early` is while a definition is read, when a missing record may still be defined. `rehearsal` is the same, but also
 * evaluates the branches that are not taken; see by-products.ts.
 */
export type Stage = "early" | "rehearsal" | "final";

/** The variables of one use of a class or multiclass, or of one turn of a loop. Each is computed on first use. */
export class Frame {
  constructor(
    readonly stage: Stage,
    readonly slots: (Datum | undefined)[] = [],
    /**
     * The template arguments, evaluated in `caller`. A gap takes the default. If `args` is undefined, all are unknown.
     */
    readonly args?: readonly (Expression | undefined)[],
    readonly caller?: Frame,
    readonly record?: Instance,
  ) {}

  copy(stage: Stage, record?: Instance): Frame {
    return new Frame(stage, this.slots.slice(), this.args, this.caller, record);
  }
}

export const EARLY = new Frame("early");

export function constant(value: Datum, location: SourceLocation): Expression {
  return { type: typeOf(value), uses: 0, location, evaluate: () => value };
}

export function usesOf(operands: readonly Expression[]): number {
  let uses = 0;
  for (let index = 0; index < operands.length; index++) uses |= operands[index].uses;
  return uses;
}

/** An expression, which is computed here and now if it depends on nothing. */
export function computed(
  type: Type,
  uses: number,
  location: SourceLocation,
  evaluate: Expression["evaluate"],
): Expression {
  if (uses !== 0) return { type, uses, location, evaluate };
  const value = evaluate(EARLY);
  return isKnown(value) ? constant(value, location) : { type, uses: Uses.records, location, evaluate };
}

export function evaluateAll(expressions: readonly Expression[], frame: Frame): Datum[] {
  const values: Datum[] = [];
  for (let index = 0; index < expressions.length; index++) values.push(expressions[index].evaluate(frame));
  return values;
}

/** The branches of an `!if` keep their own numeric types, so a number may need converting despite its static type. */
function holdsNumbers(type: Type): boolean {
  return type.kind === "list" ? holdsNumbers(type.element) : isNumeric(type);
}

/** Applies the implicit conversion to `target`. `role` and `name` say in an error what needs that type. */
export function coerce(database: Database, source: Expression, target: Type, role: string, name: string): Expression {
  const { type, uses, location, evaluate } = source;
  if (isSubtype(type, target) && (uses === 0 || !holdsNumbers(target))) return source;
  const demand = (): string => `${role} '${name}' has type ${target}`;
  const misfit = (value: Datum): string => `${demand()}, which cannot hold ${quote(value)} of type ${typeOf(value)}`;
  if (!isConvertible(type, target)) {
    if (uses !== 0) database.fail(`${demand()}, but this value has type ${type}`, location);
    const value = evaluate(EARLY);
    if (convert(value, target) === undefined) database.fail(misfit(value), location);
  }
  // A number that does not fit is an error only if no `let` replaces it.
  return computed(target, uses, location, (frame) => {
    const value = evaluate(frame);
    const converted = convert(value, target);
    if (converted !== value) database.spend(4 * costOf(converted ?? value), location);
    if (converted !== undefined) return converted;
    return unknownCall(`cast<${target}>`, [value], target, { message: misfit(value), location });
  });
}

/** The value as a field of that type stores it. A `bits` field always holds single bits, even when it is unset. */
export function coerceForField(database: Database, source: Expression, type: Type, name: string): Expression {
  const value = coerce(database, source, type, "field", name);
  if (type.kind !== "bits") return value;
  return computed(type, value.uses, value.location, (frame) => {
    const whole = value.evaluate(frame);
    if (whole instanceof BitString && whole.field === undefined) return whole;
    database.spend(type.width, value.location);
    return new BitString(bitsOf(whole, type.width));
  });
}
