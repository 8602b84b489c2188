import type { SourceFile, SourceLocation } from "../support/source.js";

/**
 * A field's final value. `undefined` is `?`. An `int` is a bigint, a `bit` a boolean, and `string` and `code` are
 * strings. A bit or `bits` value that is stored in an `int` field is a bigint, and the other way round.
 */
export type Value = undefined | boolean | bigint | string | Def | Dag | Bits | Unresolved | readonly Value[];

export interface Dag {
  readonly kind: "dag";
  readonly operator: Value;
  /** The name bound to the operator: `(op:$name ...)`. */
  readonly name: string | undefined;
  readonly args: readonly DagArgument[];
}

export interface DagArgument {
  readonly value: Value;
  readonly name: string | undefined;
}

export interface Bits {
  readonly kind: "bits";
  /** Least significant first. */
  readonly bits: readonly Value[];
}

/** An expression that never got a value, which TableGen allows in a few places. */
export interface Unresolved {
  readonly kind: "unresolved";
  readonly text: string;
}

/** A concrete record. */
export interface Def {
  readonly kind: "def";
  readonly name: string;
  readonly anonymous: boolean;
  /** Where the `def`, or the anonymous `Class<...>` expression, is written. */
  readonly location: SourceLocation;
  /** The `defm`s that led to it, innermost first. */
  readonly instantiatedAt: readonly SourceLocation[];
  /** Every class that it derives from, each after its own bases. */
  readonly superclasses: readonly string[];
  readonly fieldNames: readonly string[];
  isA(className: string): boolean;
  has(field: string): boolean;
  /** `undefined` for a field that is unset or missing. */
  get(field: string): Value;
  /** The template argument that one of its classes was given at that position, if any. */
  argumentOf(className: string, index: number): Value;
  /** Where the expression that last set the field begins; for a string literal, its opening `"` or `[{`. */
  locationOf(field: string): SourceLocation;
}

export interface Records {
  /** In the order of their definition. */
  readonly defs: ReadonlyMap<string, Def>;
  /** The entry file and all that it includes. */
  readonly files: readonly SourceFile[];
  derivedFrom(className: string): readonly Def[];
}
