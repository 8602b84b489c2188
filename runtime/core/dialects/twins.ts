// A dialect may be generated more than once: `func` is bundled and is also MLIR's, and each output folder holds what it
// uses of other dialects. The classes for one definition in different copies are called twins. A context uses one of
// them, and accepts the others in its place.
import type { OpClass } from "../../ir/definition/op-definition.js";
import { type DiagnosticError, invalid } from "../diagnostics.js";
import { installInterfaces } from "../interfaces.js";
import { Type } from "../interned.js";
import type { Dialect } from "./dialect.js";
import { hooksOf } from "./hooks.js";
import type { GeneratedClass } from "./loaded-dialect.js";

export const classesOf = (dialect: Dialect): GeneratedClass[] => [
  ...dialect.ops(),
  ...dialect.attributes(),
  ...dialect.types(),
];

const isOpClass = (each: GeneratedClass): each is OpClass => !("parameterValues" in each.prototype);

/** The key that twins have in common. It has a sigil because an op, an attribute and a type may share a name. */
export function keyOf(each: GeneratedClass): string {
  if (isOpClass(each)) return each.definition.name;
  const { dialect, mnemonic, className } = each.definition;
  return `${each.prototype instanceof Type ? "!" : "#"}${dialect().name}.${mnemonic ?? className}`;
}

/** Reading any field of this gives the field's name, so the `parameterValues` getter returns the parameters' names. */
const NAMES = new Proxy({}, { get: (_, name) => name });

/** The names of an op's properties, or of a value's parameters. */
export function fieldsOf(each: GeneratedClass): readonly unknown[] {
  return isOpClass(each) ? (each.definition.properties ?? []) : Reflect.get(each.prototype, "parameterValues", NAMES);
}

function shapeOf(each: GeneratedClass): string {
  if (!isOpClass(each)) return "";
  const { operands, results, regions, successors } = each.definition;
  return JSON.stringify([operands, results, regions, successors].map((arity) => arity ?? 0));
}

/** Whether an instance of `actual` has all that the code of `expected` reads. */
export function canStandFor(actual: GeneratedClass, expected: GeneratedClass): boolean {
  if (keyOf(actual) !== keyOf(expected) || shapeOf(actual) !== shapeOf(expected)) return false;
  const fields = fieldsOf(actual);
  return fieldsOf(expected).every((name) => fields.includes(name));
}

/** The name of a definition on which two copies of a dialect disagree, if there is one. */
export function findClash(one: Dialect, other: Dialect): string | undefined {
  const known = new Map(classesOf(one).map((each) => [keyOf(each), each]));
  return classesOf(other).find((each) => {
    const twin = known.get(keyOf(each));
    return twin && !canStandFor(twin, each) && !canStandFor(each, twin);
  })?.definition.name;
}

export function clashError(dialect: string, definition: string): DiagnosticError {
  return invalid(
    `this context already has another dialect named '${dialect}', which defines '${definition}' differently: ` +
      "generate both from the same definitions, load only one, or rename one",
  );
}

const verdicts = new WeakMap<GeneratedClass, WeakMap<GeneratedClass, boolean>>();

/** Like `canStandFor`, but if the answer is yes, it also gives `actual` the members that only `expected` has. */
export function adopt(actual: GeneratedClass, expected: GeneratedClass): boolean {
  const known = verdicts.get(expected) ?? new WeakMap<GeneratedClass, boolean>();
  let verdict = known.get(actual);
  if (verdict !== undefined) return verdict;
  verdict = canStandFor(actual, expected);
  verdicts.set(expected, known.set(actual, verdict));
  if (!verdict) return false;
  installInterfaces(actual);
  installInterfaces(expected);
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(expected.prototype))) {
    // A method from a class's body replaces an interface's default. Defaults are the non-configurable ones.
    const isDefault = Object.getOwnPropertyDescriptor(actual.prototype, name)?.configurable === false;
    if (!(name in actual.prototype)) Object.defineProperty(actual.prototype, name, member);
    else if (isDefault && member.configurable && member.value && !(name in hooksOf(actual.definition)))
      Reflect.set(actual.prototype, name, member.value);
  }
  return true;
}

/** The `Symbol.hasInstance` of a class whose dialect has copies. */
export function isInstanceOrTwin(this: GeneratedClass, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
  const actual = value.constructor as unknown as GeneratedClass | undefined;
  if (actual?.definition?.name !== this.definition.name) return false;
  if (adopt(actual, this)) return true;
  if (keyOf(actual) !== keyOf(this)) return false;
  // Both copies are loaded in this context, so returning false would make code skip the value silently.
  const dialect = this.definition.dialect();
  if ((value as GeneratedClass["prototype"]).context.loaded(dialect.name)?.copies.includes(dialect))
    throw clashError(dialect.name, this.definition.name);
  return false;
}
