import type { OpHooks } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";

/** A `nameResults` hook that gives an op's first result, if it has one, a fixed name. */
export function resultNamed(name: string): NonNullable<OpHooks<Operation>["nameResults"]> {
  return (op, setName) => {
    if (op.results.length > 0) setName(op.results[0], name);
  };
}
