import {
  type OpHooks,
  parseAssignments,
  parseOptionalArrowTypes,
  printAssignments,
  resolveAssignments,
} from "odsgen/hooks";
import { typesOf } from "odsgen/runtime";
import type { IfOp } from "../index.js";

/** `%condition (%a = %x) : type (types) -> types { ... } else { ... }`. Each region names its arguments again. */
export const ifOp: OpHooks<IfOp> = {
  parse(parser, state) {
    const condition = parser.parseOperand();
    const assignments = parser.at("(") ? parseAssignments(parser) : undefined;
    parser.expect(":");
    parser.addOperand(state, condition, parser.parseType());
    if (assignments) {
      const { inputs, results } = parser.parseFunctionType();
      resolveAssignments(parser, state, assignments, inputs);
      state.addResultTypes(results);
    } else state.addResultTypes(parseOptionalArrowTypes(parser));
    state.addRegion(parser.parseRegion());
    state.addRegion(parser.consumeKeyword("else") ? parser.parseRegion() : undefined);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.condition)}`);
    printAssignments(printer, op.thenGraph.arguments, op.inputList, " ");
    printer.write(" : ");
    printer.printType(op.condition.type);
    if (op.inputList.length > 0) {
      printer.write(" (");
      printer.printTypesOf(op.inputList);
      printer.write(")");
    }
    printer.write(" -> ");
    printer.printResultTypes(typesOf(op.results));
    printer.write(" ");
    printer.printRegion(op.thenGraph);
    printer.write(" else ");
    printer.printRegion(op.elseGraph);
    printer.printAttrDict(op);
  },
  canPrint: (op) => op.thenGraph.arguments.length >= op.inputList.length,
};
