// What follows the address of a prefetch: `, read, locality<3>, data`.

import type { OperationState, OpParser, OpPrinter } from "odsgen/hooks";
import { BoolAttr, i32, integerAttr } from "odsgen/runtime";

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
