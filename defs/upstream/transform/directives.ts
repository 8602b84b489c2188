import { dynamicIndexList, itemAt, scalableIndexList } from "odsgen/hooks";
import { ArrayAttr, type Attribute, DenseI64ArrayAttr, FlatSymbolRefAttr, IntegerAttr, index } from "odsgen/runtime";
import type { Hooks } from "../index.js";
import { parsePassOptions, printPassOptions } from "./pass-options.js";
import { parsePositions, printPositions } from "./positions.js";
import { parseHandleSignature, parseUnarySignature, printHandleSignature, printUnarySignature } from "./signatures.js";

export const directives: NonNullable<Hooks["custom"]> = {
  DynamicIndexList: dynamicIndexList,
  DynamicIndexListInTileUsingForOp: scalableIndexList,
  ApplyRegisteredPassOptions: { parse: parsePassOptions, print: printPassOptions },
  TransformMatchDims: { parse: parsePositions, print: printPositions },

  SemiFunctionType: { parse: parseUnarySignature, print: printUnarySignature },
  SemiFunctionTypeInMatchStructuredOp: { parse: parseHandleSignature, print: printHandleSignature },
  SemiFunctionTypeInMatchStructuredDimOp: {
    parse: (parser) => (parser.at("(") ? parseUnarySignature(parser) : [parser.parseType(), undefined]),
    print: printUnarySignature,
  },
  MultitileSizesTypes: {
    parse(parser) {
      const [target, size] = parseUnarySignature(parser);
      return [target, size, size, size];
    },
    print: printUnarySignature,
  },
  ContinuousTileSizeTypes: {
    parse(parser) {
      const [target, size] = parseUnarySignature(parser);
      return [target, size, size];
    },
    print: printUnarySignature,
  },

  // `[4, %n]`, or `*(%all)`
  PackedOrDynamicIndexList: {
    parse(parser) {
      if (!parser.consume("*")) return [undefined, ...dynamicIndexList.parse(parser)];
      parser.expect("(");
      const packed = parser.parseOperand();
      parser.expect(")");
      return [packed, [], DenseI64ArrayAttr.get(parser.context, [])];
    },
    print(printer, op, packed, values, constants) {
      if (packed) printer.write(`*(${printer.nameOf(packed)})`);
      else dynamicIndexList.print(printer, op, values, constants);
    },
  },

  // `@matcher -> @action, ...`
  ForeachMatchSymbols: {
    parse(parser) {
      const { context } = parser;
      const parseSymbol = (): Attribute => FlatSymbolRefAttr.get(context, parser.parseSymbolName());
      const actions: Attribute[] = [];
      const matchers = parser.parseSeparated(() => {
        const matcher = parseSymbol();
        parser.expect("->");
        actions.push(parseSymbol());
        return matcher;
      });
      return [ArrayAttr.get(context, { value: matchers }), ArrayAttr.get(context, { value: actions })];
    },
    print(printer, _op, matchers, actions) {
      const printPair = (matcher: Attribute, position: number): void => {
        printer.newline();
        printer.printAttribute(matcher);
        printer.write(" -> ");
        printer.printAttribute(itemAt(actions.value, position));
      };
      printer.indented(() => printer.indented(() => printer.printList(matchers.value, printPair)));
    },
  },

  // Nothing, `%root : type`, or `%root, %extra : (type, type)`
  SequenceOpOperands: {
    parse(parser) {
      const [root, ...extras] = parser.parseOperands();
      if (!root) return [undefined, undefined, [], []];
      parser.expect(":");
      const parseType = () => parser.parseType();
      const [rootType, ...types] = parser.at("(") ? parser.parseList("(", parseType) : parser.parseSeparated(parseType);
      return [root, rootType, extras, types];
    },
    print(printer, op, root, _rootType, extras) {
      if (!root) return;
      printer.printOperands(op.operands);
      printer.write(extras.length > 0 ? " : (" : " : ");
      printer.printTypesOf(op.operands);
      if (extras.length > 0) printer.write(")");
    },
  },

  AlternativesOpSelectedRegion: {
    parse(parser) {
      if (parser.at("%id")) return [undefined, parser.parseOperand()];
      if (!parser.atNumber()) throw parser.expected("a region's number, or a value that holds one");
      return [
        IntegerAttr.get(parser.context, { value: parser.parseBigInt(64), type: index(parser.context) }),
        undefined,
      ];
    },
    print: (printer, _op, constant, value) => printer.write(value ? printer.nameOf(value) : `${constant?.value}`),
  },
};
