import { attributeInput } from "../../emit/op/accessors.js";
import type { Dialect, Op, OpAttribute, WireProperty } from "../../model/index.js";
import { mayLackValue } from "../../model/op/getters.js";
import { probe } from "../selftest/probes.js";
import { type Comparison, type Finding, IMPACTS, type Impact, locateWord, type Pair } from "./comparison.js";
import { newNames, type Pairing, pairUp, sameName } from "./pairing.js";
import type { Upgrades } from "./upgrades.js";

const isRequired = ({ isOptional, defaultValue }: OpAttribute): boolean => !isOptional && !defaultValue;

export function compareAttributes(
  comparison: Comparison,
  dialects: Pair<Dialect>,
  upgrades: Upgrades,
  ops: Pair<Op>,
): Pairing<OpAttribute> {
  const { className, name: opName } = ops.after;
  const pairing = pairUp(
    ops.before.attributes,
    ops.after.attributes,
    (old, each) => upgrades.renaming(className, old.name, each.name) !== undefined,
    sameName,
    (old, each) =>
      ops.before.attributes.indexOf(old) === ops.after.attributes.indexOf(each) &&
      !upgrades.adding(className, each.name) &&
      !comparison.differs(old.constraint, each.constraint),
  );
  const layouts = layoutsOf(dialects, upgrades, ops);
  const earlier = comparison.findings.length;
  const locate = ({ name }: OpAttribute) => locateWord(ops.after.location, `$${name}`);
  const subjectOf = ({ name }: OpAttribute): string => `the attribute '${name}' of '${opName}'`;
  const report = (attribute: OpAttribute, what: string, breaks: readonly Impact[], more?: Partial<Finding>): void =>
    comparison.report(locate(attribute), `${subjectOf(attribute)} ${what}`, breaks, more);

  for (const attribute of pairing.removed) report(attribute, "was removed", IMPACTS);
  for (const attribute of pairing.added) {
    const more = {
      coveredBy: upgrades.adding(className, attribute.name),
      upgradeHint: upgrades.hint("AddedAttribute"),
    };
    const hasValue = more.coveredBy?.kind === "addedAttribute" && more.coveredBy.value !== "";
    if (isRequired(attribute))
      report(attribute, "is new, and required", IMPACTS, { ...more, coveredBy: hasValue ? more.coveredBy : undefined });
    else if (layouts.before.length > 0)
      report(attribute, "is new, and older files have no place for it", ["bytecode"], more);
  }
  for (const { before, after } of pairing.pairs) {
    if (before.name !== after.name) {
      const placeIn = (layout: readonly WireProperty[], { name }: OpAttribute): number =>
        layout.findIndex((each) => each.name === name);
      const moves =
        placeIn(layouts.before, before) !== placeIn(layouts.after, after) || ops.before.propertiesInDictionary;
      const breaks: Impact[] = [
        "text",
        ...(moves ? ["bytecode" as const] : []),
        ...(before.member === after.member ? [] : ["typescript" as const]),
      ];
      const coveredBy = upgrades.renaming(className, before.name, after.name);
      report(after, `was named '${before.name}'`, breaks, {
        coveredBy,
        upgradeHint: upgrades.hint("RenamedAttribute"),
      });
    }
    if (isRequired(after) && !isRequired(before)) report(after, "is now required", IMPACTS);
    else if (before.defaultValue && comparison.differs(before.defaultValue.code, after.defaultValue?.code))
      report(
        after,
        "has another default, which text that leaves it out now gets",
        before.isOptional ? ["bytecode", "text"] : ["text"],
      );
    const [from, to] = [before, after].map((each) => attributeInput(each).type);
    if (comparison.differs(from, to))
      report(after, `had the type ${comparison.spell("before", from)}, and now has ${comparison.spell("after", to)}`, [
        "typescript",
      ]);
    else if (mayLackValue(after) && !mayLackValue(before)) report(after, "may now be undefined", ["typescript"]);
    if (after.constraint && comparison.differs(before.constraint, after.constraint)) {
      const probes = { before: [probe.constraint(before.constraint)], after: [probe.constraint(after.constraint)] };
      comparison.constraints.push({
        dialects,
        probes,
        family: "attributes",
        attribute: before,
        location: locate(after),
        subject: subjectOf(after),
      });
    }
  }
  if (!comparison.findings.slice(earlier).some(({ breaks }) => breaks.includes("bytecode")))
    compareLayouts(comparison, ops.after, layouts, newNames(pairing));
  return pairing;
}

/** How the old files hold the op's attributes, and how the new bindings read files of that version. */
function layoutsOf(
  dialects: Pair<Dialect>,
  upgrades: Upgrades,
  { before, after }: Pair<Op>,
): Pair<readonly WireProperty[]> {
  const { olderOps, properties } = dialects.after.bytecode;
  const older = olderOps.find((each) => each.name === after.name && upgrades.isBefore(each.before));
  return {
    before: dialects.before.bytecode.properties.get(before.name) ?? [],
    after: older?.properties ?? properties.get(after.name) ?? [],
  };
}

function compareLayouts(
  comparison: Comparison,
  op: Op,
  layouts: Pair<readonly WireProperty[]>,
  renamed: ReadonlyMap<string, string>,
): void {
  // Segment sizes are skipped: a change to them is reported with the operands.
  const [before, after] = [layouts.before, layouts.after].map((layout) => layout.filter(({ segments }) => !segments));
  if (layouts.before.length === 0) return;
  const isKept = (old: WireProperty, index: number): boolean =>
    after[index].name === renamed.get(old.name) &&
    after[index].kind === old.kind &&
    !comparison.differs(old.codec, after[index].codec);
  if (before.length === after.length && before.every(isKept)) return;
  const describe = (layout: readonly WireProperty[]): string =>
    layout.map(({ name, kind }) => `${kind} '${name}'`).join(", ") || "nothing";
  const hint =
    describe(before) === describe(after)
      ? "a property has another type"
      : `they were ${describe(before)}; they are read as ${describe(after)}`;
  comparison.report(
    locateWord(op.location, "arguments"),
    `the attributes of '${op.name}' are stored in another way`,
    ["bytecode"],
    { hint },
  );
}
