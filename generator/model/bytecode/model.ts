// How a dialect is stored in bytecode, in each of its versions.
import type { Code } from "../../support/code.js";
import type { SourceLocation } from "../../support/source.js";

/** `[1, 12]` is version 1.12. */
export type Version = readonly number[];

export interface DialectBytecode {
  readonly version: Version | undefined;
  /** What the definitions declare, oldest first. */
  readonly changes: readonly Change[];
  readonly attributes: readonly WireForm[];
  readonly types: readonly WireForm[];
  /** Each op's properties, by op name and in stored order. An op that stores none is left out. */
  readonly properties: ReadonlyMap<string, readonly WireProperty[]>;
  /** Oldest first. */
  readonly olderOps: readonly OlderOp[];
}

export type Change = {
  /** The first version that has it. */
  readonly since: Version;
  /** The class that it changes. */
  readonly className: string;
  readonly location: SourceLocation;
} & (
  | { readonly kind: "renamedOp"; readonly from: string }
  | { readonly kind: "renamedAttribute" | "renamedParameter"; readonly from: string; readonly to: string }
  /** `value` is MLIR text. */
  | { readonly kind: "addedAttribute"; readonly name: string; readonly value: string }
  | { readonly kind: "addedParameter"; readonly name: string }
  | { readonly kind: "reorderedFields"; readonly formerOrder: readonly string[] }
);

/** One way to store an attribute or a type. Its code is in terms of `reader` and `fields`, or `value` and `writer`. */
export interface WireForm {
  /** A number from a table, or the name of a derived form. */
  readonly code: number | string;
  readonly className: string;
  /** In stored order. `wire` spells an encoding: `uint`, `attr?`, `type[]`. Empty if hooks do the work. */
  readonly fields: readonly { readonly name: string; readonly wire: string }[];
  /** All must hold for a value to be stored in this form. */
  readonly conditions: readonly Code[];
  /** One for each version at which the fields changed, oldest first, and last the newest. */
  readonly layouts: readonly WireLayout[];
}

export interface WireLayout {
  /** The layout applies to versions older than this. Undefined for the newest layout. */
  readonly before: Version | undefined;
  readonly read: readonly Code[];
  readonly write: readonly Code[];
}

export interface WireProperty {
  readonly name: string;
  readonly kind: "required" | "optional" | "native" | "segments";
  /** For segment sizes: how many there are, and how many attributes come before them in format version 5. */
  readonly segments?: readonly [count: number, formerIndex: number];
  /** For a native property that is not stored as an attribute. */
  readonly codec?: Code;
  readonly defaultValue?: Code;
}

/** What an op was like in versions older than `before`. Attributes go by their current names. */
export interface OlderOp {
  readonly name: string;
  readonly before: Version;
  readonly formerName: string;
  readonly properties: readonly WireProperty[];
  readonly renamed: readonly (readonly [name: string, formerName: string])[];
  readonly added: readonly (readonly [name: string, value: string])[];
}
