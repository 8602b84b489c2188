// The three types that are written `uniform<...>`.
import { type AttrOrTypeHooks, invalid, itemAt, type Parser, type Printer, sameValue } from "odsgen/hooks";
import { bitWidthOf, DenseElementsAttr, FloatType, FloatValue, RankedTensorType, type Type } from "odsgen/runtime";
import { UniformQuantizedPerAxisType, UniformQuantizedSubChannelType, UniformQuantizedType } from "../index.js";
import { asDouble, mappingReader, mappingText, nestedText, parseMappings } from "./scales.js";
import { parseStorage, printStorage, type Storage, verifyStorage } from "./storage.js";

interface Header extends Storage {
  readonly expressedType: FloatType;
}

/** `, 0.5:10` */
function parsePerLayer(parser: Parser, header: Header): Type {
  parser.expect(",");
  return UniformQuantizedType.get(parser.context, { ...header, ...mappingReader(parser, header.expressedType)() });
}

/** `1, {0.5:10, 0.25}` */
function parsePerAxis(parser: Parser, header: Header): Type {
  const quantizedDimension = parser.parseInteger();
  parser.expect(",");
  const { items } = parseMappings(parser, header.expressedType);
  return UniformQuantizedPerAxisType.get(parser.context, {
    ...header,
    quantizedDimension,
    scales: items.map(({ scale }) => scale),
    zeroPoints: items.map(({ zeroPoint }) => zeroPoint),
  });
}

/** `{0:1, 1:2}, {{0.5:10, 0.25}, {1.0, 2.0}}` */
function parseSubChannel(parser: Parser, header: Header): Type {
  const { context } = parser;
  const { storageType, expressedType } = header;
  const blocks = parser.parseList("{", () => {
    const dimension = parser.parseInteger();
    parser.expect(":");
    return { dimension, size: parser.parseBigInt(64) };
  });
  parser.expect(",");
  const { shape, items } = parseMappings(parser, expressedType);
  const tensorOf = (elementType: Type, values: readonly (number | bigint)[]): DenseElementsAttr =>
    DenseElementsAttr.get(context, { type: RankedTensorType.get(context, { shape, elementType }), values });
  // As in MLIR, a zero point keeps only as many bits as the storage type has.
  const wrap = storageType.signedness === "unsigned" ? BigInt.asUintN : BigInt.asIntN;
  const zeroPoints = items.map(({ zeroPoint }) => wrap(storageType.width, zeroPoint));
  const scales = items.map(({ scale }) => scale);
  return UniformQuantizedSubChannelType.get(context, {
    ...header,
    quantizedDimensions: blocks.map(({ dimension }) => dimension),
    blockSizes: blocks.map(({ size }) => size),
    scales: tensorOf(expressedType, scales),
    zeroPoints: tensorOf(storageType, zeroPoints),
  });
}

/** What follows `uniform`. */
export function parseUniform(parser: Parser): Type {
  parser.expect("<");
  const storage = parseStorage(parser);
  parser.expect(":");
  const header = { ...storage, expressedType: parser.parseTypeOf(FloatType) };
  const parseRest = !parser.consume(":") ? parsePerLayer : parser.at("{") ? parseSubChannel : parsePerAxis;
  const type = parseRest(parser, header);
  parser.expect(">");
  return type;
}

function printWith(printer: Printer, header: Header, rest: string): void {
  printer.write("uniform<");
  printStorage(printer, header);
  printer.write(":");
  printer.printType(header.expressedType);
  printer.write(`${rest}>`);
}

function subChannelText({
  quantizedDimensions,
  blockSizes,
  scales,
  zeroPoints,
}: UniformQuantizedSubChannelType): string {
  const blocks = quantizedDimensions.map((dimension, index) => `${dimension}:${blockSizes[index]}`);
  const width = bitWidthOf(zeroPoints.type.elementType);
  const items = Array.from(scales, (scale, index) => {
    const zeroPoint = zeroPoints.elementAt(index);
    if (!(scale instanceof FloatValue) || typeof zeroPoint !== "bigint") throw invalid("the scales are not numbers");
    return mappingText(scale, BigInt.asIntN(width, zeroPoint));
  });
  return `:{${blocks.join(", ")}}, ${nestedText(scales.type.shape, items)}`;
}

/** Prints nothing and returns false if `type` is not one of the three uniform types. */
export function printUniform(type: unknown, printer: Printer): boolean {
  if (type instanceof UniformQuantizedType)
    printWith(printer, type, `, ${mappingText(asDouble(type.scale), type.zeroPoint)}`);
  else if (type instanceof UniformQuantizedPerAxisType) {
    const items = type.scales.map((scale, index) => mappingText(asDouble(scale), itemAt(type.zeroPoints, index)));
    printWith(printer, type, `:${type.quantizedDimension}, {${items.join(",")}}`);
  } else if (type instanceof UniformQuantizedSubChannelType) printWith(printer, type, subChannelText(type));
  else return false;
  return true;
}

function verifyDimension(dimension: number): void {
  if (dimension < 0 || dimension >= 2 ** 31) throw invalid(`${dimension} cannot be a quantized dimension`);
}

export const perAxis: AttrOrTypeHooks<UniformQuantizedPerAxisType> = {
  verify(type) {
    const { scales, zeroPoints } = type;
    verifyStorage(type);
    verifyDimension(type.quantizedDimension);
    if (scales.length === 0) throw invalid("a quantized dimension needs a scale");
    if (scales.length !== zeroPoints.length)
      throw invalid(`each scale needs a zero point, but there are ${zeroPoints.length} for ${scales.length}`);
  },
};

export const subChannel: AttrOrTypeHooks<UniformQuantizedSubChannelType> = {
  verify(type) {
    const { quantizedDimensions, blockSizes, scales, zeroPoints } = type;
    verifyStorage(type);
    quantizedDimensions.forEach(verifyDimension);
    if (blockSizes.length !== quantizedDimensions.length) throw invalid("each quantized dimension needs a block size");
    if (blockSizes.some((size) => size <= 0n)) throw invalid("a block size must be positive");
    if (scales.type.elementType !== type.expressedType)
      throw invalid(`the scales must be of '${type.expressedType}', but are '${scales.type}'`);
    if (zeroPoints.type.elementType !== type.storageType)
      throw invalid(`the zero points must be of '${type.storageType}', but are '${zeroPoints.type}'`);
    if (!sameValue(scales.type.shape, zeroPoints.type.shape))
      throw invalid(`the scales, '${scales.type}', and the zero points, '${zeroPoints.type}', differ in shape`);
    if (scales.type.rank === 0 || scales.numElements === 0)
      throw invalid(`the scales need a dimension and an element, but are '${scales.type}'`);
    // A splat takes a few bytes of bytecode at any size, but is printed in full.
    const { expansion } = type.context.limits;
    if (scales.isSplat && zeroPoints.isSplat && scales.numElements > expansion)
      throw invalid(`one scale is repeated more than ${expansion} times, which is the limit`);
  },
};
