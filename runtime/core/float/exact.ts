// Exact arithmetic on bigints, for what a double cannot hold.

import { doubleDouble, type FloatFormat, floatFormats } from "./formats.js";

/** The magnitude `significand * 2 ** exponent`. */
export type Binary = readonly [significand: bigint, exponent: number];

export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** `f80` alone stores the leading one of its significand. */
function fractionWidth({ width, precision }: FloatFormat): number {
  return width === 80 ? precision : precision - 1;
}

const signOf = (format: FloatFormat): bigint => 1n << BigInt(format === doubleDouble ? 63 : format.width - 1);

export function hasSignBit(format: FloatFormat, bits: bigint): boolean {
  return (bits & signOf(format)) !== 0n;
}

export function negate(format: FloatFormat, bits: bigint): bigint {
  const hasSecondPart = format === doubleDouble && bits >> 64n !== 0n;
  return bits ^ signOf(format) ^ (BigInt(hasSecondPart) << 127n);
}

/** `a + sign * b`, as a magnitude and whether it is below zero. */
function sum([a, aExponent]: Binary, sign: bigint, [b, bExponent]: Binary): [Binary, boolean] {
  const exponent = Math.min(aExponent, bExponent);
  const total = (a << BigInt(aExponent - exponent)) + sign * (b << BigInt(bExponent - exponent));
  return [[total < 0n ? -total : total, exponent], total < 0n];
}

function unpackPair(bits: bigint): Binary | number {
  const [first, second] = [bits, bits >> 64n].map((part) => unpack(floatFormats.f64, part));
  if (typeof first === "number") return first;
  if (typeof second === "number") return NaN;
  return sum(first, ((bits >> 63n) ^ (bits >> 127n)) & 1n ? -1n : 1n, second)[0];
}

function packPair([significand, exponent]: Binary): bigint {
  const { f64 } = floatFormats;
  const excess = bitLength(significand) - doubleDouble.precision;
  const whole: Binary = [shiftToNearest(significand, excess), exponent + excess];
  const first = pack(f64, whole);
  const taken = unpack(f64, first);
  if (typeof taken === "number") return first;
  const [rest, isNegative] = sum(whole, -1n, taken);
  const second = rest[0] && pack(f64, rest);
  return first | (second << 64n) | (BigInt(isNegative && second > 0n) << 127n);
}

/** The magnitude of `bits` in a format at least as wide as `f64`; Infinity or NaN if it is not finite. */
export function unpack(format: FloatFormat, bits: bigint): Binary | number {
  if (format === doubleDouble) return unpackPair(bits);
  const { width, precision, bias } = format;
  const leadingOne = 1n << BigInt(precision - 1);
  const field = Number(BigInt.asUintN(width - 1, bits) >> BigInt(fractionWidth(format)));
  let significand = BigInt.asUintN(fractionWidth(format), bits);
  if (field && width !== 80) significand |= leadingOne;
  if (field > 2 * bias) return significand === leadingOne ? Infinity : NaN;
  if (field && significand < leadingOne) return NaN;
  return [significand, (field || 1) - bias - precision + 1];
}

/**
 * The bits nearest to a magnitude, ties to even, in a format at least as wide as `f64`. A magnitude that is a plain
 * number must be Infinity or NaN.
 */
export function pack(format: FloatFormat, magnitude: Binary | number): bigint {
  if (format === doubleDouble)
    return typeof magnitude === "number" ? pack(floatFormats.f64, magnitude) : packPair(magnitude);
  const { precision, bias } = format;
  const leadingOne = 1n << BigInt(precision - 1);
  const join = (field: number, significand: bigint) =>
    (BigInt(field) << BigInt(fractionWidth(format))) | BigInt.asUintN(fractionWidth(format), significand);
  if (typeof magnitude === "number") return join(2 * bias + 1, magnitude ? leadingOne : leadingOne + leadingOne / 2n);

  const [significand, exponent] = magnitude;
  let field = Math.max(bitLength(significand) - 1 + exponent + bias, 1);
  let rounded = shiftToNearest(significand, field - bias - precision + 1 - exponent);
  if (rounded === 2n * leadingOne) {
    rounded = leadingOne;
    field++;
  }
  if (rounded < leadingOne) return rounded;
  return field > 2 * bias ? pack(format, Infinity) : join(field, rounded);
}

function shiftToNearest(n: bigint, places: number): bigint {
  const shift = BigInt(places);
  return places > 0 ? (n + (1n << (shift - 1n)) - 1n + ((n >> shift) & 1n)) >> shift : n << -shift;
}

/** Cuts a significand to `width` bits, with the last one set if anything was lost, so that it can be rounded again. */
export function shorten([significand, exponent]: Binary, width: number): Binary {
  const excess = Math.max(bitLength(significand) - width, 0);
  return [(significand >> BigInt(excess)) | (BigInt.asUintN(excess, significand) ? 1n : 0n), exponent + excess];
}

/** Enough significant digits for any value of any format, and for any midpoint between two values. */
const maxDigits = 12_000;

/** The magnitude of a decimal literal, close enough to round correctly to any format. */
export function fromDecimal(text: string): Binary | number {
  const [mantissa, power = 0] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const all = (whole + fraction).replace(/^[-+]?0*/, "");
  const order = Number(power) - fraction.length + all.length;
  if (!all || order < -5000) return [0n, 0];
  if (order > 5000) return Infinity;
  const digits = all.slice(0, maxDigits) + (/[1-9]/.test(all.slice(maxDigits)) ? "1" : "");
  const exponent = order - digits.length;
  const fives = 5n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return [BigInt(digits) * fives, exponent];
  const guard = bitLength(fives) + 128;
  const scaled = BigInt(digits) << BigInt(guard);
  return [(scaled / fives) | (scaled % fives ? 1n : 0n), exponent - guard];
}
