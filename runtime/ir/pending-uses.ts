import type { Operation } from "./operation.js";
import type { Value } from "./value.js";

/**
 * Ops whose operands are not yet in their values' use lists. Use lists take a third of the IR's memory, and verifying
 * and printing do not need them. So parsed IR builds them only when something first reads one.
 */
export class PendingUses {
  private ops: Operation[] = [];

  /** Defers the op's uses. If an operand already has a use list, links all pending ops instead and returns false. */
  add(op: Operation, operands: readonly Value[]): boolean {
    for (let index = 0; index < operands.length; index++) {
      const { useList } = operands[index];
      if (useList === undefined || useList === this) continue;
      this.link();
      return false;
    }
    for (let index = 0; index < operands.length; index++) operands[index].useList = this;
    this.ops.push(op);
    return true;
  }

  link(): void {
    const { ops } = this;
    this.ops = [];
    for (const { operands } of ops) for (const value of operands) value.useList = undefined;
    for (const op of ops) op.linkUses();
  }
}
