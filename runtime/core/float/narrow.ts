// Formats of at most 32 bits, in plain numbers: dense data goes through here, so nothing allocates.

import { highestBit, powerOfTwo } from "./double.js";
import type { FloatFormat } from "./formats.js";

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/**
 * The bits nearest to `n`, ties to even, in a format of at most 32 bits. Too large a magnitude gives infinity, or NaN
 * where there is no infinity, or the largest value where there is neither (a NaN then gives zero). A format
 * with no sign takes the magnitude of `n`, and `f8E8M0FNU` its smallest value for zero.
 */
export function encodeFloat(format: FloatFormat, n: number): number {
  const { width, precision, bias, nonFinite, hasSign } = format;
  if (width === 32) {
    single[0] = n;
    return Number.isNaN(n) ? 0x7fc00000 : singleBits[0];
  }
  const signBit = 1 << (hasSign ? width - 1 : width);
  const leadingOne = 1 << (precision - 1);
  let overflow = signBit - 1;
  if (nonFinite === "ieee") overflow = signBit - leadingOne;
  else if (nonFinite === "nanNegativeZero") overflow = signBit;
  if (Number.isNaN(n)) return nonFinite === "none" ? 0 : overflow | (nonFinite === "ieee" ? leadingOne >> 1 : 0);

  const magnitude = Math.min(Math.abs(n), 1e300);
  const exponent = Math.max(highestBit(magnitude), precision > 1 ? 1 - bias : -bias);
  // Adding 2^52 leaves no room for a fraction, so the hardware rounds, ties to even.
  const significand = magnitude * powerOfTwo(precision - 1 - exponent) + 2 ** 52 - 2 ** 52;
  const bits = Math.max(0, Math.min((exponent + bias - 1) * leadingOne + significand, overflow));
  const negative = hasSign && (n < 0 || Object.is(n, -0)) && (bits > 0 || nonFinite !== "nanNegativeZero");
  return negative ? bits | signBit : bits;
}

/** The exact value of `bits` in a format of at most 32 bits. */
export function decodeFloat(format: FloatFormat, bits: number): number {
  const { width, precision, bias, nonFinite, hasSign } = format;
  if (width === 32) {
    singleBits[0] = bits;
    return single[0];
  }
  const signBit = 1 << (hasSign ? width - 1 : width);
  const leadingOne = 1 << (precision - 1);
  const magnitude = bits & (signBit - 1);
  const fraction = bits & (leadingOne - 1);
  const sign = hasSign && bits & signBit ? -1 : 1;
  if (nonFinite === "ieee" && magnitude >= signBit - leadingOne) return fraction ? NaN : sign * Infinity;
  if (nonFinite === "nanAllOnes" && magnitude === signBit - 1) return NaN;
  if (nonFinite === "nanNegativeZero" && magnitude === 0 && sign < 0) return NaN;
  const field = magnitude >> (precision - 1);
  const significand = field || precision === 1 ? leadingOne + fraction : fraction * 2;
  return sign * significand * powerOfTwo(field - bias - precision + 1);
}
