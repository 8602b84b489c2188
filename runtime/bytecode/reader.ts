import type { Resource } from "../builtin/resource.js";
import { bytesToString } from "../core/bytes.js";
import { cast, type Kind } from "../core/casting.js";
import type { Context } from "../core/context.js";
import { DiagnosticError, invalid, withPlace } from "../core/diagnostics.js";
import { FloatValue, floatFormats } from "../core/float/index.js";
import { Attribute, type Interned, Type } from "../core/interned.js";
import { tooDeep, withinStack } from "../core/limits.js";
import { Source } from "../core/source.js";
import { Parser } from "../text/parse/parser.js";
import { ByteReader, type Span } from "./byte-reader.js";
import type { FileDialect } from "./dialects.js";
import type { DialectVersion } from "./versions.js";

/** The attributes of a file, or its types. Each is decoded when it is first needed. */
export class EntryTable<T extends Interned> {
  /** One more than there are entries: each ends where the next starts. */
  starts: number[] = [];
  dialects: FileDialect[] = [];
  isText: Uint8Array = new Uint8Array();
  values: (T | undefined)[] = [];

  constructor(
    readonly family: "attribute" | "type",
    readonly kind: Kind<T>,
  ) {}
}

const NO_FIELDS: readonly string[] = [];
/**
 * Extra nesting that only bytecode has: a nested symbol name is a reference attribute that holds a string attribute.
 */
const HIDDEN_LEVELS = 2;

export const notLoaded = (context: Context, dialect: string): string =>
  `is not loaded: ${context.adviseLoading(dialect)}`;

/** What codecs and hooks read from. Each method throws a diagnostic if the file does not hold what it asks for. */
export class BytecodeReader extends ByteReader {
  /** The version of the bytecode format, from 0 to 6. */
  formatVersion = 0;
  /** @internal The tool that wrote the file. */
  producer = "";
  /** @internal A span stands for a string that is not decoded yet. */
  strings: (string | Span)[] = [];
  /** @internal */
  dialects: FileDialect[] = [];
  /** @internal */
  readonly attributes: EntryTable<Attribute> = new EntryTable("attribute", Attribute);
  /** @internal */
  readonly types: EntryTable<Type> = new EntryTable("type", Type);
  /** @internal Each with the key that the file gives it. */
  readonly resources: (readonly [key: string, resource: Resource])[] = [];
  private depth = 0;

  /** @internal */
  constructor(
    readonly context: Context,
    bytes: Uint8Array,
    /** @internal */
    readonly filename: string,
  ) {
    super(bytes);
  }

  /** The file's version of `dialect`. Undefined unless that dialect is loaded and declares versions. */
  versionOf(dialect: string): DialectVersion | undefined {
    return this.dialects.find(({ name }) => name === dialect)?.version;
  }

  isBefore(dialect: string, version: DialectVersion): boolean {
    return this.dialects.some((each) => each.name === dialect && each.isBefore(version));
  }

  readAttribute(): Attribute;
  readAttribute<T>(kind: Kind<T>): T;
  readAttribute(kind?: Kind<unknown>): unknown {
    const attribute = this.entryAt(this.attributes, this.readVarInt());
    return kind ? cast(attribute, kind) : attribute;
  }

  readOptionalAttribute(): Attribute | undefined;
  readOptionalAttribute<T>(kind: Kind<T>): T | undefined;
  readOptionalAttribute(kind: Kind<unknown> = Attribute): unknown {
    const flagged = this.readVarInt();
    return flagged % 2 === 0 ? undefined : cast(this.entryAt(this.attributes, (flagged - 1) / 2), kind);
  }

  readType(): Type;
  readType<T>(kind: Kind<T>): T;
  readType(kind?: Kind<unknown>): unknown {
    const type = this.entryAt(this.types, this.readVarInt());
    return kind ? cast(type, kind) : type;
  }

  readString(): string {
    return this.stringAt(this.readVarInt());
  }

  readDouble(): number {
    return FloatValue.fromBits(floatFormats.f64, this.readBits(64)).toNumber();
  }

  readResource(): Resource {
    return this.pick(this.resources, "resource")[1];
  }

  /** @internal */
  stringAt(index: number): string {
    const known = this.pick(this.strings, "string", index);
    if (typeof known === "string") return known;
    const text = bytesToString(this.bytes.subarray(known.start, known.end - 1));
    this.strings[index] = text;
    return text;
  }

  /** @internal */
  entryAt<T extends Interned>(table: EntryTable<T>, index: number): T {
    return this.pick(table.values, table.family, index) ?? this.decodeEntry(table, index);
  }

  /** @internal Runs `read`, and adds the current byte offset to any error that has no position. */
  located<T>(read: () => T): T {
    try {
      this.depth = 0;
      return withinStack(read);
    } catch (error) {
      const position = { filename: this.filename, line: 0, column: 0 };
      const message = `the file was written by ${this.producer}, in format version ${this.formatVersion}`;
      const notes = this.producer ? [{ severity: "note", message } as const] : [];
      const place = (cause: string): DiagnosticError =>
        new DiagnosticError([{ severity: "error", message: `at byte ${this.at}: ${cause}`, position, notes }]);
      throw withPlace(error, place);
    }
  }

  private decodeEntry<T extends Interned>(table: EntryTable<T>, index: number): T {
    const { at, end } = this;
    const { limits } = this.context;
    // The interner checks the exact limit later. This check bounds the recursion, even for an entry that refers to
    // itself.
    if (++this.depth > limits.nesting + HIDDEN_LEVELS) throw invalid(tooDeep(limits));
    this.at = table.starts[index];
    this.end = table.starts[index + 1];
    const { family, kind } = table;
    const value = cast(
      table.isText[index] ? this.parseEntry(family) : this.readForm(table.dialects[index], family),
      kind,
    );
    table.values[index] = value;
    this.depth--;
    this.leave(at, end);
    return value;
  }

  private readForm({ name, isLoaded, hooks, codecs }: FileDialect, family: "attribute" | "type"): Interned {
    if (!isLoaded)
      throw invalid(`only the '${name}' dialect can decode this ${family}, and it ${notLoaded(this.context, name)}`);
    const { at } = this;
    const byHook = family === "type" ? hooks?.readType?.(this) : hooks?.readAttribute?.(this);
    if (byHook) return byHook;
    this.at = at;
    const { byCode, areDerived } = codecs[family];
    const signature = areDerived ? this.readString().split(" ") : NO_FIELDS;
    const code = areDerived ? signature[0] : this.readVarInt();
    const form = byCode.get(code);
    if (form) return form.read(this, areDerived ? signature.slice(1) : NO_FIELDS);
    const hook = `dialect.${family === "type" ? "readType" : "readAttribute"}`;
    const remedy = name === "builtin" ? "" : `: give its encoding in the definitions, or write the hook '${hook}'`;
    throw invalid(`the '${name}' dialect has no ${family} with the code '${code}'${remedy}`);
  }

  private parseEntry(family: "attribute" | "type"): Interned {
    const text = this.bytes.subarray(this.at, this.end - 1);
    if (this.at === this.end || this.bytes[this.end - 1] !== 0) throw invalid(`the text of this ${family} has no end`);
    const parser = new Parser(this.context, new Source(this.filename, text), text.length);
    if (this.resources.length > 0 && bytesToString(text).includes("dense_resource"))
      for (const [key, resource] of this.resources) parser.resources.set(key, resource);
    try {
      parser.advance();
      const value = family === "type" ? parser.parseType() : parser.parseAttribute();
      if (!parser.at("end")) throw parser.expected("the end");
      this.at = this.end;
      return value;
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      const [{ message, notes = [] }] = error.diagnostics;
      const causes = [message, ...notes.map((note) => note.message)].join("; ");
      throw invalid(`cannot read the ${family} '${bytesToString(text.subarray(0, 200))}': ${causes}`);
    }
  }
}
