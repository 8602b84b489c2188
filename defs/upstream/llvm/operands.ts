// `(%a, %b : i32, f32)`, after a successor or a bundle's tag.
import type { Block, OpParser, OpPrinter, Type, UnresolvedOperand, Value } from "odsgen/runtime";

export interface TypedOperands {
  readonly operands: readonly UnresolvedOperand[];
  readonly types: readonly Type[];
}

export function parseTypedOperands(parser: OpParser): TypedOperands {
  parser.expect("(");
  const operands = parser.parseOperands();
  if (operands.length > 0) parser.expect(":");
  const types = operands.length > 0 ? parser.parseTypes() : [];
  if (types.length !== operands.length) throw parser.error("this list needs one type for each operand");
  parser.expect(")");
  return { operands, types };
}

export function printTypedOperands(printer: OpPrinter, values: readonly Value[]): void {
  printer.write("(");
  printer.printOperands(values);
  if (values.length > 0) printer.write(" : ");
  printer.printTypesOf(values);
  printer.write(")");
}

export function parseDestination(parser: OpParser): TypedOperands & { readonly block: Block } {
  const block = parser.parseSuccessor();
  return { block, ...(parser.at("(") ? parseTypedOperands(parser) : { operands: [], types: [] }) };
}

export function printDestination(printer: OpPrinter, block: Block, values: readonly Value[]): void {
  printer.printSuccessor(block);
  if (values.length > 0) printTypedOperands(printer, values);
}

/** Groups as a custom directive returns them. */
export function splitGroups(
  groups: readonly TypedOperands[],
): [operands: (readonly UnresolvedOperand[])[], types: (readonly Type[])[]] {
  return [groups.map(({ operands }) => operands), groups.map(({ types }) => types)];
}
