// Tracks the IR whose hooks are running. A hook may print that IR, and doing so must not call the hook again.
import type { Operation } from "./operation.js";

const roots: Operation[] = [];

/** The top-level ancestor of `op`, or `op` itself if it has no parent. */
export function outermostOp(op: Operation): Operation {
  let outermost = op;
  for (let parent = op.parentOp; parent; parent = parent.parentOp) outermost = parent;
  return outermost;
}

/** Runs `work`. Meanwhile `hasHooksUnderWay` is true for every op in the same tree as `op`. */
export function withHooksUnderWay<T>(op: Operation, work: () => T): T {
  roots.push(op);
  try {
    return work();
  } finally {
    roots.pop();
  }
}

export function hasHooksUnderWay(op: Operation): boolean {
  return roots.some((root) => outermostOp(root) === outermostOp(op));
}
