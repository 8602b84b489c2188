// Typed reads of a record's fields. A field that is missing, unset or of another type reads as empty.
import type { SourceLocation } from "../support/source.js";
import type { Dag, DagArgument, Def, Value } from "../tablegen/index.js";

function hasKind(value: Value, kind: string): boolean {
  return typeof value === "object" && "kind" in value && value.kind === kind;
}

export const isDef = (value: Value): value is Def => hasKind(value, "def");
export const isDag = (value: Value): value is Dag => hasKind(value, "dag");

export function optionalText(def: Def, field: string): string | undefined {
  const value = def.get(field);
  return typeof value === "string" ? value : undefined;
}

export function text(def: Def, field: string): string {
  return optionalText(def, field) ?? "";
}

/** A piece of C++, without the space around it. */
export function cpp(def: Def, field: string): string {
  return text(def, field).trim();
}

export function flag(def: Def, field: string): boolean {
  const value = def.get(field);
  return value === true || (typeof value === "bigint" && value !== 0n);
}

export function integer(def: Def, field: string): bigint {
  const value = def.get(field);
  return typeof value === "bigint" ? value : 0n;
}

export function child(def: Def, field: string): Def | undefined {
  const value = def.get(field);
  return isDef(value) ? value : undefined;
}

function list(def: Def, field: string): readonly Value[] {
  const value = def.get(field);
  return Array.isArray(value) ? value : [];
}

export function children(def: Def, field: string): readonly Def[] {
  return list(def, field).filter(isDef);
}

export function texts(def: Def, field: string): readonly string[] {
  return list(def, field).filter((item) => typeof item === "string");
}

export function dagArguments(def: Def, field: string): readonly DagArgument[] {
  const value = def.get(field);
  return isDag(value) ? value.args : [];
}

/** Follows `field` to the innermost record that a chain of wrappers holds. */
export function innermost(def: Def, field: string): Def {
  const inner = child(def, field);
  return inner ? innermost(inner, field) : def;
}

/** The constraint on each value of a `Variadic` or an `Optional`; any other constraint itself. */
export function memberConstraint(def: Def): Def {
  const isGroup = def.isA("Variadic") || def.isA("Optional");
  const base = isGroup ? child(def, "baseType") : undefined;
  return base && base.get("predicate") === def.get("predicate") ? base : def;
}

/** The constraint that has the `builderCall`. A constraint that only restricts a buildable type uses its base's. */
export function builderOf(def: Def): Def {
  const base = child(def, "baseType");
  return base && !cpp(def, "builderCall") ? builderOf(base) : def;
}

/** Where a field is set, or the record's location if that is in another file, such as a base class's. */
export function locateField(def: Def, field: string): SourceLocation {
  const location = def.has(field) ? def.locationOf(field) : def.location;
  return location.file.path === def.location.file.path ? location : def.location;
}

/** Where `$name` stands in a dag field, or else where the field is set. */
export function locateArgument(def: Def, field: string, name: string | undefined): SourceLocation {
  const { file, offset } = locateField(def, field);
  const statement = file.text.slice(offset, file.text.indexOf(";", offset));
  const found = name && /^\w+$/.test(name) ? statement.search(new RegExp(`\\$${name}\\b`)) : -1;
  return { file, offset: offset + Math.max(found, 0) };
}

/** A C++ name in a namespace, with no leading `::`. */
export function qualify(namespace: string, name: string): string {
  return `${namespace}::${name}`
    .replace(/\s/g, "")
    .replace(/^(::)+/, "")
    .replace(/(::){2,}/g, "::");
}

export function unqualified(cppName: string): string {
  return cppName.slice(cppName.lastIndexOf(":") + 1).trim();
}

export function documentation(def: Def): { summary: string; description: string } {
  return { summary: text(def, "summary").trim(), description: dedent(text(def, "description")) };
}

/** Removes the common indentation of a `[{ ... }]` block. */
export function dedent(block: string): string {
  const [first, ...rest] = block.split("\n");
  const margin = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trim(), ...rest.map((line) => line.slice(margin).trimEnd())].join("\n").trim();
}
