import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { Value } from "../ir/value.js";
import { DominatorTree } from "./dominator-tree.js";

export function isGraphRegion(op: Operation, index: number): boolean {
  return op.info.hooks.isGraphRegion?.(op, index) ?? op.hasTrait("HasOnlyGraphRegion");
}

/** Whether the order of ops in a region decides what they may use. Nothing is known of an unregistered op's. */
function isOrdered(region: Region): boolean {
  const { blocks, parentOp } = region;
  if (blocks.length > 1 || !parentOp) return true;
  return parentOp.info.definition !== undefined && !isGraphRegion(parentOp, parentOp.regions.indexOf(region));
}

/** Answers questions of dominance about IR that does not change meanwhile. */
export class Dominance {
  private readonly trees = new Map<Region, DominatorTree>();

  isReachable(block: Block): boolean {
    const region = block.parentRegion;
    return !region || region.blocks[0] === block || this.treeOf(region).reaches(block);
  }

  /** Whether `user` may use `value`. */
  isAvailable(value: Value, user: Operation): boolean {
    const definer = value.definingOp;
    const home = value.parentBlock;
    const region = home?.parentRegion;
    let op: Operation | undefined = user;
    while (op && op.parentBlock !== home && (!region || op.parentRegion !== region)) op = op.parentOp;
    if (!home || !op?.parentBlock) return false;
    if (op.parentBlock !== home) return region !== undefined && this.treeOf(region).dominates(home, op.parentBlock);
    return !definer || definer.isBeforeInBlock(op) || (region !== undefined && !isOrdered(region));
  }

  private treeOf(region: Region): DominatorTree {
    const tree = this.trees.get(region) ?? new DominatorTree(region);
    this.trees.set(region, tree);
    return tree;
  }
}

/** Checks the operands of every op inside `root`, down to the isolated ops, which are checked by themselves. */
export function verifyDominance(root: Operation): void {
  const dominance = new Dominance();
  const pending = [root];
  for (let owner = pending.pop(); owner; owner = pending.pop()) {
    for (const region of owner.regions) {
      for (const block of region.blocks) {
        const isReachable = dominance.isReachable(block);
        for (let op = block.firstOp; op; op = op.nextOp) {
          if (isReachable) verifyOperands(op, dominance);
          if (op.regions.length > 0 && !op.info.isIsolatedFromAbove) pending.push(op);
        }
      }
    }
  }
}

function verifyOperands(op: Operation, dominance: Dominance): void {
  const { operands } = op;
  for (let index = 0; index < operands.length; index++) {
    if (dominance.isAvailable(operands[index], op)) continue;
    const note = op.context.diagnostic("note", "it is defined here", operands[index].location.position);
    throw op.error(`uses operand #${index} where its definition does not dominate it`, note);
  }
}
