import { invalid } from "../diagnostics.js";
import type { Definition } from "./dialect.js";

/** Marks a stub that is not written yet: the hook counts as missing until `todo(...)` is taken away. */
export function todo<Hook>(_stub: Hook): Hook {
  // Every hook is optional, but `exactOptionalPropertyTypes` would refuse a type that includes `undefined`.
  return undefined as Hook;
}

export function describeMissingHook(dialect: string, path: string): string {
  return `the hook '${path}' of the '${dialect}' dialect, which is not written: add it to ${dialect}/hooks.ts`;
}

export function requireHook<Hook>(hook: Hook | undefined, dialect: string, path: string): Hook {
  if (hook === undefined) throw invalid(`this needs ${describeMissingHook(dialect, path)}`);
  return hook;
}

/** Merges two sets of hooks. Each hook in `own` replaces the one with the same path in `provided`. */
export function mergeHooks<Hooks extends object>(provided: Hooks, own: Hooks): Hooks {
  const merged = { ...provided };
  for (const [group, hooks] of Object.entries(own)) {
    const written = Object.entries(hooks ?? {}).filter(([, hook]) => hook !== undefined);
    Reflect.set(merged, group, { ...Object(Reflect.get(provided, group)), ...Object.fromEntries(written) });
  }
  return merged;
}

/** The hooks of one op, attribute or type. */
export function hooksOf<Hooks extends object>(definition: Pick<Definition, "dialect" | "className">): Partial<Hooks> {
  return Object(Reflect.get(definition.dialect().hooks(), definition.className));
}

export function findMissingSyntaxHook({ dialect, syntaxHooks = [] }: Definition): string | undefined {
  const follow = (path: string): unknown =>
    path.split(".").reduce<unknown>((holder, key) => Reflect.get(Object(holder), key), dialect().hooks());
  return syntaxHooks.find((path) => follow(path) === undefined);
}
