// Reads and writes the two kinds of bytecode field that MLIR leaves to C++: optional lists and optional numbers.
import { type BytecodeReader, type BytecodeWriter, present } from "odsgen/hooks";
import type { Attribute, Kind } from "odsgen/runtime";
import { AccessGroupAttr, DIExpressionElemAttr, DINodeAttr, DITypeAttr, type Hooks } from "../index.js";

function readItems<T>(reader: BytecodeReader, readItem: () => T): T[] {
  return reader.readBool() ? reader.readList(readItem) : [];
}

function writeItems<T>(items: readonly T[], writer: BytecodeWriter, writeItem: (item: T) => void): void {
  writer.writeBool(items.length > 0);
  if (items.length > 0) writer.writeList(items, writeItem);
}

/** Each item is stored as if it could be absent. */
function readAttributes<T extends Attribute>(reader: BytecodeReader, kind: Kind<T>): T[] {
  return readItems(reader, () => present(reader.readOptionalAttribute(kind), "an attribute in a list"));
}

function writeAttributes(items: readonly Attribute[], writer: BytecodeWriter): void {
  writeItems(items, writer, (item) => writer.writeOptionalAttribute(item));
}

export const bytecode: NonNullable<Hooks["bytecode"]> = {
  readOptionalArrayRefAccessGroupAttr: (reader) => readAttributes(reader, AccessGroupAttr),
  readOptionalArrayRefDIExpressionElemAttr: (reader) => readAttributes(reader, DIExpressionElemAttr),
  readOptionalArrayRefDINodeAttr: (reader) => readAttributes(reader, DINodeAttr),
  readOptionalArrayRefDITypeAttr: (reader) => readAttributes(reader, DITypeAttr),
  readOptionalArrayRefUint64T: (reader) => readItems(reader, () => reader.readBigVarInt()),
  writeOptionalArrayRefAccessGroupAttr: writeAttributes,
  writeOptionalArrayRefDIExpressionElemAttr: writeAttributes,
  writeOptionalArrayRefDINodeAttr: writeAttributes,
  writeOptionalArrayRefDITypeAttr: writeAttributes,
  writeOptionalArrayRefUint64T: (items, writer) => writeItems(items, writer, (item) => writer.writeVarInt(item)),

  // The lowest bit says whether the number is there.
  readOptionalInt(reader) {
    const stored = reader.readBigVarInt();
    return stored & 1n ? Number(stored >> 1n) : undefined;
  },
  writeOptionalInt: (value, writer) => writer.writeVarInt(value === undefined ? 0 : value * 2 + 1),
};
