import type { DialectBytecode } from "../../bytecode/codec.js";
import type { BytecodeReader } from "../../bytecode/reader.js";
import type { DialectVersion } from "../../bytecode/versions.js";
import type { BytecodeWriter } from "../../bytecode/writer.js";
import type { Builder } from "../../ir/builder.js";
import type { OpClass } from "../../ir/definition/op-definition.js";
import type { Operation } from "../../ir/operation.js";
import type { Parser } from "../../text/parse/parser.js";
import type { Printer } from "../../text/print/printer.js";
import type { Interface } from "../interfaces.js";
import type { Attribute, Interned, Type } from "../interned.js";
import type { ShapedType } from "../type-families.js";

/** What a generated folder exports. Its lists are functions, so that its files may import each other in any order. */
export interface Dialect {
  readonly name: string;
  ops(): readonly OpClass[];
  attributes(): readonly InternedClass<Attribute>[];
  types(): readonly InternedClass<Type>[];
  /** The dialects whose attributes, types or ops this one's code refers to. They are loaded with it. */
  dependencies(): readonly Dialect[];
  hooks(): DialectHooks;
  bytecode?(): DialectBytecode;
  /**
   * Set if the dialect's C++ parses attributes or types by hand, so that text may name some that have no definition.
   */
  readonly openSyntax?: readonly ("attribute" | "type")[];
}

/** What the definitions of ops, attributes and types share. */
export interface Definition {
  /** With the dialect's prefix: `sensor.port`. */
  readonly name: string;
  /** The generated class's name, which is also its key among the hooks. */
  readonly className: string;
  dialect(): Dialect;
  /** Traits and interfaces, without their namespaces. */
  readonly traits?: readonly string[];
  /** The generated interfaces whose methods the class has. */
  interfaces?(): readonly Interface<unknown>[];
  /** The paths of the hooks that its custom syntax requires. */
  readonly syntaxHooks?: readonly string[];
}

export interface AttrOrTypeDefinition extends Definition {
  readonly mnemonic?: string;
  /** The base name of the aliases that the printer makes for this attribute or type. */
  readonly alias?: string;
}

/** The static side of a generated attribute or type. */
export interface InternedClass<T extends Interned = Interned> extends AttrOrTypeSyntax<T> {
  readonly prototype: T;
  readonly definition: AttrOrTypeDefinition;
  verify?(value: T): void;
  /** For an attribute with a self type: the type that it gets when the text gives none. */
  impliedType?(value: T): Type | undefined;
}

export interface AttrOrTypeSyntax<T> {
  /** Reads what follows the mnemonic. An attribute is given its trailing `: type`, if it has one. */
  parse?(parser: Parser, selfType: Type | undefined): T;
  /** Prints what follows the mnemonic. */
  print?(value: T, printer: Printer): void;
}

/** The hooks that any attribute or type may have. */
export interface AttrOrTypeHooks<T> extends AttrOrTypeSyntax<T> {
  /** Runs once for each new value. Throws `invalid(...)`. */
  verify?(value: T): void;
  /** For an attribute: runs once for each new tensor type that has it as its encoding. Throws `invalid(...)`. */
  verifyEncoding?(value: T, tensor: ShapedType): void;
  /** The name of an alias for the value. The printer defines it at the top of the file, and then uses it. */
  alias?(value: T): string | undefined;
  /** For a type: the name that the printer gives to SSA values of this type. */
  valueName?(value: T): string | undefined;
  /** For a mutable attribute or type: the key that it is interned by. By default, its first parameter. */
  identity?(value: T): unknown;
}

/** The hooks of a dialect as a whole. A generated `Hooks` interface adds a member for each of its classes. */
export interface DialectHooks {
  readonly dialect?: {
    /** Ops of this dialect that have no definition are valid. */
    readonly allowsUnknownOps?: boolean;
    /** Reads what follows `#dialect.`. To fall back on lookup by mnemonic, consume nothing and return undefined. */
    parseAttribute?(parser: Parser, selfType: Type | undefined): Attribute | undefined;
    /** Reads what follows `!dialect.`. To fall back on lookup by mnemonic, consume nothing and return undefined. */
    parseType?(parser: Parser): Type | undefined;
    /** Prints what follows `#dialect.` or `!dialect.`. To use the class's printer, print nothing and return false. */
    print?(value: Attribute | Type, printer: Printer): boolean;
    /** An alias for an attribute or a type of this dialect. */
    alias?(value: Attribute | Type): string | undefined;
    /** Checks an attribute named `dialect.something` on any op. */
    verifyOpAttribute?(op: Operation, name: string, value: Attribute): void;
    /** Checks an attribute named `dialect.something` on a function's argument. */
    verifyArgumentAttribute?(op: Operation, index: number, name: string, value: Attribute): void;
    /** Checks an attribute named `dialect.something` on a function's result. */
    verifyResultAttribute?(op: Operation, index: number, name: string, value: Attribute): void;
    /**
     * Adds interfaces to other dialects' attributes and types: for each interface name, a test of which values have it.
     */
    readonly externalModels?: { readonly [name: string]: (value: Attribute | Type) => boolean };
    /** Reads an attribute from bytecode. To fall back on the generated codecs, return undefined. */
    readAttribute?(reader: BytecodeReader): Attribute | undefined;
    readType?(reader: BytecodeReader): Type | undefined;
    /** Writes an attribute as bytecode. To fall back on the generated codecs, write nothing and return false. */
    writeAttribute?(value: Attribute, writer: BytecodeWriter): boolean;
    writeType?(value: Type, writer: BytecodeWriter): boolean;
    /**
     * Updates IR read from an older version's bytecode. It runs after the declared changes, and before verification.
     */
    upgrade?(root: Operation, from: DialectVersion): void;
    /** Undoes `upgrade` before an older version is written. `root` is a copy, so the caller's IR is unchanged. */
    downgrade?(root: Operation, to: DialectVersion): void;
    /** Builds the op that stands for a folded constant. */
    materializeConstant?(builder: Builder, value: Attribute, type: Type): Operation | undefined;
  };
  /** Verifiers of the native traits and interfaces that the runtime does not know, by name. */
  readonly traits?: { readonly [name: string]: ((op: Operation) => void) | undefined };
}
