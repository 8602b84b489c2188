import type { TypedOperands, UnresolvedOperand } from "odsgen/hooks";
import type { Type } from "odsgen/runtime";

export {
  parseDestination,
  parseTypedOperands,
  printDestination,
  printTypedOperands,
  type TypedOperands,
} from "odsgen/runtime";

/** Splits groups into a list of operands and a list of types, as a custom directive returns them. */
export function splitGroups(
  groups: readonly TypedOperands[],
): [operands: (readonly UnresolvedOperand[])[], types: (readonly Type[])[]] {
  return [groups.map(({ operands }) => operands), groups.map(({ types }) => types)];
}
