// Operands with names, `{"a" = %x, "b" = %y}`. An array of strings holds the names.
import { ArrayAttr, StringAttr } from "../../generated/builtin/index.js";
import type { Value } from "../ir/value.js";
import type { OpParser, UnresolvedOperand } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

/** Reads `{"a" = %x, "b" = %y}` if a brace comes next, and otherwise returns empty lists. */
export function parseNamedOperands(parser: OpParser): [operands: UnresolvedOperand[], names: ArrayAttr] {
  const names: StringAttr[] = [];
  const parseEntry = (): UnresolvedOperand => {
    names.push(parser.parseAttributeOf(StringAttr));
    parser.expect("=");
    return parser.parseOperand();
  };
  const operands = parser.at("{") ? parser.parseList("{", parseEntry) : [];
  return [operands, ArrayAttr.get(parser.context, { value: names })];
}

/** Prints `before` and `{"a" = %x}`, or nothing if there are no values. Each value must have a name. */
export function printNamedOperands(printer: OpPrinter, values: readonly Value[], names: ArrayAttr, before = " "): void {
  if (values.length === 0) return;
  printer.write(`${before}{`);
  printer.printList(values, (value, index) => {
    printer.printAttribute(names.value[index]);
    printer.write(" = ");
    printer.printOperand(value);
  });
  printer.write("}");
}
