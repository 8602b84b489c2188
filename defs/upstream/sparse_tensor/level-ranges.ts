// The levels that a space or an iterator spans: `1 to 3`, or `1` for one level.
import { invalid, type OpHooks, type Parser, type Printer } from "odsgen/hooks";
import { IntegerAttr, index } from "odsgen/runtime";
import { type ExtractIterSpaceOp, type Hooks, IterSpaceType } from "../index.js";
import { requireEncoding } from "./storage.js";

type Directives = Required<NonNullable<Hooks["custom"]>>;

export function verifyLevelRange({ loLvl, hiLvl }: { readonly loLvl: bigint; readonly hiLvl: bigint }): void {
  if (hiLvl <= loLvl) throw invalid(`a range of levels must go up, but is from ${loLvl} to ${hiLvl}`);
}

function parseRange(parser: Parser): [bigint, bigint] {
  const { offset } = parser;
  const loLvl = parser.parseBigInt(64, "unsigned");
  const hiLvl = parser.consumeKeyword("to") ? parser.parseBigInt(64, "unsigned") : loLvl + 1n;
  parser.located(offset, () => verifyLevelRange({ loLvl, hiLvl }));
  return [loLvl, hiLvl];
}

function printRange(printer: Printer, low: bigint, high: bigint): void {
  printer.write(high === low + 1n ? `${low}` : `${low} to ${high}`);
}

export const levelRange: Directives["LevelRange"] = { parse: parseRange, print: printRange };

export const levelRangeInOp: Directives["LevelRangeInExtractIterSpaceOp"] = {
  parse(parser) {
    const { context } = parser;
    const type = index(context);
    const [low, high] = parseRange(parser);
    return [IntegerAttr.get(context, { type, value: low }), IntegerAttr.get(context, { type, value: high })];
  },
  print: (printer, _op, low, high) => printRange(printer, low.value, high.value),
};

export const extractIterSpace: OpHooks<ExtractIterSpaceOp> = {
  inferResultTypes(op) {
    const { loLvl, hiLvl } = op;
    if (hiLvl <= loLvl) throw op.error(`needs its levels to go up, but has ${loLvl} to ${hiLvl}`);
    return [IterSpaceType.get(op.context, { encoding: requireEncoding(op), loLvl, hiLvl })];
  },
};
