// What a generated class says of a format that the generator could not prove to read back.
import type { Interned, Type } from "../../core/interned.js";
import type { Operation } from "../../ir/operation.js";
import type { Parser } from "../parse/parser.js";
import type { OpPrinter } from "../print/op-printer.js";
import type { Printer } from "../print/printer.js";

export interface OpFormatChecks {
  readsBack?(op: Operation, printer: OpPrinter): boolean;
  /** The keywords that may continue the op where it could also end. A builtin keyword may too, if this is here at all. */
  trailingKeywords?(): readonly string[];
}

/**
 * How an attribute or a type is written: as its format says; `careful`, with spaces between tokens and its parts
 * qualified; or `generic`, as `#dialect<"mnemonic"(name = value)>`.
 */
export type Form = "plain" | "careful" | "generic";

export interface ValueFormatChecks<T extends Interned = Interned> {
  formOf?(value: T, printer: Printer): Form;
  parseGeneric?(parser: Parser, selfType: Type | undefined): T;
  printGeneric?(value: T, printer: Printer): void;
  /** The self type of an attribute that is no `TypedAttr`. */
  selfTypeOf?(value: T): Type | undefined;
}
