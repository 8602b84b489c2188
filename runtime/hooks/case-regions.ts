import { DenseI64ArrayAttr } from "../builtin/views.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { OpParser } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

/** A directive for a switch's values and their regions: `case 2 { ... }`, each on a line of its own. */
export const caseRegions: {
  parse(parser: OpParser): readonly [DenseI64ArrayAttr, readonly Region[]];
  print(printer: OpPrinter, op: Operation, cases: DenseI64ArrayAttr, regions: readonly Region[]): void;
} = {
  parse(parser) {
    const values: bigint[] = [];
    const regions: Region[] = [];
    while (parser.consumeKeyword("case")) {
      values.push(parser.parseBigInt(64));
      regions.push(parser.parseRegion());
    }
    return [DenseI64ArrayAttr.get(parser.context, values), regions];
  },
  print(printer, _op, cases, regions) {
    regions.forEach((region, index) => {
      printer.newline();
      printer.write(`case ${cases.values[index]} `);
      printer.printRegion(region);
    });
  },
};

/** Throws unless there is one region for each case, and no case occurs twice. */
export function verifyCaseRegions(op: Operation, cases: BigInt64Array, regions: readonly Region[]): void {
  if (cases.length !== regions.length)
    throw op.error(`needs a region for each case, but has ${regions.length} for ${cases.length}`);
  const seen = new Set<bigint>();
  for (const value of cases) {
    if (seen.has(value)) throw op.error(`has the case ${value} twice`);
    seen.add(value);
  }
}
