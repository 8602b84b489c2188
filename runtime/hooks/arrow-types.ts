import type { Type } from "../core/interned.js";
import type { Parser } from "../text/parse/parser.js";
import type { Printer } from "../text/print/printer.js";

/** `-> type` or `-> (type, ...)` */
export function parseArrowTypes(parser: Parser): Type[] {
  parser.expect("->");
  return parser.parseResultTypes();
}

/** No types, unless an arrow comes next. */
export function parseOptionalArrowTypes(parser: Parser): Type[] {
  return parser.at("->") ? parseArrowTypes(parser) : [];
}

/** ` -> type` or ` -> (type, ...)`, unless there is none. With `parenthesized`, one type has parentheses too. */
export function printOptionalArrowTypes(
  printer: Printer,
  types: readonly Type[],
  { parenthesized = false }: { readonly parenthesized?: boolean } = {},
): void {
  if (types.length === 0) return;
  printer.write(parenthesized ? " -> (" : " -> ");
  if (parenthesized) {
    printer.printTypes(types);
    printer.write(")");
  } else printer.printResultTypes(types);
}
