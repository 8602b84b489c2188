// What follows the address of a prefetch: `, read, locality<3>, data`.
import { i32 } from "../builtin/type-helpers.js";
import { BoolAttr } from "../builtin/views.js";
import { integerAttr } from "../codegen/values.js";
import type { OperationState } from "../ir/state.js";
import type { OpParser } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

/** The properties of an op that prefetches. */
export interface PrefetchHints {
  readonly isWrite: boolean;
  readonly localityHint: number;
  readonly isDataCache: boolean;
}

/** Sets the three properties of `PrefetchHints`. */
export function parsePrefetchHints(parser: OpParser, state: OperationState): void {
  const { context } = parser;
  parser.expect(",");
  state.setProperty("isWrite", BoolAttr.get(context, parser.parseKeyword(["read", "write"]) === "write"));
  parser.expect(",");
  parser.expectKeyword("locality");
  parser.expect("<");
  state.setProperty("localityHint", integerAttr(i32(context), parser.parseInteger()));
  parser.expect(">");
  parser.expect(",");
  state.setProperty("isDataCache", BoolAttr.get(context, parser.parseKeyword(["data", "instr"]) === "data"));
}

export function printPrefetchHints(printer: OpPrinter, { isWrite, localityHint, isDataCache }: PrefetchHints): void {
  printer.write(`, ${isWrite ? "write" : "read"}, locality<${localityHint}>, ${isDataCache ? "data" : "instr"}`);
}
