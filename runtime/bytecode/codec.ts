// What a dialect's generated `bytecode.ts` tells the reader and the writer.

import type { PropertyCodec } from "../codegen/properties.js";
import type { Context } from "../core/context.js";
import type { Attribute, Interned, Type } from "../core/interned.js";
import type { BytecodeReader } from "./reader.js";
import type { Versioning } from "./versioning.js";
import type { DialectVersion } from "./versions.js";
import type { BytecodeWriter } from "./writer.js";

export interface DialectBytecode {
  readonly versioning?: Versioning;
  /** The encodings of the dialect's attributes. An attribute that has none is stored as text. */
  readonly attributes?: readonly WireForm<Attribute>[];
  readonly types?: readonly WireForm<Type>[];
  /**
   * Each op's properties in file order, by op name. One that is not listed is stored with the discardable attributes.
   */
  readonly properties?: Readonly<Record<string, readonly WireProperty[] | undefined>>;
  /** The earlier layouts of ops that have changed, oldest first. */
  readonly olderOps?: readonly OlderOp[];
}

/** One bytecode encoding of an attribute or type class. */
export interface WireForm<T extends Interned> {
  /** What identifies the form in a file: a number, or with `DerivedBytecode` a name that its field names follow. */
  readonly code: number | string;
  /** The class that this form writes. Absent if the form is only for reading. */
  readonly valueClass?: { readonly prototype: T };
  /** Whether this form can store `value` without loss. Default true. */
  fits?(value: T): boolean;
  /** Reads what follows the code. */
  read(reader: BytecodeReader, fields: readonly string[]): T;
  /** Writes the code, and then the value. */
  write?(value: T, writer: BytecodeWriter): void;
}

/** How an op's property is stored in bytecode. With only `name` set, it is a required attribute. */
export interface WireProperty {
  readonly name: string;
  readonly optional?: boolean;
  /** For segment sizes: how many there are, and how many attributes come before them in format version 5. */
  readonly segments?: readonly [count: number, formerIndex: number];
  /** The codec of a native property. It returns undefined while its hook is missing. */
  codec?(): PropertyCodec<unknown> | undefined;
  defaultValue?(context: Context): Attribute;
}

/** How an op was stored in the versions of its dialect below `before`. Attributes are listed by their current names. */
export interface OlderOp {
  readonly name: string;
  readonly before: DialectVersion;
  readonly formerName: string;
  readonly properties: readonly WireProperty[];
  readonly renamed: readonly (readonly [name: string, formerName: string])[];
  /** The attributes that were added later, each with the MLIR text of the value that older ops get. */
  readonly added: readonly (readonly [name: string, value: string])[];
}
