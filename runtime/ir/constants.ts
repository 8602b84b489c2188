import { Attribute } from "../core/interned.js";
import type { Value } from "./value.js";

/** The constant attribute of a value that a `ConstantLike` op defines: what its `fold` hook gives, or its `value`. */
export function constantOf(value: Value): Attribute | undefined {
  const op = value.definingOp;
  if (!op?.hasTrait("ConstantLike")) return undefined;
  const { fold } = op.info.hooks;
  const constant = fold ? fold(op, []) : op.getAttribute("value");
  return constant instanceof Attribute ? constant : undefined;
}
