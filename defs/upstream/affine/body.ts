import type { OperationState, OpParser, OpPrinter, Region, RegionArgument } from "odsgen/runtime";

/** A region whose `affine.yield` may be left out. */
export function parseBody(parser: OpParser, state: OperationState, named: readonly RegionArgument[] = []): void {
  parser.ensureTerminator(state.addRegion(parser.parseRegion({ arguments: named })), state);
}

/** With a leading space. */
export function printBody(printer: OpPrinter, region: Region): void {
  printer.write(" ");
  printer.printRegion(region, { entryArguments: false, terminator: "unlessImplicit" });
}
