import type { Type } from "../core/interned.js";
import type { Parser } from "../text/parse/parser.js";
import type { Printer } from "../text/print/printer.js";

/** `: type` */
export function parseColonType(parser: Parser): Type {
  parser.expect(":");
  return parser.parseType();
}

/** ` : type` */
export function printColonType(printer: Printer, type: Type): void {
  printer.write(" : ");
  printer.printType(type);
}
