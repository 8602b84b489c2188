// `(%i, %j) = (bounds) to (bounds) step (2, 1) reduce ("addf") -> (types) { ... }`

import { type OpHooks, type OpParser, parseOptionalArrowTypes, printOptionalArrowTypes } from "odsgen/hooks";
import { ArrayAttr, cast, IndexType, IntegerAttr, i64, index, integerAttr, typesOf } from "odsgen/runtime";
import { AtomicRMWKind } from "../../arith/index.js";
import type { AffineParallelOp } from "../index.js";
import { parseAffineMapOfOperands } from "../shared/affine-operands.js";
import { parseBody, printBody } from "../shared/bodies.js";
import { boundsFit, parseBounds, printBounds } from "./parallel-bounds.js";

/** A step may be any expression that folds to a constant. */
function parseSteps(parser: OpParser): bigint[] {
  const { offset } = parser;
  return parseAffineMapOfOperands(parser, "(").map.results.map((step) => {
    if (step.kind !== "constant") throw parser.error("each step must be a constant", offset);
    return step.value;
  });
}

function parseReduction(parser: OpParser): IntegerAttr {
  if (!parser.at("string")) throw parser.expected('a reduction in quotes, such as "addf"');
  return AtomicRMWKind.toAttr(parser.context, AtomicRMWKind.parseKeyword(parser));
}

export const parallel: OpHooks<AffineParallelOp> = {
  parse(parser, state) {
    const { context } = parser;
    const counters = parser.parseList("(", () => parser.parseArgument({ type: index(context) }));
    parser.expect("=");
    parseBounds(parser, state, "lower");
    parser.expectKeyword("to");
    parseBounds(parser, state, "upper");
    const steps = parser.consumeKeyword("step") ? parseSteps(parser) : counters.map(() => 1n);
    state.setProperty("steps", ArrayAttr.get(context, { value: steps.map((step) => integerAttr(i64(context), step)) }));
    const reductions = parser.consumeKeyword("reduce") ? parser.parseList("(", () => parseReduction(parser)) : [];
    state.setProperty("reductions", ArrayAttr.get(context, { value: reductions }));
    state.addResultTypes(parseOptionalArrowTypes(parser));
    parseBody(parser, state, counters);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const { lowerBoundsMap, upperBoundsMap, operands } = op;
    printer.write(" (");
    printer.printOperands(op.region.arguments);
    printer.write(") = ");
    printBounds(printer, "lower", lowerBoundsMap, op.lowerBoundsGroups, operands);
    printer.write(" to ");
    printBounds(printer, "upper", upperBoundsMap, op.upperBoundsGroups, operands.slice(lowerBoundsMap.numInputs));
    const steps = op.steps.value.map((step) => cast(step, IntegerAttr).value);
    if (steps.some((step) => step !== 1n)) printer.write(` step (${steps.join(", ")})`);
    const reductions = op.reductions.value.map((kind) => `"${AtomicRMWKind.fromAttr(kind)}"`);
    if (reductions.length > 0) printer.write(` reduce (${reductions.join(", ")})`);
    printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
    printBody(printer, op.region);
    printer.printOptionalDictionary(op.attributes);
  },
  canPrint({ lowerBoundsMap, lowerBoundsGroups, upperBoundsMap, upperBoundsGroups, operands, region, steps }) {
    const loops = region.arguments.length;
    return (
      region.arguments.every(({ type }) => type instanceof IndexType) &&
      steps.value.length === loops &&
      operands.length === lowerBoundsMap.numInputs + upperBoundsMap.numInputs &&
      boundsFit(lowerBoundsMap, lowerBoundsGroups, loops) &&
      boundsFit(upperBoundsMap, upperBoundsGroups, loops)
    );
  },
};
