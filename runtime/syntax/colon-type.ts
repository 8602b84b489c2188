import type { Type } from "../core/interned.js";
import type { Parser } from "../text/parser.js";
import type { Printer } from "../text/printer.js";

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
