import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { Value } from "../ir/value.js";
import type { RewriteListener } from "./rewriter.js";

/** The ops still to be visited, last in first out. It adds the ops that a change affects, and notifies `listener`. */
export class Worklist implements RewriteListener {
  /** How many changes have been reported. */
  changes = 0;
  private readonly stack: Operation[] = [];
  private readonly waiting = new Set<Operation>();

  constructor(
    private readonly scope: Region,
    private readonly listener: RewriteListener,
  ) {}

  get size(): number {
    return this.waiting.size;
  }

  /** Adds an op and those around it, since a change inside an op may let it be simplified. */
  add(op: Operation): void {
    let outermost: Operation | undefined = op;
    while (outermost && outermost.parentRegion !== this.scope) outermost = outermost.parentOp;
    for (let each: Operation | undefined = op; outermost && each; each = each.parentOp) {
      if (this.waiting.size < this.waiting.add(each).size) this.stack.push(each);
      if (each === outermost) return;
    }
  }

  pop(): Operation | undefined {
    for (let op = this.stack.pop(); op; op = this.stack.pop()) if (this.waiting.delete(op) && op.parentBlock) return op;
    return undefined;
  }

  reverse(): void {
    this.stack.reverse();
  }

  opInserted(op: Operation): void {
    this.changes++;
    this.listener.opInserted?.(op);
    this.add(op);
  }

  opModified(op: Operation): void {
    this.changes++;
    this.listener.opModified?.(op);
    this.add(op);
  }

  opReplaced(op: Operation, replacements: readonly Value[]): void {
    this.listener.opReplaced?.(op, replacements);
  }

  opErased(op: Operation): void {
    this.changes++;
    this.listener.opErased?.(op);
    // An operand that is left with one user or none may now be dead, or match a pattern that wants a single use.
    for (const value of op.operands) if (value.definingOp && !hasTwoOtherUsers(value, op)) this.add(value.definingOp);
    this.waiting.delete(op);
  }

  blockInserted(block: Block): void {
    this.changes++;
    this.listener.blockInserted?.(block);
  }

  blockErased(block: Block): void {
    this.changes++;
    this.listener.blockErased?.(block);
  }
}

function hasTwoOtherUsers(value: Value, op: Operation): boolean {
  let other: Operation | undefined;
  for (let use = value.firstUse; use; use = use.nextUse) {
    if (use.owner === op || use.owner === other) continue;
    if (other) return true;
    other = use.owner;
  }
  return false;
}
