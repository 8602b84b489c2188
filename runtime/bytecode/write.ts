import { concatBytes, stringToBytes } from "../core/bytes.js";
import { invalid } from "../core/diagnostics.js";
import { withinStack } from "../core/limits.js";
import { externalResourcesOf } from "../ir/external-resources.js";
import type { Operation } from "../ir/operation.js";
import { ByteWriter } from "./byte-writer.js";
import { FileDialect } from "./dialects.js";
import { IS_ALIGNED, MAGIC, NEWEST_FORMAT, Section, Since } from "./format.js";
import { type Entry, numberEntries } from "./numbering.js";
import type { OpLayout } from "./op-layout.js";
import { type DialectVersion, foreignVersions } from "./versions.js";
import { IrWriter } from "./write-ir.js";
import { numberResources, Pieces, writeResources } from "./write-resources.js";
import { BytecodeWriter } from "./writer.js";

/** The same length as MLIR's producer name, so that aligned data has the same offsets in both tools' files. */
const PRODUCER = "odsgen(TS)";
/** A piece of at least this size is passed on by itself, to avoid copying it. */
const LARGE_PIECE = 2 ** 16;

export interface WriteBytecodeOptions {
  /** The version of the bytecode format, from 0 to 6. Default 6. */
  readonly formatVersion?: number;
  /** Older versions to write dialects in, by name: `{ sensor: [1, 12] }`. By default each is written in its newest. */
  readonly dialectVersions?: Readonly<Record<string, DialectVersion>>;
  /** The tool's name, for the file's header. Default "odsgen(TS)". */
  readonly producer?: string;
}

/** An op, with all inside it, as MLIR bytecode. It does not verify the op. */
export function writeBytecode(op: Operation, options: WriteBytecodeOptions = {}): Uint8Array {
  return concatBytes(withinStack(() => piecesOf(op, options)));
}

/** Like `writeBytecode`, but passes chunks to `write` and copies no resource. On an error, `write` is never called. */
export function writeBytecodeTo(
  op: Operation,
  write: (chunk: Uint8Array) => void,
  options: WriteBytecodeOptions = {},
): void {
  let small: Uint8Array[] = [];
  for (const piece of withinStack(() => piecesOf(op, options))) {
    if (piece.length < LARGE_PIECE) small.push(piece);
    else {
      if (small.length > 0) write(concatBytes(small));
      small = [];
      write(piece);
    }
  }
  if (small.length > 0) write(concatBytes(small));
}

function piecesOf(op: Operation, options: WriteBytecodeOptions): readonly Uint8Array[] {
  const { formatVersion = NEWEST_FORMAT, dialectVersions = {}, producer = PRODUCER } = options;
  if (!Number.isInteger(formatVersion) || formatVersion < 0 || formatVersion > NEWEST_FORMAT)
    throw invalid(`there is no format version ${formatVersion}: they go from 0 to ${NEWEST_FORMAT}`);
  if (producer.includes("\0")) throw invalid("the producer's name cannot hold a zero byte");
  const writer = new BytecodeWriter(op.context, formatVersion, new Map(Object.entries(dialectVersions)));
  const ir = new IrWriter(writer, downgraded(op, dialectVersions, formatVersion));
  ir.count();
  warnOfSplitIdentity(writer, op);
  writer.isCounting = false;
  const resources = numberResources(writer);

  const file = new Pieces();
  file.add(Uint8Array.from(MAGIC));
  file.addVarInts(formatVersion);
  file.add(stringToBytes(`${producer}\0`));
  const addSection = (id: number, content: Uint8Array): void => {
    file.add(Uint8Array.of(id));
    file.addVarInts(content.length);
    file.add(content);
  };
  writeDialects(writer, numberEntries([...ir.opNames.values()]), foreignVersions.get(op));
  addSection(Section.dialects, writer.take());
  const entries = new Pieces();
  addSection(Section.entryOffsets, writeEntries(writer, entries));
  addAlignedSection(file, Section.entries, entries);
  ir.write();
  addSection(Section.ir, writer.take());
  const resourceData = writeResources(writer, externalResourcesOf(op), resources);
  addSection(Section.resourceOffsets, writer.take());
  addAlignedSection(file, Section.resources, resourceData);
  writeStrings(writer);
  addSection(Section.strings, writer.take());
  if (formatVersion >= Since.properties) {
    writer.writeVarInt(ir.propertyNumbers.size);
    writer.writeBytes(ir.properties.written);
    addSection(Section.properties, writer.take());
  }
  return file.list;
}

function downgraded(
  op: Operation,
  targets: Readonly<Record<string, DialectVersion>>,
  formatVersion: number,
): Operation {
  return Object.entries(targets).reduce((root, [name, target]) => {
    const dialect = new FileDialect(op.context, name, 0);
    if (dialect.versioning) return dialect.versioning.downgrade(root, dialect, target, formatVersion);
    throw invalid(`cannot write version ${target.join(".")} of '${name}': no loaded dialect of that name has versions`);
  }, op);
}

function warnOfSplitIdentity({ context, splitDistinctAttr }: BytecodeWriter, op: Operation): void {
  if (!splitDistinctAttr) return;
  const message = `${splitDistinctAttr} is shared with an attribute or a type that is stored as text, so it will read back as several, as in MLIR`;
  context.warn(context.diagnostic("warning", message, op.location.position));
}

function addAlignedSection(file: Pieces, id: number, { list, length, alignment }: Pieces): void {
  const head = Uint8Array.of(id);
  file.add(head);
  file.addVarInts(length);
  if (file.length % alignment !== 0) {
    head[0] |= IS_ALIGNED;
    file.addVarInts(alignment);
    file.align(alignment);
  }
  for (const piece of list) file.add(piece);
}

/** Runs of entries, each of one dialect. */
function writeGroups<E extends Entry<unknown>>(
  writer: ByteWriter,
  entries: readonly E[],
  writeEntry: (entry: E) => void,
): void {
  for (let start = 0, end = 0; start < entries.length; ) {
    const { dialect } = entries[start];
    while (end < entries.length && entries[end].dialect === dialect) end++;
    writer.writeVarInt(dialect.number);
    writer.writeVarInt(end - start);
    while (start < end) writeEntry(entries[start++]);
  }
}

function writeDialects(
  writer: BytecodeWriter,
  opNames: readonly Entry<OpLayout>[],
  foreign: ReadonlyMap<string, Uint8Array> | undefined,
): void {
  const { formatVersion } = writer;
  const writeFlagged = (text: string, flag: boolean, since: number): void => {
    const number = writer.numberOfString(text);
    writer.writeVarInt(formatVersion < since ? number : 2 * number + Number(flag));
  };
  writer.writeList([...writer.dialects.values()], ({ name, version }) => {
    const hasVersion = formatVersion >= Since.dialectVersions && Boolean(version ?? foreign?.has(name));
    writeFlagged(name, hasVersion, Since.dialectVersions);
    if (!hasVersion) return;
    const start = writer.length;
    if (version) for (const number of version) writer.writeVarInt(number);
    else writer.writeBytes(foreign?.get(name) ?? []);
    writer.closeSection(Section.dialectVersion, start);
  });
  if (formatVersion >= Since.opNameCount) writer.writeVarInt(opNames.length);
  writeGroups(writer, opNames, ({ value: { name, info }, dialect }) =>
    writeFlagged(name.slice(dialect.name.length + 1), info.definition !== undefined, Since.properties),
  );
}

/** Adds the attributes and the types to `data`, and returns the section of their sizes. */
function writeEntries(writer: BytecodeWriter, data: Pieces): Uint8Array {
  const tables = [numberEntries(writer.attributes), numberEntries(writer.types)];
  const offsets = new ByteWriter();
  for (const { length } of tables) offsets.writeVarInt(length);
  for (const entries of tables) {
    writeGroups(offsets, entries, (entry) => {
      const start = writer.length;
      const hasForm = writer.writeEntry(entry);
      offsets.writeVarInt(2 * (writer.length - start) + Number(hasForm));
      // Hand large entries over now, or they would be copied each time the buffer grows.
      if (writer.length - start >= LARGE_PIECE) data.add(writer.take());
    });
  }
  data.add(writer.take());
  return offsets.written;
}

function writeStrings(writer: BytecodeWriter): void {
  const strings = [...writer.strings.keys()].map((text) => stringToBytes(`${text}\0`));
  writer.writeList(strings.toReversed(), ({ length }) => writer.writeVarInt(length));
  for (const bytes of strings) writer.writeBytes(bytes);
}
