// `#sparse_tensor.encoding<{ map = ..., posWidth = 32, crdWidth = 8, explicitVal = 1, implicitVal = 0 }>`
import { invalid, type Parser } from "odsgen/hooks";
import {
  type Attribute,
  FloatAttr,
  FloatValue,
  IntegerAttr,
  RankedTensorType,
  type ShapedType,
  type Type,
  TypedAttr,
} from "odsgen/runtime";
import { type Hooks, SparseTensorEncodingAttr } from "../index.js";
import { blocksOf, inverseOf } from "./level-maps.js";
import { verifyLevelTypes } from "./level-types.js";
import { type MapFields, parseLevelMap, printLevelMap } from "./map-syntax.js";

const WIDTHS = ["posWidth", "crdWidth"] as const;
const VALUES = ["explicitVal", "implicitVal"] as const;

export function encodingOf(type: Type): SparseTensorEncodingAttr | undefined {
  const encoding = type instanceof RankedTensorType ? type.encoding : undefined;
  return encoding instanceof SparseTensorEncodingAttr ? encoding : undefined;
}

function parseEncoding(parser: Parser): SparseTensorEncodingAttr {
  const start = parser.offset;
  const options: { posWidth?: number; crdWidth?: number; explicitVal?: Attribute; implicitVal?: Attribute } = {};
  let map: MapFields | undefined;
  parser.expect("<");
  parser.expect("{");
  // The last key may have a comma after it.
  for (let more = true; more && !parser.at("}"); more = parser.consume(",")) {
    const { offset } = parser;
    const key = parser.parseKeyword(["map", ...WIDTHS, ...VALUES]);
    if (key === "map" && map) throw parser.error("'map' is given twice", offset);
    parser.expect("=");
    if (key === "map") map = parseLevelMap(parser);
    else if (key === "explicitVal" || key === "implicitVal") options[key] = parser.parseAttribute();
    else options[key] = Number(parser.parseAttributeOf(IntegerAttr).value);
  }
  parser.expect("}");
  parser.expect(">");
  if (!map) throw parser.error("an encoding needs a 'map'", start);
  return SparseTensorEncodingAttr.get(parser.context, { ...map, ...options });
}

/** The `complex` dialect need not be loaded, so its attribute is known by name. */
const isNumber = (value: Attribute): boolean =>
  value instanceof IntegerAttr || value instanceof FloatAttr || value.definition.name === "complex.number";

const isZero = (value: Attribute): boolean =>
  value.parameterValues.every((part) => (part instanceof FloatValue ? part.isZero : typeof part !== "bigint" || !part));

function verifyMaps({ dimToLvl, lvlToDim, lvlTypes, dimSlices }: SparseTensorEncodingAttr): void {
  const { numDims, numResults, numSymbols } = dimToLvl;
  if (numResults !== lvlTypes.length)
    throw invalid(`each level needs a type, but there are ${lvlTypes.length} for ${numResults}`);
  const inverse = inverseOf(dimToLvl);
  if (!inverse && numSymbols === 0)
    throw invalid(`the map ${dimToLvl} must reorder the dimensions, or cut some into blocks with 'floordiv' and 'mod'`);
  if (lvlToDim && !lvlToDim.isEmpty && !lvlToDim.equals(inverse))
    throw invalid(`the dimensions must be ${inverse ?? "left without expressions"}, but are given as ${lvlToDim}`);
  if (numDims > numResults) throw invalid(`${numDims} dimensions need as many levels, but have ${numResults}`);
  if (dimSlices.length > 0 && (dimSlices.length !== numDims || numDims !== numResults))
    throw invalid("a sliced tensor needs one slice and one level for each dimension");
  const blockSize = lvlTypes.at(-1)?.ratio?.[1];
  if (blockSize === undefined || numDims === numResults) return;
  if (!blocksOf(dimToLvl)?.every(({ size }) => size === BigInt(blockSize)))
    throw invalid(`a 'structured' level needs blocks of its own size, ${blockSize}`);
}

function verifyTensor(encoding: SparseTensorEncodingAttr, { rank, elementType }: ShapedType): void {
  const { numDims } = encoding.dimToLvl;
  if (rank === 0) throw invalid("a sparse tensor needs a dimension");
  if (rank !== numDims) throw invalid(`the tensor has rank ${rank}, but its encoding is for rank ${numDims}`);
  for (const key of VALUES) {
    const value = encoding[key];
    if (TypedAttr.is(value) && value.type !== elementType)
      throw invalid(`'${key}' must be '${elementType}', like the tensor's elements, but is '${value.type}'`);
  }
  if (encoding.implicitVal && !isZero(encoding.implicitVal)) throw invalid("a tensor's 'implicitVal' must be zero");
}

export const encoding: NonNullable<Hooks["SparseTensorEncodingAttr"]> = {
  parse: parseEncoding,
  print(attribute, printer) {
    printer.write("<{ map = ");
    printLevelMap(printer, attribute);
    for (const key of WIDTHS) if (attribute[key] !== 0) printer.write(`, ${key} = ${attribute[key]}`);
    for (const key of VALUES) {
      const value = attribute[key];
      if (!value) continue;
      printer.write(`, ${key} = `);
      printer.printAttribute(value);
    }
    printer.write(" }>");
  },
  alias: () => "sparse",
  verify(attribute) {
    for (const key of WIDTHS) {
      if (![0, 8, 16, 32, 64].includes(attribute[key]))
        throw invalid(`'${key}' must be 8, 16, 32, 64, or 0 for an index, but is ${attribute[key]}`);
    }
    for (const key of VALUES) {
      const value = attribute[key];
      if (value && !isNumber(value)) throw invalid(`'${key}' must be a number, but is ${value}`);
    }
    verifyLevelTypes(attribute.lvlTypes);
    verifyMaps(attribute);
  },
  verifyEncoding: verifyTensor,
  isSlice: ({ dimSlices }) => dimSlices.length > 0,
};
