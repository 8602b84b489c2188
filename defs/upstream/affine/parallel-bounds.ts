// The lower or the upper bounds of `affine.parallel`: `(0, max(%i, symbol(%n)))`. One map holds every expression,
// and a list of sizes divides its results among the loops.

import {
  integerElements,
  type OperationState,
  type OpParser,
  type OpPrinter,
  type UnresolvedOperand,
} from "odsgen/hooks";
import {
  type AffineExpr,
  AffineMap,
  AffineMapAttr,
  affineDim,
  affineSymbol,
  DenseIntElementsAttr,
  i32,
  index,
  RankedTensorType,
  type Value,
} from "odsgen/runtime";
import {
  parseAffineExprOfOperands,
  parseAffineMapOfOperands,
  printAffineMapOfOperands,
} from "../shared/affine-operands.js";

const KEYWORDS = { lower: "max", upper: "min" } as const;

type Side = keyof typeof KEYWORDS;

/** Sets the side's map and sizes, and adds its operands. */
export function parseBounds(parser: OpParser, state: OperationState, side: Side): void {
  const { context } = parser;
  const groups = parser.parseList("(", () =>
    parser.consumeKeyword(KEYWORDS[side]) ? parseAffineMapOfOperands(parser, "(") : parseAffineExprOfOperands(parser),
  );
  const dims: Value[] = [];
  const symbols: Value[] = [];
  const positionIn = (values: Value[], operand: UnresolvedOperand): number => {
    const value = parser.resolveOperand(operand, index(context));
    return values.includes(value) ? values.indexOf(value) : values.push(value) - 1;
  };
  const results = groups.flatMap(({ map, operands }): AffineExpr[] => {
    const newDims = operands.slice(0, map.numDims).map((operand) => affineDim(positionIn(dims, operand)));
    const newSymbols = operands.slice(map.numDims).map((operand) => affineSymbol(positionIn(symbols, operand)));
    return map.results.map((result) => result.replace(newDims, newSymbols));
  });
  const type = RankedTensorType.get(context, { shape: [BigInt(groups.length)], elementType: i32(context) });
  const values = groups.map(({ map }) => map.numResults);
  state.setProperty(`${side}BoundsGroups`, DenseIntElementsAttr.get(context, { type, values }));
  state.setProperty(
    `${side}BoundsMap`,
    AffineMapAttr.get(context, { value: new AffineMap(dims.length, symbols.length, results) }),
  );
  state.addOperands([...dims, ...symbols]);
}

/** Whether the sizes divide the map's results among that many loops. */
export function boundsFit(map: AffineMap, groups: DenseIntElementsAttr, loops: number): boolean {
  if (groups.type.numElements !== BigInt(loops)) return false;
  const sizes = integerElements(groups).map(Number);
  return sizes.every((size) => size >= 0) && sizes.reduce((sum, size) => sum + size, 0) === map.numResults;
}

export function printBounds(
  printer: OpPrinter,
  side: Side,
  { numDims, numSymbols, results }: AffineMap,
  groups: DenseIntElementsAttr,
  values: readonly Value[],
): void {
  const rest = [...results];
  printer.write("(");
  printer.printList(integerElements(groups), (size) => {
    if (size !== 1n) printer.write(`${KEYWORDS[side]}(`);
    printAffineMapOfOperands(printer, new AffineMap(numDims, numSymbols, rest.splice(0, Number(size))), values);
    if (size !== 1n) printer.write(")");
  });
  printer.write(")");
}
