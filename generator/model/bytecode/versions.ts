import { type Code, quote, runtimeValue } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { child, text, texts } from "../fields.js";
import { negate } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import type { Subject } from "./index.js";
import type { Change, Version } from "./model.js";
import { holdsDefault } from "./wire.js";

/** Negative if `a` is older. */
export function compareVersions(a: Version, b: Version): number {
  const index = a.findIndex((number, at) => number !== b[at]);
  return index === -1 ? a.length - b.length : a[index] - (b[index] ?? 0);
}

export function versionOf(scope: DialectScope, def: Def | undefined): Version | undefined {
  if (!def) return undefined;
  const written = text(def, "version");
  if (/^\d{1,9}(\.\d{1,9})*$/.test(written)) return written.split(".").map(Number);
  scope.problems.error(`'${written}' is not a version`, def.location, 'write numbers with dots between them: "2.0"');
  return undefined;
}

export function changesOf(scope: DialectScope, defs: readonly Def[], newest: Version | undefined): Change[] {
  const changes = defs.flatMap((def): Change[] => {
    const since = versionOf(scope, def);
    const mistake = since && findMistake(scope, since, newest);
    if (mistake) scope.problems.error(mistake[0], def.location, mistake[1]);
    const subject = child(def, "subject");
    if (!since || mistake || !subject) return [];
    // Matched by name, since the dialect may hold another entry file's copy of the record.
    const className = [...scope.classNames].find(([each]) => each.name === subject.name)?.[1] ?? subject.name;
    const common = { since, className, location: def.location };
    const [from, to, name] = [text(def, "from"), text(def, "to"), text(def, "name")];
    if (def.isA("RenamedOp")) return [{ ...common, kind: "renamedOp", from }];
    if (def.isA("RenamedAttribute")) return [{ ...common, kind: "renamedAttribute", from, to }];
    if (def.isA("RenamedParameter")) return [{ ...common, kind: "renamedParameter", from, to }];
    if (def.isA("AddedAttribute")) return [{ ...common, kind: "addedAttribute", name, value: text(def, "value") }];
    if (def.isA("AddedParameter")) return [{ ...common, kind: "addedParameter", name }];
    return [{ ...common, kind: "reorderedFields", formerOrder: texts(def, "formerOrder") }];
  });
  return changes.sort((a, b) => compareVersions(a.since, b.since));
}

function findMistake(scope: DialectScope, since: Version, newest: Version | undefined): [string, string] | undefined {
  if (!newest)
    return [
      `'${scope.name}' has a change, but no version`,
      `add a DialectVersion<${scope.records.def.name}, "${since.join(".")}">`,
    ];
  const has = `'${scope.name}' is at version ${newest.join(".")}`;
  if (since.length !== newest.length)
    return [`${has}, and ${since.join(".")} has another shape`, "give both as many numbers"];
  if (compareVersions(since, newest) > 0)
    return [`${has}, which is before ${since.join(".")}`, "raise its DialectVersion"];
  return undefined;
}

/** The changes of each version, newest first, and within one version the last declared first: the order to undo them in. */
export function byVersion(changes: readonly Change[]): [since: Version, changes: Change[]][] {
  const groups = new Map<string, [Version, Change[]]>();
  for (const change of changes.toReversed())
    groups.set(String(change.since), [change.since, [...(groups.get(String(change.since))?.[1] ?? []), change]]);
  return [...groups.values()];
}

/** The fields of an attribute or a type in versions older than `before`. */
export interface Era<Field> {
  readonly before: Version | undefined;
  /** Each field, with the name that it had in those versions. */
  readonly fields: readonly (readonly [name: string, field: Field])[];
  /** Statements that refuse to write a value with a parameter that did not exist yet. */
  readonly guards: readonly Code[];
}

/** Oldest first. */
export function erasOf<Field extends { readonly name: string }>(
  scope: DialectScope,
  { model, changes }: Subject,
  newest: readonly Field[],
): Era<Field>[] {
  const eras: Era<Field>[] = [{ before: undefined, fields: newest.map((field) => [field.name, field]), guards: [] }];
  for (const [since, undone] of byVersion(changes)) {
    let { fields, guards } = eras[0];
    for (const change of undone) {
      const complain = (message: string, fix?: string): void => scope.problems.error(message, change.location, fix);
      const find = (name: string): Era<Field>["fields"] => {
        const found = fields.filter(([each]) => each === name);
        if (found.length === 0) complain(`'${model.className}' stores no '${name}' in version ${since.join(".")}`);
        return found;
      };
      if (change.kind === "renamedParameter") {
        const [renamed] = find(change.to);
        if (!/^\w+$/.test(change.from) || fields.some(([name]) => name === change.from))
          complain(`'${change.from}' cannot be the former name of a parameter of '${model.className}'`);
        fields = fields.map((each) => (each === renamed ? [change.from, each[1]] : each));
      } else if (change.kind === "addedParameter") {
        const [added] = find(change.name);
        const parameter = model.parameters.find(({ name }) => name === added?.[1].name);
        const isDefault = parameter && holdsDefault(parameter);
        if (added && !isDefault)
          complain(
            `'${change.name}' needs a default, for the files from before it`,
            "make it a DefaultValuedParameter",
          );
        const message = quote(
          `before version ${since.join(".")}, '${model.name}' can only have the default '${change.name}'`,
        );
        guards = [...guards, `if (${negate(isDefault ?? "true")}) throw ${runtimeValue("invalid")}(${message});`];
        fields = fields.filter((each) => each !== added);
      } else if (change.kind === "reorderedFields") {
        const ordered = [...new Set(change.formerOrder)].flatMap(find);
        if (ordered.length !== fields.length)
          complain(`this must list each of ${fields.map(([name]) => `'${name}'`).join(", ")} once`);
        fields = ordered;
      }
    }
    eras.unshift({ before: since, fields, guards });
  }
  return eras;
}
