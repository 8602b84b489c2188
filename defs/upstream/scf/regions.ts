import type { Operation, Region } from "odsgen/runtime";

/** The op that ends a region's one block, which must be a `name`. */
export function requireTerminator(op: Operation, region: Region, name: string): Operation {
  const last = region.blocks[0]?.lastOp;
  if (last?.name === name) return last;
  const message = `needs region #${op.regions.indexOf(region)} to end with '${name}'`;
  throw last ? op.error(message, last.note(`it ends with '${last.name}'`)) : op.error(message);
}
