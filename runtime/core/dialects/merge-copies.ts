// Merges compatible copies of a dialect into one.
import type { DialectBytecode, WireForm } from "../../bytecode/codec.js";
import type { Interned } from "../interned.js";
import type { Dialect, DialectHooks } from "./dialect.js";
import { mergeHooks } from "./hooks.js";
import type { GeneratedClass } from "./loaded-dialect.js";
import { classesOf, keyOf } from "./twins.js";

function hookPaths(dialect: Dialect): string[] {
  return Object.entries(dialect.hooks()).flatMap(([group, hooks]) =>
    Object.entries(hooks ?? {}).flatMap(([name, hook]) => (hook === undefined ? [] : [`${group}.${name}`])),
  );
}

/**
 * Whether `later` should take priority: `earlier` was generated only as another dialect's include, and `later` is the
 * full dialect. The sign is that `earlier` has no hooks for what both define, while `later` has hooks or the ops.
 */
export function isSupersededBy(earlier: Dialect, later: Dialect): boolean {
  const [laterPaths, laterKeys] = [hookPaths(later), new Set(classesOf(later).map(keyOf))];
  const isShared = (each: GeneratedClass): boolean => laterKeys.has(keyOf(each));
  const shared = classesOf(earlier).flatMap((each) => (isShared(each) ? [each.definition.className] : []));
  if (hookPaths(earlier).some((path) => laterPaths.includes(path) || shared.includes(path.split(".")[0]))) return false;
  return laterPaths.length > 0 || (!earlier.ops().some(isShared) && later.ops().length > earlier.ops().length);
}

function firstOfEach<T extends GeneratedClass>(classes: readonly T[]): T[] {
  const byKey = new Map<string, T>();
  for (const each of classes) if (!byKey.has(keyOf(each))) byKey.set(keyOf(each), each);
  return [...byKey.values()];
}

/** A dialect with all that the copies define. If several have the same class, hook or codec, the first copy wins. */
export function mergeCopies(copies: readonly Dialect[]): Dialect {
  const [first] = copies;
  if (copies.length === 1 || firstOfEach(copies.flatMap(classesOf)).length === classesOf(first).length) return first;
  let hooks: DialectHooks | undefined;
  return {
    name: first.name,
    ops: () => firstOfEach(copies.flatMap((copy) => copy.ops())),
    attributes: () => firstOfEach(copies.flatMap((copy) => copy.attributes())),
    types: () => firstOfEach(copies.flatMap((copy) => copy.types())),
    dependencies: () => copies.flatMap((copy) => copy.dependencies()),
    hooks: () => {
      hooks ??= copies.map((copy) => copy.hooks()).reduceRight((below, above) => mergeHooks(below, above));
      return hooks;
    },
    bytecode: () => mergeBytecode(copies.flatMap((copy) => copy.bytecode?.() ?? [])),
    openSyntax: first.openSyntax,
  };
}

function mergeBytecode(parts: readonly DialectBytecode[]): DialectBytecode {
  return {
    versioning: parts.find(({ versioning }) => versioning)?.versioning,
    attributes: mergeForms(parts.map(({ attributes = [] }) => attributes)),
    types: mergeForms(parts.map(({ types = [] }) => types)),
    properties: Object.assign({}, ...parts.map(({ properties }) => properties).reverse()),
    olderOps: parts.flatMap(({ olderOps = [] }) => olderOps),
  };
}

/** A file cannot hold both numbered and derived forms of one dialect, so those of the other kind are left out. */
function mergeForms<T extends Interned>(lists: readonly (readonly WireForm<T>[])[]): WireForm<T>[] {
  const kind = typeof lists.flat()[0]?.code;
  // Reversed so that the first copy wins: of two forms with one code, the reader uses the last.
  return lists.toReversed().flatMap((forms) => forms.filter(({ code }) => typeof code === kind));
}
