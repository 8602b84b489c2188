import { Block } from "./block.js";
import { createOperation, type Operation } from "./operation.js";
import type { Region } from "./region.js";
import { OperationState } from "./state.js";
import { typesOf, type Value } from "./value.js";

/** Maps original values and blocks to their replacements. Cloning looks operands up in it, and adds what it copies. */
export class IRMapping {
  readonly values: Map<Value, Value>;
  readonly blocks = new Map<Block, Block>();

  constructor(values: Iterable<readonly [Value, Value]> = []) {
    this.values = new Map(values);
  }

  /** The replacement for `value`, or `value` itself if it is not mapped. */
  lookup(value: Value): Value {
    return this.values.get(value) ?? value;
  }
}

/** A deep copy, in no block. */
export function cloneOp<T extends Operation>(op: T, mapping = new IRMapping()): T {
  const copier = new Copier(mapping);
  const copy = copier.copyOp(op);
  copier.linkOperands();
  return copy as T;
}

/** Deep copies of a region's blocks, in no region. An argument of the entry block that is already mapped is left out. */
export function cloneBlocks(region: Region, mapping: IRMapping): Block[] {
  const copier = new Copier(mapping);
  const blocks = copier.copyBlocks(region, true);
  copier.linkOperands();
  return blocks;
}

/** Operands are linked last, because a value may be used before the text defines it. */
class Copier {
  private readonly copies: [original: Operation, copy: Operation][] = [];

  constructor(private readonly mapping: IRMapping) {}

  copyOp(op: Operation): Operation {
    const state = new OperationState(op.info, op.location);
    state.resultTypes = typesOf(op.results);
    state.opaqueProperties = op.opaqueProperties;
    state.attributes = new Map(op.attributes);
    if (op.successors.length > 0)
      state.successors = op.successors.map((block) => this.mapping.blocks.get(block) ?? block);
    if (op.info.definition) for (const [name, value] of op.properties) state.setProperty(name, value);
    for (const region of op.regions) {
      const copy = state.addRegion();
      for (const block of this.copyBlocks(region, false)) copy.insert(block);
    }
    const copy = createOperation(state);
    for (const result of op.results) this.mapping.values.set(result, copy.results[result.index]);
    this.copies.push([op, copy]);
    return copy;
  }

  copyBlocks({ blocks, context }: Region, dropsMappedArguments: boolean): Block[] {
    const { values } = this.mapping;
    const copies = blocks.map((block) => {
      const copy = new Block(context);
      const earlierCopy = this.mapping.blocks.get(block);
      this.mapping.blocks.set(block, copy);
      for (const argument of block.arguments) {
        const given = dropsMappedArguments && block.isEntryBlock ? values.get(argument) : undefined;
        // Drop a mapped argument, unless the mapping is only left over from an earlier copy of this block.
        if (given && given.parentBlock !== earlierCopy) continue;
        values.set(argument, copy.addArgument(argument.type, argument.location));
      }
      return copy;
    });
    blocks.forEach((block, index) => {
      for (let op = block.firstOp; op; op = op.nextOp) copies[index].insert(this.copyOp(op));
    });
    return copies;
  }

  linkOperands(): void {
    for (const [op, copy] of this.copies) copy.setOperands(op.operands.map((value) => this.mapping.lookup(value)));
  }
}
