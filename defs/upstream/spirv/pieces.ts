import type { OperationState, OpParser, Printer } from "odsgen/hooks";
import { ArrayAttr, type Attribute, type Operation, StringAttr } from "odsgen/runtime";

/** `, a, b`. There may be none. */
export function parseTrailingItems(parser: OpParser, parseItem: () => Attribute): ArrayAttr {
  return ArrayAttr.get(parser.context, { value: parser.consume(",") ? parser.parseSeparated(parseItem) : [] });
}

export function printTrailingItems(printer: Printer, items: ArrayAttr): void {
  for (const item of items.value) {
    printer.write(", ");
    printer.printAttributeWithoutType(item);
  }
}

/** A `canPrint` for a form that has no dictionary. */
export const hasNoAttributes = (op: Operation): boolean => op.attributes.size === 0;

/** `@name`, as the op's own name. */
export function parseName(parser: OpParser, state: OperationState): void {
  state.setProperty("sym_name", StringAttr.get(parser.context, { value: parser.parseSymbolName() }));
}

export function printName(printer: Printer, name: string): void {
  printer.write(" ");
  printer.printSymbolName(name);
}
