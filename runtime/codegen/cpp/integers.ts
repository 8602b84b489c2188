// C++'s fixed-width integers. Those up to 32 bits are numbers, and wider ones are bigints.
import { invalid } from "../../core/diagnostics.js";

type Integer = number | bigint;

const low32 = (value: Integer): number => (typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value)));

// Each converts an integer to the named type, wrapping as C++ does.
export const int8 = (value: Integer): number => (low32(value) << 24) >> 24;
export const uint8 = (value: Integer): number => low32(value) & 0xff;
export const int16 = (value: Integer): number => (low32(value) << 16) >> 16;
export const uint16 = (value: Integer): number => low32(value) & 0xffff;
export const int32 = (value: Integer): number => low32(value);
export const uint32 = (value: Integer): number => low32(value) >>> 0;
export const int64 = (value: Integer): bigint => BigInt.asIntN(64, BigInt(value));
export const uint64 = (value: Integer): bigint => BigInt.asUintN(64, BigInt(value));

export function wholePart(value: number): bigint {
  if (!Number.isFinite(value)) throw invalid(`${value} is no integer`);
  return BigInt(Math.trunc(value));
}

/** The number of binary digits in `value`, which must not be negative. */
export const bitLength = (value: bigint): number => (value === 0n ? 0 : value.toString(2).length);

/** The nearest `float`. Going through a double could round twice. */
export function nearestFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const dropped = BigInt(Math.max(bitLength(magnitude) - 53, 0));
  const kept = (magnitude >> dropped) | (magnitude & ((1n << dropped) - 1n) ? 1n : 0n);
  return Math.fround(Number(kept << dropped)) * (value < 0n ? -1 : 1);
}
