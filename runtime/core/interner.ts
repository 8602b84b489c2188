import type { AttrOrTypeHooks, InternedClass } from "./dialect.js";
import type { Interned } from "./interned.js";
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

  /** The value that equals `candidate`, which is verified and kept if it is the first. */
  intern(candidate: T, uid: number): T {
    const identity = this.identify(candidate);
    let slot = Math.imul(hashValue(identity), 0x9e3779b1) & HASH_MASK;
    for (let known = this.values.get(slot); known; known = this.values.get(slot)) {
      if (sameValue(this.identify(known), identity)) return known;
      slot = (slot + 1) & HASH_MASK;
    }
    candidate.uid = uid;
    this.valueClass.verify?.(candidate);
    this.hooks.verify?.(candidate);
    // A verifier may have interned other values of this class.
    while (this.values.has(slot)) slot = (slot + 1) & HASH_MASK;
    this.values.set(slot, candidate);
    return candidate;
  }

  /** Every value made so far. */
  all(): Iterable<T> {
    return this.values.values();
  }
}
