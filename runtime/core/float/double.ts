// The bits of a JavaScript number.

const view = new DataView(new ArrayBuffer(8));

export function doubleToBits(n: number): bigint {
  view.setFloat64(0, n);
  return view.getBigUint64(0);
}

export function doubleFromBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/** The place of the highest set bit of a positive, normal number: `floor(log2(n))`, exactly. */
export function highestBit(n: number): number {
  view.setFloat64(0, n);
  return (view.getUint16(0) >> 4) - 1023;
}

/** The place of the lowest set bit of a positive, normal number: 0 for an odd integer, -1 for 2.5. */
export function lowestBit(n: number): number {
  const highest = highestBit(n);
  const low = view.getInt32(4);
  const word = low || view.getInt32(0) | 0x100000;
  return highest - (low ? 52 : 20) + 31 - Math.clz32(word & -word);
}

/** `2 ** exponent` for a normal result, exact in every engine and faster than the operator. */
export function powerOfTwo(exponent: number): number {
  view.setInt32(0, (exponent + 1023) << 20);
  view.setInt32(4, 0);
  return view.getFloat64(0);
}
