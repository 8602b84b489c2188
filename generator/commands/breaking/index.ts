import type { AttrOrType, Dialect } from "../../model/index.js";
import type { Definitions } from "../../project/load.js";
import { compareMethods } from "./classes.js";
import { Comparison, type Finding, IMPACTS, type Pair } from "./comparison.js";
import { compareEnums, pairEnums } from "./enums.js";
import { compareOps, pairOps } from "./ops.js";
import { type Pairing, pairUp, sameName } from "./pairing.js";
import { compareVerifiers } from "./traits.js";
import { compareHistories, Upgrades } from "./upgrades.js";
import { compareValues } from "./values.js";

/** Finds the changes that affect stored files or code made for the old definitions. */
export async function compareDefinitions(definitions: Pair<Definitions>): Promise<Finding[]> {
  const all = { before: definitions.before.dialects, after: definitions.after.dialects };
  const comparison = new Comparison(all);
  const { pairs, removed } = pairUp(all.before, all.after, sameName);
  for (const { name, location } of removed) comparison.report(location, `the dialect '${name}' was removed`, IMPACTS);
  // Every dialect's code may name the classes of any other, so all are paired before any is compared.
  const steps = pairs.map((dialects) => planDialect(comparison, all.before, dialects));
  for (const step of steps) step();
  if (comparison.constraints.length > 0)
    await (await import("./constraints.js")).judgeConstraints(comparison, definitions);
  return comparison.findings;
}

function pairValues(before: readonly AttrOrType[], after: readonly AttrOrType[]): Pairing<AttrOrType> {
  return pairUp(
    before,
    after,
    (a, b) => a.mnemonic !== undefined && a.mnemonic === b.mnemonic,
    (a, b) => a.className === b.className,
  );
}

function planDialect(comparison: Comparison, oldDialects: readonly Dialect[], dialects: Pair<Dialect>): () => void {
  const { before, after } = dialects;
  const upgrades = new Upgrades(dialects);
  const ops = pairOps(dialects, upgrades);
  const values = [pairValues(before.types, after.types), pairValues(before.attributes, after.attributes)];
  const enums = pairEnums(dialects);
  const classes = [...ops.pairs, ...values.flatMap((each) => each.pairs)];
  for (const pair of classes) comparison.noteRename(before.name, pair.before.className, pair.after.className);
  for (const pair of enums.pairs) comparison.noteRename(before.name, pair.before.name, pair.after.name);

  return () => {
    compareHistories(comparison, dialects);
    for (const { name, location } of [...ops.removed, ...values.flatMap((each) => each.removed)])
      comparison.report(location, `'${name}' was removed`, IMPACTS);
    for (const { name, location } of enums.removed)
      comparison.report(location, `the enum ${name} was removed`, ["typescript"]);
    for (const pair of enums.pairs) compareEnums(comparison, oldDialects, pair);
    for (const pair of values.flatMap((each) => each.pairs)) compareValues(comparison, dialects, upgrades, pair);
    for (const pair of ops.pairs) compareOps(comparison, dialects, upgrades, pair);
    for (const pair of classes) compareVerifiers(comparison, dialects, pair);
    const interfaces = pairUp(before.interfaces, after.interfaces, sameName);
    for (const { name } of interfaces.removed)
      comparison.report(after.location, `'${after.name}' no longer exports the interface ${name}`, ["typescript"]);
    for (const pair of interfaces.pairs)
      compareMethods(comparison, after.location, pair.after.name, {
        before: pair.before.methods,
        after: pair.after.methods,
      });
  };
}
