// `(%argument = %initial, ...)`, which binds a region's arguments to operands, as `iter_args` does.
import { plural } from "../core/diagnostics.js";
import type { Type } from "../core/interned.js";
import type { OperationState } from "../ir/state.js";
import type { Value } from "../ir/value.js";
import type { OpParser, RegionArgument, UnresolvedOperand } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

/** A region's argument whose type the text gives later. */
export type UntypedArgument = Omit<RegionArgument, "type">;

export interface Assignment {
  readonly argument: UntypedArgument;
  readonly operand: UnresolvedOperand;
}

/** `%name loc(...)` */
export function parseUntypedArgument(parser: OpParser): UntypedArgument {
  const name = { offset: parser.offset, name: parser.parseValueName(), number: 0 };
  return { name, location: parser.parseOptionalLocation() };
}

export function parseAssignments(parser: OpParser): Assignment[] {
  return parser.parseList("(", () => {
    const argument = parseUntypedArgument(parser);
    parser.expect("=");
    return { argument, operand: parser.parseOperand() };
  });
}

/** Adds the operands to the op, and returns the region's arguments. A wrong number of types is reported at `offset`. */
export function resolveAssignments(
  parser: OpParser,
  state: OperationState,
  assignments: readonly Assignment[],
  types: readonly Type[],
  offset: number = parser.nameOffset,
): RegionArgument[] {
  if (types.length !== assignments.length)
    throw parser.error(`found ${plural(types.length, "type")} for ${plural(assignments.length, "assignment")}`, offset);
  return assignments.map(({ argument, operand }, index) => {
    parser.addOperand(state, operand, types[index]);
    return { ...argument, type: types[index] };
  });
}

/** Prints `prefix` and the list, unless the list is empty. */
export function printAssignments(
  printer: OpPrinter,
  regionArguments: readonly Value[],
  operands: readonly Value[],
  prefix = "",
): void {
  if (operands.length === 0) return;
  const pairs = operands.map((value, index) => `${printer.nameOf(regionArguments[index])} = ${printer.nameOf(value)}`);
  printer.write(`${prefix}(${pairs.join(", ")})`);
}
