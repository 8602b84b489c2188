// `%i = %lower to %upper step %step`, which opens a counted loop.

import {
  type OpParser,
  type OpPrinter,
  parseUntypedArgument,
  type UnresolvedOperand,
  type UntypedArgument,
} from "odsgen/hooks";
import type { Value } from "odsgen/runtime";

/** Reads the range. `bounds` holds the lower bound, the upper bound and the step. */
export function parseCounterRange(parser: OpParser): { counter: UntypedArgument; bounds: UnresolvedOperand[] } {
  const counter = parseUntypedArgument(parser);
  parser.expect("=");
  const lower = parser.parseOperand();
  parser.expectKeyword("to");
  const upper = parser.parseOperand();
  parser.expectKeyword("step");
  return { counter, bounds: [lower, upper, parser.parseOperand()] };
}

/** Prints the range, with a leading space. */
export function printCounterRange(printer: OpPrinter, counter: Value, bounds: readonly Value[]): void {
  const [lower, upper, step] = bounds.map((value) => printer.nameOf(value));
  printer.write(` ${printer.nameOf(counter)} = ${lower} to ${upper} step ${step}`);
}
