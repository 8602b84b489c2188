// A canonical loop's values are named after its place: `s1` is the second in a sequence, `r1` the second region of an
// op, and `d2` is two perfectly nested loops down.
import type { Operation, Region, Value } from "odsgen/runtime";
import { type CanonicalLoopInfoType, CanonicalLoopOp, TileOp } from "../index.js";

const holdersIn = (region: Region): Operation[] =>
  region.blocks.flatMap((block) => block.ops.filter((op) => op.regions.length > 0));

export function placeOf(loop: CanonicalLoopOp): string {
  const steps: string[] = [];
  for (let op: Operation = loop; ; ) {
    const region = op.parentRegion;
    const parent = op.parentOp;
    if (!region || !parent) break;
    const siblings = holdersIn(region);
    if (siblings.length > 1) steps.unshift(`_s${siblings.indexOf(op)}`);
    else if (parent instanceof CanonicalLoopOp && op instanceof CanonicalLoopOp) steps.unshift("+");
    if (parent.hasTrait("IsIsolatedFromAbove")) break;
    if (parent.regions.length > 1) steps.unshift(`_r${parent.regions.indexOf(region)}`);
    op = parent;
  }
  return steps.join("").replace(/\++/g, (nested) => `_d${nested.length}`);
}

/** Names a loop handle after the op that defines or generates its loop. */
export function cliName(cli: Value<CanonicalLoopInfoType>): string {
  for (const user of cli.users) {
    if (user instanceof CanonicalLoopOp) return `canonloop${placeOf(user)}`;
    if (!(user instanceof TileOp) || !user.generatees.includes(cli)) continue;
    const [index, depth] = [user.generatees.indexOf(cli), user.applyees.length];
    return index < depth ? `grid${index + 1}` : `intratile${index - depth + 1}`;
  }
  return "cli";
}
