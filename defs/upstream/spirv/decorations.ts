// `bind(set, binding)` or `built_in("name")`, and then the rest of a variable's attributes.
import type { OperationState, OpParser, OpPrinter } from "odsgen/hooks";
import { IntegerAttr, i32, type Operation, StringAttr } from "odsgen/runtime";

export function parseVariableDecorations(parser: OpParser, state: OperationState): void {
  if (parser.consumeKeyword("bind")) {
    parser.expect("(");
    state.setAttribute("descriptor_set", parser.parseAttributeOf(IntegerAttr, i32(parser.context)));
    parser.expect(",");
    state.setAttribute("binding", parser.parseAttributeOf(IntegerAttr, i32(parser.context)));
    parser.expect(")");
  } else if (parser.consumeKeyword("built_in")) {
    parser.expect("(");
    state.setAttribute("built_in", parser.parseAttributeOf(StringAttr));
    parser.expect(")");
  }
  parser.parseAttrDict(state);
}

export function printVariableDecorations(printer: OpPrinter, op: Operation, elided: readonly string[]): void {
  const numbers = ["descriptor_set", "binding"].flatMap((name) => {
    const attr = op.getAttribute(name);
    return attr instanceof IntegerAttr && attr.type === i32(op.context) ? [attr.value] : [];
  });
  const builtIn = op.getAttribute("built_in");
  if (numbers.length === 2) {
    printer.write(` bind(${numbers.join(", ")})`);
    printer.printAttrDict(op, [...elided, "descriptor_set", "binding"]);
  } else if (builtIn instanceof StringAttr) {
    printer.write(" built_in(");
    printer.printAttribute(builtIn);
    printer.write(")");
    printer.printAttrDict(op, [...elided, "built_in"]);
  } else printer.printAttrDict(op, elided);
}
