// Compares the definitions of attributes and types.
import { required, typeScriptType, type ValueType } from "../../cpp/index.js";
import type { AttrOrType, Change, Dialect, Parameter, WireForm } from "../../model/index.js";
import { probe } from "../selftest/probes.js";
import { compareClasses } from "./classes.js";
import { type Comparison, type Finding, IMPACTS, type Impact, locateWord, type Pair, STORED } from "./comparison.js";
import { compareFormats, mayOmit } from "./formats.js";
import { newNames, type Pairing, pairUp, sameName } from "./pairing.js";
import type { Upgrades } from "./upgrades.js";

export function formsOf({ bytecode }: Dialect, { family, className }: AttrOrType): WireForm[] {
  return bytecode[`${family}s`].filter((form) => form.className === className);
}

/** Whether bytecode may hold a value as its text. */
export const mayBeText = (forms: readonly WireForm[]): boolean =>
  forms.every(({ conditions }) => conditions.length > 0);

export function compareValues(
  comparison: Comparison,
  dialects: Pair<Dialect>,
  upgrades: Upgrades,
  values: Pair<AttrOrType>,
): void {
  const { before, after } = values;
  const { findings } = comparison;
  const earlier = findings.length;
  const forms = formsOf(dialects.before, before);
  const isDerived = typeof forms[0]?.code === "string";
  if (before.mnemonic !== after.mnemonic)
    comparison.report(
      locateWord(after.location, "mnemonic"),
      `'${before.name}' was renamed to '${after.name}'`,
      isDerived ? STORED : ["text"],
    );
  const parameters = compareParameters(comparison, dialects, upgrades, values, isDerived);
  compareClasses(comparison, values, [parameters]);
  compareFormats(comparison, values, newNames(parameters));

  if (mayBeText(forms)) {
    const widen = (finding: Finding): Finding =>
      finding.breaks.includes("text")
        ? { ...finding, breaks: [...new Set(["bytecode" as const, ...finding.breaks])] }
        : finding;
    findings.push(...findings.splice(earlier).map(widen));
  }
  if (findings.slice(earlier).some(({ breaks }) => breaks.includes("bytecode"))) return;
  for (const form of forms) compareForms(comparison, dialects.after, upgrades, after, form, newNames(parameters));
}

function compareParameters(
  comparison: Comparison,
  dialects: Pair<Dialect>,
  upgrades: Upgrades,
  { before: old, after: owner }: Pair<AttrOrType>,
  isDerived: boolean,
): Pairing<Parameter> {
  const { className } = owner;
  const typeDiffers = (a: Parameter, b: Parameter): boolean =>
    comparison.differs(typeScriptType(a.type), typeScriptType(b.type));
  const pairing = pairUp(
    old.parameters,
    owner.parameters,
    (a, b) => upgrades.renaming(className, a.name, b.name) !== undefined,
    sameName,
    (a, b) =>
      old.parameters.indexOf(a) === owner.parameters.indexOf(b) &&
      !typeDiffers(a, b) &&
      !upgrades.adding(className, b.name),
  );
  const locate = ({ name }: Parameter) => locateWord(owner.location, `$${name}`);
  const subjectOf = ({ name }: Parameter): string => `the parameter '${name}' of '${owner.name}'`;
  const report = (parameter: Parameter, what: string, breaks: readonly Impact[], more?: Partial<Finding>): void =>
    comparison.report(locate(parameter), `${subjectOf(parameter)} ${what}`, breaks, more);

  for (const parameter of pairing.removed) report(parameter, "was removed", IMPACTS);
  for (const parameter of pairing.added) {
    if (mayOmit(parameter)) report(parameter, "is new", [], { coveredBy: upgrades.adding(className, parameter.name) });
    else report(parameter, "is new, and has no default", IMPACTS);
  }
  for (const { before, after } of pairing.pairs) {
    if (before.name !== after.name) {
      const breaks: Impact[] = [
        ...(isDerived ? ["bytecode" as const] : []),
        ...(before.member === after.member ? [] : ["typescript" as const]),
      ];
      const coveredBy = upgrades.renaming(className, before.name, after.name);
      report(after, `was named '${before.name}'`, breaks, {
        coveredBy,
        upgradeHint: upgrades.hint("RenamedParameter"),
      });
    }
    const [from, to] = [
      comparison.spell("before", describeType(before.type)),
      comparison.spell("after", describeType(after.type)),
    ];
    const breaks: Impact[] = [
      ...(holdsAll(comparison, before.type, after.type) ? [] : STORED),
      ...(typeDiffers(before, after) ? ["typescript" as const] : []),
    ];
    report(after, `had the type ${from}, and now has ${to}`, breaks);
    const defaultOf = ({ defaultValue }: Parameter) => defaultValue?.(() => "parameter");
    if (mayOmit(before) && !mayOmit(after)) report(after, "no longer has a default", ["text", "typescript"]);
    else if (mayOmit(before) && comparison.differs(defaultOf(before), defaultOf(after)))
      report(after, "has another default, which text that leaves it out now gets", ["text"]);

    const [oldType, type] = [required(before.type), required(after.type)];
    const [oldTest, test] = [before, after].map(({ constraint, member }) =>
      constraint?.passes.replaceAll(`value.${member}`, "value"),
    );
    if (
      oldType.kind === "object" &&
      type.kind === "object" &&
      oldType.class.family === type.class.family &&
      type.class.family !== "other"
    ) {
      const probes = {
        before: [probe.instance(oldType.class), probe.parameter(before)],
        after: [probe.instance(type.class), probe.parameter(after)],
      };
      if (comparison.differs(oldType.class.value + oldTest, type.class.value + test))
        comparison.constraints.push({
          dialects,
          probes,
          family: type.class.family === "type" ? "types" : "attributes",
          location: locate(after),
          subject: subjectOf(after),
        });
    } else if (test && comparison.differs(oldTest, test))
      report(after, `must now be ${after.constraint?.summary}`, STORED);
  }
  return pairing;
}

function describeType(type: ValueType): string {
  if (type.kind === "integer" && type.width) return `${type.signed ? "" : "u"}int${type.width}_t`;
  if (type.kind === "float") return type.width === 32 ? "float" : "double";
  if (type.kind === "array") return `list of ${describeType(type.element)}`;
  return type.kind === "optional" ? `optional ${describeType(type.value)}` : typeScriptType(type);
}

/** Whether `after` can hold every value of `before`. Classes are compared with the constraints instead. */
function holdsAll(comparison: Comparison, before: ValueType, after: ValueType, isItem = false): boolean {
  if (after.kind === "optional") return holdsAll(comparison, required(before), after.value, isItem);
  if (before.kind === "array" && after.kind === "array")
    return holdsAll(comparison, before.element, after.element, true);
  if (before.kind === "float" && after.kind === "float") return after.width >= before.width;
  if (before.kind === "integer" && after.kind === "integer") {
    const [old, width] = [before.width ?? Infinity, after.width ?? Infinity];
    return before.signed === after.signed ? width >= old : after.signed && width > old;
  }
  if (
    before.kind === "object" &&
    after.kind === "object" &&
    after.class.family !== "other" &&
    before.class.family === after.class.family
  ) {
    if (!isItem || /^mlir::(Type|Attribute)$/.test(after.class.cppName)) return true;
  }
  return !comparison.differs(typeScriptType(before), typeScriptType(after));
}

function compareForms(
  comparison: Comparison,
  dialect: Dialect,
  upgrades: Upgrades,
  value: AttrOrType,
  old: WireForm,
  renamed: ReadonlyMap<string, string>,
): void {
  const { name, location, className, family } = value;
  const form = dialect.bytecode[`${family}s`].find(({ code }) => code === old.code);
  if (form?.className !== className) {
    const message = `'${name}' was stored under the code ${JSON.stringify(old.code)}, which now means ${form ? form.className : "nothing"}`;
    const hint =
      typeof old.code === "number"
        ? "add entries at the end of the table, and leave ReservedOrDead for one that goes"
        : undefined;
    comparison.report(location, message, ["bytecode"], { hint });
    return;
  }
  const changes = upgrades.of(className);
  const read = changes.reduceRight(undo, form.fields);
  const fits = (stored: Field, field: Field): boolean =>
    stored.wire === field.wire && [stored.name, renamed.get(stored.name)].includes(field.name);
  const isRead =
    typeof old.code === "string"
      ? old.fields.every((stored) => read.some((field) => fits(stored, field)))
      : old.fields.length === read.length &&
        old.fields.every(
          (stored, index) =>
            fits(stored, read[index]) || (stored.wire === read[index].wire && !renamed.has(stored.name)),
        );
  const describe = (fields: readonly Field[]): string =>
    `(${fields.map((field) => `${field.name}: ${field.wire}`).join(", ")})`;
  const coveredBy = changes.find(({ kind }) => kind === "reorderedFields");
  if (!isRead) {
    const hint = upgrades.hint(old.fields.length < read.length ? "AddedParameter" : "ReorderedFields");
    const keepsWires = old.fields.every((stored) => read.some((field) => fits(stored, field)));
    comparison.report(
      location,
      `'${name}' was stored as ${describe(old.fields)}, and is read as ${describe(read)}`,
      ["bytecode"],
      { hint: keepsWires ? hint : undefined },
    );
  } else if (coveredBy)
    comparison.report(location, `the stored fields of '${name}' have another order`, ["bytecode"], { coveredBy });
}

type Field = WireForm["fields"][number];

function undo(fields: readonly Field[], change: Change): readonly Field[] {
  if (change.kind === "addedParameter") return fields.filter(({ name }) => name !== change.name);
  if (change.kind === "renamedParameter")
    return fields.map((field) => (field.name === change.to ? { ...field, name: change.from } : field));
  return change.kind === "reorderedFields"
    ? change.formerOrder.flatMap((each) => fields.filter(({ name }) => name === each))
    : fields;
}
