// The counters of a loop with several dimensions: `(%i, %j)`.
import type { OpParser, OpPrinter, RegionArgument } from "odsgen/hooks";
import { index, type Value } from "odsgen/runtime";

export function parseCounters(parser: OpParser): RegionArgument[] {
  return parser.parseList("(", () => parser.parseArgument({ type: index(parser.context) }));
}

/** `prefix (%a, %b)` */
export function printGroup(printer: OpPrinter, prefix: string, values: readonly Value[]): void {
  printer.write(`${prefix} `);
  printer.printOperandGroups([values]);
}
