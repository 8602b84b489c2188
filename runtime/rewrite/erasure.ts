// What may be erased. The checks come before any change, so that a refusal leaves the IR as it was.
import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Value } from "../ir/value.js";

/** Visits the values that an op defines, and all those inside it. */
function forEachValueOf(op: Operation, visit: (value: Value) => void): void {
  for (const result of op.results) visit(result);
  for (const region of op.regions) for (const block of region.blocks) forEachValueIn(block, visit);
}

function forEachValueIn(block: Block, visit: (value: Value) => void): void {
  for (const argument of block.arguments) visit(argument);
  for (let op = block.firstOp; op; op = op.nextOp) forEachValueOf(op, visit);
}

function findUser(value: Value, matters: (user: Operation) => boolean): Operation | undefined {
  for (let use = value.firstUse; use; use = use.nextUse) if (matters(use.owner)) return use.owner;
  return undefined;
}

/** Throws if anything outside `op` uses a value that it defines. Results that will be replaced do not count. */
export function checkOpErasable(op: Operation, resultsAreReplaced: boolean): void {
  forEachValueOf(op, (value) => {
    if (!value.isUsed || (resultsAreReplaced && value.definingOp === op)) return;
    const user = findUser(value, (each) => !op.isAncestorOf(each));
    if (user) throw op.error("cannot be erased while a value that it defines is in use", user.note("used here"));
  });
}

/** Throws if anything outside the blocks uses one of their values, or branches to one of them. */
export function checkBlocksErasable(blocks: ReadonlySet<Block>): void {
  const isOutside = (user: Operation): boolean => {
    for (let block = user.parentBlock; block; block = block.parentOp?.parentBlock) if (blocks.has(block)) return false;
    return true;
  };
  for (const block of blocks) {
    forEachValueIn(block, (value) => {
      const user = findUser(value, isOutside);
      if (user) throw user.error("still uses a value of a block, so that block cannot be erased");
    });
  }
  checkNoBranchTo(blocks, "erased", (from) => !blocks.has(from));
}

export function checkNoBranchTo(blocks: ReadonlySet<Block>, fate: string, counts: (from: Block) => boolean): void {
  for (const region of new Set(Array.from(blocks, (block) => block.parentRegion))) {
    for (const from of region?.blocks ?? []) {
      if (from.lastOp && counts(from) && from.successors.some((block) => blocks.has(block))) {
        throw from.lastOp.error(`still branches to a block, so that block cannot be ${fate}`);
      }
    }
  }
}
