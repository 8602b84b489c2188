import type { Type } from "../core/interned.js";
import type { Parser } from "../text/parse/parser.js";
import type { Printer } from "../text/print/printer.js";

/** `-> type` or `-> (type, ...)` */
export function parseArrowTypes(parser: Parser): Type[] {
  parser.expect("->");
  return parser.parseResultTypes();
}

/** Reads `-> type` or `-> (type, ...)` if an arrow comes next, and otherwise returns an empty list. */
export function parseOptionalArrowTypes(parser: Parser): Type[] {
  return parser.at("->") ? parseArrowTypes(parser) : [];
}

/** Prints ` -> type` or ` -> (type, ...)`, or nothing for no types. `parenthesized` wraps a single type too. */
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
