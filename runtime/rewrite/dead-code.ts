// Dead code that takes a whole region to find: unreachable blocks, and values that only dead code uses.
import { DenseI32ArrayAttr } from "../builtin/views.js";
import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import { BlockArgument, type Value } from "../ir/value.js";
import { isOrdered } from "../verify/dominance.js";
import { isDead, isRemovable } from "./effects.js";
import type { Rewriter } from "./rewriter.js";

/** Erases the blocks that cannot be reached from their region's entry. Returns whether there were any. */
export function eraseUnreachableBlocks(root: Region, rewriter: Rewriter): boolean {
  let erased = false;
  const pending = [root];
  for (let region = pending.pop(); region; region = pending.pop()) {
    if (region.blocks.length > 1) {
      const reached = new Set([region.entryBlock]);
      for (const block of reached) for (const successor of block.successors) reached.add(successor);
      const unreached = region.blocks.filter((block) => !reached.has(block));
      rewriter.discardBlocks(unreached);
      erased ||= unreached.length > 0;
    }
    for (const block of region.blocks) {
      for (let op = block.firstOp; op; op = op.nextOp) for (const nested of op.regions) pending.push(nested);
    }
  }
  return erased;
}

/** Erases the ops and block arguments that no effect depends on, even in a cycle. Returns whether there were any. */
export function eraseDeadValues(root: Region, rewriter: Rewriter): boolean {
  if (!mayHoldDeadValues(root)) return false;
  const liveness = new Liveness(root);
  const { deadOps, deadArguments } = liveness;
  for (const [branch, targets] of liveness.branches) {
    const isDropped = targets.map((target) => target !== undefined && deadArguments.has(target));
    if (isDropped.includes(true)) rewriter.modifyOp(branch, () => dropOperands(branch, isDropped));
  }
  for (const op of [...deadOps].reverse()) if (op.parentBlock) rewriter.discardOp(op);
  for (const { owner, index } of [...deadArguments].reverse()) owner.eraseArgument(index);
  return deadOps.size + deadArguments.size > 0;
}

/** A cheap test before the full analysis: without cycles, any dead code includes an op whose results are unused. */
function mayHoldDeadValues(region: Region): boolean {
  if (region.blocks.length > 1) return true;
  const mayCycle = !isOrdered(region);
  for (let op = region.blocks[0]?.firstOp; op; op = op.nextOp) {
    if ((mayCycle ? isRemovable(op) : isDead(op)) || op.regions.some(mayHoldDeadValues)) return true;
  }
  return false;
}

/** Starts with every removable op and block argument marked dead, then unmarks those that live code needs. */
class Liveness {
  readonly deadOps = new Set<Operation>();
  readonly deadArguments = new Set<BlockArgument>();
  /** For each operand of a branch, the argument that it is passed to. */
  readonly branches = new Map<Operation, readonly (BlockArgument | undefined)[]>();
  private readonly incoming = new Map<BlockArgument, Value[]>();
  private readonly needed: Value[] = [];

  constructor(root: Region) {
    this.survey(root);
    for (let value = this.needed.pop(); value; value = this.needed.pop()) {
      const op = value.definingOp;
      if (op && this.deadOps.delete(op)) this.need(op.operands);
      if (value instanceof BlockArgument && this.deadArguments.delete(value)) this.need(this.incoming.get(value) ?? []);
    }
  }

  private need(values: readonly Value[]): void {
    for (const value of values) this.needed.push(value);
  }

  private survey({ blocks }: Region): void {
    for (const block of blocks) {
      if (block !== blocks[0]) for (const argument of block.arguments) this.deadArguments.add(argument);
      for (let op = block.firstOp; op; op = op.nextOp) {
        if (op.successors.length > 0) this.surveyBranch(op);
        else if (isRemovable(op)) this.deadOps.add(op);
        else this.need(op.operands);
        for (const region of op.regions) this.survey(region);
      }
    }
  }

  private surveyBranch(branch: Operation): void {
    const targets = new Array<BlockArgument | undefined>(branch.operands.length).fill(undefined);
    branch.successors.forEach((block, successor) => {
      const positions = passedPositions(branch, successor, block);
      for (const argument of block.arguments) {
        const position = positions[argument.index] ?? -1;
        if (position === -1 || targets[position]) this.need([argument, targets[position] ?? argument]);
        else targets[position] = argument;
      }
    });
    branch.operands.forEach((value, position) => {
      const target = targets[position];
      if (!target) this.needed.push(value);
      else if (!this.incoming.get(target)?.push(value)) this.incoming.set(target, [value]);
    });
    this.branches.set(branch, targets);
  }
}

/** Which operands a branch passes to a block. Empty if that is not known, or if they could not be dropped safely. */
function passedPositions(branch: Operation, successor: number, block: Block): number[] {
  const { successorOperands } = branch.info.hooks;
  if (!successorOperands || block.arguments.length === 0 || branch.info.definition?.hasNestedOperands) return [];
  // The hook returns values, but one value may be several operands. So give it a stand-in op with distinct operands.
  const operands = branch.operands.map((value): Value => Object.create(value));
  const passed = successorOperands(Object.create(branch, { operands: { value: operands } }), successor);
  return passed?.length === block.arguments.length ? passed.map((value) => operands.indexOf(value)) : [];
}

function dropOperands(op: Operation, isDropped: readonly boolean[]): void {
  const sizes = op.getAttribute("operandSegmentSizes");
  if (DenseI32ArrayAttr.is(sizes)) {
    let end = 0;
    const kept = sizes.values.map((size) => {
      end += size;
      return isDropped.slice(end - size, end).filter((dropped) => !dropped).length;
    });
    op.setAttribute("operandSegmentSizes", DenseI32ArrayAttr.get(op.context, kept));
  }
  op.setOperands(op.operands.filter((_, index) => !isDropped[index]));
}
