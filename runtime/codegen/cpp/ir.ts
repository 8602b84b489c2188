// C++ functions on ops, blocks and regions that the TypeScript classes have no member for.
import { isInstance, type Kind } from "../../core/casting.js";
import type { Attribute } from "../../core/interned.js";
import type { Block } from "../../ir/block.js";
import type { OpInfo } from "../../ir/definition/op-info.js";
import type { Operation } from "../../ir/operation.js";
import type { Region } from "../../ir/region.js";

export function instancesOf<T>(ops: readonly Operation[], kind: Kind<T>): T[] {
  return ops.flatMap((op): T[] => (isInstance(op, kind) ? [op] : []));
}

export function opsBeforeTerminator(block: Block): Operation[] {
  return block.terminator ? block.ops.slice(0, -1) : block.ops;
}

/** Removes the attribute, and returns its old value. */
export function removeAttribute(op: Operation, name: string): Attribute | undefined {
  const removed = op.getAttribute(name);
  op.setAttribute(name, undefined);
  return removed;
}

/** Replaces the blocks of `region` with those of `source`, which is left empty. */
export function takeBlocks(region: Region, source: Region): void {
  for (const block of [...region.blocks]) region.detach(block);
  for (const block of [...source.blocks]) region.insert(block);
}

/** `NOperands<2>`, `AtLeastNResults<1>` and their like. */
export function hasCountTrait({ traits, definition }: OpInfo, trait: string, count: number): boolean {
  const part = /(Operands|Results|Regions|Successors)$/.exec(trait)?.[0].toLowerCase() ?? "";
  return traits.has(trait) && [Reflect.get(definition ?? {}, part)].flat()[0] === count;
}
