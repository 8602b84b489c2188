// Checks that all of the IR belongs to one context. Attributes and types from different contexts are never equal, so
// mixing them would otherwise cause confusing errors.
import type { Context } from "../core/context.js";
import { Interned } from "../core/interned.js";
import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import { OpResult } from "../ir/value.js";

let contextCount = 0;

/** Counts contexts, so that these checks can be skipped while a program has only one. */
export function noteNewContext(): void {
  contextCount++;
}

export function foreignContextError(op: Operation, what: string): Error {
  return op.error(`has ${what} from another Context; build all of the IR in one`);
}

/** Checks the op's own attributes, result types and location. It allocates nothing for most ops. */
export function verifyContextOf(op: Operation, context: Context): void {
  if (contextCount < 2) return;
  const { info, slots, heldResults, locationOrigin } = op;
  if (info.context !== context) throw op.error("belongs to another Context than the op around it");
  for (let slot = 0; slot < slots.length; slot++) {
    const value = slots[slot];
    if (value && value.context !== context)
      throw foreignContextError(op, info.definition ? `the attribute '${info.propertyNames[slot]}'` : "properties");
  }
  if (op.attributes.size > 0)
    for (const [name, value] of op.attributes)
      if (value.context !== context) throw foreignContextError(op, `the attribute '${name}'`);
  if (heldResults instanceof OpResult) verifyResult(heldResults, context);
  else for (let index = 0; index < heldResults.length; index++) verifyResult(heldResults[index], context);
  if (locationOrigin instanceof Interned && locationOrigin.context !== context)
    throw foreignContextError(op, "a location");
}

function verifyResult({ type, owner, index }: OpResult, context: Context): void {
  if (type.context !== context) throw foreignContextError(owner, `the type '${type}' of result #${index}`);
}

export function verifyContextOfBlock(block: Block, owner: Operation): void {
  if (contextCount < 2) return;
  const { context } = owner;
  if (block.context !== context) throw foreignContextError(owner, "a block");
  for (const { type, index, origin } of block.argumentList) {
    if (type.context !== context) throw foreignContextError(owner, `the type '${type}' of block argument #${index}`);
    if (origin instanceof Interned && origin.context !== context)
      throw foreignContextError(owner, `the location of block argument #${index}`);
  }
}
