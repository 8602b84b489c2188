import {
  itemAt,
  type OpHooks,
  parseOptionalArrowTypes,
  printOptionalArrowTypes,
  sameValue,
  segmentSizes,
  type UnresolvedOperand,
  verifyTypesMatch,
} from "odsgen/hooks";
import { constantOf, IntegerAttr, index, typesOf } from "odsgen/runtime";
import type { ParallelOp, ReduceOp, ReduceReturnOp } from "../index.js";
import { parseBody, printBody } from "../shared/bodies.js";
import { parseCounters, printGroup } from "./counters.js";
import { requireTerminator } from "./regions.js";

/** `(%i) = (%lower) to (%upper) step (%step) init (%x) -> types { ... }` */
export const parallel: OpHooks<ParallelOp> = {
  parse(parser, state) {
    const { context } = parser;
    const counters = parseCounters(parser);
    const parseGroup = (): UnresolvedOperand[] => parser.parseList("(", () => parser.parseOperand());
    const parseBounds = (): UnresolvedOperand[] => {
      const { offset } = parser;
      const bounds = parseGroup();
      if (bounds.length !== counters.length)
        throw parser.error("expected one value for each of the loop's counters", offset);
      parser.addOperands(state, bounds, index(context));
      return bounds;
    };
    parser.expect("=");
    const lower = parseBounds();
    parser.expectKeyword("to");
    const upper = parseBounds();
    parser.expectKeyword("step");
    const steps = parseBounds();
    const initial = parser.consumeKeyword("init") ? parseGroup() : [];
    state.addResultTypes(parseOptionalArrowTypes(parser));
    parser.addOperands(state, initial, state.resultTypes);
    state.setProperty("operandSegmentSizes", segmentSizes(context, [lower, upper, steps, initial]));
    parseBody(parser, state, counters);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printGroup(printer, "", op.region.arguments);
    printGroup(printer, " =", op.lowerBound);
    printGroup(printer, " to", op.upperBound);
    printGroup(printer, " step", op.step);
    if (op.initVals.length > 0) printGroup(printer, " init", op.initVals);
    printOptionalArrowTypes(printer, typesOf(op.results));
    printBody(printer, op.region, true);
    printer.printAttrDict(op, ["operandSegmentSizes"]);
  },
  canPrint: ({ lowerBound, upperBound, step, initVals, results }) =>
    lowerBound.length === step.length &&
    upperBound.length === step.length &&
    sameValue(typesOf(initVals), typesOf(results)),
  verify(op) {
    const { step, results, initVals, region } = op;
    if (step.length === 0) throw op.error("needs at least one dimension");
    for (const constant of step.map(constantOf)) {
      if (constant instanceof IntegerAttr && constant.value <= 0n)
        throw op.error(`needs positive steps, but has ${constant.value}`);
    }
    verifyTypesMatch(op, "block argument", region.arguments, typesOf(step), "its steps");
    const reduction = requireTerminator(op, region, "scf.reduce");
    if (reduction.operands.length !== results.length || initVals.length !== results.length)
      throw op.error(
        `needs as many results, initial values and reduced values, but has ${results.length}, ${initVals.length} and ${reduction.operands.length}`,
      );
    verifyTypesMatch(reduction, "operand", reduction.operands, typesOf(results), "the loop's results");
  },
};

export const reduce: OpHooks<ReduceOp> = {
  verifyRegions(op) {
    const { operands, reductions } = op;
    if (reductions.length !== operands.length)
      throw op.error(`needs a region for each operand, but has ${reductions.length} for ${operands.length}`);
    reductions.forEach((region, at) => {
      const { type } = itemAt(operands, at);
      verifyTypesMatch(op, "block argument", region.arguments, [type, type], `the values that region #${at} combines`);
      requireTerminator(op, region, "scf.reduce.return");
    });
  },
};

export const reduceReturn: OpHooks<ReduceReturnOp> = {
  verify(op) {
    const combined = op.parentBlock?.arguments[0]?.type;
    if (combined && combined !== op.result.type)
      throw op.error(`returns '${op.result.type}', but its region combines values of type '${combined}'`);
  },
};
