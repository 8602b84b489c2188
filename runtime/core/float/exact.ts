// Exact arithmetic on bigints, for what a double cannot hold.

import type { FloatFormat } from "./formats.js";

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

/** The magnitude of `bits` in `f64`, `f80` or `f128`; Infinity or NaN if it is not finite. */
export function unpack(format: FloatFormat, bits: bigint): Binary | number {
  const { width, precision, bias } = format;
  const leadingOne = 1n << BigInt(precision - 1);
  const field = Number(BigInt.asUintN(width - 1, bits) >> BigInt(fractionWidth(format)));
  let significand = BigInt.asUintN(fractionWidth(format), bits);
  if (field && width !== 80) significand |= leadingOne;
  if (field > 2 * bias) return significand === leadingOne ? Infinity : NaN;
  if (field && significand < leadingOne) return NaN;
  return [significand, (field || 1) - bias - precision + 1];
}

/** The bits nearest to a magnitude, ties to even, in `f64`, `f80` or `f128`. A number is Infinity or NaN. */
export function pack(format: FloatFormat, magnitude: Binary | number): bigint {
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

/** No value of any format, and no tie between two, has more significant digits. */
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
