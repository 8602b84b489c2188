import type { Context } from "../core/context.js";
import { invalid, plural } from "../core/diagnostics.js";
import { inspectAsText } from "../core/inspect.js";
import type { Type } from "../core/interned.js";
import type { Location } from "../core/location.js";
import type { Source } from "../core/source.js";
import type { Operation } from "./operation.js";
import type { Region } from "./region.js";
import { BlockArgument } from "./value.js";

/** A list of ops, with arguments. Do not assign to links such as `firstOp`: the methods keep them consistent. */
export class Block {
  static {
    inspectAsText(Block.prototype);
  }

  parentRegion: Region | undefined = undefined;
  firstOp: Operation | undefined = undefined;
  lastOp: Operation | undefined = undefined;
  /** @internal */
  argumentList: BlockArgument[] = [];
  private argumentsWereRead = false;
  private orderIsKnown = true;

  constructor(
    readonly context: Context,
    argumentTypes: readonly Type[] = [],
  ) {
    for (const type of argumentTypes) this.addArgument(type);
  }

  get arguments(): readonly BlockArgument[] {
    this.argumentsWereRead = true;
    return this.argumentList;
  }

  /** The argument list, safe to change. It is copied first if `arguments` has returned it to a caller. */
  private unreadArguments(): BlockArgument[] {
    if (this.argumentsWereRead) this.argumentList = this.argumentList.slice();
    this.argumentsWereRead = false;
    return this.argumentList;
  }

  addArgument<T extends Type>(type: T, location: Location = this.context.unknownLocation): BlockArgument<T> {
    return this.addArgumentFrom(type, location, 0);
  }

  /** @internal */
  addArgumentFrom<T extends Type>(type: T, origin: Location | Source, sourceOffset: number): BlockArgument<T> {
    const argument = new BlockArgument(type, this, this.argumentList.length, origin, sourceOffset);
    this.unreadArguments().push(argument);
    return argument;
  }

  /** Inserts an argument at `index`. Branches to this block are not updated. */
  insertArgument<T extends Type>(index: number, type: T, location?: Location): BlockArgument<T> {
    if (index !== this.argumentList.length && !this.argumentList[index]) {
      throw invalid(`cannot insert argument #${index} in a block with ${plural(this.argumentList.length, "argument")}`);
    }
    const argument = this.addArgument(type, location);
    this.argumentList.pop();
    this.argumentList.splice(index, 0, argument);
    this.numberArguments(index);
    return argument;
  }

  /** If the argument is in use, throws and changes nothing. Branches to this block are left as they are. */
  eraseArgument(index: number): void {
    const argument = this.argumentList[index];
    if (!argument) throw invalid(`the block has no argument #${index}`);
    if (argument.firstUse)
      throw argument.firstUse.owner.error(`still uses block argument #${index}, so that cannot be erased`);
    this.unreadArguments().splice(index, 1);
    this.numberArguments(index);
  }

  private numberArguments(from: number): void {
    for (let index = from; index < this.argumentList.length; index++) this.argumentList[index].index = index;
  }

  get parentOp(): Operation | undefined {
    return this.parentRegion?.parentOp;
  }

  get isEntryBlock(): boolean {
    return this.parentRegion?.blockList[0] === this;
  }

  /** A snapshot. To iterate without a copy, follow `firstOp` and `nextOp`. */
  get ops(): Operation[] {
    const ops: Operation[] = [];
    for (let op = this.firstOp; op; op = op.nextOp) ops.push(op);
    return ops;
  }

  /** The last op, if it is a terminator. */
  get terminator(): Operation | undefined {
    return this.lastOp?.info.isTerminator ? this.lastOp : undefined;
  }

  get successors(): readonly Block[] {
    return this.lastOp?.successors ?? [];
  }

  /** One for each edge into this block. Found by a search of the region. */
  get predecessors(): Block[] {
    const blocks = this.parentRegion?.blocks ?? [];
    return blocks.flatMap((block) => block.successors.filter((successor) => successor === this).map(() => block));
  }

  /** Puts `op` before `next`, or at the end. An op that is in a block is moved. */
  insert<T extends Operation>(op: T, next?: Operation): T {
    if (next && next.parentBlock !== this) throw invalid(`cannot insert before a '${next.name}' of another block`);
    if (op.regions.length > 0 && op.isAncestorOf(this.parentOp)) throw op.error("cannot be moved into itself");
    if (op === next) return op;
    op.parentBlock?.unlink(op);
    const previous = next ? next.previousOp : this.lastOp;
    op.parentBlock = this;
    op.previousOp = previous;
    op.nextOp = next;
    if (previous) previous.nextOp = op;
    else this.firstOp = op;
    if (next) {
      next.previousOp = op;
      this.orderIsKnown = false;
    } else {
      this.lastOp = op;
      op.orderInBlock = previous ? previous.orderInBlock + 1 : 0;
    }
    return op;
  }

  /** Its label and its ops. */
  toString(): string {
    return this.context.textOf(this);
  }

  /** @internal */
  unlink(op: Operation): void {
    if (op.previousOp) op.previousOp.nextOp = op.nextOp;
    else this.firstOp = op.nextOp;
    if (op.nextOp) op.nextOp.previousOp = op.previousOp;
    else this.lastOp = op.previousOp;
    op.parentBlock = undefined;
    op.previousOp = undefined;
    op.nextOp = undefined;
  }

  /** @internal Brings each op's `orderInBlock` up to date. */
  numberOps(): void {
    if (this.orderIsKnown) return;
    let order = 0;
    for (let op = this.firstOp; op; op = op.nextOp) op.orderInBlock = order++;
    this.orderIsKnown = true;
  }
}
