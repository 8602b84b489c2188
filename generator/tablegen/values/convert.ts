import { unknownCall } from "./print.js";
import { BIT, bitsType, INT, isConvertible, isSubtype, type Type } from "./types.js";
import { BitString, type Datum, integerOf, isKnown, List, typeOf, Unknown } from "./values.js";

/** The implicit conversion of a value, or `undefined` if it does not fit the type. */
export function convert(value: Datum, target: Type): Datum | undefined {
  if (value === null) return null;
  const type = typeOf(value);
  if (isSubtype(type, target)) return value;
  if (value instanceof List) return target.kind === "list" ? convertList(value, target.element) : undefined;
  if (!isConvertible(type, target)) return undefined;
  if (value instanceof BitString && target === BIT) {
    const [bit] = value.bits;
    return bit instanceof Unknown && bit.form.kind === "varbit" && bit.form.unset ? null : bit;
  }
  if (type === BIT && target.kind === "bits") return new BitString([value]);
  const integer = integerOf(value);
  if (integer === undefined) return unknownCall(`cast<${target}>`, [value], target);
  if (target === INT) return integer;
  if (target.kind !== "bits") return integer === 0n || integer === 1n ? integer === 1n : undefined;
  const { width } = target;
  const fits = width >= 64 || integer >> BigInt(width) === 0n || (width > 0 && integer >> BigInt(width - 1) === -1n);
  return fits ? new BitString(bitsOf(integer, width)) : undefined;
}

function convertList({ items }: List, element: Type): List | undefined {
  const converted: Datum[] = [];
  for (const item of items) {
    const result = convert(item, element);
    if (result === undefined) return undefined;
    converted.push(result);
  }
  return new List(converted, element);
}

/** One bit of a value, as it is stored in a `bits` value. */
export function bitAt(value: Datum, index: number): Datum {
  if (typeof value === "bigint") return index < 64 && ((value >> BigInt(index)) & 1n) === 1n;
  if (value instanceof Unknown) return value.bit(index);
  if (!(value instanceof BitString)) return value;
  const bit = value.bits[index] ?? null;
  if (bit !== null || value.field === undefined) return bit;
  return Unknown.variable(value.field, bitsType(value.bits.length)).bit(index, true);
}

export function bitsOf(value: Datum, width: number): Datum[] {
  const bits: Datum[] = [];
  for (let index = 0; index < width; index++) bits.push(bitAt(value, index));
  return bits;
}

/** Whether a def may keep this in a field. Bits may refer to unset fields, as instruction encodings do. */
export function isResolved(value: Datum): boolean {
  if (isKnown(value)) return true;
  const isReference = (bit: Datum): boolean =>
    bit instanceof Unknown && (bit.form.kind === "varbit" ? bit.form.of : bit).form.kind === "var";
  return value instanceof BitString && value.bits.every((bit) => isKnown(bit) || isReference(bit));
}
