// `ins(%a, %b : types) outs(%c : types)`, which every structured op has.
import { type OperationState, type OpParser, type OpPrinter, operandSegment, segmentSizes } from "odsgen/hooks";
import type { Operation, Value } from "odsgen/runtime";

function parseGroup(parser: OpParser, state: OperationState, keyword: string): Value[] {
  if (!parser.consumeKeyword(keyword)) return [];
  const start = state.operands.length;
  parser.expect("(");
  const operands = parser.parseOperands();
  parser.expect(":");
  parser.addOperands(
    state,
    operands,
    parser.parseSeparated(() => parser.parseType()),
  );
  parser.expect(")");
  return state.operands.slice(start);
}

/** Properties and attributes may come first. Returns the inputs and the outputs. */
export function parseInsOuts(parser: OpParser, state: OperationState): [inputs: Value[], outputs: Value[]] {
  parser.parsePropDict(state);
  parser.parseAttrDict(state);
  return [parseGroup(parser, state, "ins"), parseGroup(parser, state, "outs")];
}

/** The same, for an op with `operandSegmentSizes`. */
export function parseSegmentedInsOuts(parser: OpParser, state: OperationState): void {
  state.setProperty("operandSegmentSizes", segmentSizes(parser.context, parseInsOuts(parser, state)));
}

function printGroup(printer: OpPrinter, keyword: string, values: readonly Value[]): void {
  if (values.length === 0) return;
  printer.write(` ${keyword}(`);
  printer.printOperands(values);
  printer.write(" : ");
  printer.printTypesOf(values);
  printer.write(")");
}

export function printInsOuts(printer: OpPrinter, inputs: readonly Value[], outputs: readonly Value[]): void {
  printGroup(printer, "ins", inputs);
  printGroup(printer, "outs", outputs);
}

export function printSegmentedInsOuts(printer: OpPrinter, op: Operation): void {
  printInsOuts(printer, operandSegment(op, 0), operandSegment(op, 1));
}
