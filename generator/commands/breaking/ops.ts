import { isSubclass } from "../../cpp/index.js";
import { opFields } from "../../emit/op/create.js";
import type { Arity, Dialect, Op, Part, ValueGroup } from "../../model/index.js";
import { probe } from "../selftest/probes.js";
import { compareClasses } from "./classes.js";
import { type Comparison, IMPACTS, type Impact, locateWord, type Pair, STORED } from "./comparison.js";
import { compareFormats } from "./formats.js";
import { compareAttributes } from "./op-attributes.js";
import { newNames, type Pairing, pairUp, sameName } from "./pairing.js";
import { compareTraits } from "./traits.js";
import type { Upgrades } from "./upgrades.js";

export function pairOps({ before, after }: Pair<Dialect>, upgrades: Upgrades): Pairing<Op> {
  const formerName = ({ className, name }: Op): string => {
    const rename = upgrades.of(className).find((change) => change.kind === "renamedOp");
    return rename ? `${after.name}.${rename.from}` : name;
  };
  return pairUp(
    before.ops,
    after.ops,
    (old, op) => old.name === formerName(op),
    sameName,
    (old, op) => old.className === op.className,
  );
}

export function compareOps(comparison: Comparison, dialects: Pair<Dialect>, upgrades: Upgrades, ops: Pair<Op>): void {
  const { before, after } = ops;
  const rename = upgrades.of(after.className).find((change) => change.kind === "renamedOp");
  const coveredBy = rename && `${dialects.after.name}.${rename.from}` === before.name ? rename : undefined;
  if (before.name !== after.name)
    comparison.report(after.location, `'${before.name}' was renamed to '${after.name}'`, STORED, {
      coveredBy,
      upgradeHint: upgrades.hint("RenamedOp"),
    });

  const [operands, results] = (["operands", "results"] as const).map((key) => {
    const pairing = compareSlots(comparison, ops, before[key], after[key]);
    for (const pair of pairing.pairs) compareGroups(comparison, dialects, after, pair);
    return pairing;
  });
  const [regions, successors] = (["regions", "successors"] as const).map((key) => {
    const pairing = compareSlots(comparison, ops, before[key], after[key]);
    for (const pair of pairing.pairs) compareParts(comparison, after, pair);
    return pairing;
  });
  for (const role of ["operand", "result"] as const) compareSegments(comparison, ops, role);
  const attributes = compareAttributes(comparison, dialects, upgrades, ops);
  const parts = [operands, results, regions, successors, attributes];
  compareClasses(comparison, ops, parts);
  compareTraits(comparison, dialects, ops);
  compareFormats(comparison, ops, newNames(...parts));

  const isOptional = (op: Op, { field }: ValueGroup) => opFields(op).find(({ name }) => name === field)?.isOptional;
  for (const pair of results.pairs) {
    if (pair.before.arity === "single" && isOptional(before, pair.before) && !isOptional(after, pair.after))
      comparison.report(after.location, `${after.className}.create now needs '${pair.after.field}'`, ["typescript"]);
  }
}

type Slot = ValueGroup | Part;

const arityOf = (slot: Slot): Arity => ("arity" in slot ? slot.arity : slot.isVariadic ? "variadic" : "single");
const WIDER: Readonly<Record<Arity, readonly Arity[]>> = {
  single: ["optional", "variadic"],
  optional: ["variadic"],
  variadic: [],
  nested: [],
};

/** Compares operands, results, regions or successors. Stored IR knows them by position, and TypeScript by name. */
function compareSlots<T extends Slot>(
  comparison: Comparison,
  ops: Pair<Op>,
  before: readonly T[],
  after: readonly T[],
): Pairing<T> {
  const pairing = pairUp(before, after, sameName, (old, slot) => old.index === slot.index);
  const report = (slot: Slot, what: string, breaks: readonly Impact[]): void =>
    comparison.report(
      locateWord(ops.after.location, `$${slot.name}`),
      `the ${slot.role} '${slot.name}' of '${ops.after.name}' ${what}`,
      breaks,
    );
  for (const slot of pairing.removed) report(slot, "was removed", IMPACTS);
  for (const slot of pairing.added) {
    if (arityOf(slot) === "single") report(slot, "is new, and required", slot.role === "region" ? STORED : IMPACTS);
  }
  const places = pairing.pairs.map((pair) => pair.after.index);
  for (const [at, { before: old, after: slot }] of pairing.pairs.entries()) {
    if (old.member !== slot.member) report(slot, `was named '${old.name}'`, ["typescript"]);
    if (places.slice(0, at).some((place) => place > slot.index))
      report(slot, `moved from place ${old.index + 1} to ${slot.index + 1}`, STORED);
    if (arityOf(old) !== arityOf(slot))
      report(
        slot,
        `was ${arityOf(old)}, and is now ${arityOf(slot)}`,
        WIDER[arityOf(old)].includes(arityOf(slot)) ? ["typescript"] : IMPACTS,
      );
  }
  return pairing;
}

function compareGroups(
  comparison: Comparison,
  dialects: Pair<Dialect>,
  op: Op,
  { before, after }: Pair<ValueGroup>,
): void {
  const location = locateWord(op.location, `$${after.name}`);
  const subject = `the ${after.role} '${after.name}' of '${op.name}'`;
  if (after.constraint && comparison.differs(before.constraint, after.constraint)) {
    const probes = { before: [probe.constraint(before.constraint)], after: [probe.constraint(after.constraint)] };
    comparison.constraints.push({ dialects, probes, family: "types", location, subject });
  }
  // Callers pass any `Value` as an operand, so its type class may narrow. A result's type is both passed and read.
  const isNarrower = after.role === "operand" && isSubclass(after.typeClass, before.typeClass);
  if (!isNarrower && comparison.differs(before.typeClass.type, after.typeClass.type)) {
    const [from, to] = [
      comparison.spell("before", before.typeClass.type),
      comparison.spell("after", after.typeClass.type),
    ];
    comparison.report(location, `the class of the type of ${subject} was ${from}, and is now ${to}`, ["typescript"]);
  }
}

function compareParts(comparison: Comparison, op: Op, { before, after }: Pair<Part>): void {
  if (!after.constraint || !comparison.differs(before.constraint, after.constraint)) return;
  const message = `the ${after.role} '${after.name}' of '${op.name}' must now be ${after.summary}`;
  const old = blockCounts(comparison.spell("before", before.constraint));
  const current = blockCounts(comparison.spell("after", after.constraint));
  if (old && current && current[0] <= old[0] && current[1] >= old[1]) return;
  comparison.report(locateWord(op.location, `$${after.name}`), message, STORED);
}

/** The least and the most blocks that a constraint allows, if it is about nothing else. */
function blockCounts(code: string): [number, number] | undefined {
  const [, operator, count] = /=> region\.blocks\.length (===|>=|<=) (\d+), \}$/.exec(code) ?? [];
  if (count === undefined) return undefined;
  return [operator === "<=" ? 0 : Number(count), operator === ">=" ? Infinity : Number(count)];
}

function compareSegments(comparison: Comparison, { before, after }: Pair<Op>, role: "operand" | "result"): void {
  const describe = (op: Op): string => {
    const groups = op[`${role}s`];
    const open = groups.filter(({ arity }) => arity !== "single").length;
    return {
      plain: "with no sizes",
      sized: `in ${groups.length} sized groups`,
      equal: `in ${open} groups of one size`,
    }[op.segmentation[role]];
  };
  if (describe(before) === describe(after)) return;
  comparison.report(
    after.location,
    `'${after.name}' stored its ${role}s ${describe(before)}, and now does ${describe(after)}`,
    STORED,
  );
}
