import type { Operation } from "./operation.js";

/**
 * May return "stop" to end the walk, or in pre-order "skip" to pass over the op's regions. Any other result is
 * ignored. It may erase the op that it is given.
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
    for (const block of region.blocks) {
      for (let nested = block.firstOp; nested; ) {
        const next: Operation | undefined = nested.nextOp;
        if (!walkOp(nested, visit, preOrder)) return false;
        nested = next;
      }
    }
  }
  return preOrder || visit(op) !== "stop";
}
