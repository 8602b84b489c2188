import {
  BFloat16Type,
  builtin,
  Float16Type,
  Float32Type,
  Float64Type,
  IndexType,
  IntegerType,
  NoneType,
} from "../../generated/builtin/index.js";
import { type Context, FloatType, floatFormats, invalid, ShapedType, type Signedness, type Type } from "../ir/index.js";

// Functions, not constants, because the builtin dialect's modules import each other in a cycle.

export function i1(context: Context): IntegerType {
  return IntegerType.get(context, { width: 1 });
}

export function i8(context: Context): IntegerType {
  return IntegerType.get(context, { width: 8 });
}

export function i16(context: Context): IntegerType {
  return IntegerType.get(context, { width: 16 });
}

export function i32(context: Context): IntegerType {
  return IntegerType.get(context, { width: 32 });
}

export function i64(context: Context): IntegerType {
  return IntegerType.get(context, { width: 64 });
}

export function index(context: Context): IndexType {
  return IndexType.get(context);
}

export function none(context: Context): NoneType {
  return NoneType.get(context);
}

export function bf16(context: Context): BFloat16Type {
  return BFloat16Type.get(context);
}

export function f16(context: Context): Float16Type {
  return Float16Type.get(context);
}

export function f32(context: Context): Float32Type {
  return Float32Type.get(context);
}

export function f64(context: Context): Float64Type {
  return Float64Type.get(context);
}

/** The float type that MLIR spells `name`, such as `f8E4M3`. */
export function floatTypeNamed(context: Context, name: string): FloatType | undefined {
  const typeClass = Object.hasOwn(floatFormats, name)
    ? builtin.types().find(({ definition }) => definition.name === `builtin.${name}`)
    : undefined;
  return typeClass && "get" in typeClass && typeof typeClass.get === "function" ? typeClass.get(context) : undefined;
}

/** Whether `type` is an integer type, with `width` and `signedness` if they are given. `index` does not count. */
export function isInteger(type: Type | undefined, width?: number, signedness?: Signedness): boolean {
  if (!(type instanceof IntegerType)) return false;
  return (width === undefined || type.width === width) && (signedness === undefined || type.signedness === signedness);
}

export function isSignlessInteger(type: Type | undefined, width?: number): boolean {
  return isInteger(type, width, "signless");
}

/** The element type of a shaped type; any other type itself. */
export function elementTypeOrSelf(type: Type): Type {
  return type instanceof ShapedType ? type.elementType : type;
}

/** `type` with its element type replaced. If `type` is not shaped, this returns `elementType`. */
export function withElementType(type: Type, elementType: Type): Type {
  return type instanceof ShapedType ? type.cloneWith(undefined, elementType) : elementType;
}

/** The width in bits of an integer or float type. `index` counts as 64, the width of its constants. */
export function bitWidthOf(type: Type): number {
  if (type instanceof IntegerType || type instanceof FloatType) return type.width;
  if (type instanceof IndexType) return 64;
  throw invalid(`'${type}' is neither an integer nor a float, and so has no width`);
}

export function signednessOf(type: Type): Signedness {
  return type instanceof IntegerType ? type.signedness : "signless";
}
