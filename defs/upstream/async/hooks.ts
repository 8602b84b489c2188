import {
  functionSyntax,
  itemAt,
  type OperationState,
  type OpParser,
  parseOptionalArrowTypes,
  parseUntypedArgument,
  printOptionalArrowTypes,
  type RegionArgument,
  sameValue,
} from "odsgen/hooks";
import { DenseI32ArrayAttr, typesOf } from "odsgen/runtime";
import { type Hooks, TokenType, ValueType } from "../index.js";

/** `%value as %payload: !async.value<f32>` */
function parseUnwrapped(parser: OpParser, state: OperationState): RegionArgument {
  const operand = parser.parseOperand();
  parser.expectKeyword("as");
  const argument = parseUntypedArgument(parser);
  parser.expect(":");
  const type = parser.parseTypeOf(ValueType);
  parser.addOperand(state, operand, type);
  return { ...argument, type: type.valueType };
}

export const hooks: Hooks = {
  ValueType: {
    parse(parser) {
      parser.expect("<");
      const valueType = parser.parseType();
      parser.expect(">");
      return ValueType.get(parser.context, { valueType });
    },
    print({ valueType }, printer) {
      printer.write("<");
      printer.printType(valueType);
      printer.write(">");
    },
  },
  custom: {
    AwaitResultType: {
      parse(parser) {
        const type = parser.parseType();
        return [type, type instanceof ValueType ? type.valueType : undefined];
      },
      print: (printer, _op, type) => printer.printType(type),
      canPrint: (_op, type, result) => result === (type instanceof ValueType ? type.valueType : undefined),
    },
  },
  FuncOp: { ...functionSyntax(), isDeclaration: (op) => op.body.isEmpty },
  ExecuteOp: {
    parse(parser, state) {
      const { context } = parser;
      const tokens = parser.at("[") ? parser.parseList("[", () => parser.parseOperand()) : [];
      parser.addOperands(state, tokens, TokenType.get(context));
      const payloads = parser.at("(") ? parser.parseList("(", () => parseUnwrapped(parser, state)) : [];
      state.setProperty("operandSegmentSizes", DenseI32ArrayAttr.get(context, [tokens.length, payloads.length]));
      state.addResultTypes([TokenType.get(context), ...parseOptionalArrowTypes(parser)]);
      parser.parseAttrDictWithKeyword(state);
      state.addRegion(parser.parseRegion({ arguments: payloads }));
    },
    print(op, printer) {
      if (op.dependencies.length > 0)
        printer.write(` [${op.dependencies.map((token) => printer.nameOf(token)).join(", ")}]`);
      if (op.bodyOperands.length > 0) {
        printer.write(" (");
        printer.printList(op.bodyOperands, (value, index) => {
          printer.write(`${printer.nameOf(value)} as ${printer.nameOf(itemAt(op.bodyRegion.arguments, index))}: `);
          printer.printType(value.type);
        });
        printer.write(")");
      }
      printOptionalArrowTypes(printer, typesOf(op.bodyResults));
      printer.printAttrDictWithKeyword(op, ["operandSegmentSizes"]);
      printer.write(" ");
      printer.printRegion(op.bodyRegion, { entryArguments: false });
    },
    canPrint: ({ bodyOperands, bodyRegion }) =>
      sameValue(
        bodyOperands.map(({ type }) => type instanceof ValueType && type.valueType),
        typesOf(bodyRegion.arguments),
      ),
  },
};
