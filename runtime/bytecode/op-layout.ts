import type { DictionaryAttr } from "../../generated/builtin/index.js";
import { DenseI32ArrayAttr } from "../builtin/views.js";
import { sortedByKey } from "../core/bytes.js";
import { cast } from "../core/casting.js";
import { invalid } from "../core/diagnostics.js";
import type { Attribute } from "../core/interned.js";
import type { OpInfo } from "../ir/definition/op-info.js";
import type { Operation } from "../ir/operation.js";
import type { OperationState } from "../ir/state.js";
import { parseAttribute } from "../text/parse/file.js";
import { currentName } from "../text/parse/op-parser.js";
import type { OlderOp, WireProperty } from "./codec.js";
import type { FileDialect } from "./dialects.js";
import { Since } from "./format.js";
import type { BytecodeReader } from "./reader.js";
import type { BytecodeWriter } from "./writer.js";

type Attributes = ReadonlyMap<string, Attribute>;

/** How a file stores the attributes of one kind of op. It depends on the format version and the dialect's version. */
export class OpLayout {
  /** The op's name in the file. */
  readonly name: string;
  /** Whether a registered op has an entry in the file's table of properties. */
  readonly hasProperties: boolean;
  private readonly stored: readonly WireProperty[];
  /** The properties that go among the discardable attributes. */
  private readonly others: readonly WireProperty[];
  private readonly renamed: OlderOp["renamed"];
  private readonly added: readonly (readonly [name: string, value: Attribute | undefined])[];
  private readonly dictionaries = new Map<DictionaryAttr, { properties: Attributes; discardable: Attributes }>();
  /**
   * Decoded properties by file offset. Used only for segment sizes and native properties, which are costly to decode.
   */
  private readonly decoded: Map<number, readonly (Attribute | undefined)[]> | undefined;

  private static olderOp(dialect: FileDialect, name: string): OlderOp | undefined {
    return dialect.codecs.bytecode.olderOps?.find((each) => each.name === name && dialect.isBefore(each.before));
  }

  /** The current name of the op that the file calls `written`, if the op has changed since the file's version. */
  static formerOwner(dialect: FileDialect, written: string): string | undefined {
    return dialect.codecs.bytecode.olderOps?.find(
      ({ name, formerName }) => formerName === written && OpLayout.olderOp(dialect, name)?.formerName === written,
    )?.name;
  }

  constructor(
    readonly info: OpInfo,
    readonly dialect: FileDialect,
    formatVersion: number,
  ) {
    const older = OpLayout.olderOp(dialect, info.name);
    const current = (info.definition && dialect.codecs.bytecode.properties?.[info.name]) ?? [];
    const listed = older?.properties ?? current;
    this.name = older?.formerName ?? info.name;
    this.renamed = older?.renamed ?? [];
    this.added =
      older?.added.map(([name, text]) => [name, text ? parseAttribute(info.context, text) : undefined]) ?? [];
    this.stored =
      formatVersion < Since.properties ? [] : formatVersion < Since.sparseSegmentSizes ? inFormerOrder(listed) : listed;
    this.hasProperties = this.stored.length > 0;
    this.decoded = this.stored.some(({ segments, codec }) => segments ?? codec) ? new Map() : undefined;
    this.others = info.propertyNames
      .filter((name) => !this.stored.some((each) => each.name === name) && !this.added.some(([each]) => each === name))
      .map((name) => listed.find((each) => each.name === name) ?? { name });
  }

  readProperties(reader: BytecodeReader, state: OperationState): void {
    const { readProperties } = this.info.hooks;
    if (readProperties) readProperties(reader, state);
    else if (this.decoded) this.readShared(reader, state, this.decoded);
    else for (const property of this.stored) state.setAttribute(property.name, readProperty(reader, property));
  }

  private readShared(reader: BytecodeReader, state: OperationState, decoded: NonNullable<OpLayout["decoded"]>): void {
    const { stored } = this;
    const { at } = reader;
    let values = decoded.get(at);
    if (values) reader.at = reader.end;
    else {
      values = stored.map((property) => readProperty(reader, property));
      decoded.set(at, values);
    }
    for (let index = 0; index < stored.length; index++) state.setAttribute(stored[index].name, values[index]);
  }

  writeProperties(op: Operation, writer: BytecodeWriter): void {
    const { writeProperties } = this.info.hooks;
    if (writeProperties) writeProperties(op, writer);
    else for (const property of this.stored) writeProperty(writer, property, op.getAttribute(property.name));
  }

  /** Moves the dictionary's properties into `state`, and returns the remaining, discardable attributes. */
  takeProperties(dictionary: DictionaryAttr, state: OperationState): Attributes {
    let parts = this.dictionaries.get(dictionary);
    if (!parts) {
      const properties = new Map<string, Attribute>();
      const discardable = new Map<string, Attribute>();
      for (const [written, value] of dictionary.value) {
        const name = this.renamed.find(([, former]) => former === written)?.[0] ?? currentName(state, written);
        (this.info.propertyNames.includes(name) ? properties : discardable).set(name, value);
      }
      parts = { properties, discardable: properties.size === 0 ? dictionary.value : discardable };
      this.dictionaries.set(dictionary, parts);
    }
    let { discardable } = parts;
    for (const [name, value] of parts.properties) {
      // A discardable attribute may have the name of a native property.
      if (state.getProperty(name)) discardable = sortedByKey([...discardable, [name, value]]);
      else state.setProperty(name, value);
    }
    return discardable;
  }

  /** Gives an op from an older file the attributes that were added since. */
  upgrade(state: OperationState): void {
    for (const [name, value] of this.added) if (value && !state.getAttribute(name)) state.setAttribute(name, value);
  }

  /**
   * The op's dictionary in the file: its discardable attributes, plus the properties that are not stored separately.
   */
  dictionaryOf(op: Operation): Attributes {
    for (const [name, value] of this.added) {
      const actual = op.getAttribute(name) ?? value;
      if (actual !== value)
        throw invalid(`version ${this.dialect.version?.join(".")} has no '${name}'${value ? ` but ${value}` : ""}`);
    }
    if (this.others.length === 0) return op.attributes;
    const entries = new Map(op.attributes);
    for (const { name, codec, defaultValue } of this.others) {
      if (op.attributes.has(name)) throw invalid(`this format has one place for its two attributes named '${name}'`);
      const value = op.getProperty(name);
      const native = codec?.();
      // MLIR cannot read a native property from the dictionary, so leave out one that has its default value.
      if (!value || (native && value === (defaultValue?.(op.context) ?? native.toAttr(op.context, native.zero))))
        continue;
      entries.set(this.renamed.find(([each]) => each === name)?.[1] ?? name, value);
    }
    return entries;
  }
}

/** The order before format version 6, when segment sizes were attributes and were sorted among the others. */
function inFormerOrder(properties: readonly WireProperty[]): WireProperty[] {
  const ordered = properties.filter(({ segments }) => !segments);
  for (const { name, segments } of properties.toReversed()) if (segments) ordered.splice(segments[1], 0, { name });
  return ordered;
}

function readProperty(reader: BytecodeReader, { optional, segments, codec }: WireProperty): Attribute | undefined {
  if (segments) return DenseI32ArrayAttr.get(reader.context, reader.readSparseArray(segments[0]));
  const native = codec?.();
  if (native?.read) return native.toAttr(reader.context, native.read(reader));
  return optional ? reader.readOptionalAttribute() : reader.readAttribute();
}

function writeProperty(writer: BytecodeWriter, property: WireProperty, value: Attribute | undefined): void {
  const { name, optional, segments, codec } = property;
  const native = codec?.();
  if (optional) writer.writeOptionalAttribute(value);
  else if (!value) throw invalid(`it has no '${name}'`);
  else if (native?.write) native.write(native.fromAttr(value), writer);
  else if (!segments) writer.writeAttribute(value);
  else {
    const sizes = cast(value, DenseI32ArrayAttr).values;
    if (sizes.length !== segments[0] || sizes.some((size) => size < 0))
      throw invalid(`its '${name}' are not ${segments[0]} sizes`);
    writer.writeSparseArray(sizes);
  }
}
