// Which dimensions, operands or results an op picks: `all`, `0, -1` or `except(0, -1)`.
import type { OpHooks, OpParser, OpPrinter } from "odsgen/hooks";
import { DenseI64ArrayAttr, type Operation, UnitAttr } from "odsgen/runtime";

type Flag = UnitAttr | undefined;

export function parsePositions(parser: OpParser): [positions: DenseI64ArrayAttr, isInverted: Flag, isAll: Flag] {
  const { context } = parser;
  if (parser.consumeKeyword("all")) return [DenseI64ArrayAttr.get(context, []), undefined, UnitAttr.get(context)];
  const isInverted = parser.consumeKeyword("except");
  if (isInverted) parser.expect("(");
  const positions = parser.parseSeparated(() => parser.parseBigInt(64));
  if (isInverted) parser.expect(")");
  return [DenseI64ArrayAttr.get(context, positions), isInverted ? UnitAttr.get(context) : undefined, undefined];
}

export function printPositions(
  printer: OpPrinter,
  _op: Operation,
  positions: DenseI64ArrayAttr,
  isInverted: Flag,
  isAll: Flag,
): void {
  const list = positions.values.join(", ");
  printer.write(isAll ? "all" : isInverted ? `except(${list})` : list);
}

/** The hooks of an op that keeps its positions in the property `name`. */
export function picksPositions(name: string): OpHooks<Operation> {
  return {
    canPrint({ properties }) {
      const positions = properties.get(name);
      const isListed = DenseI64ArrayAttr.is(positions) && positions.values.length > 0;
      return properties.has("is_all") ? !isListed && !properties.has("is_inverted") : isListed;
    },
  };
}
