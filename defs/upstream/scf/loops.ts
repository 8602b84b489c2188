// The sequential loops.

import {
  itemAt,
  type OpHooks,
  parseArrowTypes,
  parseAssignments,
  printAssignments,
  printOptionalArrowTypes,
  resolveAssignments,
} from "odsgen/hooks";
import { IndexType, index, typesOf, UnitAttr } from "odsgen/runtime";
import type { ForOp, WhileOp } from "../index.js";
import { parseBody, printBody } from "../shared/bodies.js";
import { parseCounterRange, printCounterRange } from "../shared/counter-range.js";
import { whileLoopSyntax } from "../shared/while-loop.js";
import { requireTerminator } from "./regions.js";

/** `unsigned %i = %lower to %upper step %step iter_args(%a = %x) -> (types) : type { ... }` */
export const forOp: OpHooks<ForOp> = {
  parse(parser, state) {
    if (parser.consumeKeyword("unsigned")) state.setProperty("unsignedCmp", UnitAttr.get(parser.context));
    const { counter, bounds } = parseCounterRange(parser);
    const carriesValues = parser.consumeKeyword("iter_args");
    const assignments = carriesValues ? parseAssignments(parser) : [];
    if (carriesValues) state.addResultTypes(parseArrowTypes(parser));
    const type = parser.consume(":") ? parser.parseType() : index(parser.context);
    parser.addOperands(state, bounds, type);
    const carried = resolveAssignments(parser, state, assignments, state.resultTypes);
    parseBody(parser, state, [{ ...counter, type }, ...carried]);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const counter = itemAt(op.region.arguments, 0);
    const carried = op.region.arguments.slice(1);
    if (op.getAttribute("unsignedCmp")) printer.write(" unsigned");
    printCounterRange(printer, counter, [op.lowerBound, op.upperBound, op.step]);
    printAssignments(printer, carried, op.initArgs, " iter_args");
    printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
    if (!(counter.type instanceof IndexType)) {
      printer.write("  : ");
      printer.printType(counter.type);
    }
    printBody(printer, op.region);
    printer.printAttrDict(op, ["unsignedCmp"]);
  },
  verify(op) {
    if (op.initArgs.length !== op.results.length)
      throw op.error(`needs a result for each initial value, but has ${op.results.length} for ${op.initArgs.length}`);
  },
  verifyRegions(op) {
    if (op.region.arguments[0]?.type !== op.lowerBound.type)
      throw op.error(`needs the first argument of its body to be '${op.lowerBound.type}', like its bounds`);
  },
};

export const whileOp: OpHooks<WhileOp> = {
  ...whileLoopSyntax,
  verify(op) {
    requireTerminator(op, op.before, "scf.condition");
    requireTerminator(op, op.after, "scf.yield");
  },
};
