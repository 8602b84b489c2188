import { functionSyntax, itemAt, parseNamedOperands, printNamedOperands } from "odsgen/hooks";
import { UnitAttr } from "odsgen/runtime";
import { RangeType, ValueType } from "../../pdl/index.js";
import { rangeOp, rangeTypeDirective, unspecifiedRange, valueRange } from "../../pdl/provided/ranges.js";
import type { Hooks } from "../index.js";

export const hooks: Hooks = {
  functions: {
    buildMlirPdlRangeTypeGet: unspecifiedRange,
    getGetValueTypeOpValueType: (type) =>
      type instanceof RangeType ? valueRange(type.context) : ValueType.get(type.context),
  },
  custom: {
    CreateOperationOpAttributes: {
      parse: parseNamedOperands,
      print: (printer, _op, values, names) => printNamedOperands(printer, values, names),
    },
    CreateOperationOpResults: {
      parse(parser) {
        if (!parser.consume("->")) return [[], [], undefined];
        if (parser.consume("<")) {
          parser.expectKeyword("inferred");
          parser.expect(">");
          return [[], [], UnitAttr.get(parser.context)];
        }
        parser.expect("(");
        const operands = parser.parseOperands();
        parser.expect(":");
        const types = parser.parseTypes();
        parser.expect(")");
        return [operands, types, undefined];
      },
      print(printer, _op, values, types, inferred) {
        if (inferred) printer.write(" -> <inferred>");
        if (values.length === 0) return;
        printer.write(" -> (");
        printer.printOperands(values);
        printer.write(" : ");
        printer.printTypes(types);
        printer.write(")");
      },
    },
    RangeType: rangeTypeDirective,
  },
  CreateRangeOp: rangeOp,
  CreateOperationOp: {
    canPrint({ attributes, inputAttributes, inputAttributeNames, inputResultTypes, inferredResultTypes }) {
      if (inputAttributes.length !== inputAttributeNames.value.length) return false;
      if (inferredResultTypes) return inputResultTypes.length === 0;
      // With nothing before it, the op's own dictionary would be read as the attributes to create.
      return attributes.size === 0 || inputAttributes.length + inputResultTypes.length > 0;
    },
  },
  FuncOp: functionSyntax(),
  ForEachOp: {
    parse(parser, state) {
      const element = parser.parseArgument();
      parser.expectKeyword("in");
      parser.addOperand(state, parser.parseOperand(), RangeType.get(parser.context, { elementType: element.type }));
      state.addRegion(parser.parseRegion({ arguments: [element] }));
      parser.parseAttrDict(state);
      parser.expect("->");
      state.successors = [parser.parseSuccessor()];
    },
    print(op, printer) {
      const element = itemAt(op.region.arguments, 0);
      printer.write(` ${printer.nameOf(element)} : `);
      printer.printType(element.type);
      printer.write(` in ${printer.nameOf(op.values)} `);
      printer.printRegion(op.region, { entryArguments: false });
      printer.printAttrDict(op);
      printer.write(" -> ");
      printer.printSuccessor(op.successor);
    },
    canPrint: ({ region, values }) =>
      region.arguments.length === 1 && region.arguments[0]?.type === values.type.elementType,
  },
};
