import { AffineMapAttr, IndexType, IntegerAttr, IntegerType } from "../../generated/builtin/index.js";
import {
  type Attribute,
  type FloatType,
  type FloatValue,
  fitsInteger,
  invalid,
  type ShapedType,
  type Type,
  wrapInteger,
} from "../ir/index.js";
import { bitWidthOf, signednessOf } from "./type-helpers.js";

export function normalizeInteger(value: bigint, type: Type): bigint {
  if (!(type instanceof IntegerType || type instanceof IndexType)) {
    throw invalid(`an integer needs an integer or index type, not '${type}'`);
  }
  const width = bitWidthOf(type);
  const signedness = signednessOf(type);
  if (!fitsInteger(value, width, signedness)) throw invalid(`${value} does not fit in '${type}'`);
  return wrapInteger(value, width, signedness);
}

export function normalizeFloat(value: FloatValue, type: FloatType): FloatValue {
  return value.format === type.format ? value : value.convert(type.format);
}

export function normalizeLayout(layout: Attribute | undefined, rank: number): Attribute | undefined {
  return layout instanceof AffineMapAttr && layout.value.isIdentity && layout.value.numDims === rank
    ? undefined
    : layout;
}

export function normalizeMemorySpace(space: Attribute | undefined): Attribute | undefined {
  return space instanceof IntegerAttr && space.value === 0n ? undefined : space;
}

export function collapseStringSplat(values: readonly string[], type: ShapedType): readonly string[] {
  const isWhole = type.hasStaticShape && BigInt(values.length) === type.numElements;
  return isWhole && values.every((value) => value === values[0]) ? values.slice(0, 1) : values.slice();
}
