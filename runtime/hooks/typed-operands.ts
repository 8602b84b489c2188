// `(%a, %b : i32, f32)`, by itself or after a successor.
import type { Type } from "../core/interned.js";
import type { Block } from "../ir/block.js";
import type { Value } from "../ir/value.js";
import type { OpParser, UnresolvedOperand } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

export interface TypedOperands {
  readonly operands: readonly UnresolvedOperand[];
  readonly types: readonly Type[];
}

/** Reads `(%a, %b : i32, f32)`, or `()` for no operands. */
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

/** `^block(%a : i32)`, or the block alone. */
export function parseDestination(parser: OpParser): TypedOperands & { readonly block: Block } {
  const block = parser.parseSuccessor();
  return { block, ...(parser.at("(") ? parseTypedOperands(parser) : { operands: [], types: [] }) };
}

export function printDestination(printer: OpPrinter, block: Block, values: readonly Value[]): void {
  printer.printSuccessor(block);
  if (values.length > 0) printTypedOperands(printer, values);
}
