import {
  ComplexType,
  DenseArrayAttr,
  DenseIntOrFPElementsAttr,
  DenseResourceElementsAttr,
  DenseStringElementsAttr,
  SparseElementsAttr,
} from "../../../generated/builtin/index.js";
import {
  elementByteSize,
  packBits,
  readScalar,
  readSmallBits,
  scalarTypeOf,
  typedValues,
} from "../../builtin/dense-data.js";
import { isInteger } from "../../builtin/type-helpers.js";
import type { DenseElementsAttr } from "../../builtin/views.js";
import { printDouble, printFloatBits } from "../../core/float/index.js";
import type { Attribute, Type } from "../../core/interned.js";
import { FloatType } from "../../core/type-families.js";
import { encodeHex, quoteString } from "../escapes.js";
import type { Printer } from "./printer.js";

/** A function from the index of an integer or a float in raw data to its text. */
function scalarSpeller(type: Type, data: Uint8Array): (index: number) => string {
  const size = elementByteSize(type);
  if (isInteger(type, 1)) return (index) => (data[index] & 1 ? "true" : "false");
  if (type instanceof FloatType && size <= 4) {
    const mask = 2 ** type.width - 1;
    return (index) => printFloatBits(type.format, (readSmallBits(data, index * size, size) & mask) >>> 0);
  }
  const exact = (index: number): string => String(readScalar(type, data, index));
  if (size === 0 || size > 8) return exact;
  const values = typedValues(type, data);
  // A NaN's payload does not survive being read as a number.
  if (values instanceof Float64Array)
    return (index) => (Number.isNaN(values[index]) ? exact(index) : printDouble(values[index]));
  return (index) => String(values[index]);
}

export function printArrayElements(printer: Printer, { elementType, rawData, numElements }: DenseArrayAttr): void {
  const spell = scalarSpeller(elementType, rawData);
  for (let index = 0; index < numElements; index++) printer.write(index === 0 ? spell(index) : `, ${spell(index)}`);
}

export function printHex(printer: Printer, ...parts: readonly Uint8Array[]): void {
  printer.write('"0x');
  for (const part of parts) {
    encodeHex(part, (digits) => {
      printer.output.writeBytes(digits);
      printer.output.flush();
    });
  }
  printer.write('"');
}

function elementSpeller(attribute: DenseElementsAttr): (index: number) => string {
  if (attribute instanceof DenseStringElementsAttr) return (index) => quoteString(attribute.value[index]);
  const { elementType } = attribute.type;
  const spell = scalarSpeller(scalarTypeOf(elementType), attribute.rawData);
  return elementType instanceof ComplexType ? (index) => `(${spell(2 * index)},${spell(2 * index + 1)})` : spell;
}

function printLiteral(printer: Printer, attribute: DenseElementsAttr, allowsHex: boolean): void {
  const { type, isSplat, numElements } = attribute;
  const { hexElementsAbove = 100 } = printer.options;
  if (
    attribute instanceof DenseIntOrFPElementsAttr &&
    allowsHex &&
    !isSplat &&
    hexElementsAbove !== -1 &&
    numElements > hexElementsAbove
  ) {
    printHex(printer, isInteger(type.elementType, 1) ? packBits(attribute.rawData) : attribute.rawData);
    return;
  }
  const spell = elementSpeller(attribute);
  if (isSplat) printer.write(spell(0));
  if (isSplat || numElements === 0) return;
  // For each dimension, the number of elements in one of its lists.
  const spans = type.shape.map((_, dim) => type.shape.slice(dim).reduce((product, size) => product * Number(size), 1));
  const rowLength = spans[spans.length - 1];
  for (let start = 0; start < numElements; start += rowLength) {
    const boundaries = (index: number): number => spans.filter((span) => index % span === 0).length;
    printer.write((start === 0 ? "" : ", ") + "[".repeat(boundaries(start)) + spell(start));
    for (let index = start + 1; index < start + rowLength; index++) {
      printer.write(", ");
      printer.write(spell(index));
      printer.output.flush();
    }
    printer.output.flush();
    printer.write("]".repeat(boundaries(start + rowLength)));
  }
}

/** Dense arrays, and dense, sparse and resource elements. */
export function printElements(printer: Printer, attribute: Attribute): void {
  const { elideElementsAbove = Infinity } = printer.options;
  const isTooLarge = (part: DenseElementsAttr): boolean => !part.isSplat && part.numElements > elideElementsAbove;
  if (attribute instanceof DenseArrayAttr) {
    printer.write("array<");
    printer.printType(attribute.elementType);
    if (attribute.numElements > 0) printer.write(": ");
    printArrayElements(printer, attribute);
  } else if (attribute instanceof DenseResourceElementsAttr) {
    printer.resources.add(attribute.resource);
    printer.write("dense_resource<");
    printer.printKeywordOrString(attribute.resource.key);
  } else if (attribute instanceof SparseElementsAttr) {
    const { indices, values } = attribute;
    const isElided = isTooLarge(indices) || isTooLarge(values);
    printer.write(isElided ? "dense_resource<__elided__" : "sparse<");
    if (!isElided && indices.numElements > 0)
      printer.printList([indices, values], (part, index) => printLiteral(printer, part, index === 1));
  } else if (attribute instanceof DenseIntOrFPElementsAttr || attribute instanceof DenseStringElementsAttr) {
    printer.write(isTooLarge(attribute) ? "dense_resource<__elided__" : "dense<");
    if (!isTooLarge(attribute)) printLiteral(printer, attribute, true);
  }
  printer.write(">");
}
