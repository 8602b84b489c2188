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
  /** A value that has no form here is stored as text. */
  readonly attributes?: readonly WireForm<Attribute>[];
  readonly types?: readonly WireForm<Type>[];
  /** By op name, in the order of the file. A property that is not listed is stored among the discardable attributes. */
  readonly properties?: Readonly<Record<string, readonly WireProperty[] | undefined>>;
  /** Oldest first. */
  readonly olderOps?: readonly OlderOp[];
}

/** One way to store the values of a class. */
export interface WireForm<T extends Interned> {
  /** A number, or for a derived form a name, which the file follows with a list of its fields. */
  readonly code: number | string;
  /** Left out of a form that is only read. */
  readonly valueClass?: { readonly prototype: T };
  /** Whether this form keeps all of the value. By default it does. */
  fits?(value: T): boolean;
  /** Reads what follows the code. */
  read(reader: BytecodeReader, fields: readonly string[]): T;
  /** Writes the code too. */
  write?(value: T, writer: BytecodeWriter): void;
}

/** A property of an op. With only a name, it is an attribute that must be there. */
export interface WireProperty {
  readonly name: string;
  readonly optional?: boolean;
  /** For segment sizes: how many there are, and how many attributes come before them in format version 5. */
  readonly segments?: readonly [count: number, formerIndex: number];
  /** For a native property. Undefined while the hook that gives it is missing. */
  codec?(): PropertyCodec<unknown> | undefined;
  defaultValue?(context: Context): Attribute;
}

/** What an op was like in the versions of its dialect before one. Attributes go by the names that they have now. */
export interface OlderOp {
  readonly name: string;
  readonly before: DialectVersion;
  readonly formerName: string;
  readonly properties: readonly WireProperty[];
  readonly renamed: readonly (readonly [name: string, formerName: string])[];
  /** The attributes that it lacked, each with the text of the value that stands for that. */
  readonly added: readonly (readonly [name: string, value: string])[];
}
