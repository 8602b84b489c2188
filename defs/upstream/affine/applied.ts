// The ops that apply one map or set to all their operands: `#map(%i, %j)[%n]`.

import {
  type OperationState,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  parseOptionalArrowTypes,
  printOptionalArrowTypes,
} from "odsgen/hooks";
import { AffineMapAttr, IntegerSetAttr, index, typesOf, type Value } from "odsgen/runtime";
import type { AffineApplyOp, AffineIfOp, AffineMaxOp, AffineMinOp } from "../index.js";
import { affineOperandsFit, parseDimsAndSymbols, printDimsAndSymbols } from "../shared/affine-operands.js";
import { parseThenElse, printThenElse } from "../shared/bodies.js";

export function printApplied(
  printer: OpPrinter,
  applied: AffineMapAttr | IntegerSetAttr,
  values: readonly Value[],
): void {
  printer.write(" ");
  printer.printAttribute(applied);
  printDimsAndSymbols(printer, values, applied.value.numDims);
}

function parseComputation(parser: OpParser, state: OperationState, checksBrackets: boolean): void {
  const map = parser.parseAttributeOf(AffineMapAttr);
  const operands = parseDimsAndSymbols(parser, checksBrackets ? map.value : undefined);
  if (operands.length !== map.value.numInputs)
    throw parser.error(
      `expected an operand for each input of ${map.value}, but found ${operands.length}`,
      parser.nameOffset,
    );
  state.setProperty("map", map);
  parser.addOperands(state, operands, index(parser.context));
  parser.parseAttrDict(state);
  state.addResultTypes([index(parser.context)]);
}

export const apply: OpHooks<AffineApplyOp | AffineMinOp | AffineMaxOp> = {
  parse: (parser, state) => parseComputation(parser, state, true),
  print(op, printer) {
    printApplied(printer, op.mapAttr, op.operands);
    printer.printAttrDict(op, ["map"]);
  },
  canPrint: (op) => affineOperandsFit(op.map, op.operands),
};

/** `affine.min` and `affine.max` take an operand in either pair of brackets. */
export const extremum: OpHooks<AffineMinOp | AffineMaxOp> = {
  ...apply,
  parse: (parser, state) => parseComputation(parser, state, false),
};

/** `#set(...)[...] -> types { ... } else { ... }` */
export const ifOp: OpHooks<AffineIfOp> = {
  parse(parser, state) {
    const condition = parser.parseAttributeOf(IntegerSetAttr);
    state.setProperty("condition", condition);
    parser.addOperands(state, parseDimsAndSymbols(parser, condition.value), index(parser.context));
    state.addResultTypes(parseOptionalArrowTypes(parser));
    parseThenElse(parser, state);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printApplied(printer, op.conditionAttr, op.operands);
    printOptionalArrowTypes(printer, typesOf(op.results));
    printThenElse(printer, op.thenRegion, op.elseRegion);
    printer.printAttrDict(op, ["condition"]);
  },
  canPrint: (op) => affineOperandsFit(op.condition, op.operands),
};
