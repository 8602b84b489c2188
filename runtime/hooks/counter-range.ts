// `%i = %lower to %upper step %step`, which opens a counted loop.
import type { Value } from "../ir/value.js";
import type { OpParser, UnresolvedOperand } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";
import { parseUntypedArgument, type UntypedArgument } from "./assignments.js";

/** The counter, and the lower bound, the upper bound and the step. */
export function parseCounterRange(parser: OpParser): { counter: UntypedArgument; bounds: UnresolvedOperand[] } {
  const counter = parseUntypedArgument(parser);
  parser.expect("=");
  const lower = parser.parseOperand();
  parser.expectKeyword("to");
  const upper = parser.parseOperand();
  parser.expectKeyword("step");
  return { counter, bounds: [lower, upper, parser.parseOperand()] };
}

/** With a leading space. */
export function printCounterRange(printer: OpPrinter, counter: Value, bounds: readonly Value[]): void {
  const [lower, upper, step] = bounds.map((value) => printer.nameOf(value));
  printer.write(` ${printer.nameOf(counter)} = ${lower} to ${upper} step ${step}`);
}
