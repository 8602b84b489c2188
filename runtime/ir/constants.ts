import { Attribute } from "../core/interned.js";
import type { Operation } from "./operation.js";
import type { Value } from "./value.js";

/** The constant attribute of a value that a `ConstantLike` op defines: what its `fold` hook gives, or its `value`. */
export function constantOf(value: Value): Attribute | undefined {
  return constantOfOp(value.definingOp);
}

export function constantOfOp(op: Operation | undefined): Attribute | undefined {
  if (!op?.hasTrait("ConstantLike")) return undefined;
  const { fold } = op.info.hooks;
  const folded = fold ? fold(op, []) : op.getAttribute("value");
  const constant: unknown = Array.isArray(folded) ? folded[0] : folded;
  return constant instanceof Attribute ? constant : undefined;
}
