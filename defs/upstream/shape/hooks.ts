import {
  functionSyntax,
  integerElements,
  parseColonType,
  parseOptionalArrowTypes,
  printColonType,
  printOptionalArrowTypes,
  sameValue,
} from "odsgen/hooks";
import { DenseIntElementsAttr, DictionaryAttr, index, RankedTensorType, StringAttr, typesOf } from "odsgen/runtime";
import { type Hooks, WitnessType } from "../index.js";
import { constShapeInference, inference } from "./inference.js";

export const hooks: Hooks = {
  ...inference,
  ConstSizeOp: { nameResults: (op, setName) => setName(op.result, `c${op.value}`) },
  ConstShapeOp: {
    ...constShapeInference,
    parse(parser, state) {
      const { context } = parser;
      parser.parseAttrDict(state);
      const values = parser.parseList("[", () => parser.parseBigInt(64));
      const type = RankedTensorType.get(context, { shape: [BigInt(values.length)], elementType: index(context) });
      state.setProperty("shape", DenseIntElementsAttr.get(context, { type, values }));
      state.resultTypes.push(parseColonType(parser));
    },
    print(op, printer) {
      printer.write(" ");
      printer.printAttrDict(op, ["shape"]);
      printer.write(`[${integerElements(op.shape).join(", ")}]`);
      printColonType(printer, op.result.type);
    },
    canPrint: ({ shape: { type } }) => type instanceof RankedTensorType && type.rank === 1,
  },
  ReduceOp: {
    parse(parser, state) {
      const operands = parser.parseList("(", () => parser.parseOperand());
      const shapeType = parseColonType(parser);
      state.addResultTypes(parseOptionalArrowTypes(parser));
      parser.addOperands(state, operands, [shapeType, ...state.resultTypes]);
      state.addRegion(parser.parseRegion());
      parser.parseAttrDict(state);
    },
    print(op, printer) {
      printer.write("(");
      printer.printOperands(op.operands);
      printer.write(")");
      printColonType(printer, op.shape.type);
      printOptionalArrowTypes(printer, typesOf(op.results));
      printer.write(" ");
      printer.printRegion(op.region);
      printer.printAttrDict(op);
    },
    canPrint: (op) => sameValue(typesOf(op.initVals), typesOf(op.results)),
  },
  AssumingOp: {
    parse(parser, state) {
      parser.addOperand(state, parser.parseOperand(), WitnessType.get(parser.context));
      state.addResultTypes(parseOptionalArrowTypes(parser));
      parser.ensureTerminator(state.addRegion(parser.parseRegion()), state);
      parser.parseAttrDict(state);
    },
    print(op, printer) {
      printer.write(` ${printer.nameOf(op.witness)}`);
      printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
      printer.write(" ");
      printer.printRegion(op.doRegion, { terminator: "unlessImplicit" });
      printer.printAttrDict(op);
    },
  },
  FuncOp: { ...functionSyntax(), isDeclaration: (op) => op.body.isEmpty },
  FunctionLibraryOp: {
    parse(parser, state) {
      state.setProperty("sym_name", StringAttr.get(parser.context, { value: parser.parseSymbolName() }));
      parser.parseAttrDictWithKeyword(state);
      state.addRegion(parser.parseRegion());
      parser.expectKeyword("mapping");
      state.setProperty("mapping", parser.parseAttributeOf(DictionaryAttr));
    },
    print(op, printer) {
      printer.write(" ");
      printer.printSymbolName(op.symName);
      printer.printAttrDictWithKeyword(op, ["sym_name", "mapping"]);
      printer.write(" ");
      printer.printRegion(op.body);
      printer.write(" mapping ");
      printer.printAttribute(op.mapping);
    },
  },
};
