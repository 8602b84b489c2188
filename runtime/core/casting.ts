import { invalid } from "./diagnostics.js";

/** An interface, or a view such as `BoolAttr`. It is not a class, but `instanceof` and `is` both narrow to it. */
export interface Guard<T> {
  readonly name: string;
  [Symbol.hasInstance](value: unknown): value is T;
  is(value: unknown): value is T;
}

/** Whatever can stand to the right of `instanceof`. */
export type Kind<T> =
  Guard<T> | { readonly name: string; readonly prototype: T; [Symbol.hasInstance](value: unknown): boolean };

export function defineGuard<T>(name: string, test: (value: unknown) => boolean): Guard<T> {
  const is = (value: unknown): value is T => test(value);
  return { name, is, [Symbol.hasInstance]: is };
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

/** The kind's name for error messages. It avoids a class's `name`, which a minifier may have changed. */
export function nameOfKind(kind: Kind<unknown>): string {
  const { definition, familyName }: { name: string; definition?: { className: string }; familyName?: string } = kind;
  return definition?.className ?? (Object.hasOwn(kind, "familyName") ? familyName : undefined) ?? kind.name;
}

export function cast<T>(value: unknown, kind: Kind<T>): T {
  if (isInstance(value, kind)) return value;
  throw invalid(`expected ${nameOfKind(kind)}, but found ${value === undefined ? "nothing" : `'${value}'`}`);
}

/** Returns `value`, or throws if it is undefined. `what` names it in the error. */
export function present<T>(value: T | undefined, what = "a value"): T {
  if (value === undefined) throw invalid(`${what} is missing`);
  return value;
}
