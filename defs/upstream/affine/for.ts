// `%i = lower to upper step 2 iter_args(%a = %x) -> (types) { ... }`

import {
  itemAt,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  parseArrowTypes,
  parseAssignments,
  present,
  printAssignments,
  printOptionalArrowTypes,
  resolveAssignments,
  segmentSizes,
} from "odsgen/hooks";
import {
  AffineMap,
  AffineMapAttr,
  affineSymbol,
  IndexType,
  IntegerAttr,
  index,
  integerAttr,
  typesOf,
  type Value,
} from "odsgen/runtime";
import type { AffineForOp } from "../index.js";
import { type AppliedAffineMap, affineOperandsFit, parseDimsAndSymbols } from "../shared/affine-operands.js";
import { parseBody, printBody } from "../shared/bodies.js";
import { printApplied } from "./applied.js";

/** The map of a bound that is just a value. */
const ONE_SYMBOL = new AffineMap(0, 1, [affineSymbol(0)]);

/** `4`, `%n` or `#map(...)[...]`. A map with several results has `keyword` before it. */
function parseBound(parser: OpParser, keyword: "max" | "min"): AppliedAffineMap {
  const hasKeyword = parser.consumeKeyword(keyword);
  if (parser.at("%id")) return { map: ONE_SYMBOL, operands: [parser.parseOperand()] };
  const { offset } = parser;
  const bound = parser.parseAttribute(index(parser.context));
  if (bound instanceof IntegerAttr) return { map: AffineMap.constant(bound.value), operands: [] };
  if (!(bound instanceof AffineMapAttr))
    throw parser.error(`expected an integer, a value or an affine map as a bound, but found ${bound}`, offset);
  if (bound.value.numResults > 1 && !hasKeyword)
    throw parser.error(`this bound has several results, and so needs '${keyword}' before it`, offset);
  return { map: bound.value, operands: parseDimsAndSymbols(parser, bound.value) };
}

function printBound(printer: OpPrinter, keyword: "max" | "min", bound: AffineMapAttr, values: readonly Value[]): void {
  const map = bound.value;
  const [first] = map.results;
  if (map.numResults !== 1) printer.write(` ${keyword}`);
  if (map.numResults === 1 && map.numInputs === 0 && first?.kind === "constant") printer.write(` ${first.value}`);
  else if (map.equals(ONE_SYMBOL)) printer.write(` ${printer.nameOf(itemAt(values, 0))}`);
  else printApplied(printer, bound, values);
}

function parseStep(parser: OpParser): bigint {
  const { offset } = parser;
  const { value } = parser.parseAttributeOf(IntegerAttr, index(parser.context));
  if (value < 0n) throw parser.error(`a step cannot be negative, but this one is ${value}`, offset);
  return value;
}

export const forOp: OpHooks<AffineForOp> = {
  parse(parser, state) {
    const { context } = parser;
    const type = index(context);
    const counter = parser.parseArgument({ type });
    parser.expect("=");
    const lower = parseBound(parser, "max");
    parser.expectKeyword("to");
    const upper = parseBound(parser, "min");
    state.setProperty("lowerBoundMap", AffineMapAttr.get(context, { value: lower.map }));
    state.setProperty("upperBoundMap", AffineMapAttr.get(context, { value: upper.map }));
    state.setProperty("step", integerAttr(type, parser.consumeKeyword("step") ? parseStep(parser) : 1n));
    parser.addOperands(state, [...lower.operands, ...upper.operands], type);
    const carriesValues = parser.consumeKeyword("iter_args");
    const assignments = carriesValues ? parseAssignments(parser) : [];
    if (carriesValues) state.addResultTypes(parseArrowTypes(parser));
    state.setProperty("operandSegmentSizes", segmentSizes(context, [lower.operands, upper.operands, assignments]));
    parseBody(parser, state, [counter, ...resolveAssignments(parser, state, assignments, state.resultTypes)]);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const [counter, ...carried] = op.region.arguments;
    printer.write(" ");
    printer.printArgument(present(counter, "the loop's counter"), { omitType: true });
    printer.write(" =");
    printBound(printer, "max", op.lowerBoundMapAttr, op.lowerBoundOperands);
    printer.write(" to");
    printBound(printer, "min", op.upperBoundMapAttr, op.upperBoundOperands);
    if (op.step !== 1n) printer.write(` step ${op.step}`);
    printAssignments(printer, carried, op.inits, " iter_args");
    printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
    printBody(printer, op.region);
    printer.printOptionalDictionary(op.attributes);
  },
  canPrint: (op) =>
    op.region.arguments[0]?.type instanceof IndexType &&
    op.step >= 0n &&
    affineOperandsFit(op.lowerBoundMap, op.lowerBoundOperands) &&
    affineOperandsFit(op.upperBoundMap, op.upperBoundOperands),
};
