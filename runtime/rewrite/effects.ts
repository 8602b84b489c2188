import type { MemoryEffect } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";
import { Value } from "../ir/value.js";

/** Whether the op could be erased if its results were unused: it at most reads memory, or touches what it allocates. */
export function isRemovable(op: Operation): boolean {
  return !op.info.isTerminator && !op.hasTrait("SymbolOpInterface") && hasNoLastingEffects(op);
}

export function isDead(op: Operation): boolean {
  for (const result of op.results) if (result.isUsed) return false;
  return isRemovable(op);
}

function hasNoLastingEffects(op: Operation): boolean {
  const effects = effectsOf(op);
  if (effects && !areHarmless(op, effects)) return false;
  if (!op.hasTrait("HasRecursiveMemoryEffects")) return effects !== undefined;
  for (const region of op.regions) {
    for (const block of region.blocks) {
      for (let nested = block.firstOp; nested; nested = nested.nextOp) if (!hasNoLastingEffects(nested)) return false;
    }
  }
  // An op that declares `MemoryEffectOpInterface` but lacks the hook may have any effect.
  return effects !== undefined || !op.hasTrait("MemoryEffectOpInterface");
}

function areHarmless(op: Operation, effects: readonly MemoryEffect[]): boolean {
  const isOwnAllocation = (value: Value | undefined): boolean =>
    value?.definingOp === op && effects.some((each) => each.kind === "allocate" && each.value === value);
  return effects.every(({ kind, value }) => kind === "read" || isOwnAllocation(value));
}

/** The op's own memory effects, or undefined if they are unknown. */
function effectsOf(op: Operation): readonly MemoryEffect[] | undefined {
  const { hooks, definition } = op.info;
  if (hooks.memoryEffects) return hooks.memoryEffects(op);
  return definition?.effects?.flatMap(({ kind, on }): MemoryEffect[] => {
    if (on === undefined) return [{ kind }];
    const subjects: unknown[] = [Reflect.get(op, on) ?? []].flat(2);
    return subjects.map((subject) => ({ kind, value: subject instanceof Value ? subject : undefined }));
  });
}
