import { itemAt, type OpHooks, parseAssignments, printAssignments, resolveAssignments, sameValue } from "odsgen/hooks";
import { type Operation, typesOf } from "odsgen/runtime";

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
    const [condition, body] = [itemAt(op.regions, 0), itemAt(op.regions, 1)];
    printAssignments(printer, condition.arguments, op.operands, " ");
    printer.write(" : ");
    printer.printFunctionalType(typesOf(op.operands), typesOf(op.results));
    printer.write(" ");
    printer.printRegion(condition, { entryArguments: false });
    printer.write(" do ");
    printer.printRegion(body);
    printer.printAttrDictWithKeyword(op);
  },
  canPrint: (op) => sameValue(typesOf(itemAt(op.regions, 0).arguments), typesOf(op.operands)),
};
