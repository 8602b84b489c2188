import type { Operation } from "./operation.js";
import type { Value } from "./value.js";

/**
 * Ops whose operands are not yet in their values' use lists. Those lists are a third of what IR takes, and verifying and
 * printing never look at them, so a parser leaves them to be built when something first does.
 */
export class PendingUses {
  private ops: Operation[] = [];

  /** Returns false, having linked all earlier ops, if one of the values has a list already. */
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
