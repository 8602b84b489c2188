import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { Value } from "../ir/value.js";
import { DominatorTree } from "./dominator-tree.js";

export function isGraphRegion(op: Operation, index: number): boolean {
  return (
    op.info.hooks.isGraphRegion?.(op, index) ??
    (op.hasTrait("HasOnlyGraphRegion") && op.hasTrait("RegionKindInterface"))
  );
}

/** Whether values must be defined before use in `region`. False for graph regions, and single blocks of unknown ops. */
export function isOrdered(region: Region): boolean {
  const { blocks, parentOp } = region;
  if (blocks.length > 1 || !parentOp) return true;
  return parentOp.info.definition !== undefined && !isGraphRegion(parentOp, parentOp.regions.indexOf(region));
}

/** Answers dominance queries. It caches its trees, so the IR must not change while it is in use. */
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
