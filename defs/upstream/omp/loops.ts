import {
  itemAt,
  type OpParser,
  type OpPrinter,
  parseColonType,
  parseUntypedArgument,
  printColonType,
  type UnresolvedOperand,
} from "odsgen/hooks";
import { DenseI64ArrayAttr, i64, integerAttr, UnitAttr, type Value } from "odsgen/runtime";
import { CanonicalLoopInfoType, type Hooks } from "../index.js";
import { cliName, placeOf } from "./loop-names.js";

const parseValues = (parser: OpParser): UnresolvedOperand[] => parser.parseList("(", () => parser.parseOperand());

const valuesText = (printer: OpPrinter, values: readonly Value[]): string =>
  `(${values.map((value) => printer.nameOf(value)).join(", ")})`;

function inParentheses<T>(parser: OpParser, parse: () => T): T {
  parser.expect("(");
  const parsed = parse();
  parser.expect(")");
  return parsed;
}

/** `(%generated, ...) <- (%transformed, ...)` */
export const loopTransformClis: Required<NonNullable<Hooks["custom"]>>["LoopTransformClis"] = {
  parse(parser) {
    const generated = parser.at("(") ? parseValues(parser) : [];
    parser.expect("<");
    parser.expect("-");
    return [generated, parseValues(parser)];
  },
  print(printer, _op, generated, transformed) {
    if (generated.length > 0) printer.write(valuesText(printer, generated));
    printer.write(` <- ${valuesText(printer, transformed)}`);
  },
};

export const loopOps: Hooks = {
  LoopNestOp: {
    parse(parser, state) {
      const { context } = parser;
      const counters = parser.parseList("(", () => parseUntypedArgument(parser));
      const type = parseColonType(parser);
      const parseBounds = (): void => {
        const { offset } = parser;
        const bounds = parseValues(parser);
        if (bounds.length !== counters.length) throw parser.error("expected one value for each counter", offset);
        parser.addOperands(state, bounds, type);
      };
      parser.expect("=");
      parseBounds();
      parser.expectKeyword("to");
      parseBounds();
      if (parser.consumeKeyword("inclusive")) state.setProperty("loop_inclusive", UnitAttr.get(context));
      parser.expectKeyword("step");
      parseBounds();
      const collapsed = parser.consumeKeyword("collapse") ? inParentheses(parser, () => parser.parseBigInt(64)) : 1n;
      if (collapsed > 1n) state.setProperty("collapse_num_loops", integerAttr(i64(context), collapsed));
      const tiles = parser.consumeKeyword("tiles") ? parser.parseList("(", () => parser.parseBigInt(64)) : [];
      if (tiles.length > 0) state.setProperty("tile_sizes", DenseI64ArrayAttr.get(context, tiles));
      state.addRegion(parser.parseRegion({ arguments: counters.map((counter) => ({ ...counter, type })) }));
      parser.parseAttrDict(state);
    },
    print(op, printer) {
      const counters = op.region.arguments;
      printer.write(` ${valuesText(printer, counters)}`);
      printColonType(printer, itemAt(counters, 0).type);
      printer.write(` = ${valuesText(printer, op.loopLowerBounds)} to ${valuesText(printer, op.loopUpperBounds)}`);
      printer.write(`${op.loopInclusive ? " inclusive" : ""} step ${valuesText(printer, op.loopSteps)} `);
      if (op.collapseNumLoops > 1n) printer.write(`collapse(${op.collapseNumLoops}) `);
      if (op.tileSizes) printer.write(`tiles(${op.tileSizes.join(", ")}) `);
      printer.printRegion(op.region, { entryArguments: false });
      printer.printOptionalDictionary(op.attributes);
    },
    canPrint: ({ region: { arguments: counters }, operands }) =>
      counters.length > 0 &&
      operands.length === 3 * counters.length &&
      [...counters, ...operands].every(({ type }) => type === counters[0]?.type),
  },
  NewCliOp: { nameResults: (op, setName) => setName(op.result, cliName(op.result)) },
  CanonicalLoopOp: {
    parse(parser, state) {
      const cli = parser.at("(") ? inParentheses(parser, () => parser.parseOperand()) : undefined;
      const counter = parser.parseArgument();
      parser.expectKeyword("in");
      parser.expectKeyword("range");
      parser.addOperand(
        state,
        inParentheses(parser, () => parser.parseOperand()),
        counter.type,
      );
      if (cli) parser.addOperand(state, cli, CanonicalLoopInfoType.get(parser.context));
      state.addRegion(parser.parseRegion({ arguments: [counter] }));
      parser.parseAttrDict(state);
    },
    print(op, printer) {
      printer.write(`${op.cli ? valuesText(printer, [op.cli]) : ""} ${printer.nameOf(itemAt(op.region.arguments, 0))}`);
      printColonType(printer, op.tripCount.type);
      printer.write(` in range${valuesText(printer, [op.tripCount])} `);
      printer.printRegion(op.region, { entryArguments: false });
      printer.printAttrDict(op);
    },
    canPrint: ({ region, tripCount }) => region.arguments.length === 1 && region.arguments[0]?.type === tripCount.type,
    nameBlocks(op, setName) {
      if (!op.region.isEmpty) setName(op.region.entryBlock, "body_entry");
    },
    nameBlockArguments(op, region, setName) {
      const [counter] = region.arguments;
      if (counter) setName(counter, `iv${placeOf(op)}`);
    },
  },
  UnrollHeuristicOp: {
    parse(parser, state) {
      const { context } = parser;
      parser.addOperand(
        state,
        inParentheses(parser, () => parser.parseOperand()),
        CanonicalLoopInfoType.get(context),
      );
      // The op generates no loops, but the text may have an empty list of them: `-> ()`.
      if (parser.consume("->")) inParentheses(parser, () => undefined);
      parser.parseAttrDict(state);
    },
    print(op, printer) {
      printer.write(valuesText(printer, [op.applyee]));
      printer.printAttrDict(op);
    },
  },
};
