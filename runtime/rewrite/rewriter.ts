import type { Context } from "../core/context.js";
import { invalid, plural } from "../core/diagnostics.js";
import type { Type } from "../core/interned.js";
import { Block } from "../ir/block.js";
import { Builder } from "../ir/builder.js";
import { cloneBlocks, cloneOp, IRMapping } from "../ir/clone.js";
import { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import { NONE } from "../ir/state.js";
import { type Use, Value } from "../ir/value.js";
import { checkBlocksErasable, checkNoBranchTo, checkOpErasable } from "./erasure.js";

/** Is notified of each change that a `Rewriter` makes. */
export interface RewriteListener {
  /** After an op is created or moved. The ops inside a new op are reported too. */
  opInserted?(op: Operation): void;
  /** After an op's operands, attributes or types change. */
  opModified?(op: Operation): void;
  /** Before the uses of an op's results are replaced. */
  opReplaced?(op: Operation, replacements: readonly Value[]): void;
  /** Before an op is erased, while it still has its operands. The ops inside it are reported first. */
  opErased?(op: Operation): void;
  /** After a block is created or moved. */
  blockInserted?(block: Block): void;
  /** Before a block is erased. */
  blockErased?(block: Block): void;
}

/** A `Builder` that also changes IR, and tells a listener. A method that throws has changed nothing. */
export class Rewriter extends Builder {
  constructor(
    context: Context,
    readonly listener: RewriteListener = {},
  ) {
    super(context);
  }

  /** Sets the insertion point to just before `op`. */
  before(op: Operation): this {
    return this.moveTo(blockOf(op), op);
  }

  /** Sets the insertion point to just after `op`. */
  after(op: Operation): this {
    return this.moveTo(blockOf(op), op.nextOp);
  }

  override insert<T extends Operation>(op: T): T {
    if (this.block) this.moveOp(op, this.block, this.nextOp);
    return op;
  }

  /** Inserts a deep copy. Its operands are looked up in `mapping`, which gains the copy's values and blocks. */
  clone<T extends Operation>(op: T, mapping?: IRMapping): T {
    return this.insert(cloneOp(op, mapping));
  }

  /** Puts `op` in `block`, before `next` or at the end. */
  moveOp(op: Operation, block: Block, next?: Operation): void {
    const { nextOp, parentBlock } = op;
    block.insert(op, next);
    if (this.nextOp === op && op !== next) this.nextOp = nextOp;
    if (parentBlock || op.regions.length === 0) this.listener.opInserted?.(op);
    else this.announce(op);
  }

  moveOpBefore(op: Operation, anchor: Operation): void {
    this.moveOp(op, blockOf(anchor), anchor);
  }

  moveOpAfter(op: Operation, anchor: Operation): void {
    this.moveOp(op, blockOf(anchor), anchor.nextOp);
  }

  /** Runs `change`, which edits `op` in place, and tells the listener. */
  modifyOp<T extends Operation>(op: T, change: (op: T) => void): void {
    change(op);
    this.listener.opModified?.(op);
  }

  replaceAllUses(value: Value, replacement: Value): void {
    if (value !== replacement) while (value.firstUse) this.redirect(value.firstUse, replacement);
  }

  replaceUsesIf(value: Value, replacement: Value, condition: (use: Use) => boolean): void {
    if (value !== replacement) for (const use of value.uses.filter(condition)) this.redirect(use, replacement);
  }

  /** Replaces each result of `op` with a value, or with a result of another op, and erases `op`. */
  replaceOp(op: Operation, replacement: Operation | Value | readonly Value[]): void {
    const values =
      replacement instanceof Operation
        ? replacement.results
        : replacement instanceof Value
          ? [replacement]
          : [...replacement];
    if (values.length !== op.results.length) {
      throw op.error(
        `has ${plural(op.results.length, "result")}, so ${plural(values.length, "value")} cannot replace it`,
      );
    }
    if (values.some((value) => op.isAncestorOf(value.definingOp ?? value.parentBlock?.parentOp))) {
      throw op.error("cannot be replaced with a value that it defines");
    }
    if (op.regions.length > 0) checkOpErasable(op, true);
    this.listener.opReplaced?.(op, values);
    for (const result of op.results) this.replaceAllUses(result, values[result.index]);
    this.discardOp(op);
  }

  /** Erases `op`. Throws if anything outside it uses a value that it defines. */
  eraseOp(op: Operation): void {
    checkOpErasable(op, false);
    this.discardOp(op);
  }

  /** Adds a block to `region`, before `next` or at the end, and moves the insertion point into it. */
  createBlock(region: Region, argumentTypes: readonly Type[] = [], next?: Block): Block {
    const block = new Block(this.context, argumentTypes);
    this.moveBlock(block, region, next);
    this.moveTo(block);
    return block;
  }

  /** Puts `block` in `region`, before `next` or at the end. */
  moveBlock(block: Block, region: Region, next?: Block): void {
    region.insert(block, next);
    this.listener.blockInserted?.(block);
  }

  /** Erases the blocks. Throws if anything outside them uses one of their values, or branches to one of them. */
  eraseBlocks(blocks: Iterable<Block>): void {
    const doomed = new Set(blocks);
    checkBlocksErasable(doomed);
    this.discardBlocks([...doomed]);
  }

  /** Moves `first` and the ops after it to a new block, which follows theirs. No branch is added. */
  splitBlock(first: Operation): Block {
    const block = blockOf(first);
    const region = block.parentRegion;
    if (!region) throw first.error("is in a block of no region, which cannot be split");
    const tail = new Block(this.context);
    const { nextOp } = this;
    this.moveBlock(tail, region, region.blockList[region.blockList.indexOf(block) + 1]);
    while (block.lastOp && first.parentBlock === block) this.moveOp(block.lastOp, tail, tail.firstOp);
    if (nextOp?.parentBlock === tail) this.moveTo(tail, nextOp);
    return tail;
  }

  /** Moves the ops of `source` to the end of `target`, and erases `source`. `values` replace its arguments. */
  mergeBlocks(source: Block, target: Block, values: readonly Value[] = []): void {
    this.spliceBlock(source, target, undefined, values);
  }

  /** Moves the ops of `source` before `next`, and erases `source`. `values` replace its arguments. */
  inlineBlock(source: Block, next: Operation, values: readonly Value[] = []): void {
    this.spliceBlock(source, blockOf(next), next, values);
  }

  /** Moves the blocks of `source` to `target`, before `next` or to the end. */
  inlineRegion(source: Region, target: Region, next?: Block): void {
    if (source.isAncestorOf(target)) throw invalid("a region cannot be inlined into itself");
    for (const block of source.blocks) this.moveBlock(block, target, next);
  }

  /** Copies the blocks of `source` to `target`. An argument of the entry block that `mapping` replaces is left out. */
  cloneRegion(source: Region, target: Region, mapping = new IRMapping(), next?: Block): Block[] {
    if (next && next.parentRegion !== target) throw invalid("cannot insert before a block of another region");
    const blocks = cloneBlocks(source, mapping);
    for (const block of blocks) this.moveBlock(block, target, next);
    for (const block of blocks) for (const op of block.ops) this.announce(op);
    return blocks;
  }

  /** @internal Erases without checking for uses. The caller must know that any remaining users are being erased too. */
  discardOp(op: Operation): void {
    for (let index = op.regions.length - 1; index >= 0; index--) this.discardBlocks(op.regions[index].blocks);
    this.listener.opErased?.(op);
    if (this.nextOp === op) this.nextOp = op.nextOp;
    op.setOperands(NONE);
    op.detach();
  }

  /** @internal */
  discardBlocks(blocks: readonly Block[]): void {
    for (const block of blocks.toReversed()) {
      while (block.lastOp) this.discardOp(block.lastOp);
      this.listener.blockErased?.(block);
      block.parentRegion?.detach(block);
      if (this.block === block) this.block = undefined;
    }
  }

  private spliceBlock(source: Block, target: Block, next: Operation | undefined, values: readonly Value[]): void {
    const count = source.arguments.length;
    if (values.length !== count) {
      throw invalid(
        `the block has ${plural(count, "argument")}, so ${plural(values.length, "value")} cannot replace them`,
      );
    }
    if (values.some((value) => !value.definingOp && value.parentBlock === source)) {
      throw invalid("the arguments of a block that is inlined cannot replace each other");
    }
    for (let block: Block | undefined = target; block; block = block.parentOp?.parentBlock) {
      if (block === source) throw invalid("a block cannot be inlined into itself");
    }
    checkNoBranchTo(new Set([source]), "inlined", () => true);
    const { block, nextOp } = this;
    for (const argument of source.arguments) this.replaceAllUses(argument, values[argument.index]);
    while (source.firstOp) this.moveOp(source.firstOp, target, next);
    this.discardBlocks([source]);
    if (block === source) this.moveTo(target, nextOp ?? next);
  }

  private redirect({ owner, index }: Use, value: Value): void {
    owner.setOperand(index, value);
    this.listener.opModified?.(owner);
  }

  private announce(root: Operation): void {
    if (this.listener.opInserted) root.walk((op) => void this.listener.opInserted?.(op), { order: "pre" });
  }
}

function blockOf(op: Operation): Block {
  if (!op.parentBlock) throw op.error("is in no block");
  return op.parentBlock;
}
