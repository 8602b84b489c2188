import { FloatAttr, IntegerAttr } from "../../generated/builtin/index.js";
import { cast } from "../core/casting.js";
import { invalid } from "../core/diagnostics.js";
import { FloatValue } from "../core/float/index.js";
import type { Type } from "../core/interned.js";
import { FloatType, ShapedType } from "../core/type-families.js";

export function integerAttr(type: Type, value: number | bigint): IntegerAttr {
  if (typeof value === "number" && !Number.isInteger(value))
    throw invalid(`${value} is not an integer, which '${type}' needs`);
  return IntegerAttr.get(type.context, { type, value: BigInt(value) });
}

/** A `FloatAttr` of `floatType`, with `value` rounded to the nearest that the type can hold. */
export function floatAttr(floatType: Type, value: number): FloatAttr {
  const type = cast(floatType, FloatType);
  return FloatAttr.get(type.context, { type, value: FloatValue.fromNumber(type.format, value) });
}

export function listOfOptional<T>(value: T | undefined): T[] {
  return value === undefined ? [] : [value];
}

/** A shaped type's element type, once for each element. */
export function elementTypesOf(type: Type): Type[] {
  const { numElements, elementType } = cast(type, ShapedType);
  if (numElements > type.context.limits.results) throw invalid(`'${type}' has too many elements to give each a value`);
  return new Array(Number(numElements)).fill(elementType);
}
