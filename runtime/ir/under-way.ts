// A hook may print the IR that is being verified or printed. That must not call the same hook again.
import type { Operation } from "./operation.js";

const roots: Operation[] = [];

/** The op around `op` that is in no other, which may be `op` itself. */
export function outermostOp(op: Operation): Operation {
  let outermost = op;
  for (let parent = op.parentOp; parent; parent = parent.parentOp) outermost = parent;
  return outermost;
}

/** Runs `work`, which calls the hooks of the IR that holds `op`. */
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
