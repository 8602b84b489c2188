import { invalid } from "./diagnostics.js";
import type { AttrOrTypeHooks, InternedClass } from "./dialects/dialect.js";
import { Attribute, forEachSubElement, type Interned, Type } from "./interned.js";
import { tooDeep, tooLarge } from "./limits.js";
import { Location } from "./location.js";
import { hashValue, sameValue } from "./structural.js";

/** Keeps hashes within the integers that engines store unboxed. */
const HASH_MASK = 0x3fffffff;

/** The values of one attribute or type class in one context. */
export class Interner<T extends Interned = Interned> {
  private readonly values = new Map<number, T>();
  private readonly identify: (value: T) => unknown;

  constructor(
    readonly valueClass: InternedClass<T>,
    readonly hooks: AttrOrTypeHooks<T>,
    /** The first hook that the class's syntax needs and lacks. */
    readonly missingSyntaxHook: string | undefined,
  ) {
    const mutable = valueClass.definition.traits?.includes("IsMutable");
    this.identify = hooks.identity ?? ((value) => (mutable ? value.parameterValues[0] : value.parameterValues));
  }

  /** Returns the value that equals `candidate`. If there is none, verifies and adds `candidate`. */
  intern(candidate: T, uid: number): T {
    const identity = this.identify(candidate);
    let slot = Math.imul(hashValue(identity), 0x9e3779b1) & HASH_MASK;
    for (let known = this.values.get(slot); known; known = this.values.get(slot)) {
      if (sameValue(this.identify(known), identity)) return known;
      slot = (slot + 1) & HASH_MASK;
    }
    candidate.uid = uid;
    measure(candidate);
    this.valueClass.verify?.(candidate);
    this.hooks.verify?.(candidate);
    if (candidate.textWeight > 1 && this.aliasOf(candidate) !== undefined) candidate.textWeight = 1;
    // A verifier may have interned other values of this class.
    while (this.values.has(slot)) slot = (slot + 1) & HASH_MASK;
    this.values.set(slot, candidate);
    return candidate;
  }

  /** The base name of the value's alias, if it gets one. The printer adds a number to make it unique. */
  aliasOf(value: T): string | undefined {
    const { alias, dialect } = this.valueClass.definition;
    const byDialect = (): string | undefined =>
      value instanceof Type || value instanceof Attribute ? dialect().hooks().dialect?.alias?.(value) : undefined;
    return this.hooks.alias?.(value) ?? alias ?? byDialect() ?? (value instanceof Location ? "loc" : undefined);
  }

  /** Every value made so far. */
  all(): Iterable<T> {
    return this.values.values();
  }
}

/** Implements a mutable class's `mutate`. If the new parameters exceed the limits, it restores the old and throws. */
export function mutateParameters(value: Interned, fields: object): void {
  const { nestingDepth, textWeight } = value;
  const before = Object.fromEntries(Object.keys(fields).map((name) => [name, Reflect.get(value, name)]));
  try {
    measure(Object.assign(value, fields, { nestingDepth: 1, textWeight: 1 }));
  } catch (error) {
    Object.assign(value, before, { nestingDepth, textWeight });
    throw error;
  }
}

/** Aliases and bytecode can build a deep or a huge value from a few bytes, so every new value is held to the limits. */
function measure(value: Interned): void {
  let total = 0;
  let heaviest = 0;
  forEachSubElement(value, (part) => {
    const { nestingDepth, textWeight, context } = part;
    if (context !== value.context)
      throw invalid(`'${part}' is from another Context, and so cannot be part of this ${value.definition.className}`);
    value.nestingDepth = Math.max(value.nestingDepth, nestingDepth + 1);
    total += textWeight;
    heaviest = Math.max(heaviest, textWeight);
  });
  const { limits } = value.context;
  if (value.nestingDepth > limits.nesting) throw invalid(tooDeep(limits));
  // Leave out the largest part: one large constant was as large in the input, and only repeats make the text grow.
  if (total - heaviest > limits.expansion) throw invalid(tooLarge(limits));
  for (const part of value.parameterValues)
    if (typeof part === "string" || part instanceof Uint8Array) total += part.length >>> 8;
  value.textWeight += total;
}
