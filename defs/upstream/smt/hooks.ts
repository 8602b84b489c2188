import {
  fitsInteger,
  invalid,
  itemAt,
  type OpHooks,
  type OpParser,
  parseColonType,
  printColonType,
  wrapInteger,
} from "odsgen/hooks";
import { bitWidthOf, type IntegerAttr, IntegerType, integerAttr, type Operation, type Type } from "odsgen/runtime";
import {
  ArrayType,
  BitVectorAttr,
  BitVectorType,
  BoolType,
  type Hooks,
  IntType,
  SMTFuncType,
  SortType,
} from "../index.js";

const isValueType = (type: Type): boolean =>
  [BoolType, BitVectorType, ArrayType, IntType, SortType].some((kind) => type instanceof kind);

const signedValue = ({ type, value }: IntegerAttr): bigint => BigInt.asIntN(bitWidthOf(type), value);

/** MLIR keeps a literal in four bits a digit, and one more if its top bit would be set. */
function parseLiteral(parser: OpParser): IntegerAttr {
  const isHex = parser.lookAhead(() => {
    parser.consume("-");
    return parser.tokenText.startsWith("0x");
  });
  const value = parser.parseBigInt();
  const size = value < 0n ? -value : value;
  const bits = size === 0n ? 64 : 4 * size.toString(isHex ? 16 : 10).length;
  const width = size >> BigInt(bits - 1) ? bits + 1 : bits;
  return integerAttr(IntegerType.get(parser.context, { width, signedness: "unsigned" }), BigInt.asUintN(width, value));
}

/** `%a, %b, ... : type` */
const comparison: OpHooks<Operation> = {
  parse(parser, state) {
    const operands = parser.parseOperands();
    parser.parseAttrDict(state);
    parser.addOperands(state, operands, parseColonType(parser));
    state.resultTypes.push(BoolType.get(parser.context));
  },
  print(op, printer) {
    printer.write(" ");
    printer.printOperands(op.operands);
    printer.printAttrDict(op);
    printColonType(printer, itemAt(op.operands, 0).type);
  },
  verify(op) {
    if (op.operands.length < 2) throw op.error("needs at least two operands");
  },
};

export const hooks: Hooks = {
  functions: {
    isAnyNonFuncSMTValueType: isValueType,
    isAnySMTValueType: (type) => isValueType(type) || type instanceof SMTFuncType,
  },
  BitVectorAttr: {
    type: ({ context, value }) => BitVectorType.get(context, { width: BigInt(bitWidthOf(value.type)) }),
    parse(parser, selfType) {
      parser.expect("<");
      const { offset, context } = parser;
      const value = parser.parseBigInt();
      parser.expect(">");
      if (!(selfType instanceof BitVectorType))
        throw parser.error("this needs its type after it, as in ': !smt.bv<8>'", offset);
      const width = Number(selfType.width);
      if (!fitsInteger(value, width, "signless")) throw parser.error(`${value} does not fit in '${selfType}'`, offset);
      return BitVectorAttr.get(context, {
        value: integerAttr(IntegerType.get(context, { width }), wrapInteger(value, width, "signless")),
      });
    },
    print: ({ value }, printer) => printer.write(`<${signedValue(value)}>`),
  },
  DeclareFunOp: { nameResults: (op, setName) => setName(op.result, op.namePrefix ?? "") },
  BoolConstantOp: { nameResults: (op, setName) => setName(op.result, String(op.value)) },
  BVConstantOp: {
    nameResults: ({ result, value }, setName) => setName(result, `c${signedValue(value.value)}_bv${result.type.width}`),
  },
  IntConstantOp: {
    parse(parser, state) {
      state.setProperty("value", parseLiteral(parser));
      parser.parseAttrDict(state);
      state.resultTypes.push(IntType.get(parser.context));
    },
    print(op, printer) {
      printer.write(` ${signedValue(op.valueAttr)}`);
      printer.printAttrDict(op, ["value"]);
    },
    nameResults: (op, setName) => setName(op.result, `c${signedValue(op.valueAttr)}`),
  },
  EqOp: comparison,
  DistinctOp: comparison,
  ConcatOp: {
    inferResultTypes: ({ context, lhs, rhs }) => [
      BitVectorType.get(context, { width: lhs.type.width + rhs.type.width }),
    ],
  },
  RepeatOp: {
    parse(parser, state) {
      const count = parser.parseBigInt(63, "unsigned");
      parser.expectKeyword("times");
      const input = parser.parseOperand();
      parser.parseAttrDict(state);
      parser.expect(":");
      const type = parser.parseTypeOf(BitVectorType);
      parser.addOperand(state, input, type);
      state.resultTypes.push(BitVectorType.get(parser.context, { width: count * type.width }));
    },
    print(op, printer) {
      printer.write(` ${op.result.type.width / op.input.type.width} times ${printer.nameOf(op.input)}`);
      printer.printAttrDict(op);
      printColonType(printer, op.input.type);
    },
    verify(op) {
      if (op.result.type.width % op.input.type.width !== 0n)
        throw op.error("needs a result whose width is a multiple of its operand's");
    },
  },
  BitVectorType: {
    verify({ width }) {
      if (width <= 0n) throw invalid("a bit-vector needs at least one bit");
    },
  },
};
