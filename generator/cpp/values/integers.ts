// C++'s integers: their conversions, and arithmetic that wraps. Each term knows its range, so that code wraps only where
// it might have to, and a wide integer that is surely small stays a number.
import type { Code } from "../../support/code.js";
import { refuse } from "../syntax/refusal.js";
import type { IntegerType, Range } from "../types/types.js";
import * as T from "../types/value-types.js";
import { bool, type Term } from "./terms.js";
import { callRuntime, infix, invoke, prefix } from "./typescript.js";

export interface Integer extends Term {
  readonly type: IntegerType;
}

export const isInteger = (term: Term): term is Integer => term.type.kind === "integer";

type Exact = NonNullable<Term["unwrapped"]>;

const SAFE: Range = [-(2n ** 53n), 2n ** 53n];
const ANY: Range = [-(2n ** 256n), 2n ** 256n];

function limitsOf({ width, signed }: IntegerType): Range {
  if (width === undefined) return ANY;
  return signed ? [-(2n ** BigInt(width - 1)), 2n ** BigInt(width - 1) - 1n] : [0n, 2n ** BigInt(width) - 1n];
}

export const rangeOf = ({ constant, type }: Integer): Range =>
  constant === undefined ? (type.range ?? limitsOf(type)) : [constant, constant];

const isWithin = (inner: Range, outer: Range): boolean => inner[0] >= outer[0] && inner[1] <= outer[1];
export function spanOf(...values: bigint[]): Range {
  const sorted = values.sort((a, b) => Number(a - b));
  return [sorted[0], sorted[sorted.length - 1]];
}
const plain = ({ width, signed, isCharacter, enumeration }: IntegerType): IntegerType => ({
  kind: "integer",
  width,
  signed,
  isCharacter,
  enumeration,
});

export function integerConstant(value: bigint, type: IntegerType): Integer {
  const constant = type.width === undefined ? value : (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.width, value);
  return { code: T.isBig(type) ? `${constant}n` : `${constant}`, type, constant };
}

const exactOf = (term: Integer): Exact => ({ code: term.code, range: rangeOf(term), isBig: T.isBig(term.type) });
/** Equal to the term, modulo the width of `type`. */
const congruent = (term: Integer, type: IntegerType): Exact =>
  term.unwrapped && (term.type.width ?? 0) >= (type.width ?? Infinity) ? term.unwrapped : exactOf(term);

function spelled({ code, range, isBig }: Exact, asBig: boolean): Code {
  if (isBig === asBig) return code;
  if (/^-?\d+n?$/.test(code) || (range[0] === range[1] && !code.includes("("))) return `${range[0]}${asBig ? "n" : ""}`;
  return `${asBig ? "BigInt" : "Number"}(${code})`;
}

/** Wraps an exact value to `type`, unless its range already fits. */
function fitted(exact: Exact, type: IntegerType): Integer {
  const { code, range, isBig } = exact;
  const isWide = (type.width ?? Infinity) > 32;
  if (isWithin(range, limitsOf(type)) || type.width === undefined) {
    const isNumber = !isBig && isWide && type.width !== undefined;
    return { code: spelled(exact, isWide && !isNumber), type: { ...plain(type), range, isNumber } };
  }
  return { code: callRuntime(`${type.signed ? "" : "u"}int${type.width}`, code), type: plain(type), unwrapped: exact };
}

/**
 * Converts an integer, but lets a small wide one stay a `number`. So use it only for a value that is never reassigned.
 */
export function convertKeepingNumber(term: Integer, to: IntegerType): Integer {
  if (term.constant !== undefined) {
    const result = integerConstant(term.constant, plain(to));
    return result.constant === term.constant && T.isBig(to) === T.isBig(term.type)
      ? { ...result, code: term.code }
      : result;
  }
  const exact = congruent(term, to);
  return fitted(
    isWithin(rangeOf(term), limitsOf(to)) && !isWithin(exact.range, limitsOf(to)) ? exactOf(term) : exact,
    to,
  );
}

export function convertInteger(term: Integer, to: IntegerType): Integer {
  const isPosition = to.isNumber && !to.range;
  const result = isPosition && term.constant === undefined ? term : convertKeepingNumber(term, to);
  const code = spelled(isPosition ? congruent(result, to) : exactOf(result), T.isBig(to));
  return { ...result, code, type: { ...plain(to), range: result.type.range, isNumber: to.isNumber } };
}

export const promoted = (type: IntegerType): IntegerType =>
  (type.width ?? 32) < 32 ? T.INT : T.integer(type.width, type.signed);

/** The type of the usual arithmetic conversions. */
export function usualType(first: IntegerType, second: IntegerType): IntegerType {
  const [a, b] = [promoted(first), promoted(second)];
  if (a.width === undefined || b.width === undefined) refuse("the width of this 'APInt' is not kept");
  const width = Math.max(a.width, b.width);
  return T.integer(width, ![a, b].some((type) => type.width === width && !type.signed));
}

const isNumeric = ({ isBig, range, code }: Exact): boolean =>
  !isBig || (/^-?\d+n$/.test(code) && isWithin(range, SAFE));

/** Two values in the type in which C++ compares them, and in one representation. */
export function comparable(left: Integer, right: Integer): [Integer, Integer] {
  const type =
    left.type.width === undefined && right.type.width === undefined ? T.WIDTHLESS : usualType(left.type, right.type);
  const pair = [convertKeepingNumber(left, type), convertKeepingNumber(right, type)];
  const asBig = !pair.every((each) => isNumeric(exactOf(each)));
  const [a, b] = pair.map((each) => ({ ...each, code: spelled(exactOf(each), asBig) }));
  return [a, b];
}

const FOLDS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

const ORDERS: Readonly<Record<string, readonly [opposite: string, holds: (a: bigint, b: bigint) => boolean]>> = {
  "<": [">=", (a, b) => a < b],
  ">": ["<=", (a, b) => a > b],
  "<=": [">", (a, b) => a <= b],
  ">=": ["<", (a, b) => a >= b],
};

export const isOrdering = (operator: string): boolean => Object.hasOwn(ORDERS, operator);

export function order(operator: string, left: Integer, right: Integer): Term {
  if (left.type.width === undefined) refuse("the width of this 'APInt' is not kept");
  const [a, b] = comparable(left, right);
  const [opposite, holds] = ORDERS[operator];
  if (a.constant !== undefined && b.constant !== undefined) return bool(`${holds(a.constant, b.constant)}`);
  return { ...bool(infix(a.code, operator, b.code)), opposite: infix(a.code, opposite, b.code) };
}

export function arithmetic(operator: string, left: Integer, right: Integer): Integer {
  const isShift = operator === "<<" || operator === ">>";
  const type = usualType(left.type, isShift ? T.INT : right.type);
  const [a, b] = [convertKeepingNumber(left, type), isShift ? right : convertKeepingNumber(right, type)];
  if (b.constant === 0n && (operator === "/" || operator === "%")) refuse("it divides by zero");
  if (isShift && b.constant !== undefined && (b.constant < 0n || b.constant >= BigInt(type.width ?? 0)))
    refuse("it shifts by more than the width");
  if (a.constant !== undefined && b.constant !== undefined)
    return integerConstant(FOLDS[operator](a.constant, b.constant), type);
  if (isShift) return shifted(operator, a, b, type);
  if ("+-*".includes(operator)) return addOrMultiply(operator, congruent(left, type), congruent(right, type), type);
  return "/%".includes(operator) ? divided(operator, a, b, type) : bitwise(operator, a, b, type);
}

/**
 * Addition, subtraction and multiplication. Wrapping their operands would not change the result, so they wrap once, at
 * the end.
 */
function addOrMultiply(operator: string, a: Exact, b: Exact, type: IntegerType): Integer {
  const range = spanOf(...a.range.flatMap((x) => b.range.map((y) => FOLDS[operator](x, y))));
  // In JavaScript, 0 * -1 is a negative zero.
  const mayBeNegativeZero = operator === "*" && (a.range[0] < 0n || b.range[0] < 0n);
  const staysNumber = isNumeric(a) && isNumeric(b) && isWithin(range, SAFE) && !mayBeNegativeZero;
  if (staysNumber || type.width !== 32) {
    const [x, y] = [spelled(a, !staysNumber), spelled(b, !staysNumber)];
    const code = operator === "+" && /^-\d+n?$/.test(y) ? infix(x, "-", y.slice(1)) : infix(x, operator, y);
    return fitted({ code, range, isBig: !staysNumber }, type);
  }
  const [x, y] = [a, b].map((each) =>
    isNumeric(each) && operator === "*" ? spelled(each, false) : fitted(each, T.INT).code,
  );
  if (operator === "*")
    return fitted({ code: invoke("Math", "imul", x, y), range: limitsOf(T.INT), isBig: false }, type);
  return fitted({ code: infix(x, operator, y), range: [-(2n ** 33n), 2n ** 33n], isBig: false }, type);
}

function divided(operator: string, a: Integer, b: Integer, type: IntegerType): Integer {
  const [x, y] = [exactOf(a), exactOf(b)];
  const isNatural = x.range[0] >= 0n && y.range[0] >= 0n;
  const isBig = type.width !== 32 && !(isNumeric(x) && isNumeric(y) && isNatural);
  const divisor = y.range[0] > 0n || y.range[1] < 0n ? spelled(y, isBig) : callRuntime("nonZero", spelled(y, isBig));
  const raw = infix(spelled(x, isBig), operator, divisor);
  const range: Range = isNatural
    ? [0n, operator === "%" && y.range[1] < x.range[1] ? y.range[1] : x.range[1]]
    : limitsOf(type);
  if (isBig) return fitted({ code: raw, range, isBig }, type);
  // `int32` drops the fraction, and the sign of a zero.
  const code = !isNatural ? callRuntime("int32", raw) : operator === "/" ? invoke("Math", "trunc", raw) : raw;
  return fitted({ code, range, isBig }, type);
}

function bitwise(operator: string, a: Integer, b: Integer, type: IntegerType): Integer {
  const [x, y] = [exactOf(a), exactOf(b)];
  const natural = [x, y].filter(({ range }) => range[0] >= 0n).map(({ range }) => range[1]);
  const ones = (most: bigint): bigint => 2n ** BigInt(most.toString(2).length) - 1n;
  const known: Range | undefined =
    operator === "&" && natural.length > 0
      ? [0n, spanOf(...natural)[0]]
      : natural.length === 2
        ? [0n, ones(spanOf(...natural)[1])]
        : undefined;
  const isBig = type.width !== 32 && ![x, y].every((each) => isNumeric(each) && isWithin(each.range, limitsOf(T.INT)));
  // JavaScript's operators on numbers give 32 bits with a sign.
  const limits = limitsOf(isBig ? type : T.INT);
  return fitted(
    {
      code: infix(spelled(x, isBig), operator, spelled(y, isBig)),
      range: known && isWithin(known, limits) ? known : limits,
      isBig,
    },
    type,
  );
}

function shifted(operator: string, a: Integer, count: Integer, type: IntegerType): Integer {
  const x = exactOf(a);
  if (type.width === 32) {
    const by = spelled(exactOf(count), false);
    if (operator === "<<") return fitted({ code: infix(x.code, "<<", by), range: limitsOf(T.INT), isBig: false }, type);
    return fitted(
      { code: infix(x.code, type.signed ? ">>" : ">>>", by), range: spanOf(0n, ...x.range), isBig: false },
      type,
    );
  }
  const amount = spelled(exactOf(count), true);
  // Masks the count. A longer shift is undefined in C++, and on a bigint it could exhaust memory.
  const by = isWithin(rangeOf(count), [0n, 63n]) ? amount : infix(amount, "&", "63n");
  const range =
    operator === ">>" ? spanOf(0n, ...x.range) : spanOf(0n, ...x.range.map((end) => end << (count.constant ?? 63n)));
  return fitted({ code: infix(spelled(x, true), operator, by), range, isBig: true }, type);
}

/** `-x` or `~x`. */
export function complement(operator: "-" | "~", operand: Integer): Integer {
  const type = usualType(operand.type, T.INT);
  const value = convertKeepingNumber(operand, type);
  if (value.constant !== undefined) return integerConstant(operator === "-" ? -value.constant : ~value.constant, type);
  const x = exactOf(value);
  const isBig = type.width !== 32;
  const code = prefix(operator, spelled(x, isBig));
  if (isBig)
    return fitted({ code, range: spanOf(...x.range.map((end) => (operator === "-" ? -end : ~end))), isBig }, type);
  return fitted({ code: operator === "-" ? callRuntime("int32", code) : code, range: limitsOf(T.INT), isBig }, type);
}

/** Truncates a float to an integer. */
export function truncated(code: Code, type: IntegerType): Integer {
  return fitted(
    { code: T.isBig(type) ? callRuntime("wholePart", code) : code, range: ANY, isBig: T.isBig(type) },
    type,
  );
}
