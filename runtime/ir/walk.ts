import type { Block } from "./block.js";
import type { Operation } from "./operation.js";

/**
 * Called on each op of a walk. It may return "stop" to end the walk, or in pre-order "skip" to pass over the op's
 * regions. Other results are ignored. It may erase or move ops, including the one that it is given.
 */
export type Visitor<T> = (op: T) => unknown;

export interface WalkOptions {
  /** Whether an op is visited before or after the ops inside it. Default "post", as in MLIR. */
  readonly order?: "pre" | "post";
}

export function walkOp(op: Operation, visit: Visitor<Operation>, preOrder: boolean): boolean {
  if (preOrder) {
    const wasInBlock = op.parentBlock !== undefined;
    const verdict = visit(op);
    if (verdict === "stop") return false;
    if (verdict === "skip" || (wasInBlock && !op.parentBlock)) return true;
  }
  for (const region of op.regions) {
    for (let index = 0; index < region.blockList.length; index++) {
      const block = region.blockList[index];
      block.numberOps();
      for (let nested = block.firstOp; nested; ) {
        const { previousOp, nextOp }: Operation = nested;
        if (!walkOp(nested, visit, preOrder)) return false;
        nested = !nextOp || nextOp.parentBlock === block ? nextOp : resume(block, previousOp, nested);
      }
      // The visitor may have added or removed blocks.
      if (region.blockList[index] !== block)
        index = block.parentRegion === region ? region.blockList.indexOf(block) : index - 1;
    }
  }
  return preOrder || visit(op) !== "stop";
}

/** The op to visit next, after the visitor has removed the expected one from the block. */
function resume(block: Block, previous: Operation | undefined, visited: Operation): Operation | undefined {
  if (visited.parentBlock === block) return visited.nextOp;
  if (!previous) return block.firstOp;
  if (previous.parentBlock === block) return previous.nextOp;
  return block.ops.find((op) => op.orderInBlock > previous.orderInBlock);
}
