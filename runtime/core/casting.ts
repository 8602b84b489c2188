import { invalid } from "./diagnostics.js";
import { Attribute, type Type } from "./interned.js";

/** An interface, or a view such as `BoolAttr`: no class, but `instanceof` and `is` both narrow to it. */
export interface Guard<T> {
  readonly name: string;
  [Symbol.hasInstance](value: unknown): value is T;
  is(value: unknown): value is T;
}

/** Whatever can stand to the right of `instanceof`. */
export type Kind<T> = Guard<T> | (abstract new (...parameters: never[]) => T);

export function defineGuard<T>(name: string, test: (value: unknown) => boolean): Guard<T> {
  const is = (value: unknown): value is T => test(value);
  return { name, is, [Symbol.hasInstance]: is };
}

interface TraitHolder {
  hasTrait(name: string): boolean;
}

/** Interfaces are told apart by name, so that dialects generated at different times agree on them. */
export function defineInterface<T>(name: string, base: Kind<TraitHolder>): Guard<T> {
  return defineGuard(name, (value) => isInstance(value, base) && value.hasTrait(name));
}

export function isInstance<T>(value: unknown, kind: Kind<T>): value is T {
  return value instanceof kind;
}

/** Whether `value` is of any of the kinds. Unlike `instanceof`, it does not narrow. */
export function isa(value: unknown, ...kinds: readonly Kind<unknown>[]): boolean {
  for (const kind of kinds) if (value instanceof kind) return true;
  return false;
}

export function dynCast<T>(value: unknown, kind: Kind<T>): T | undefined {
  return isInstance(value, kind) ? value : undefined;
}

export function cast<T>(value: unknown, kind: Kind<T>): T {
  if (isInstance(value, kind)) return value;
  throw invalid(`expected ${kind.name}, but found ${value === undefined ? "nothing" : `'${value}'`}`);
}

/** A value that must be there. */
export function present<T>(value: T | undefined, what = "a value"): T {
  if (value === undefined) throw invalid(`${what} is missing`);
  return value;
}

export interface TypedAttr extends Attribute {
  readonly type: Type;
}
export const TypedAttr: Guard<TypedAttr> = defineInterface("TypedAttr", Attribute);
