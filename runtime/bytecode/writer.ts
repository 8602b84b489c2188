import { type DistinctAttr, OpaqueAttr, OpaqueType, StringAttr } from "../../generated/builtin/index.js";
import type { Resource } from "../builtin/resource.js";
import { FileLineColLoc } from "../builtin/views.js";
import { stringToBytes } from "../core/bytes.js";
import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import { FloatValue, floatFormats } from "../core/float/index.js";
import { type Attribute, type Interned, Type } from "../core/interned.js";
import type { SourcePosition } from "../core/source.js";
import { aliasesKeptIn, warnOfLostAlias } from "../text/opaque-text.js";
import { Printer } from "../text/print/printer.js";
import { ByteWriter } from "./byte-writer.js";
import { FileDialect, type Forms } from "./dialects.js";
import { Entry } from "./numbering.js";
import { PositionEntry, PositionTable } from "./positions.js";
import { type DialectVersion, isOlder } from "./versions.js";

export type ValueEntry = Entry<Attribute | Type> | PositionEntry;

/**
 * What codecs and hooks write bytecode to. A codec or hook runs twice and must do the same both times: first to count
 * the uses of attributes and types, and then to write.
 */
export class BytecodeWriter extends ByteWriter {
  /** @internal */
  isCounting = true;
  /** @internal Like the other tables, in the order of first use. */
  readonly strings: Map<string, number> = new Map();
  /** @internal */
  readonly dialects: Map<string, FileDialect> = new Map();
  /** @internal */
  readonly attributes: ValueEntry[] = [];
  /** @internal */
  readonly types: ValueEntry[] = [];
  /** @internal */
  readonly resources: Map<Resource, number> = new Map();
  private readonly entries = new Map<Attribute | Type, ValueEntry>();
  private readonly positions = new Map<string, PositionTable>();
  private readonly stringAttrs = new Map<string, ValueEntry>();
  /** For each `DistinctAttr`, how many entries that are stored as text contain it. */
  private readonly distinctInText = new Map<DistinctAttr, number>();
  private readonly texts = new Map<Interned, string>();

  /** @internal */
  constructor(
    readonly context: Context,
    /** The version of the bytecode format, from 0 to 6. */
    readonly formatVersion: number,
    private readonly targets: ReadonlyMap<string, DialectVersion>,
  ) {
    super();
  }

  /** The version in which a dialect is being written, if it has versions. */
  versionOf(dialect: string): DialectVersion | undefined {
    return (
      this.targets.get(dialect) ?? (this.dialects.get(dialect) ?? new FileDialect(this.context, dialect, 0)).version
    );
  }

  isBefore(dialect: string, version: DialectVersion): boolean {
    return isOlder(this.versionOf(dialect) ?? version, version);
  }

  writeAttribute(attribute: Attribute): void {
    this.writeVarInt(this.use(attribute).number);
  }

  writeOptionalAttribute(attribute: Attribute | undefined): void {
    this.writeVarInt(attribute ? 2 * this.use(attribute).number + 1 : 0);
  }

  writeType(type: Type): void {
    this.writeVarInt(this.use(type).number);
  }

  writeString(text: string): void {
    if (!this.isCounting) this.writeVarInt(this.numberOfString(text));
  }

  /** A string that MLIR holds as a `StringAttr`. */
  writeStringAttr(value: string): void {
    let entry = this.stringAttrs.get(value);
    if (!entry) {
      entry = this.use(StringAttr.get(this.context, { value }));
      this.stringAttrs.set(value, entry);
    } else if (this.isCounting) entry.uses++;
    this.writeVarInt(entry.number);
  }

  writeDouble(value: number): void {
    this.writeBits(64, FloatValue.fromNumber(floatFormats.f64, value).bits);
  }

  override writeBlob(bytes: Uint8Array): void {
    if (!this.isCounting) super.writeBlob(bytes);
  }

  writeResource(resource: Resource): void {
    if (this.isCounting) this.countResource(resource);
    else this.writeVarInt(this.resources.get(resource) ?? 0);
  }

  /** @internal */
  numberOfString(text: string): number {
    const number = this.strings.get(text) ?? this.strings.size;
    if (number === this.strings.size) this.strings.set(text, number);
    return number;
  }

  /** @internal */
  dialectNamed(name: string): FileDialect {
    let dialect = this.dialects.get(name);
    if (!dialect) {
      dialect = new FileDialect(this.context, name, this.dialects.size);
      dialect.version = this.targets.get(name) ?? dialect.version;
      this.dialects.set(name, dialect);
    }
    return dialect;
  }

  /** @internal A value's entry. While counting, this counts a use. */
  use(value: Attribute | Type): ValueEntry {
    const known = this.entries.get(value);
    if (known && this.isCounting) known.uses++;
    if (known) return known;
    if (!this.isCounting) throw invalid(`a codec wrote '${value}' the second time that it ran, but not the first`);
    if (value.context !== this.context) throw invalid(`'${value}' belongs to another context`);
    if (FileLineColLoc.is(value)) {
      const entry = this.usePosition(value.position);
      this.entries.set(value, entry);
      return entry;
    }
    const entry = new Entry(value, this.dialectNamed(dialectNameOf(value)));
    this.entries.set(value, entry);
    this.add(value instanceof Type ? this.types : this.attributes, entry);
    return entry;
  }

  /** @internal Counts a use of the location that is this position. */
  usePosition({ filename, line, column }: SourcePosition): ValueEntry {
    const candidate = new PositionEntry(filename, this.dialectNamed("builtin"), line, column);
    const table = this.positions.get(filename) ?? new PositionTable();
    if (table.size === 0) this.positions.set(filename, table);
    const entry = table.intern(candidate);
    if (entry === candidate) this.add(this.attributes, entry);
    else entry.uses++;
    return entry;
  }

  /**
   * @internal A `DistinctAttr` that occurs in a text entry and in another entry. It would read back as two attributes.
   */
  get splitDistinctAttr(): DistinctAttr | undefined {
    return [...this.distinctInText].find(([attribute, count]) => count > 1 || this.entries.has(attribute))?.[0];
  }

  /** @internal Returns false if the value has no form of its own, and so is stored as text. */
  writeEntry(entry: ValueEntry): boolean {
    if (entry instanceof PositionEntry) {
      entry.write(this);
      return true;
    }
    const { value } = entry;
    const { hooks, codecs } = entry.dialect;
    const { length } = this;
    // A mutable value may contain itself, which the table cannot express. It is stored as text, as opaque values are.
    if (!value.hasTrait("IsMutable") && !value.hasTrait("IsOpaque")) {
      if (value instanceof Type ? hooks?.writeType?.(value, this) : hooks?.writeAttribute?.(value, this)) return true;
      this.length = length;
      if (value instanceof Type ? this.writeForm(codecs.type, value) : this.writeForm(codecs.attribute, value))
        return true;
    }
    const [alias] = aliasesKeptIn(value)?.keys() ?? [];
    if (alias) warnOfLostAlias(value, alias, "bytecode");
    if (this.isCounting) this.texts.set(value, this.print(value));
    else this.writeBytes(stringToBytes(`${this.texts.get(value)}\0`));
    return false;
  }

  /** Adds an entry, and counts the attributes and types inside it. */
  private add(table: ValueEntry[], entry: ValueEntry): void {
    const { length } = this;
    table.push(entry);
    this.writeEntry(entry);
    this.length = length;
  }

  private writeForm<T extends Interned>({ byClass }: Forms<T>, value: T): boolean {
    for (const form of byClass.get(value.constructor) ?? []) {
      if (!form.write || form.fits?.(value) === false) continue;
      form.write(value, this);
      return true;
    }
    return false;
  }

  private print(value: Attribute | Type): string {
    const printer = new Printer(this.context, {}, () => {});
    const text = printer.capture(() =>
      value instanceof Type ? printer.printType(value) : printer.printAttribute(value),
    );
    for (const resource of printer.resources) this.countResource(resource);
    for (const each of printer.distinctIds.keys())
      this.distinctInText.set(each, (this.distinctInText.get(each) ?? 0) + 1);
    return text;
  }

  private countResource(resource: Resource): void {
    this.dialectNamed("builtin");
    this.resources.set(resource, 0);
  }
}

function dialectNameOf(value: Attribute | Type): string {
  const isOpaque = value instanceof OpaqueAttr || value instanceof OpaqueType;
  return isOpaque ? value.dialectNamespace : value.definition.dialect().name;
}
