import type { OperationState, OpParser, OpPrinter, RegionArgument } from "odsgen/hooks";
import type { Region } from "odsgen/runtime";

/** A region whose terminator may be left out. */
export function parseBody(
  parser: OpParser,
  state: OperationState,
  entryArguments: readonly RegionArgument[] = [],
): void {
  parser.ensureTerminator(state.addRegion(parser.parseRegion({ arguments: entryArguments })), state);
}

/** Prints a space and the region, without its entry arguments. */
export function printBody(
  printer: OpPrinter,
  region: Region,
  terminator: boolean | "unlessImplicit" = "unlessImplicit",
): void {
  printer.write(" ");
  printer.printRegion(region, { entryArguments: false, terminator });
}

/** `{ ... }`, and perhaps `else { ... }`. */
export function parseThenElse(parser: OpParser, state: OperationState): void {
  parseBody(parser, state);
  if (parser.consumeKeyword("else")) parseBody(parser, state);
  else state.addRegion();
}

export function printThenElse(printer: OpPrinter, thenRegion: Region, elseRegion: Region): void {
  printBody(printer, thenRegion);
  if (elseRegion.isEmpty) return;
  printer.write(" else");
  printBody(printer, elseRegion);
}
