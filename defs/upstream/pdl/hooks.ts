import { parseNamedOperands, printNamedOperands } from "odsgen/hooks";
import { Type } from "odsgen/runtime";
import type { Hooks } from "../index.js";
import { isPDLType, rangeOp, rangeType, rangeTypeDirective, unspecifiedRange, valueRange } from "./ranges.js";

export const hooks: Hooks = {
  dialect: { externalModels: { PDLType: (type) => type instanceof Type && isPDLType(type) } },
  functions: { buildMlirPdlRangeTypeGet: unspecifiedRange },
  custom: {
    OperationOpAttributes: {
      parse: parseNamedOperands,
      print: (printer, _op, values, names) => printNamedOperands(printer, values, names),
    },
    RangeType: rangeTypeDirective,
    ResultsValueType: {
      parse(parser, index) {
        if (!index) return [valueRange(parser.context)];
        parser.expect("->");
        return [parser.parseType()];
      },
      print(printer, _op, index, type) {
        if (!index) return;
        printer.write(" -> ");
        printer.printType(type);
      },
    },
  },
  RangeType: rangeType,
  PatternOp: { defaultDialect: "pdl" },
  RewriteOp: { defaultDialect: "pdl" },
  RangeOp: rangeOp,
  ResultsOp: { canPrint: (op) => op.properties.has("index") || op.val.type === valueRange(op.context) },
  OperationOp: {
    // With nothing before it, the op's own dictionary would be read as the attributes that it matches.
    canPrint: (op) =>
      op.attributeValues.length === op.attributeValueNames.value.length &&
      (op.attributes.size === 0 || op.attributeValues.length + op.typeValues.length > 0),
  },
};
