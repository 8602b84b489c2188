// How an op holds its operands and their uses. A list that `op.operands` has handed out is never changed.
import type { Operation } from "./operation.js";
import { PendingUses } from "./pending-uses.js";
import { NONE } from "./state.js";
import { Use, type Value } from "./value.js";

/** Marks, in `secondOperand`, that `op.operands` has not returned the current list, so it may be changed in place. */
export const LIST_NOT_SHARED = null;

export function holdOperands(op: Operation, values: readonly Value[]): void {
  const count = values.length;
  // Copied because an array that grew by `push` holds far more memory than it uses.
  op.heldOperands = count === 0 ? (NONE as never[]) : count <= 2 ? values[0] : values.slice();
  op.secondOperand = count === 2 ? values[1] : undefined;
}

export function replaceOperand(op: Operation, use: Use, value: Value): void {
  const held = op.heldOperands;
  use.unlink(use.value);
  if (Array.isArray(held)) {
    op.heldOperands = op.secondOperand === LIST_NOT_SHARED ? held : held.slice();
    op.heldOperands[use.index] = value;
    op.secondOperand = LIST_NOT_SHARED;
  } else if (use.index === 0) op.heldOperands = value;
  else op.secondOperand = value;
  use.link(value);
}

/** Adds a `Use` to each value's use list. Returns the last one, from which `previousOperand` reaches the others. */
export function chainUses(op: Operation, values: readonly Value[]): Use | undefined {
  let last: Use | undefined;
  for (let index = 0; index < values.length; index++) {
    last = new Use(op, index, last);
    last.link(values[index]);
  }
  return last;
}

export function indexedUses(op: Operation): readonly Use[] {
  if (op.operandUses instanceof PendingUses) op.operandUses.link();
  if (!(op.operandUses instanceof Use)) return Array.isArray(op.operandUses) ? op.operandUses : NONE;
  const uses = new Array<Use>(op.operandUses.index + 1);
  for (let use: Use | undefined = op.operandUses; use; use = use.previousOperand) uses[use.index] = use;
  op.operandUses = uses;
  return uses;
}
