// Reads everything in a bytecode file except its ops: the header, strings, dialects, tables and resources.
import { Resource, type ResourceBlob } from "../builtin/resource.js";
import { bytesToString } from "../core/bytes.js";
import { invalid } from "../core/diagnostics.js";
import type { Interned } from "../core/interned.js";
import { opInfoNamed } from "../ir/definition/op-info.js";
import type { ExternalResources, ResourceValue } from "../ir/external-resources.js";
import type { Span } from "./byte-reader.js";
import { FileDialect } from "./dialects.js";
import { isBytecode, MAGIC, NEWEST_FORMAT, ResourceKind, Section, Since } from "./format.js";
import { OpLayout } from "./op-layout.js";
import type { BytecodeReader, EntryTable } from "./reader.js";

export interface FileOpName {
  readonly layout: OpLayout;
  /** Whether the op was registered in the tool that wrote the file. If so, its properties use the op's own encoding. */
  readonly wasRegistered: boolean;
}

export interface Tables {
  readonly ir: Span;
  readonly opNames: readonly FileOpName[];
  readonly properties: readonly Span[];
  readonly externalResources: ExternalResources;
  readonly foreignVersions: ReadonlyMap<string, Uint8Array>;
}

export function readTables(reader: BytecodeReader): Tables {
  readHeader(reader);
  const sections = readSections(reader);
  const section = (name: keyof typeof Section): Span => {
    const span = sections.get(Section[name]);
    if (!span) throw invalid(`the file ends without its section ${Section[name]} (${name})`);
    return span;
  };
  const foreignVersions = new Map<string, Uint8Array>();
  const externalResources: ExternalResources = new Map();
  reader.within(section("strings"), () => readStrings(reader));
  const opNames = reader.within(section("dialects"), () => readDialects(reader, foreignVersions));
  reader.within(section("entryOffsets"), () => readEntryOffsets(reader, section("entries")));
  if (sections.has(Section.resources) || sections.has(Section.resourceOffsets))
    reader.within(section("resourceOffsets"), () => readResources(reader, section("resources"), externalResources));
  const properties =
    reader.formatVersion < Since.properties
      ? []
      : reader.within(section("properties"), () => reader.readList(() => reader.readSpan(reader.readVarInt())));
  return { ir: section("ir"), opNames, properties, externalResources, foreignVersions };
}

function readHeader(reader: BytecodeReader): void {
  if (!isBytecode(reader.bytes)) throw invalid("this is not MLIR bytecode, which starts with the bytes 4D 4C EF 52");
  reader.at = MAGIC.length;
  reader.formatVersion = reader.readVarInt();
  const start = reader.at;
  while (reader.readByte() !== 0);
  const producer = reader.bytes.subarray(start, Math.min(reader.at - 1, start + 100));
  reader.producer = bytesToString(producer).replace(/[^ -~]/g, "?");
  if (reader.formatVersion > NEWEST_FORMAT)
    throw invalid(`the file has format version ${reader.formatVersion}, and the newest known is ${NEWEST_FORMAT}`);
}

function readSections(reader: BytecodeReader): Map<number, Span> {
  const sections = new Map<number, Span>();
  while (reader.at < reader.end) {
    const section = reader.readSection();
    if (section.id > Section.properties || sections.has(section.id)) {
      reader.at = section.start;
      throw invalid(`section ${section.id} ${sections.has(section.id) ? "comes twice" : "is of no known kind"}`);
    }
    sections.set(section.id, section);
  }
  return sections;
}

/** The lengths come last to first, and count a final zero. */
function readStrings(reader: BytecodeReader): void {
  const lengths = reader.readList(() => reader.readVarInt()).reverse();
  if (lengths.includes(0)) throw invalid("a string has no room for its end");
  reader.strings = lengths.map((length) => reader.readSpan(length));
}

/** Runs of entries, each of one dialect, up to the end of the section or until `isDone`. */
function readGroups(reader: BytecodeReader, readEntry: (dialect: FileDialect) => void, isDone = () => false): void {
  while (reader.at < reader.end && !isDone()) {
    const dialect = reader.pick(reader.dialects, "dialect");
    for (let count = reader.readVarInt(); count > 0; count--) readEntry(dialect);
  }
}

/** Reads a string's number. From format version `since` on, its lowest bit is a flag. */
function readFlaggedString(reader: BytecodeReader, since: number): [text: string, flag: boolean] {
  const value = reader.readVarInt();
  if (reader.formatVersion < since) return [reader.stringAt(value), false];
  return [reader.stringAt(Math.floor(value / 2)), value % 2 === 1];
}

function readDialects(reader: BytecodeReader, foreignVersions: Map<string, Uint8Array>): FileOpName[] {
  const { context, formatVersion } = reader;
  for (let count = reader.readVarInt(); count > 0; count--) {
    const [name, hasVersion] = readFlaggedString(reader, Since.dialectVersions);
    const dialect = new FileDialect(context, name, reader.dialects.length);
    reader.dialects.push(dialect);
    const { versioning } = dialect;
    dialect.versionAt = reader.at;
    const span = hasVersion ? reader.readSection(Section.dialectVersion) : undefined;
    if (span && !dialect.isLoaded)
      foreignVersions.set(name, new Uint8Array(reader.bytes.subarray(span.start, span.end)));
    // MLIR after 22 may give the builtin dialect a version. It only says which codes may appear, so it is ignored.
    else if (name === "builtin") continue;
    else if (span && !versioning)
      throw invalid(`the file gives the '${name}' dialect a version, but its definitions declare none`);
    else if (span) dialect.version = reader.within(span, () => versioning?.read(reader, dialect));
    // The file is from before the dialect had versions.
    else if (formatVersion >= Since.dialectVersions) dialect.version &&= dialect.version.map(() => 0);
  }
  if (formatVersion >= Since.opNameCount) reader.readVarInt();
  const opNames: FileOpName[] = [];
  readGroups(reader, (dialect) => {
    const [mnemonic, wasRegistered] = readFlaggedString(reader, Since.properties);
    // An op name with no dot is stored as a dialect name with an empty mnemonic.
    const written = mnemonic === "" ? dialect.name : `${dialect.name}.${mnemonic}`;
    if (written === "" || written.includes("\0")) throw invalid("an op's name cannot be empty or hold a zero byte");
    const info = opInfoNamed(context, OpLayout.formerOwner(dialect, written) ?? written);
    opNames.push({ layout: new OpLayout(info, dialect, formatVersion), wasRegistered });
  });
  return opNames;
}

function readEntryOffsets(reader: BytecodeReader, data: Span): void {
  let start = data.start;
  const fill = (table: EntryTable<Interned>, count: number): void => {
    table.values = new Array(reader.checkCount(count));
    table.dialects = new Array(count);
    table.starts = new Array(count + 1);
    table.isText = new Uint8Array(count);
    let index = 0;
    const readEntry = (dialect: FileDialect): void => {
      const flaggedSize = reader.readVarInt();
      table.isText[index] = 1 - (flaggedSize % 2);
      table.starts[index] = start;
      table.dialects[index++] = dialect;
      start += Math.floor(flaggedSize / 2);
      if (start > data.end) throw invalid(`this ${table.family} ends outside its section`);
    };
    readGroups(reader, readEntry, () => index >= count);
    if (index !== count) throw invalid(`expected ${count} ${table.family}s, but found ${index}`);
    table.starts[count] = start;
  };
  const [attributeCount, typeCount] = [reader.readVarInt(), reader.readVarInt()];
  fill(reader.attributes, attributeCount);
  fill(reader.types, typeCount);
}

function readResources(reader: BytecodeReader, data: Span, external: ExternalResources): void {
  let start = data.start;
  const readEntry = (): [key: string, value: ResourceValue | undefined] => {
    const key = reader.readString();
    const span = { start, end: start + reader.readVarInt() };
    const kind = reader.readByte();
    if (span.end > data.end) throw invalid(`the resource '${key}' ends outside its section`);
    start = span.end;
    return [key, span.start === span.end ? undefined : reader.within(span, () => readResourceValue(reader, kind))];
  };
  for (let count = reader.readVarInt(); count > 0; count--) {
    const name = reader.readString();
    const group = external.get(name) ?? new Map<string, ResourceValue>();
    for (const [key, value] of reader.readList(readEntry)) if (value !== undefined) group.set(key, value);
    external.set(name, group);
  }
  readGroups(reader, ({ name }) => {
    if (name !== "builtin") throw invalid(`only the builtin dialect has resources, and '${name}' has none`);
    const [key, blob] = readEntry();
    if (blob !== undefined && typeof blob !== "object") throw invalid(`the resource '${key}' must be a blob`);
    reader.resources.push([key, new Resource(reader.context, key, blob)]);
  });
}

function readResourceValue(reader: BytecodeReader, kind: number): boolean | string | ResourceBlob {
  if (kind === ResourceKind.boolean) return reader.readBool();
  if (kind === ResourceKind.string) return reader.readString();
  if (kind !== ResourceKind.blob) throw invalid(`${kind} is no kind of resource`);
  const alignment = reader.readVarInt();
  const length = reader.readVarInt();
  reader.skipPadding(alignment);
  return { alignment, data: reader.readBytes(length) };
}
