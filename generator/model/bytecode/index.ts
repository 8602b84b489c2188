import type { Def, Records } from "../../tablegen/index.js";
import type { Catalog, DialectRecords } from "../catalog.js";
import { child, qualify, text, unqualified } from "../fields.js";
import type { AttrOrType, Op } from "../model.js";
import type { Problems } from "../problems.js";
import type { DialectScope } from "../scope.js";
import { derivedForms } from "./derived.js";
import type { Change, DialectBytecode, WireForm } from "./model.js";
import { olderOpsOf, wirePropertiesOf } from "./ops.js";
import { tableForms } from "./tables.js";
import { changesOf, versionOf } from "./versions.js";

const CLASSES = ["DialectAttributes", "DialectTypes", "DerivedBytecode", "DialectVersion", "BytecodeChange"];

/** The records about bytecode, from every entry file, by their dialects. */
export function findBytecodeRecords(
  loads: readonly Records[],
  catalog: Catalog,
  problems: Problems,
): ReadonlyMap<DialectRecords, readonly Def[]> {
  const found = new Map<DialectRecords, Def[]>();
  const seen = new Set<string>();
  for (const def of loads.flatMap((records) => CLASSES.flatMap((name) => records.derivedFrom(name)))) {
    // Entry files that include the same file each make their own copy of its records.
    const { file, offset } = def.location;
    const key = JSON.stringify([
      file.path,
      offset,
      ...def.fieldNames.map((field) => child(def, field)?.name ?? text(def, field)),
    ]);
    if (seen.has(key)) continue;
    seen.add(key);
    const subject = child(def, "subject") ?? def;
    const dialect = child(subject, "dialect") ?? child(subject, "opDialect");
    const name = text(dialect ?? def, dialect ? "name" : "dialect");
    const owner =
      catalog.dialects.get(name) ?? [...catalog.dialects.values()].find((each) => matchesDialectName(each, name));
    if (owner) found.set(owner, [...(found.get(owner) ?? []), def]);
    // The builtin dialect's table is ignored: it comes in with the file that defines the common fields.
    else if (name.toLowerCase() !== "builtin")
      problems.error(`this is for the dialect '${name}', which is not defined`, def.location, "give its file too");
  }
  return found;
}

/** Whether `given` names this dialect. Tables use a C++ name, so case, `_` and a `Dialect` suffix are ignored. */
function matchesDialectName({ name, def }: DialectRecords, given: string): boolean {
  const plain = (each: string): string => each.toLowerCase().replace(/_|dialect$/g, "");
  return [name, def.name, unqualified(qualify("", text(def, "cppNamespace")) || name)]
    .map(plain)
    .includes(plain(given));
}

interface Classes {
  readonly ops: readonly Op[];
  readonly attributes: readonly AttrOrType[];
  readonly types: readonly AttrOrType[];
}

export function buildBytecode(scope: DialectScope, classes: Classes, records: readonly Def[] = []): DialectBytecode {
  const all = (className: string): Def[] => records.filter((def) => def.isA(className));
  const one = (className: string): Def | undefined => {
    const [first, second] = all(className);
    const other = first && { message: "the first is here", location: first.location };
    if (second) scope.problems.error(`'${scope.name}' has a second ${className}`, second.location, "keep one", other);
    return first;
  };
  const version = versionOf(scope, one("DialectVersion"));
  const changes = changesOf(scope, all("BytecodeChange"), version);
  const isDerived = one("DerivedBytecode") !== undefined;
  const formsOf = (family: "attributes" | "types", table: Def | undefined): WireForm[] => {
    const subjects = classes[family].map((model, index) => ({
      model,
      def: scope.records[family][index],
      changes: changes.filter(({ className }) => className === model.className),
    }));
    const forms = table ? tableForms(scope, table, subjects) : isDerived ? derivedForms(scope, subjects) : [];
    for (const { className, location } of subjects.flatMap((subject) => subject.changes)) {
      if (forms.some((form) => form.className === className)) continue;
      const fix = "give the dialect DerivedBytecode, or list the class in its table";
      scope.problems.error(`'${className}' is stored as text, which has no versions`, location, fix);
    }
    return forms;
  };
  const properties = classes.ops.map((op, index) => wirePropertiesOf(scope, scope.records.ops[index], op));
  return {
    version,
    changes,
    attributes: formsOf("attributes", one("DialectAttributes")),
    types: formsOf("types", one("DialectTypes")),
    properties: new Map(
      classes.ops.flatMap(({ name }, index) => (properties[index].length > 0 ? [[name, properties[index]]] : [])),
    ),
    olderOps: classes.ops.flatMap((op, index) => olderOpsOf(scope, op, properties[index], changes)),
  };
}

/** An attribute or a type, with its record and the changes that are declared for it. */
export interface Subject {
  readonly model: AttrOrType;
  readonly def: Def;
  readonly changes: readonly Change[];
}
