// Which types have a counterpart in C, and the dialect's own types.
import { type AttrOrTypeHooks, invalid, parseDimensions } from "odsgen/hooks";
import {
  BFloat16Type,
  DYNAMIC,
  Float16Type,
  Float32Type,
  Float64Type,
  IndexType,
  IntegerType,
  TensorType,
  TupleType,
  type Type,
} from "odsgen/runtime";
import {
  ArrayType,
  type Hooks,
  LValueType,
  OpaqueType,
  PointerType,
  PtrDiffTType,
  SignedSizeTType,
  SizeTType,
} from "../index.js";

const INTEGER_WIDTHS = [1, 8, 16, 32, 64];

export function isFloat(type: Type): boolean {
  return [Float16Type, BFloat16Type, Float32Type, Float64Type].some((kind) => type instanceof kind);
}

/** `size_t`, `ssize_t` or `ptrdiff_t` */
export function isPointerWide(type: Type): boolean {
  return type instanceof SizeTType || type instanceof SignedSizeTType || type instanceof PtrDiffTType;
}

/** An opaque type counts, because it may name an integer. */
export function isIntegral(type: Type): boolean {
  if (type instanceof IntegerType) return INTEGER_WIDTHS.includes(type.width);
  return type instanceof IndexType || type instanceof OpaqueType || isPointerWide(type);
}

export function isScalar(type: Type): boolean {
  return isIntegral(type) || isFloat(type) || type instanceof PointerType;
}

/** C++ cannot overload the operators of these. */
export function isFundamental(type: Type): boolean {
  return isScalar(type) && !(type instanceof OpaqueType);
}

export function isSupported(type: Type): boolean {
  if (type instanceof PointerType) return isSupported(type.pointee);
  if (type instanceof ArrayType) return isAssignable(type.elementType);
  if (type instanceof TensorType) return type.hasStaticShape && isAssignable(type.elementType);
  if (type instanceof TupleType) return type.types.every(isAssignable);
  return isScalar(type);
}

function isAssignable(type: Type): boolean {
  return !(type instanceof ArrayType) && isSupported(type);
}

/** `<2x3xi32>` */
export const arrayType: NonNullable<Hooks["ArrayType"]> = {
  parse(parser) {
    parser.expect("<");
    const shape = parseDimensions(parser);
    const elementType = parser.parseType();
    parser.expect(">");
    return ArrayType.get(parser.context, { shape, elementType });
  },
  print({ shape, elementType }, printer) {
    printer.write(`<${shape.join("x")}x`);
    printer.printType(elementType);
    printer.write(">");
  },
  verify({ shape, elementType }) {
    if (shape.length === 0) throw invalid("an array needs a dimension");
    if (shape.includes(DYNAMIC)) throw invalid("an array needs a static shape");
    if (shape.some((size) => size < 0n)) throw invalid("an array cannot have a negative size");
    if (!isScalar(elementType)) throw invalid(`'${elementType}' cannot be the element of an array`);
  },
  cloneWith: (type, shape, elementType) => ArrayType.get(type.context, { shape: shape ?? type.shape, elementType }),
};

export const lvalueType: AttrOrTypeHooks<LValueType> = {
  verify({ valueType }) {
    if (!isAssignable(valueType)) throw invalid(`an lvalue cannot hold '${valueType}', which C cannot assign`);
  },
};

export const opaqueType: AttrOrTypeHooks<OpaqueType> = {
  verify({ value }) {
    if (value === "") throw invalid("an opaque type needs a name");
    if (value.endsWith("*")) throw invalid("an opaque type cannot be a pointer: wrap it in '!emitc.ptr'");
  },
};

export const pointerType: AttrOrTypeHooks<PointerType> = {
  verify({ pointee }) {
    if (pointee instanceof LValueType) throw invalid("a pointer cannot point to an lvalue");
  },
};
