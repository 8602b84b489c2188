import { invalid } from "../core/diagnostics.js";
import type { ExternalResources, ResourceValue } from "../ir/external-resources.js";
import { ByteWriter } from "./byte-writer.js";
import { PADDING, ResourceKind } from "./format.js";
import type { BytecodeWriter } from "./writer.js";

type Entries = readonly (readonly [key: string, value: ResourceValue | undefined])[];

/** Pieces of a file that are not joined yet, so that a large one is copied only once. */
export class Pieces {
  readonly list: Uint8Array[] = [];
  length = 0;
  /** The largest alignment that any piece needs. */
  alignment = 1;

  add(bytes: Uint8Array): void {
    this.list.push(bytes);
    this.length += bytes.length;
  }

  addVarInts(...numbers: readonly number[]): void {
    const writer = new ByteWriter();
    for (const number of numbers) writer.writeVarInt(number);
    this.add(writer.written);
  }

  align(alignment: number): void {
    this.alignment = Math.max(this.alignment, alignment);
    this.add(new Uint8Array((alignment - (this.length % alignment)) % alignment).fill(PADDING));
  }
}

/** The resources that have data come first. */
export function numberResources({ resources }: BytecodeWriter): Entries {
  const ordered = [...resources.keys()].sort((a, b) => Number(!a.blob) - Number(!b.blob));
  ordered.forEach((resource, number) => void resources.set(resource, number));
  return ordered.map(({ key, blob }) => [key, blob]);
}

/** Writes the section of resource offsets to `writer`, and returns the section of resource data. */
export function writeResources(writer: BytecodeWriter, external: ExternalResources, builtin: Entries): Pieces {
  const data = new Pieces();
  const writeGroup = (numberOfGroup: () => number, entries: Entries): void => {
    const written = entries.map(([key, value]) => {
      const { length } = data;
      return { key, kind: addValue(writer, data, key, value), size: data.length - length };
    });
    writer.writeVarInt(numberOfGroup());
    writer.writeList(written, ({ key, size, kind }) => {
      writer.writeString(key);
      writer.writeVarInt(size);
      writer.writeByte(kind);
    });
  };
  writer.writeList([...external], ([name, group]) => writeGroup(() => writer.numberOfString(name), [...group]));
  if (builtin.length > 0) writeGroup(() => writer.dialectNamed("builtin").number, builtin);
  return data;
}

/** Returns the value's kind. */
function addValue(writer: BytecodeWriter, data: Pieces, key: string, value: ResourceValue | undefined): number {
  if (typeof value === "boolean") {
    data.add(Uint8Array.of(Number(value)));
    return ResourceKind.boolean;
  }
  if (typeof value === "string") {
    data.addVarInts(writer.numberOfString(value));
    return ResourceKind.string;
  }
  if (value) {
    // Text allows an alignment of zero, which asks for none.
    const alignment = value.alignment || 1;
    if (alignment < 1 || !Number.isInteger(Math.log2(alignment)))
      throw invalid(`the alignment of the resource '${key}' must be a power of two, but is ${alignment}`);
    data.addVarInts(alignment, value.data.length);
    data.align(alignment);
    data.add(value.data);
  }
  return ResourceKind.blob;
}
