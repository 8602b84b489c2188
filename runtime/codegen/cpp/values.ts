// References, copies and equality, as C++ has them.
import { FloatValue } from "../../core/float/index.js";
import { Interned } from "../../core/interned.js";
import { sameValue } from "../../core/structural.js";

/** A variable that a function may assign to: a C++ reference or pointer. */
export interface Ref<T> {
  value: T;
}

export const ref = <T>(value: T): Ref<T> => ({ value });

export function refBy<T>(get: () => T, set: (value: T) => void): Ref<T> {
  return {
    get value() {
      return get();
    },
    set value(value) {
      set(value);
    },
  };
}

/** A reference to a field, or to an item. */
export function refTo<Holder, Key extends keyof Holder>(holder: Holder, key: Key): Ref<Holder[Key]> {
  return refBy(
    () => holder[key],
    (value) => {
      holder[key] = value;
    },
  );
}

export const tuple = <Items extends unknown[]>(...items: Items): Items => items;

/** A runtime object with C++ value semantics, such as a map: `copyOf` copies it instead of sharing it. */
export abstract class Copyable {
  abstract copy(): Copyable;
}

const isStruct = (value: unknown): value is object => typeof value === "object" && value?.constructor === Object;

/** A copy of a vector or a struct, and of those inside it. */
export function copyOf<T>(value: readonly T[]): T[];
export function copyOf<T>(value: T): T;
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Copyable) return value.copy();
  return isStruct(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) : value;
}

/** Replaces the contents of a vector or a struct in place, so that references to it see the change. */
export function overwrite<T>(target: T[], source: readonly T[]): void;
export function overwrite<T extends object>(target: T, source: T): void;
export function overwrite(target: object, source: object): void {
  const copy = copyOf(source);
  if (Array.isArray(target)) target.length = 0;
  Object.assign(target, copy);
}

/** C++'s `==`: by content, with 0 equal to -0, and a NaN equal to nothing. */
export function equal(a: unknown, b: unknown): boolean {
  if (a instanceof FloatValue && b instanceof FloatValue) return compareFloats(a, b) === 0;
  if (typeof a !== "object" || typeof b !== "object" || a instanceof Interned) return a === b;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => equal(item, b[at]));
  return isStruct(a) && isStruct(b)
    ? Object.entries(a).every(([key, item]) => equal(item, Reflect.get(b, key)))
    : sameValue(a, b);
}

/** Negative if `a < b`, zero if they are equal, positive if `a > b`, and NaN if either is NaN. */
export function compareFloats(a: FloatValue, b: FloatValue): number {
  if (a.isNaN || b.isNaN) return Number.NaN;
  // Without its sign, a float's bits are in the order of its magnitude.
  const [x, y] = [a, b.convert(a.format)].map(({ format, bits, isZero, isNegative }) => {
    const magnitude = format.hasSign ? BigInt.asUintN(format.width - 1, bits) : bits;
    return isZero ? 0n : isNegative ? -magnitude : magnitude;
  });
  return x < y ? -1 : x > y ? 1 : 0;
}
