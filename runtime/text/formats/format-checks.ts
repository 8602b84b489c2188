// Extra members of a generated class whose format the generator could not prove to parse back to the same IR.
import type { Interned, Type } from "../../core/interned.js";
import type { Operation } from "../../ir/operation.js";
import type { Parser } from "../parse/parser.js";
import type { OpPrinter } from "../print/op-printer.js";
import type { Printer } from "../print/printer.js";

export interface OpFormatChecks {
  readsBack?(op: Operation, printer: OpPrinter): boolean;
  /** The keywords that may follow where the op could also end. If this exists, builtin keywords may follow as well. */
  trailingKeywords?(): readonly string[];
}

/**
 * How an attribute or a type is printed. `plain` follows its format. `careful` adds spaces between tokens and gives
 * nested values their prefixes. `generic` is `#dialect<"mnemonic"(name = value)>`.
 */
export type Form = "plain" | "careful" | "generic";

export interface ValueFormatChecks<T extends Interned = Interned> {
  formOf?(value: T, printer: Printer): Form;
  parseGeneric?(parser: Parser, selfType: Type | undefined): T;
  printGeneric?(value: T, printer: Printer): void;
  /** The self type of an attribute that is no `TypedAttr`. */
  selfTypeOf?(value: T): Type | undefined;
}
