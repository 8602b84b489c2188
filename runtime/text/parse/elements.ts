// Dense, sparse and array literals. Their type comes after them, so they are skipped first and then read straight into bytes.

import {
  ComplexType,
  DenseArrayAttr,
  DenseIntOrFPElementsAttr,
  DenseStringElementsAttr,
  FloatAttr,
  IndexType,
  IntegerAttr,
  RankedTensorType,
  SparseElementsAttr,
} from "../../../generated/builtin/index.js";
import {
  elementByteSize,
  encodeScalars,
  isScalarType,
  type ScalarInput,
  scalarTypeOf,
  unpackBits,
  writeBits,
} from "../../builtin/dense-data.js";
import { bitWidthOf, i64, isInteger, signednessOf } from "../../builtin/type-helpers.js";
import type { DenseElementsAttr } from "../../builtin/views.js";
import { cast } from "../../core/casting.js";
import { encodeFloat } from "../../core/float/index.js";
import type { Type } from "../../core/interned.js";
import { sameValue } from "../../core/structural.js";
import { FloatType, ShapedType } from "../../core/type-families.js";
import { decodeHex } from "../escapes.js";
import { checkIntegerLiteral, parseIntegerLiteral, peekDouble, peekSmallInteger } from "./number.js";
import type { Parser } from "./parser.js";

/** Reads integers or floats of one type into their raw data. */
class ScalarReader {
  private data = new Uint8Array(64);
  private view = new DataView(this.data.buffer);
  private length = 0;
  private readonly size: number;
  private readonly width: number;
  private readonly floatType: FloatType | undefined;
  /** Integers in this range need no bigint. */
  private readonly smallRange: readonly [least: number, most: number];

  constructor(
    private readonly parser: Parser,
    private readonly type: Type,
  ) {
    this.size = elementByteSize(type);
    this.width = bitWidthOf(type);
    this.floatType = type instanceof FloatType ? type : undefined;
    const most = [8, 16, 32, 64].includes(this.width) ? 2 ** (Math.min(this.width, 32) - 1) - 1 : -1;
    this.smallRange = [signednessOf(type) === "unsigned" ? 0 : -most, most];
  }

  get bytes(): Uint8Array {
    return this.data.slice(0, this.length);
  }

  read(): void {
    const { parser, size } = this;
    if (this.length + size + 8 > this.data.length) this.grow();
    const start = parser.offset;
    const sign = parser.consume("-") ? -1 : 1;
    if (this.floatType ? this.readCommonFloat(this.floatType, sign) : this.readSmallInteger(sign)) parser.advance();
    else {
      if (sign < 0) parser.resetTo(start);
      writeBits(
        this.data,
        this.length,
        size,
        this.floatType ? parser.parseFloat(this.floatType.format).bits : this.readInteger(),
      );
    }
    this.length += size;
  }

  private readCommonFloat({ format }: FloatType, sign: number): boolean {
    if (this.parser.kind !== "float" || this.width > 64 || !format.hasSign) return false;
    const value = sign * peekDouble(this.parser);
    if (this.width === 64) this.view.setFloat64(this.length, value, true);
    else if (this.width === 32) this.view.setFloat32(this.length, value, true);
    else this.view.setUint32(this.length, encodeFloat(format, value), true);
    return true;
  }

  private readSmallInteger(sign: number): boolean {
    const magnitude = peekSmallInteger(this.parser);
    const value = sign * magnitude;
    if (magnitude === -1 || value < this.smallRange[0] || value > this.smallRange[1]) return false;
    // Bytes past the element are overwritten by the next one, or cut off.
    this.view.setInt32(this.length, value, true);
    this.view.setInt32(this.length + 4, value >> 31, true);
    return true;
  }

  private readInteger(): bigint {
    const { parser, type, width } = this;
    const start = parser.offset;
    if (parser.atBoolean() && width !== 1) throw parser.error(`'${parser.tokenText}' is an 'i1', not '${type}'`);
    if (parser.atBoolean()) return BigInt(parser.parseBoolean());
    const value = parseIntegerLiteral(parser);
    checkIntegerLiteral(parser, value, type, start);
    return BigInt.asUintN(width, value);
  }

  private grow(): void {
    const larger = new Uint8Array(2 * (this.data.length + this.size));
    larger.set(this.data);
    this.data = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Reads one element or nested lists of them, and returns the shape, which is empty for one element. */
function parseNested(parser: Parser, parseElement: () => void): bigint[] {
  if (!parser.consume("[")) {
    parseElement();
    return [];
  }
  parser.descend();
  let count = 0;
  let inner: bigint[] = [];
  for (let more = !parser.at("]"); more; more = parser.consume(","), count++) {
    const start = parser.offset;
    // A fast path for the innermost lists, which take most of the time.
    if (inner.length === 0 && !parser.at("[")) parseElement();
    else {
      const shape = parseNested(parser, parseElement);
      if (count > 0 && !sameValue(shape, inner))
        throw parser.error("this item's shape differs from that of the items before it", start);
      inner = shape;
    }
  }
  if (!parser.consume("]")) throw parser.expected("',' or ']'");
  parser.ascend();
  return [BigInt(count), ...inner];
}

/** Reads a literal of one element type. `typeFor` gives the whole type from the shape that is written, if one is. */
function parseLiteral(
  parser: Parser,
  elementType: Type,
  typeFor: (shape: bigint[] | undefined) => ShapedType,
): DenseElementsAttr {
  const { context } = parser;
  const scalarType = scalarTypeOf(elementType);
  const written = (shape: bigint[]): ShapedType => typeFor(shape.length > 0 ? shape : undefined);
  if (!isScalarType(scalarType)) {
    const value: string[] = [];
    return DenseStringElementsAttr.get(context, {
      type: written(parseNested(parser, () => void value.push(parser.parseString()))),
      value,
    });
  }
  if (parser.at("string")) return parseHexLiteral(parser, typeFor(undefined));
  const reader = new ScalarReader(parser, scalarType);
  const parseComplex = (): void => {
    if (!parser.consume("(")) throw parser.expected("a complex number, as (real, imaginary)");
    reader.read();
    parser.expect(",");
    reader.read();
    parser.expect(")");
  };
  const type = written(parseNested(parser, elementType instanceof ComplexType ? parseComplex : () => reader.read()));
  return DenseIntOrFPElementsAttr.get(context, { type, rawData: reader.bytes });
}

function parseHexLiteral(parser: Parser, type: ShapedType): DenseElementsAttr {
  const bytes = decodeHex(parser.bytes.subarray(parser.offset + 1, parser.tokenEnd - 1));
  if (!bytes)
    throw parser.error(`a string of '${type.elementType}' elements must be "0x" and pairs of hexadecimal digits`);
  const rawData = isInteger(type.elementType, 1) ? unpackBits(bytes, Number(type.numElements)) : bytes;
  if (!rawData) throw parser.error(`this is neither one bit nor one byte for each element of '${type}'`);
  parser.advance();
  return DenseIntOrFPElementsAttr.get(parser.context, { type, rawData });
}

export function parseElementsType(parser: Parser, given: Type | undefined): ShapedType {
  if (!given && !parser.consume(":")) throw parser.expected("':' and the type of the elements");
  const start = parser.offset;
  const type = given ?? parser.parseType();
  if (!(type instanceof ShapedType)) throw parser.error(`elements need a tensor or vector type, not '${type}'`, start);
  return type;
}

/** Reads `<...> : type`, and calls `parseContents` with the type, back at the start of the contents. */
function parseTyped<T>(parser: Parser, given: Type | undefined, parseContents: (type: ShapedType) => T): T {
  const { bytes, limit } = parser;
  const open = parser.offset;
  parser.expect("<");
  let close = parser.offset;
  for (; bytes[close] !== 62; close++) {
    if (close >= limit) throw parser.error("this '<' is never closed", open);
    if (bytes[close] === 34) close = parser.endOfString(close) - 1;
    else if (bytes[close] === 47) while (close < limit && bytes[close] !== 10) close++;
  }
  parser.resetTo(close + 1);
  const typeStart = parser.offset;
  const type = parseElementsType(parser, given);
  if (!type.hasStaticShape) throw parser.error(`elements need a type with a static shape, not '${type}'`, typeStart);
  return parser.lookAhead(() => {
    parser.resetTo(open + 1);
    const value = parseContents(type);
    if (!parser.at(">")) throw parser.expected("'>'");
    return value;
  });
}

function emptyElements(type: ShapedType): DenseElementsAttr {
  const { context } = type;
  if (isScalarType(scalarTypeOf(type.elementType)))
    return DenseIntOrFPElementsAttr.get(context, { type, rawData: new Uint8Array() });
  return DenseStringElementsAttr.get(context, { type, value: [] });
}

/** `<tensor<2xi8> : [1 : i8, 2 : i8]>`, a syntax that MLIR added after 22. */
function parseTypeFirst(parser: Parser, given: Type | undefined): DenseElementsAttr {
  parser.expect("<");
  const start = parser.offset;
  const type = parser.parseTypeOf(ShapedType);
  if (given && given !== type) throw parser.error(`expected elements of type '${given}', but found '${type}'`, start);
  if (!type.hasStaticShape) throw parser.error(`elements need a type with a static shape, not '${type}'`, start);
  const { elementType } = type;
  if (!isScalarType(elementType))
    throw parser.error(`only integers and floats can be given after their type, not '${elementType}'`, start);
  parser.expect(":");
  const values: ScalarInput[] = [];
  const shape = parseNested(parser, () => {
    const { offset } = parser;
    const element = parser.parseAttribute();
    if (!(element instanceof IntegerAttr || element instanceof FloatAttr) || element.type !== elementType)
      throw parser.error(`expected an element of type '${elementType}', but found '${element}'`, offset);
    values.push(element.value);
  });
  if (shape.length > 0 && !sameValue(shape, type.shape))
    throw parser.error(`these elements have the shape [${shape.join(", ")}], which is not that of '${type}'`, start);
  parser.expect(">");
  return DenseIntOrFPElementsAttr.get(parser.context, { type, rawData: encodeScalars(elementType, values) });
}

export function parseDenseElements(parser: Parser, given: Type | undefined): DenseElementsAttr {
  // A `(` opens a complex number, and not a function type.
  if (parser.lookAhead(() => parser.consume("<") && !parser.at("(") && parser.atType()))
    return parseTypeFirst(parser, given);
  return parseTyped(parser, given, (type) => {
    const start = parser.offset;
    if (parser.at(">") && type.numElements !== 0n)
      throw parser.error(`'${type}' has ${type.numElements} elements, but none is given`);
    if (parser.at(">")) return emptyElements(type);
    return parseLiteral(parser, type.elementType, (shape) => {
      if (!shape || sameValue(shape, type.shape)) return type;
      throw parser.error(`these elements have the shape [${shape.join(", ")}], which is not that of '${type}'`, start);
    });
  });
}

export function parseSparseElements(parser: Parser, given: Type | undefined): SparseElementsAttr {
  const { context } = parser;
  const tensor = (shape: readonly bigint[], elementType: Type): ShapedType =>
    RankedTensorType.get(context, { shape, elementType });
  return parseTyped(parser, given, (type) => {
    const { elementType } = type;
    const rank = BigInt(type.rank);
    const isEmpty = parser.at(">");
    const indices = isEmpty
      ? emptyElements(tensor([0n, rank], i64(context)))
      : parseLiteral(parser, i64(context), (shape) => tensor(shape ?? [1n, rank], i64(context)));
    if (!isEmpty) parser.expect(",");
    const valuesType = (shape: readonly bigint[] | undefined): ShapedType =>
      tensor(shape ?? indices.type.shape.slice(0, 1), elementType);
    const values = isEmpty ? emptyElements(valuesType(undefined)) : parseLiteral(parser, elementType, valuesType);
    return SparseElementsAttr.get(context, { type, indices: cast(indices, DenseIntOrFPElementsAttr), values });
  });
}

/** What follows `array`. */
export function parseQualifiedDenseArray(parser: Parser): DenseArrayAttr {
  parser.expect("<");
  const start = parser.offset;
  const elementType = parser.parseType();
  if (!isScalarType(elementType) || elementType instanceof IndexType) {
    throw parser.error(`a dense array holds integers or floats, not '${elementType}'`, start);
  }
  const reader = new ScalarReader(parser, elementType);
  if (parser.consume(":")) parser.parseSeparated(() => reader.read());
  parser.expect(">");
  return DenseArrayAttr.get(parser.context, { elementType, rawData: reader.bytes });
}

export function parseDenseArray(parser: Parser, elementType: Type): DenseArrayAttr {
  const start = parser.offset;
  if (!parser.at("[")) {
    const array = parser.parseAttributeOf(DenseArrayAttr);
    if (array.elementType !== elementType)
      throw parser.error(`expected an array of '${elementType}', but found ${array}`, start);
    return array;
  }
  const reader = new ScalarReader(parser, elementType);
  parser.parseList("[", () => reader.read());
  return DenseArrayAttr.get(parser.context, { elementType, rawData: reader.bytes });
}
