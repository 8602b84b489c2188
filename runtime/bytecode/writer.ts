import type { Resource } from "../../defs/builtin/resource.js";
import { OpaqueAttr, OpaqueType, StringAttr } from "../../generated/builtin/index.js";
import { stringToBytes } from "../core/bytes.js";
import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import { FloatValue, floatFormats } from "../core/float/index.js";
import { type Attribute, type Interned, Type } from "../core/interned.js";
import { Printer } from "../text/printer.js";
import { ByteWriter } from "./byte-writer.js";
import { FileDialect, type Forms } from "./dialects.js";
import { Since } from "./format.js";
import { Entry } from "./numbering.js";
import { type DialectVersion, isOlder } from "./versions.js";

/**
 * What codecs and hooks write to. Each of them runs twice, and must do the same both times: once to count the uses of
 * attributes and types, and once to write.
 */
export class BytecodeWriter extends ByteWriter {
  /** @internal */
  isCounting = true;
  /** @internal Like the other tables, in the order of first use. */
  readonly strings: Map<string, number> = new Map();
  /** @internal */
  readonly dialects: Map<string, FileDialect> = new Map();
  /** @internal */
  readonly attributes: Map<Attribute, Entry<Attribute>> = new Map();
  /** @internal */
  readonly types: Map<Type, Entry<Type>> = new Map();
  /** @internal */
  readonly resources: Map<Resource, number> = new Map();
  private readonly stringAttrs = new Map<string, StringAttr>();
  private readonly texts = new Map<Interned, string>();

  /** @internal */
  constructor(
    readonly context: Context,
    /** From 0 to 6. */
    readonly formatVersion: number,
    private readonly targets: ReadonlyMap<string, DialectVersion>,
  ) {
    super();
    for (const [name, version] of targets) checkTarget(new FileDialect(context, name, 0), version, formatVersion);
  }

  /** The version in which a dialect is being written, if it has versions. */
  versionOf(dialect: string): DialectVersion | undefined {
    return this.targets.get(dialect) ?? new FileDialect(this.context, dialect, 0).version;
  }

  isBefore(dialect: string, version: DialectVersion): boolean {
    return isOlder(this.versionOf(dialect) ?? version, version);
  }

  writeAttribute(attribute: Attribute): void {
    this.writeVarInt(this.numberOf(this.attributes, attribute));
  }

  writeOptionalAttribute(attribute: Attribute | undefined): void {
    this.writeVarInt(attribute ? 2 * this.numberOf(this.attributes, attribute) + 1 : 0);
  }

  writeType(type: Type): void {
    this.writeVarInt(this.numberOf(this.types, type));
  }

  writeString(text: string): void {
    if (!this.isCounting) this.writeVarInt(this.numberOfString(text));
  }

  /** A string that MLIR holds as a `StringAttr`. */
  writeStringAttr(value: string): void {
    let attribute = this.stringAttrs.get(value);
    if (!attribute) {
      attribute = StringAttr.get(this.context, { value });
      this.stringAttrs.set(value, attribute);
    }
    this.writeAttribute(attribute);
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

  /** @internal While counting, this counts a use. */
  numberOf<T extends Attribute | Type>(table: Map<T, Entry<T>>, value: T): number {
    const known = table.get(value);
    if (known && this.isCounting) known.uses++;
    if (known) return known.number;
    if (!this.isCounting) throw invalid(`a codec wrote '${value}' the second time that it ran, but not the first`);
    if (value.context !== this.context) throw invalid(`'${value}' belongs to another context`);
    const isOpaque = value instanceof OpaqueAttr || value instanceof OpaqueType;
    const entry = new Entry(
      value,
      this.dialectNamed(isOpaque ? value.dialectNamespace : value.definition.dialect().name),
    );
    table.set(value, entry);
    const { length } = this;
    this.writeEntry(entry);
    this.length = length;
    return 0;
  }

  /** @internal Returns false if the value has no form of its own, and so is stored as text. */
  writeEntry({ value, dialect }: Entry<Attribute | Type>): boolean {
    const { hooks, codecs } = dialect;
    const { length } = this;
    // A value that may hold itself has no place in a table whose entries are built from the inside out.
    if (!value.hasTrait("IsMutable") && !value.hasTrait("IsOpaque")) {
      if (value instanceof Type ? hooks?.writeType?.(value, this) : hooks?.writeAttribute?.(value, this)) return true;
      this.length = length;
      if (value instanceof Type ? this.writeForm(codecs.type, value) : this.writeForm(codecs.attribute, value))
        return true;
    }
    if (this.isCounting) this.texts.set(value, this.print(value));
    else this.writeBytes(stringToBytes(`${this.texts.get(value)}\0`));
    return false;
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
    return text;
  }

  private countResource(resource: Resource): void {
    this.dialectNamed("builtin");
    this.resources.set(resource, 0);
  }
}

function checkTarget({ name, version: newest }: FileDialect, target: DialectVersion, formatVersion: number): void {
  const refuse = (cause: string): Error => invalid(`cannot write version ${target.join(".")} of '${name}': ${cause}`);
  if (!newest) throw refuse("no loaded dialect of that name has versions");
  if (target.length !== newest.length || !target.every((number) => Number.isSafeInteger(number) && number >= 0))
    throw refuse(`its versions look like ${newest.join(".")}`);
  if (isOlder(newest, target)) throw refuse(`the newest is ${newest.join(".")}`);
  if (formatVersion < Since.dialectVersions && isOlder(target, newest))
    throw refuse("format version 0 has no place for a dialect's version");
}
