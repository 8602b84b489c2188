import { Attribute } from "../core/interned.js";
import type { Value } from "./value.js";

/** The constant that a value is, if a constant-like op defines it. Without a `fold` hook, that is the op's `value`. */
export function constantOf(value: Value): Attribute | undefined {
  const op = value.definingOp;
  if (!op?.hasTrait("ConstantLike")) return undefined;
  const { fold } = op.info.hooks;
  const constant = fold ? fold(op, []) : op.getAttribute("value");
  return constant instanceof Attribute ? constant : undefined;
}
