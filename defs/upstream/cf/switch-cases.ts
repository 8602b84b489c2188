// `default: ^a(%x : i32), 4: ^b`
import {
  type Block,
  bitWidthOf,
  DenseIntElementsAttr,
  IntegerType,
  integerElements,
  type OpParser,
  type OpPrinter,
  type Type,
  type UnresolvedOperand,
  type Value,
  VectorType,
  wrapInteger,
} from "odsgen/runtime";
import type { Hooks } from "../index.js";

interface Target {
  readonly block: Block;
  readonly operands: readonly UnresolvedOperand[];
  readonly types: readonly Type[];
}

function parseTarget(parser: OpParser): Target {
  parser.expect(":");
  const block = parser.parseSuccessor();
  if (!parser.consume("(")) return { block, operands: [], types: [] };
  const operands = parser.parseOperands();
  parser.expect(":");
  const types = parser.parseTypes();
  if (types.length !== operands.length) throw parser.error("a destination needs one type for each operand");
  parser.expect(")");
  return { block, operands, types };
}

function printTarget(printer: OpPrinter, label: string, block: Block, operands: readonly Value[]): void {
  printer.write(`  ${label}: `);
  printer.printSuccessor(block);
  if (operands.length === 0) return;
  printer.write("(");
  printer.printOperands(operands);
  printer.write(" : ");
  printer.printTypesOf(operands);
  printer.write(")");
}

/** A case may be written as a signed or as an unsigned number. */
function parseCaseValue(parser: OpParser, flagType: Type): bigint {
  if (!(flagType instanceof IntegerType)) throw parser.error(`the flag must be an integer, but is '${flagType}'`);
  return wrapInteger(parser.parseBigInt(flagType.width, "signless"), flagType.width, flagType.signedness);
}

export const switchCases: NonNullable<Hooks["custom"]>["SwitchOpCases"] = {
  parse(parser, flagType) {
    const { context } = parser;
    parser.expectKeyword("default");
    const fallback = parseTarget(parser);
    const values: bigint[] = [];
    const cases: Target[] = [];
    while (parser.consume(",")) {
      values.push(parseCaseValue(parser, flagType));
      cases.push(parseTarget(parser));
    }
    const type =
      values.length > 0 && VectorType.get(context, { shape: [BigInt(values.length)], elementType: flagType });
    return [
      fallback.block,
      fallback.operands,
      fallback.types,
      type ? DenseIntElementsAttr.get(context, { type, values }) : undefined,
      cases.map(({ block }) => block),
      cases.map(({ operands }) => operands),
      cases.map(({ types }) => types),
    ];
  },
  print(printer, _op, flagType, fallback, fallbackOperands, _types, values, blocks, operands) {
    printTarget(printer, "default", fallback, fallbackOperands);
    if (!values) return;
    integerElements(values).forEach((value, index) => {
      printer.write(",");
      printer.newline();
      printTarget(printer, `${BigInt.asUintN(bitWidthOf(flagType), value)}`, blocks[index], operands[index]);
    });
    printer.newline();
  },
};
