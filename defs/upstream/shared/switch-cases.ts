// `default: ^a(%x : i32), 4: ^b`

import {
  integerElements,
  itemAt,
  type OpParser,
  type OpPrinter,
  parseDestination,
  printDestination,
  type UnresolvedOperand,
  wrapInteger,
} from "odsgen/hooks";
import {
  type Block,
  bitWidthOf,
  DenseIntElementsAttr,
  IntegerType,
  type Operation,
  type Type,
  type Value,
  VectorType,
} from "odsgen/runtime";

/** The default's destination, operands and types; then the cases' values, and the same three for each case. */
type Cases<Operand> = readonly [
  Block,
  readonly Operand[],
  readonly Type[],
  DenseIntElementsAttr | undefined,
  readonly Block[],
  readonly (readonly Operand[])[],
  readonly (readonly Type[])[],
];

function parseTarget(parser: OpParser): ReturnType<typeof parseDestination> {
  parser.expect(":");
  return parseDestination(parser);
}

/** A case may be written as a signed or as an unsigned number. */
function parseCaseValue(parser: OpParser, flagType: Type): bigint {
  if (!(flagType instanceof IntegerType)) throw parser.error(`the flag must be an integer, but is '${flagType}'`);
  return wrapInteger(parser.parseBigInt(flagType.width, "signless"), flagType.width, flagType.signedness);
}

/** `custom<SwitchOpCases>(ref(type($flag)), ...)` */
export const switchCases: {
  parse(parser: OpParser, flagType: Type): Cases<UnresolvedOperand>;
  print(printer: OpPrinter, op: Operation, flagType: Type, ...cases: Cases<Value>): void;
  canPrint(op: Operation, flagType: Type, ...cases: Cases<Value>): boolean;
} = {
  parse(parser, flagType) {
    const { context } = parser;
    parser.expectKeyword("default");
    const fallback = parseTarget(parser);
    const values: bigint[] = [];
    const cases: (typeof fallback)[] = [];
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
    printer.write("  default: ");
    printDestination(printer, fallback, fallbackOperands);
    if (!values) return;
    integerElements(values).forEach((value, index) => {
      printer.write(",");
      printer.newline();
      printer.write(`  ${BigInt.asUintN(bitWidthOf(flagType), value)}: `);
      printDestination(printer, itemAt(blocks, index), itemAt(operands, index));
    });
    printer.newline();
  },
  canPrint: (_op, flagType, _fallback, _operands, _types, values, blocks, operands) =>
    operands.length === blocks.length &&
    (values?.numElements ?? 0) === blocks.length &&
    (!values || (values.type.rank === 1 && values.type.elementType === flagType)),
};
