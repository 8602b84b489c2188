// Operands with names, `{"a" = %x, "b" = %y}`. An array of strings holds the names.
import { ArrayAttr, StringAttr } from "../../generated/builtin/index.js";
import type { Value } from "../ir/value.js";
import type { OpParser, UnresolvedOperand } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

/** There are none unless a brace comes next. */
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

/** `before` and the list, unless it is empty. There must be a name for each value. */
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
