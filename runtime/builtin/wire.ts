// Readers and writers for the fields in defs/builtin/Bytecode.td that are more than one number or reference.
import {
  AffineMapAttr,
  DenseArrayAttr,
  type DenseIntOrFPElementsAttr,
  type FileLineColRange,
  type FileLineColRangeFields,
  type IntegerType,
  type IntegerTypeFields,
  type MemRefType,
  StringAttr,
} from "../../generated/builtin/index.js";
import {
  AffineMap,
  type Attribute,
  type BytecodeReader,
  type BytecodeWriter,
  invalid,
  present,
  type ShapedType,
  type Type,
} from "../ir/index.js";
import { isScalarType, packBits, scalarTypeOf, unpackBits } from "./dense-data.js";
import { isInteger } from "./type-helpers.js";
import { FlatSymbolRefAttr } from "./views.js";

export function readNamedAttributes(reader: BytecodeReader): Map<string, Attribute> {
  const entries = reader.readList(() => [reader.readAttribute(StringAttr).value, reader.readAttribute()] as const);
  const attributes = new Map(entries);
  if (attributes.size < entries.length) throw invalid("a dictionary has one key twice");
  if (attributes.has("")) throw invalid("a dictionary's key cannot be empty");
  return attributes;
}

export function writeNamedAttributes(attributes: ReadonlyMap<string, Attribute>, writer: BytecodeWriter): void {
  writer.writeList([...attributes], ([name, value]) => {
    writer.writeStringAttr(name);
    writer.writeAttribute(value);
  });
}

export function readSymbolNames(reader: BytecodeReader): string[] {
  return reader.readList(() => reader.readAttribute(FlatSymbolRefAttr).rootReference);
}

export function writeSymbolNames(names: readonly string[], writer: BytecodeWriter): void {
  writer.writeList(names, (name) => writer.writeAttribute(FlatSymbolRefAttr.get(writer.context, name)));
}

function countElements(type: ShapedType): number {
  if (!type.hasStaticShape) throw invalid(`elements need a type with a static shape, not '${type}'`);
  return Number(type.numElements);
}

export function readElementData(reader: BytecodeReader, type: ShapedType): Uint8Array {
  const data = reader.readBlob();
  if (!isScalarType(scalarTypeOf(type.elementType))) throw invalid(`'${type}' holds strings, not numbers`);
  if (!isInteger(type.elementType, 1)) return data;
  const unpacked = unpackBits(data, countElements(type));
  if (!unpacked) throw invalid(`${data.length} bytes are neither the bits nor the bytes of a '${type}'`);
  return unpacked;
}

export function writeElementData({ type, rawData }: DenseIntOrFPElementsAttr, writer: BytecodeWriter): void {
  writer.writeBlob(isInteger(type.elementType, 1) ? packBits(rawData) : rawData);
}

export function readElementStrings(reader: BytecodeReader, type: ShapedType): string[] {
  const isSplat = reader.readVarInt() !== 0;
  return reader.readList(() => reader.readString(), isSplat ? 1 : countElements(type));
}

export function writeElementStrings(strings: readonly string[], writer: BytecodeWriter): void {
  writer.writeVarInt(Number(strings.length === 1));
  for (const text of strings) writer.writeString(text);
}

export function countedArray(elementType: Type, count: number, rawData: Uint8Array): DenseArrayAttr {
  const array = DenseArrayAttr.get(elementType.context, { elementType, rawData });
  if (array.numElements !== count) throw invalid(`an array of ${count} elements has the data of ${array.numElements}`);
  return array;
}

/** Reads up to four numbers. With three, the range lies within one line and the third is the end column. */
export function readRange(reader: BytecodeReader): Omit<FileLineColRangeFields, "filename"> {
  const numbers = reader.readList(() => reader.readVarInt());
  if (numbers.length > 4) throw invalid(`a range in a file has at most 4 numbers, not ${numbers.length}`);
  const [startLine = 0, startColumn, third, fourth] = numbers;
  return { startLine, startColumn, endLine: numbers.length === 4 ? third : undefined, endColumn: fourth ?? third };
}

export function writeRange(
  { startLine, startColumn, endLine, endColumn }: FileLineColRange,
  writer: BytecodeWriter,
): void {
  const end = endLine === startLine ? [endColumn] : [endLine, endColumn];
  writer.writeList([startLine, startColumn, ...end], (number) => writer.writeVarInt(number));
}

const SIGNEDNESS = ["signless", "signed", "unsigned"] as const;

export function readWidthAndSign(reader: BytecodeReader): IntegerTypeFields {
  const packed = reader.readVarInt();
  return { width: Math.floor(packed / 4), signedness: present(SIGNEDNESS.at(packed % 4), "a known signedness") };
}

export function writeWidthAndSign({ width, signedness }: IntegerType, writer: BytecodeWriter): void {
  writer.writeVarInt(4 * width + SIGNEDNESS.indexOf(signedness));
}

export function layoutOrIdentity({ context, layout, rank }: MemRefType): Attribute {
  return layout ?? AffineMapAttr.get(context, { value: AffineMap.identity(rank) });
}
