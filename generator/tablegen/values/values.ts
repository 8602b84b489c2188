import type { Note } from "../../support/diagnostics.js";
import type { Instance } from "../instance.js";
import type { Value } from "../records.js";
import { BIT, bitsType, DAG, INT, STRING, type Type, UNSET } from "./types.js";

/** A value during evaluation. `null` is `?`, which leaves `undefined` to mean "not computed yet". */
export type Datum = null | boolean | bigint | string | Code | Instance | List | DagValue | BitString | Unknown;

/** A string that was written as `[{...}]`, and prints that way. */
export class Code {
  readonly kind = "code";

  constructor(readonly text: string) {}
}

abstract class Aggregate {
  /** Whether nothing in it is unknown. */
  readonly known: boolean;
  /** The elements at all levels. */
  readonly size: number;
  readonly depth: number;
  /** The characters of its strings, at all levels. */
  readonly characters: number;
  /** Caches its public `Value`. */
  exported: Value;
  /** A number that equal values of one load share; see `Identities`. It is 0 until it is needed. */
  identity = 0;

  constructor(parts: readonly Datum[]) {
    let known = true;
    let size = parts.length;
    let depth = 0;
    let characters = 0;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if (typeof part === "string") characters += part.length;
      if (typeof part !== "object" || part === null || part.kind === "def") continue;
      if (part.kind === "code") characters += part.text.length;
      else if (part.kind === "unknown") known = false;
      else {
        known &&= part.known;
        size += part.size;
        characters += part.characters;
        depth = Math.max(depth, part.depth);
      }
    }
    this.known = known;
    this.size = size;
    this.characters = characters;
    this.depth = depth + 1;
  }
}

export class List extends Aggregate {
  readonly kind = "list";

  constructor(
    readonly items: readonly Datum[],
    readonly element: Type,
  ) {
    super(items);
  }
}

export class DagValue extends Aggregate {
  readonly kind = "dag";

  constructor(
    readonly operator: Datum,
    readonly name: string | null,
    readonly args: readonly Datum[],
    readonly names: readonly (string | null)[],
  ) {
    super([operator, ...args]);
  }
}

export class BitString extends Aggregate {
  readonly kind = "bits";

  constructor(
    /** Least significant first. */
    readonly bits: readonly Datum[],
    /** The field that this was read from, if some bits are unset. A copy of such a bit refers back to it. */
    readonly field?: string,
  ) {
    super(bits);
  }
}

export type UnknownForm =
  | { readonly kind: "complex" }
  | { readonly kind: "var"; readonly name: string }
  | { readonly kind: "varbit"; readonly of: Unknown; readonly index: number; readonly unset: boolean };

const MAX_UNKNOWN_TEXT = 1 << 16;
const COMPLEX: UnknownForm = { kind: "complex" };

/** An expression that has no value, such as a use of a field that is unset. Whatever uses it is unknown too. */
export class Unknown {
  readonly kind = "unknown";
  private text: string | undefined;

  constructor(
    readonly type: Type,
    private readonly describe: () => string,
    /** What to tell the user if a value turns out to be needed. */
    readonly cause?: Note,
    readonly form: UnknownForm = COMPLEX,
  ) {}

  static variable(name: string, type: Type, cause?: Note): Unknown {
    return new Unknown(type, () => name, cause, { kind: "var", name });
  }

  /** Cut short if need be, since an expression that uses one part many times can have an enormous text. */
  print(): string {
    this.text ??= this.describe().slice(0, MAX_UNKNOWN_TEXT);
    return this.text;
  }

  bit(index: number, unset = false): Unknown {
    if (this.type === BIT) return this;
    return new Unknown(BIT, () => `${this.print()}{${index}}`, this.cause, { kind: "varbit", of: this, index, unset });
  }
}

export function isRecord(value: Datum): value is Instance {
  return typeof value === "object" && value?.kind === "def";
}

export function isKnown(value: Datum): boolean {
  if (typeof value !== "object" || value === null || value.kind === "def" || value.kind === "code") return true;
  return value.kind !== "unknown" && value.known;
}

/** The cause of the first of these values that is unknown. */
export function causeOf(values: readonly Datum[]): Note | undefined {
  for (const value of values) {
    if (isKnown(value)) continue;
    if (value instanceof Unknown) return value.cause;
    if (value instanceof List) return causeOf(value.items);
    if (value instanceof BitString) return causeOf(value.bits);
    if (value instanceof DagValue) return causeOf([value.operator, ...value.args]);
  }
  return undefined;
}

/** The cost of going through a value once, in steps. */
export function costOf(value: Datum): number {
  if (value instanceof Aggregate) return value.size + (value.characters >> 5);
  return (textOf(value)?.length ?? 0) >> 5;
}

export function textOf(value: Datum): string | undefined {
  return typeof value === "string" ? value : value instanceof Code ? value.text : undefined;
}

export function integerOf(value: Datum): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean") return value ? 1n : 0n;
  if (!(value instanceof BitString)) return undefined;
  let result = 0n;
  for (let index = Math.min(value.bits.length, 64) - 1; index >= 0; index--) {
    const bit = value.bits[index];
    if (typeof bit !== "boolean") return undefined;
    result = (result << 1n) | (bit ? 1n : 0n);
  }
  return BigInt.asIntN(64, result);
}

export function typeOf(value: Datum): Type {
  if (typeof value === "string") return STRING;
  if (typeof value === "bigint") return INT;
  if (typeof value === "boolean") return BIT;
  if (value === null) return UNSET;
  switch (value.kind) {
    case "code":
      return STRING;
    case "list":
      return value.element.list();
    case "dag":
      return DAG;
    case "bits":
      return bitsType(value.bits.length);
    default:
      return value.type;
  }
}
