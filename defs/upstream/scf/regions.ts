import type { Operation, OperationState, OpParser, OpPrinter, Region, RegionArgument } from "odsgen/runtime";

/** A region whose terminator may be left out. */
export function parseBody(
  parser: OpParser,
  state: OperationState,
  entryArguments: readonly RegionArgument[] = [],
): void {
  parser.ensureTerminator(state.addRegion(parser.parseRegion({ arguments: entryArguments })), state);
}

/** With a leading space. */
export function printBody(
  printer: OpPrinter,
  region: Region,
  terminator: boolean | "unlessImplicit" = "unlessImplicit",
): void {
  printer.write(" ");
  printer.printRegion(region, { entryArguments: false, terminator });
}

/** The op that ends a region's one block, which must be a `name`. */
export function requireTerminator(op: Operation, region: Region, name: string): Operation {
  const last = region.blocks[0]?.lastOp;
  if (last?.name === name) return last;
  const message = `needs region #${op.regions.indexOf(region)} to end with '${name}'`;
  throw last ? op.error(message, last.note(`it ends with '${last.name}'`)) : op.error(message);
}
