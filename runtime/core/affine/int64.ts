// Affine constants are 64-bit integers, and MLIR lets some of its arithmetic on them wrap.

export function wrap(n: bigint): bigint {
  return BigInt.asIntN(64, n);
}

export function abs(n: bigint): bigint {
  return wrap(n < 0n ? -n : n);
}

/** The greatest common divisor of two values read as unsigned. */
export function gcd(a: bigint, b: bigint): bigint {
  return b ? gcd(b, BigInt.asUintN(64, a) % BigInt.asUintN(64, b)) : wrap(a);
}

export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b && a < 0n !== b < 0n ? 1n : 0n);
}

export function mixHash(hash: number, part: number): number {
  const mixed = Math.imul(hash, 0x9e3779b1) + part;
  return mixed ^ (mixed >>> 15);
}
