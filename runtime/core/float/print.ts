// MLIR prints a float with six digits if they read back the same, else with all the digits that its format needs,
// else, if those make an integer or the value is not finite, as its bits.

import { type Decimal, decimalOrder, exactDigits, fullDigitCount, quickDigits, scaleByTen } from "./digits.js";
import { doubleToBits } from "./double.js";
import { type Binary, fromDecimal, hasSignBit, negate, pack, unpack } from "./exact.js";
import { type FloatFormat, floatFormats } from "./formats.js";
import { decodeFloat, encodeFloat } from "./narrow.js";

const shortCount = 6;
const zero = "0.000000e+00";

function hex(bits: number | bigint): string {
  return `0x${bits.toString(16).toUpperCase()}`;
}

function shortForm(digits: string, order: number): string {
  const size = Math.abs(order);
  return `${digits[0]}.${digits.slice(1).padEnd(shortCount, "0")}e${order < 0 ? "-" : "+"}${size < 10 ? "0" : ""}${size}`;
}

/** Undefined if the text would look like an integer. */
function longForm(sign: string, digits: string, order: number, count: number): string | undefined {
  let end = digits.length;
  while (digits.charCodeAt(end - 1) === 48) end--;
  const zerosBeforePoint = order + 1 - end;
  if (order < -3 || order >= count || zerosBeforePoint > 3) {
    return `${sign}${digits[0]}.${digits.slice(1, end) || "0"}E${order < 0 ? "" : "+"}${order}`;
  }
  if (order < 0) return sign + "0.00".slice(0, 1 - order) + digits.slice(0, end);
  return zerosBeforePoint < 0 ? `${sign}${digits.slice(0, order + 1)}.${digits.slice(order + 1, end)}` : undefined;
}

// Nearly all dense data is printed by the next two functions. They join precomputed strings, which is much faster.
const triples = Array.from({ length: 1000 }, (_, i) => `${i}`.padStart(3, "0"));
const heads = triples.map((digits) => `${digits[0]}.${digits.slice(1)}`);
const tails = Array.from({ length: 83 }, (_, i) => shortForm("0", i - 41).slice(shortCount + 1));

function quickShortForm(digits: number, order: number): string {
  return heads[(digits / 1000) | 0] + triples[digits % 1000] + tails[order + 41];
}

const lastTriples = triples.map((digits) => digits.replace(/0+$/, ""));

function quickLongForm(sign: string, digits: number, order: number, count: number): string | undefined {
  if (count < 9 || order < -3 || order > 2 || digits % 1000 === 0) return longForm(sign, `${digits}`, order, count);
  const first = triples[(digits / 1e6) | 0];
  const head =
    order < 0 ? "0.00".slice(0, 1 - order) + first : `${first.slice(0, order + 1)}.${first.slice(order + 1)}`;
  return sign + head + triples[((digits / 1000) | 0) % 1000] + lastTriples[digits % 1000];
}

function digitsOfDouble(n: number, count: number): Decimal {
  return exactDigits(unpack(floatFormats.f64, doubleToBits(n)) as Binary, count);
}

/** The decimal form, if it has one, of a value in a format no wider than a double. */
function printNumber(format: FloatFormat, n: number): string | undefined {
  if (!Number.isFinite(n)) return undefined;
  if (n === 0) return 1 / n < 0 ? `-${zero}` : zero;
  const sign = n < 0 ? "-" : "";
  const magnitude = Math.abs(n);
  const inQuickRange = magnitude > 1e-40 && magnitude < 1e40;
  const order = inQuickRange ? decimalOrder(magnitude) : 0;

  const short = inQuickRange && quickDigits(magnitude, order, shortCount);
  if (short) {
    const read = scaleByTen(short, order + 1 - shortCount);
    if (roundTo(format, read) === magnitude) return sign + quickShortForm(short, order);
  } else {
    const text = shortForm(...digitsOfDouble(magnitude, shortCount));
    if (roundTo(format, Number(text)) === magnitude) return sign + text;
  }

  const count = fullDigitCount(format.precision);
  const long = inQuickRange && format.width <= 32 && quickDigits(magnitude, order, count);
  return long ? quickLongForm(sign, long, order, count) : longForm(sign, ...digitsOfDouble(magnitude, count), count);
}

function roundTo(format: FloatFormat, n: number): number {
  if (format.width === 32) return Math.fround(n);
  return format.width === 64 ? n : decodeFloat(format, encodeFloat(format, n));
}

/** Prints `bits` of a format of at most 32 bits as MLIR does. */
export function printFloatBits(format: FloatFormat, bits: number): string {
  return printNumber(format, decodeFloat(format, bits)) ?? hex(bits >>> 0);
}

/** Prints an `f64` as MLIR does. An engine may change the payload of a NaN in a number; `FloatValue` keeps it. */
export function printDouble(n: number): string {
  return printNumber(floatFormats.f64, n) ?? hex(doubleToBits(n));
}

/** Prints `bits` of any format. */
export function printBigBits(format: FloatFormat, bits: bigint): string {
  if (format.width <= 32) return printFloatBits(format, Number(bits));
  const magnitude = unpack(format, bits);
  const magnitudeBits = hasSignBit(format, bits) ? negate(format, bits) : bits;
  // No decimal stands for the redundant patterns of f80 and of a pair of doubles.
  if (typeof magnitude === "number" || pack(format, magnitude) !== magnitudeBits) return hex(bits);
  const sign = bits === magnitudeBits ? "" : "-";
  if (!magnitudeBits) return sign + zero;
  const short = shortForm(...exactDigits(magnitude, shortCount));
  if (pack(format, fromDecimal(short)) === magnitudeBits) return sign + short;
  const count = fullDigitCount(format.precision);
  return longForm(sign, ...exactDigits(magnitude, count), count) ?? hex(bits);
}
