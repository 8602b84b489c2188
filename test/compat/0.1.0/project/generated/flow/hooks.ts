import {
  AffineMapAttr,
  affineOperandsFit,
  BoolAttr,
  caseRegions,
  cast,
  dimensionList,
  dynamicIndexList,
  functionSyntax,
  IntegerAttr,
  i32,
  index,
  integerAttr,
  invalid,
  parseAffineMapOfOperands,
  parseAssignments,
  parseCounterRange,
  parseDestination,
  parseDimensionList,
  parseNamedOperands,
  parseOptionalArrowTypes,
  parsePrefetchHints,
  parseTypedOperands,
  printAffineMapOfOperands,
  printAssignments,
  printCounterRange,
  printDestination,
  printDimensionList,
  printNamedOperands,
  printOptionalArrowTypes,
  printPrefetchHints,
  printTypedOperands,
  resolveAssignments,
  resultNamed,
  TupleType,
  todo,
  typesOf,
  verifyCaseRegions,
  verifyIndexList,
  verifyYieldsResults,
  whileLoopSyntax,
} from "odsgen/runtime";
import type { Hooks } from "./hook-types.js";
import { ConstOp, TaskOp } from "./ops.js";
import { GridType } from "./types.js";

export const hooks: Hooks = {
  dialect: {
    materializeConstant: (builder, value) => ConstOp.create(builder, { value: Number(cast(value, IntegerAttr).value) }),
    verifyOpAttribute(op, name, value) {
      if (!(value instanceof BoolAttr)) throw op.error(`needs '${name}' to be a boolean`);
    },
    writeType(type, writer) {
      if (!(type instanceof GridType)) return false;
      writer.writeList(type.shape, (size) => writer.writeString(String(size)));
      return true;
    },
    readType: (reader) => GridType.get(reader.context, { shape: reader.readList(() => BigInt(reader.readString())) }),
  },
  custom: {
    Cases: caseRegions,
    DimensionList: dimensionList,
    DynamicIndexList: dynamicIndexList,
    Typed: {
      parse(parser) {
        const { operands, types } = parseTypedOperands(parser);
        return [operands, types];
      },
      print: (printer, _op, values) => printTypedOperands(printer, values),
    },
  },
  functions: {
    isLucky: (factor) => factor instanceof IntegerAttr && factor.value === 7n,
    bumped: (_rewriter, factor) => integerAttr(factor.type, factor.value + 1n),
  },
  GridType: {
    parse(parser) {
      parser.expect("<");
      const shape = parseDimensionList(parser);
      parser.expect(">");
      return GridType.get(parser.context, { shape });
    },
    print({ shape }, printer) {
      printer.write("<");
      printDimensionList(printer, shape);
      printer.write(">");
    },
    verify({ shape }) {
      if (shape.length > 3) throw invalid("a grid has three dimensions at most");
    },
    valueName: () => "grid",
  },
  SpotAttr: { alias: ({ radius }) => (radius > 9 ? "wide" : undefined) },
  ConstOp: { fold: (op) => op.valueAttr, nameResults: (op, setName) => setName(op.result, `c${op.value}`) },
  AddOp: {
    getCost: (op) => (op.lhs === op.rhs ? 0 : 1),
    fold: (op, [lhs, rhs]) =>
      lhs instanceof IntegerAttr && rhs instanceof IntegerAttr
        ? integerAttr(op.sum.type, lhs.value + rhs.value)
        : undefined,
  },
  ScaleOp: {
    verify: todo(() => {
      throw invalid("a stub never runs");
    }),
  },
  PackOp: {
    inferResultTypes: (op) => [TupleType.get(op.context, { types: typesOf(op.items) })],
    nameResults: resultNamed("packed"),
  },
  SliceOp: { verify: (op) => verifyIndexList(op, "offset", op.offsets, op.staticOffsets) },
  PickOp: { verify: (op) => verifyCaseRegions(op, op.cases, op.bodies) },
  TaskOp: functionSyntax(),
  WhileOp: whileLoopSyntax,
  CountOp: {
    parse(parser, state) {
      const { counter, bounds } = parseCounterRange(parser);
      const type = index(parser.context);
      parser.addOperands(state, bounds, type);
      const assignments = parser.consumeKeyword("with") ? parseAssignments(parser) : [];
      state.addResultTypes(parseOptionalArrowTypes(parser));
      const carried = resolveAssignments(parser, state, assignments, state.resultTypes);
      state.addRegion(parser.parseRegion({ arguments: [{ ...counter, type }, ...carried] }));
    },
    print(op, printer) {
      const [counter, ...carried] = op.body.arguments;
      printCounterRange(printer, counter, [op.lower, op.upper, op.step]);
      printAssignments(printer, carried, op.inits, " with");
      printOptionalArrowTypes(printer, typesOf(op.finals));
      printer.write(" ");
      printer.printRegion(op.body, { entryArguments: false });
    },
    nameBlockArguments: (_op, region, setName) => setName(region.arguments[0], "i"),
    verifyRegions: (op) => verifyYieldsResults(op, op.body),
  },
  FetchOp: {
    parse(parser, state) {
      const { map, operands } = parseAffineMapOfOperands(parser);
      state.setProperty("map", AffineMapAttr.get(parser.context, { value: map }));
      parser.addOperands(state, operands, index(parser.context));
      parsePrefetchHints(parser, state);
    },
    canPrint: (op) => affineOperandsFit(op.map, op.indices),
    print(op, printer) {
      printer.write(" [");
      printAffineMapOfOperands(printer, op.map, op.indices);
      printer.write("]");
      printPrefetchHints(printer, op);
    },
  },
  NoteOp: {
    parse(parser, state) {
      const [operands, names] = parseNamedOperands(parser);
      parser.addOperands(state, operands, i32(parser.context));
      state.setProperty("names", names);
    },
    print: (op, printer) => printNamedOperands(printer, op.values, op.names, " "),
  },
  GotoOp: {
    parse(parser, state) {
      const { block, operands, types } = parseDestination(parser);
      state.successors = [block];
      parser.addOperands(state, operands, types);
    },
    print(op, printer) {
      printer.write(" ");
      printDestination(printer, op.target, op.values);
    },
    successorOperands: (op) => op.values,
  },
  StartOp: {
    verifySymbolUses(op, symbols) {
      if (!(symbols.lookupFrom(op, op.task) instanceof TaskOp)) throw op.error("names no task");
    },
  },
};
