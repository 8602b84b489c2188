// The layout of dense elements: little-endian, each in a whole number of bytes. Unlike in MLIR, `i1` takes a byte too,
// so that it has a typed array. `packBits` and `unpackBits` convert it for text and bytecode.
import { ComplexType, IndexType, IntegerType } from "../../generated/builtin/index.js";
import { decodeFloat, encodeFloat } from "../core/float/index.js";
import { FloatType, FloatValue, invalid, type ShapedType, type Type, wrapInteger } from "../ir/index.js";
import { normalizeInteger } from "./normalize.js";
import { bitWidthOf, signednessOf } from "./type-helpers.js";

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

export type Scalar = bigint | FloatValue;
export type ElementValue = Scalar | string | readonly [real: Scalar, imaginary: Scalar];
/** What may be given for an integer or a float. */
export type ScalarInput = number | bigint | boolean | FloatValue;

/** Whatever can be read element by element. */
export interface Elements extends Iterable<ElementValue> {
  readonly numElements: number;
  /** The element at `index`, counted in row-major order. */
  elementAt(index: number): ElementValue;
}

export function isScalarType(type: Type): boolean {
  return type instanceof IntegerType || type instanceof FloatType || type instanceof IndexType;
}

/** The type of each part of a complex number; any other type itself. */
export function scalarTypeOf(type: Type): Type {
  return type instanceof ComplexType ? type.elementType : type;
}

export function elementByteSize(type: Type): number {
  return Math.ceil(bitWidthOf(scalarTypeOf(type)) / 8) * (type instanceof ComplexType ? 2 : 1);
}

export function* iterateElements(elements: Elements): Iterator<ElementValue> {
  for (let index = 0, count = elements.numElements; index < count; index++) yield elements.elementAt(index);
}

export function readBits(data: Uint8Array, offset: number, size: number): bigint {
  let hex = "0x0";
  for (let at = offset + size - 1; at >= offset; at--) hex += data[at].toString(16).padStart(2, "0");
  return BigInt(hex);
}

export function writeBits(data: Uint8Array, offset: number, size: number, bits: bigint): void {
  const hex = `0${bits.toString(16)}`;
  data.fill(0, offset, offset + size);
  for (let end = hex.length, at = offset; end > 1; end -= 2) data[at++] = Number.parseInt(hex.slice(end - 2, end), 16);
}

export function readScalar(type: Type, data: Uint8Array, index: number): Scalar {
  const size = elementByteSize(type);
  if (!(index >= 0 && (index + 1) * size <= data.length)) throw invalid(`there is no element ${index}`);
  const bits = readBits(data, index * size, size);
  if (type instanceof FloatType) return FloatValue.fromBits(type.format, BigInt.asUintN(type.width, bits));
  return wrapInteger(bits, bitWidthOf(type), signednessOf(type));
}

export function readElement(type: Type, data: Uint8Array, index: number): ElementValue {
  if (!(type instanceof ComplexType)) return readScalar(type, data, index);
  return [readScalar(type.elementType, data, 2 * index), readScalar(type.elementType, data, 2 * index + 1)];
}

/** The raw data of integers or floats. Integers are checked against the type's range, and floats are rounded. */
export function encodeScalars(type: Type, values: ArrayLike<ScalarInput>): Uint8Array {
  const size = elementByteSize(type);
  const width = bitWidthOf(type);
  const data = new Uint8Array(values.length * size);
  const sameLayout = size > 0 && width === 8 * size && nativeArrayOf(type);
  if (sameLayout && values instanceof sameLayout) {
    data.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
    return data;
  }
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const small = typeof value === "number" ? smallBitsOf(type, width, value) : undefined;
    if (small === undefined) writeBits(data, index * size, size, bitsOf(type, value));
    else for (let byte = 0; byte < size; byte++) data[index * size + byte] = small >>> (8 * byte);
  }
  return data;
}

/** A fast path with no bigint, for types of at most 32 bits. Undefined if the value needs `bitsOf`. */
function smallBitsOf(type: Type, width: number, value: number): number | undefined {
  if (width > 32) return undefined;
  if (type instanceof FloatType) return encodeFloat(type.format, value);
  return Number.isInteger(value) && value >= 0 && value < 2 ** (width - 1) ? value : undefined;
}

function bitsOf(type: Type, value: ScalarInput): bigint {
  if (type instanceof FloatType) {
    return (
      value instanceof FloatValue ? value.convert(type.format) : FloatValue.fromNumber(type.format, Number(value))
    ).bits;
  }
  if (value instanceof FloatValue || (typeof value === "number" && !Number.isInteger(value))) {
    throw invalid(`${value} is not an integer, which '${type}' needs`);
  }
  return BigInt.asUintN(bitWidthOf(type), normalizeInteger(BigInt(value), type));
}

type TypedArrayClass = { new (buffer: ArrayBufferLike, offset: number, length: number): TypedArray };

/** The typed array whose elements are laid out as the type's are. */
function nativeArrayOf(type: Type): TypedArrayClass | undefined {
  const width = bitWidthOf(type);
  if (type instanceof FloatType)
    return type.format.name === "f32" ? Float32Array : width === 64 ? Float64Array : undefined;
  const unsigned = signednessOf(type) === "unsigned";
  if (width === 8 || (width === 1 && signednessOf(type) !== "signed"))
    return unsigned || width === 1 ? Uint8Array : Int8Array;
  if (width === 16) return unsigned ? Uint16Array : Int16Array;
  if (width === 32) return unsigned ? Uint32Array : Int32Array;
  if (width === 64) return unsigned ? BigUint64Array : BigInt64Array;
  return undefined;
}

/** The data as a typed array: a view if one has the same layout, and otherwise a copy in the next wider array. */
export function typedValues(elementType: Type, data: Uint8Array): TypedArray {
  const type = scalarTypeOf(elementType);
  const size = elementByteSize(type);
  const length = size && data.length / size;
  const native = nativeArrayOf(type);
  if (native) {
    const aligned = data.byteOffset % size === 0 ? data : new Uint8Array(data);
    return new native(aligned.buffer, aligned.byteOffset, length);
  }
  if (size > 8) throw invalid(`no typed array holds '${type}': use elementAt, or iterate`);
  if (type instanceof FloatType) {
    return Float32Array.from({ length }, (_, i) => decodeFloat(type.format, readSmallBits(data, i * size, size)));
  }
  const integerAt = (_: unknown, i: number): bigint =>
    wrapInteger(readBits(data, i * size, size), bitWidthOf(type), signednessOf(type));
  if (size > 4) return BigInt64Array.from({ length }, integerAt);
  return Int32Array.from({ length }, (_, i) => Number(integerAt(_, i)));
}

/** Reads an unsigned little-endian number of at most four bytes. */
export function readSmallBits(data: Uint8Array, offset: number, size: number): number {
  let bits = 0;
  for (let byte = 0; byte < size; byte++) bits |= data[offset + byte] << (8 * byte);
  return bits >>> 0;
}

/** Keeps one element of data whose elements are all equal. */
export function collapseSplat(data: Uint8Array, type: ShapedType): Uint8Array {
  const size = elementByteSize(type.elementType);
  if (data.length <= size || !type.hasStaticShape || BigInt(data.length) !== type.numElements * BigInt(size))
    return data;
  for (let at = size; at < data.length; at++) if (data[at] !== data[at - size]) return data;
  return new Uint8Array(data.subarray(0, size));
}

/** MLIR's layout for `i1`: eight to a byte, and a splat as 0x00 or 0xFF. */
export function packBits(data: Uint8Array): Uint8Array {
  if (data.length === 1) return Uint8Array.of(data[0] ? 0xff : 0);
  const packed = new Uint8Array(Math.ceil(data.length / 8));
  for (let index = 0; index < data.length; index++) packed[index >>> 3] |= data[index] << (index & 7);
  return packed;
}

/**
 * Turns stored `i1` data into a byte for each element. Undefined if it is neither a splat nor the right size for
 * `count`. MLIR after 22 may store bytes instead of bits. Only a lone 0x01 for 2 to 8 elements fits both, and is read
 * as bits.
 */
export function unpackBits(stored: Uint8Array, count: number): Uint8Array | undefined {
  if (stored.length === 1 && (stored[0] === 0 || stored[0] === 0xff)) return Uint8Array.of(stored[0] & 1);
  if (stored.length === Math.ceil(count / 8))
    return Uint8Array.from({ length: count }, (_, index) => (stored[index >>> 3] >>> (index & 7)) & 1);
  const hasBytes =
    (stored.length === count || stored.length === 1) && stored.every((byte) => byte <= 1 || byte === 0xff);
  return hasBytes ? stored.map((byte) => byte & 1) : undefined;
}
