import { sameValue } from "../core/structural.js";
import type { OpHooks } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";
import { typesOf } from "../ir/value.js";
import { parseAssignments, printAssignments, resolveAssignments } from "./assignments.js";

/**
 * `(%a = %x) : (types) -> types { ... } do { ... } attributes {...}`, for an op with two regions, of which the first
 * takes the operands as its arguments.
 */
export const whileLoopSyntax: Required<Pick<OpHooks<Operation>, "parse" | "print" | "canPrint">> = {
  parse(parser, state) {
    const assignments = parser.at("(") ? parseAssignments(parser) : [];
    parser.expect(":");
    const typeOffset = parser.offset;
    const { inputs, results } = parser.parseFunctionType();
    state.addResultTypes(results);
    state.addRegion(
      parser.parseRegion({ arguments: resolveAssignments(parser, state, assignments, inputs, typeOffset) }),
    );
    parser.expectKeyword("do");
    state.addRegion(parser.parseRegion());
    parser.parseAttrDictWithKeyword(state);
  },
  print(op, printer) {
    const [condition, body] = op.regions;
    printAssignments(printer, condition.arguments, op.operands, " ");
    printer.write(" : ");
    printer.printFunctionalType(typesOf(op.operands), typesOf(op.results));
    printer.write(" ");
    printer.printRegion(condition, { entryArguments: false });
    printer.write(" do ");
    printer.printRegion(body);
    printer.printAttrDictWithKeyword(op);
  },
  canPrint: (op) => sameValue(typesOf(op.regions[0].arguments), typesOf(op.operands)),
};
