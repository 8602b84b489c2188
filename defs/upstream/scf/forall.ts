import {
  itemAt,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  type ParsedIndexList,
  parseAssignments,
  parseIndexList,
  parseOptionalArrowTypes,
  printAssignments,
  printIndexList,
  printOptionalArrowTypes,
  resolveAssignments,
  segmentSizes,
  verifyIndexList,
  verifyTypesMatch,
} from "odsgen/hooks";
import { DenseI64ArrayAttr, index, typesOf, type Value } from "odsgen/runtime";
import { ForallOp, type InParallelOp } from "../index.js";
import { parseBody, printBody } from "../shared/bodies.js";
import { parseCounters, printGroup } from "./counters.js";

const BOUND_NAMES = ["staticLowerBound", "staticUpperBound", "staticStep"];

type Bounds = Pick<ParsedIndexList, "operands" | "constants">;

/** The lower bounds, the upper bounds and the steps. `in (...)` counts from 0 in steps of 1. */
function parseBounds(parser: OpParser, rank: number): Bounds[] {
  const parseNext = (): Bounds => parseIndexList(parser, { open: "(" });
  const repeated = (value: bigint): Bounds => ({
    operands: [],
    constants: DenseI64ArrayAttr.get(parser.context, new BigInt64Array(rank).fill(value)),
  });
  if (parser.consumeKeyword("in")) return [repeated(0n), parseNext(), repeated(1n)];
  parser.expect("=");
  const lower = parseNext();
  parser.expectKeyword("to");
  const upper = parseNext();
  parser.expectKeyword("step");
  return [lower, upper, parseNext()];
}

function printBounds(printer: OpPrinter, op: ForallOp): void {
  const printNext = (word: string, values: readonly Value[], constants: BigInt64Array): void => {
    printer.write(` ${word} `);
    printIndexList(printer, values, constants, { open: "(" });
  };
  const isNormalized = op.staticLowerBound.every((bound) => bound === 0n) && op.staticStep.every((step) => step === 1n);
  if (!isNormalized) printNext("=", op.dynamicLowerBound, op.staticLowerBound);
  printNext(isNormalized ? "in" : "to", op.dynamicUpperBound, op.staticUpperBound);
  if (!isNormalized) printNext("step", op.dynamicStep, op.staticStep);
}

function verifyMapping(op: ForallOp, rank: number): void {
  const mapping = op.mapping?.value ?? [];
  const count = (trait: string): number => mapping.filter((entry) => entry.hasTrait(trait)).length;
  const mapped = count("DeviceMappingAttrInterface");
  if (mapping.length > 0 && mapped !== rank)
    throw op.error(`needs to map each dimension, but maps ${mapped} of ${rank}`);
  if (count("DeviceMaskingAttrInterface") > 1) throw op.error("may have only one mask in its mapping");
}

/** `(%i) = (0) to (%n) step (2) shared_outs(%o = %x) -> (types) { ... }` */
export const forall: OpHooks<ForallOp> = {
  parse(parser, state) {
    const { context } = parser;
    const counters = parseCounters(parser);
    const bounds = parseBounds(parser, counters.length);
    bounds.forEach(({ operands, constants }, at) => {
      parser.addOperands(state, operands, index(context));
      state.setProperty(itemAt(BOUND_NAMES, at), constants);
    });
    const hasOutputs = parser.consumeKeyword("shared_outs");
    const outputs = hasOutputs ? parseAssignments(parser) : [];
    if (hasOutputs) state.addResultTypes(parseOptionalArrowTypes(parser));
    state.setProperty(
      "operandSegmentSizes",
      segmentSizes(context, [...bounds.map(({ operands }) => operands), outputs]),
    );
    parseBody(parser, state, [...counters, ...resolveAssignments(parser, state, outputs, state.resultTypes)]);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const { region, results } = op;
    const rank = op.staticLowerBound.length;
    printGroup(printer, "", region.arguments.slice(0, rank));
    printBounds(printer, op);
    printAssignments(printer, region.arguments.slice(rank), op.outputs, " shared_outs");
    printOptionalArrowTypes(printer, typesOf(results), { parenthesized: true });
    const terminator = region.entryBlock.lastOp;
    const isImplicit = terminator?.attributes.size === 0 && !itemAt(terminator.regions, 0).entryBlock.firstOp;
    printBody(printer, region, results.length > 0 || !isImplicit);
    printer.printAttrDict(op, ["operandSegmentSizes", ...BOUND_NAMES]);
  },
  verify(op) {
    const rank = op.staticLowerBound.length;
    const outputs = typesOf(op.outputs);
    verifyTypesMatch(op, "result", op.results, outputs, "its outputs");
    const counters = Array.from({ length: rank }, () => index(op.context));
    verifyTypesMatch(op, "block argument", op.region.arguments, [...counters, ...outputs], "its counters and outputs");
    verifyMapping(op, rank);
    verifyIndexList(op, "lower bound", op.dynamicLowerBound, op.staticLowerBound);
    verifyIndexList(op, "upper bound", op.dynamicUpperBound, op.staticUpperBound, rank);
    verifyIndexList(op, "step", op.dynamicStep, op.staticStep, rank);
  },
};

export const inParallel: OpHooks<InParallelOp> = {
  parse(parser, state) {
    const region = state.addRegion(parser.parseRegion());
    if (region.isEmpty) region.addBlock();
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printRegion(op.region);
    printer.printAttrDict(op);
  },
  verify(op) {
    const loop = op.parentOp;
    const outputs: readonly Value[] =
      loop instanceof ForallOp ? loop.region.arguments.slice(loop.staticLowerBound.length) : [];
    for (const inner of op.region.entryBlock.ops) {
      if (!inner.hasTrait("ParallelCombiningOpInterface"))
        throw op.error(`may only hold ops that combine results in parallel, which '${inner.name}' does not`);
      if (inner.name === "tensor.parallel_insert_slice" && !outputs.some((output) => output === inner.operands[1]))
        throw inner.error("must insert into one of the loop's shared outputs");
    }
  },
};
