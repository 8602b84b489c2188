import { invalid } from "./diagnostics.js";

export type Signedness = "signless" | "signed" | "unsigned";

/** Whether an integer type can hold `value`. A signless type accepts both the signed and the unsigned range. */
export function fitsInteger(value: bigint, width: number, signedness: Signedness): boolean {
  if (signedness !== "unsigned" && BigInt.asIntN(width, value) === value) return true;
  return signedness !== "signed" && value >= 0n && BigInt.asUintN(width, value) === value;
}

/** The low `width` bits of `value`, read as MLIR prints them: signless is signed, except that `i1` is 0 or 1. */
export function wrapInteger(value: bigint, width: number, signedness: Signedness): bigint {
  const unsigned = signedness === "unsigned" || (width === 1 && signedness === "signless");
  return unsigned ? BigInt.asUintN(width, value) : BigInt.asIntN(width, value);
}

/** Throws unless `value` fits a fixed-width integer parameter, since text and bytecode could not store it. */
export function checkInteger(name: string, value: number | bigint, width: number, signedness: Signedness): void {
  if (typeof value === "number" && width >= 32 && value >= 0 && value === (value | 0)) return;
  if ((typeof value === "bigint" || Number.isInteger(value)) && fitsInteger(BigInt(value), width, signedness)) return;
  throw invalid(`'${name}' must be a ${width}-bit ${signedness} integer, but is ${value}`);
}
