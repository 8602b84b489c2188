// The decimal digits that MLIR prints. They are not always the nearest ones: MLIR writes a value as an integer times
// a power of ten, cuts off as many digits as the integer's bit length says are surely spare, and only then rounds,
// half up. Where the cut leaves no digit to round on, the result is truncated (1e23 prints as 9.9999999999999991E+22).

import { highestBit, lowestBit } from "./double.js";
import { type Binary, bitLength } from "./exact.js";

/** The magnitude `d.ddd * 10 ** exponent`. The digits may end in zeros. */
export type Decimal = readonly [digits: string, exponent: number];

/** How many digits are cut from an integer of `bits` bits. MLIR takes log10(2) as 59/196. */
function spareDigits(bits: number, count: number): number {
  return Math.max((((bits - (((count * 196 + 58) / 59) | 0)) * 59) / 196) | 0, 0);
}

/** How many digits the long form of a value has. */
export function fullDigitCount(precision: number): number {
  return 2 + (((precision * 59) / 196) | 0);
}

/** At most `count` digits of a non-zero magnitude. */
export function exactDigits([significand, exponent]: Binary, count: number): Decimal {
  const places = Math.max(1 - bitLength(significand & -significand) - exponent, 0);
  const integer = (significand << BigInt(exponent + places)) * 5n ** BigInt(places);
  const all = `${integer}`;
  const order = all.length - 1 - places;
  const digits = all.slice(0, count);
  if (all.length - spareDigits(bitLength(integer), count) <= count || all[count] < "5") return [digits, order];
  const raised = `${BigInt(digits) + 1n}`;
  return [raised.slice(0, count), order + raised.length - count];
}

const maxPower = 200;
const powersOfTen = Float64Array.from({ length: 2 * maxPower + 1 }, (_, i) => Number(`1e${i - maxPower}`));

function powerOfTen(exponent: number): number {
  return powersOfTen[exponent + maxPower];
}

/** `floor(log10(n))`, for `n` between 1e-40 and 1e40. */
export function decimalOrder(n: number): number {
  const estimate = Math.floor(highestBit(n) * Math.LOG10E * Math.LN2);
  return n < powerOfTen(estimate + 1) ? estimate : estimate + 1;
}

/** The double nearest to `integer * 10 ** exponent`. */
export function scaleByTen(integer: number, exponent: number): number {
  // Powers of ten are exact up to 1e22.
  if (Math.abs(exponent) > 22) return Number(`${integer}e${exponent}`);
  return exponent < 0 ? integer / powerOfTen(-exponent) : integer * powerOfTen(exponent);
}

/**
 * What `exactDigits` gives, as an integer of `count` <= 9 digits, in double arithmetic: for `n` between 1e-40 and
 * 1e40, of decimal `order`. Gives 0 where that is too close to call, or rounds up to another order.
 */
export function quickDigits(n: number, order: number, count: number): number {
  // The double that stands for an inexact power of ten may lie below it, and so be of the order before.
  if (n === powerOfTen(order) && (order < 0 || order > 22)) return 0;
  const places = Math.max(-lowestBit(n), 0);
  const length = order + 1 + places;
  const truncates = length - spareDigits(highestBit(n * powerOfTen(places)) + 1, count) <= count;
  // The product is off by less than 1e-6. Adding 1e-6 keeps an exact boundary from being floored to the digit below.
  const scaled = n * powerOfTen(count - 1 - order) + (truncates ? 1e-6 : 0.500001);
  const digits = Math.floor(scaled);
  const unsure = length > count + 5 && scaled - digits < 2e-6;
  return unsure || digits >= powerOfTen(count) ? 0 : digits | 0;
}
