import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import { inspectAsText } from "../core/inspect.js";
import type { Type } from "../core/interned.js";
import { Block } from "./block.js";
import type { Operation } from "./operation.js";
import type { BlockArgument } from "./value.js";

export class Region {
  static {
    inspectAsText(Region.prototype);
  }

  parentOp: Operation | undefined = undefined;
  /** @internal */
  blockList: Block[] = [];
  private blocksWereRead = false;

  constructor(readonly context: Context) {}

  get blocks(): readonly Block[] {
    const blocks = this.blockList;
    this.blocksWereRead = true;
    return blocks;
  }

  /** The block list, safe to change. It is copied first if `blocks` has returned it to a caller. */
  private unreadBlocks(): Block[] {
    const blocks = this.blockList;
    if (this.blocksWereRead) this.blockList = blocks.slice();
    this.blocksWereRead = false;
    return this.blockList;
  }

  get isEmpty(): boolean {
    return this.blockList.length === 0;
  }

  /** The first block. Throws if the region is empty. */
  get entryBlock(): Block {
    if (this.isEmpty) throw invalid("the region has no block");
    return this.blockList[0];
  }

  /** The arguments of the first block, if there is one. */
  get arguments(): readonly BlockArgument[] {
    return this.blockList[0]?.arguments ?? [];
  }

  /** Appends a new block. */
  addBlock(argumentTypes: readonly Type[] = []): Block {
    return this.insert(new Block(this.context, argumentTypes));
  }

  /** Puts `block` before `next`, or at the end. A block that is in a region is moved. */
  insert(block: Block, next?: Block): Block {
    if (next && next.parentRegion !== this) throw invalid("cannot insert before a block of another region");
    for (let op = this.parentOp; op; op = op.parentOp) {
      if (op.parentBlock === block) throw invalid("a block cannot be moved into itself");
    }
    if (block === next) return block;
    block.parentRegion?.detach(block);
    block.parentRegion = this;
    if (next) this.unreadBlocks().splice(this.blockList.indexOf(next), 0, block);
    else this.unreadBlocks().push(block);
    return block;
  }

  /** Removes a block from this region without erasing it, so that it can be inserted elsewhere. */
  detach(block: Block): void {
    if (block.parentRegion !== this) throw invalid("the block is not in this region");
    this.unreadBlocks().splice(this.blockList.lastIndexOf(block), 1);
    block.parentRegion = undefined;
  }

  /** @internal Frees the spare capacity of lists that grew by `push`. Called after a region is read. */
  trim(): void {
    this.blockList = this.blockList.slice();
    for (const block of this.blockList) block.argumentList = block.argumentList.slice();
  }

  /** Whether `other` is this region or lies inside it. */
  isAncestorOf(other: Region | undefined): boolean {
    for (let region = other; region; region = region.parentOp?.parentRegion) if (region === this) return true;
    return false;
  }

  /** Its blocks, in braces. */
  toString(): string {
    return this.context.textOf(this);
  }
}
