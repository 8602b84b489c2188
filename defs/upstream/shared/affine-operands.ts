// The operands of an affine map or an integer set. They are listed after it, `(%i, %j)[%n]`, or written into its
// expressions, `[%i + 1, symbol(%n)]`. Either way all have type `index`, and the dimensions come before the symbols.

import {
  type AffineNameReader,
  itemAt,
  type OpParser,
  type OpPrinter,
  parseAffineExpr,
  type UnresolvedOperand,
} from "odsgen/hooks";
import {
  type AffineExpr,
  AffineMap,
  affineDim,
  affineSymbol,
  IndexType,
  type IntegerSet,
  printAffineExpr,
  type Value,
} from "odsgen/runtime";

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** A map, and an operand for each of its inputs. */
export interface AppliedAffineMap {
  readonly map: AffineMap;
  readonly operands: readonly UnresolvedOperand[];
}

/** Whether there is exactly one `index` for each input. If not, the operands cannot be printed. */
export function affineOperandsFit(applied: AffineMap | IntegerSet, values: readonly Value[]): boolean {
  return values.length === applied.numInputs && values.every(({ type }) => type instanceof IndexType);
}

/**
 * `(%i, %j)[%n]`, where the symbols are optional. If `applied` is given, the counts must match its dimensions and
 * symbols.
 */
export function parseDimsAndSymbols(parser: OpParser, applied?: AffineMap | IntegerSet): UnresolvedOperand[] {
  const { offset } = parser;
  const dims = parser.parseList("(", () => parser.parseOperand());
  const symbols = parser.at("[") ? parser.parseList("[", () => parser.parseOperand()) : [];
  if (applied && (dims.length !== applied.numDims || symbols.length !== applied.numSymbols)) {
    const needed = `${count(applied.numDims, "dimension")} and ${count(applied.numSymbols, "symbol")}`;
    throw parser.error(`expected ${needed}, but found ${dims.length} and ${symbols.length}`, offset);
  }
  return [...dims, ...symbols];
}

export function printDimsAndSymbols(printer: OpPrinter, values: readonly Value[], numDims: number): void {
  printer.write("(");
  printer.printOperands(values.slice(0, numDims));
  printer.write(")");
  if (values.length <= numDims) return;
  printer.write("[");
  printer.printOperands(values.slice(numDims));
  printer.write("]");
}

/** A value that is used twice is still one input. Its first use decides whether it is a dimension or a symbol. */
function parseOverOperands(
  parser: OpParser,
  parseResults: (parseName: AffineNameReader) => AffineExpr[],
): AppliedAffineMap {
  const dims: UnresolvedOperand[] = [];
  const symbols: UnresolvedOperand[] = [];
  const inputs = new Map<string, AffineExpr>();
  const parseInput = (operands: UnresolvedOperand[], make: (position: number) => AffineExpr): AffineExpr => {
    const operand = parser.parseOperand();
    const key = `${operand.name}#${operand.number}`;
    const input = inputs.get(key) ?? make(operands.push(operand) - 1);
    inputs.set(key, input);
    return input;
  };
  const results = parseResults(() => {
    if (!parser.consumeKeyword("symbol")) return parser.at("%id") ? parseInput(dims, affineDim) : undefined;
    parser.expect("(");
    const input = parseInput(symbols, affineSymbol);
    parser.expect(")");
    return input;
  });
  return { map: new AffineMap(dims.length, symbols.length, results), operands: [...dims, ...symbols] };
}

/** `[%i + 1, symbol(%n)]` */
export function parseAffineMapOfOperands(parser: OpParser, open: "[" | "(" = "["): AppliedAffineMap {
  return parseOverOperands(parser, (parseName) => parser.parseList(open, () => parseAffineExpr(parser, parseName)));
}

/** `%i + symbol(%n)`, as a map with one result. */
export function parseAffineExprOfOperands(parser: OpParser): AppliedAffineMap {
  return parseOverOperands(parser, (parseName) => [parseAffineExpr(parser, parseName)]);
}

/** Prints the map's results with `values` in place of its inputs, separated by commas and with no brackets. */
export function printAffineMapOfOperands(printer: OpPrinter, map: AffineMap, values: readonly Value[]): void {
  const nameAt = (position: number): string => printer.nameOf(itemAt(values, position));
  const nameInput = (kind: "dim" | "symbol", position: number): string =>
    kind === "dim" ? nameAt(position) : `symbol(${nameAt(map.numDims + position)})`;
  printer.printList(map.results, (result) => printer.write(printAffineExpr(result, nameInput)));
}
