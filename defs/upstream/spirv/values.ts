// Constants, and the ops that compute on values.
import {
  itemAt,
  type OperationState,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  parseColonType,
  printColonType,
} from "odsgen/hooks";
import {
  ArrayAttr,
  type Attribute,
  cast,
  FloatType,
  FunctionType,
  IntegerAttr,
  IntegerType,
  isInteger,
  NoneType,
  type Operation,
  ShapedType,
  TensorType,
  type Type,
  TypedAttr,
  typesOf,
  type Value,
  VectorType,
} from "odsgen/runtime";
import { ArrayType, type ConstantOp, type Hooks, MatrixType, RuntimeArrayType, StructType } from "../index.js";
import { hasNoAttributes } from "./pieces.js";

function partOf(type: Type | undefined, index: bigint): Type | undefined {
  if (index < 0n) return undefined;
  if (type instanceof StructType) return type.body?.members[Number(index)]?.type;
  if (type instanceof ArrayType) return index < type.numElements ? type.elementType : undefined;
  if (type instanceof MatrixType) return index < type.numColumns ? type.columnType : undefined;
  if (type instanceof VectorType) return index < (type.shape[0] ?? 0n) ? type.elementType : undefined;
  return type instanceof RuntimeArrayType || type instanceof ShapedType ? type.elementType : undefined;
}

/** Undefined if there is no index, or one is out of range. */
function partAt(composite: Type, { value: indices }: ArrayAttr): Type | undefined {
  return indices.reduce<Type | undefined>(
    (type, index) => (index instanceof IntegerAttr ? partOf(type, index.value) : undefined),
    indices.length > 0 ? composite : undefined,
  );
}

function verifyPart(op: Operation, composite: Value, indices: ArrayAttr, part: Value): void {
  const type = partAt(composite.type, indices);
  if (!type) throw op.error(`has the indices ${indices}, which select no part of '${composite.type}'`);
  if (type !== part.type) throw op.error(`selects a '${type}', but uses it as a '${part.type}'`);
}

function printOperands(op: Operation, printer: OpPrinter): void {
  printer.write(" ");
  printer.printOperands(op.operands);
}

const firstMemberOf = (type: Type): Type | undefined => partOf(type instanceof StructType ? type : undefined, 0n);

/** `%a, %b : !spirv.struct<(i32, i32)>` */
const extendedArithmetic: OpHooks<Operation> = {
  parse(parser, state) {
    parser.parseAttrDict(state);
    const operands = parser.parseOperands();
    const type = parseColonType(parser);
    const member = firstMemberOf(type);
    if (!member) throw parser.error(`the result must be a struct of two members, but is '${type}'`, parser.nameOffset);
    parser.addOperands(state, operands, member);
    state.resultTypes.push(type);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printAttrDict(op);
    printer.printOperands(op.operands);
    printColonType(printer, itemAt(op.results, 0).type);
  },
  canPrint: ({ operands, results }) => operands.every(({ type }) => type === firstMemberOf(itemAt(results, 0).type)),
};

function parseTernary(parser: OpParser, state: OperationState): void {
  const isFunctional = parser.at("(");
  const operands = isFunctional ? parser.parseList("(", () => parser.parseOperand()) : parser.parseOperands();
  parser.parseAttrDict(state);
  const type = parseColonType(parser);
  const signature = isFunctional ? cast(type, FunctionType) : undefined;
  parser.addOperands(state, operands, signature?.inputs ?? type);
  state.addResultTypes(signature?.results ?? [type]);
}

/** `%a, %b, %c : f32`, or `(%a, %b, %c) : (f32, f32, f32) -> f32` */
const ternary: OpHooks<Operation> = {
  parse: parseTernary,
  print(op, printer) {
    const { type } = itemAt(op.results, 0);
    if (typesOf(op.operands).some((each) => each !== type)) return printer.printGenericForm(op);
    printOperands(op, printer);
    printer.printAttrDict(op);
    printColonType(printer, type);
  },
};

function constantName({ value, constant: { type } }: ConstantOp): string {
  if (value instanceof IntegerAttr && isInteger(type, 1)) return String(value.value !== 0n);
  if (type instanceof IntegerType) return `cst${value instanceof IntegerAttr ? value.value : ""}_${type}`;
  if (type instanceof VectorType) return `cst_vec_${type.shape[0]}x${type.elementType}`;
  return type instanceof FloatType ? `cst_${type}` : "cst";
}

/** The type of a constant that is written with its value alone. */
const impliedType = (value: Attribute): Type | undefined =>
  TypedAttr.is(value) && !(value.type instanceof TensorType || value.type instanceof NoneType) ? value.type : undefined;

export const valueOps: Hooks = {
  ConstantOp: {
    parse(parser, state) {
      const value = parser.parseAttribute();
      state.setProperty("value", value);
      state.resultTypes.push(impliedType(value) ?? parseColonType(parser));
    },
    print({ value, constant }, printer) {
      printer.write(" ");
      printer.printAttribute(value);
      if (!impliedType(value)) printColonType(printer, constant.type);
    },
    canPrint: (op) => hasNoAttributes(op) && (impliedType(op.value) ?? op.constant.type) === op.constant.type,
    nameResults: (op, setName) => setName(op.constant, constantName(op)),
  },
  CompositeExtractOp: {
    parse(parser, state) {
      const composite = parser.parseOperand();
      const { offset } = parser;
      const indices = parser.parseAttributeOf(ArrayAttr);
      const type = parseColonType(parser);
      const part = partAt(type, indices);
      if (!part) throw parser.error(`these indices select no part of '${type}'`, offset);
      parser.addOperand(state, composite, type);
      state.setProperty("indices", indices);
      state.resultTypes.push(part);
    },
    print(op, printer) {
      printOperands(op, printer);
      printer.printAttribute(op.indices);
      printColonType(printer, op.composite.type);
    },
    canPrint: hasNoAttributes,
    verify: (op) => verifyPart(op, op.composite, op.indices, op.component),
  },
  CompositeInsertOp: {
    parse(parser, state) {
      const operands = parser.parseOperands();
      state.setProperty("indices", parser.parseAttributeOf(ArrayAttr));
      const part = parseColonType(parser);
      parser.expectKeyword("into");
      state.resultTypes.push(parser.parseType());
      parser.addOperands(state, operands, [part, ...state.resultTypes]);
    },
    print(op, printer) {
      printOperands(op, printer);
      printer.printAttribute(op.indices);
      printColonType(printer, op.object.type);
      printer.write(" into ");
      printer.printType(op.composite.type);
    },
    canPrint: hasNoAttributes,
    verify(op) {
      verifyPart(op, op.composite, op.indices, op.object);
      if (op.result.type !== op.composite.type) throw op.error("must give a result of its composite's type");
    },
  },
  IAddCarryOp: extendedArithmetic,
  ISubBorrowOp: extendedArithmetic,
  SMulExtendedOp: extendedArithmetic,
  UMulExtendedOp: extendedArithmetic,
  GLFClampOp: ternary,
  GLSClampOp: ternary,
  GLUClampOp: ternary,
  GLFmaOp: ternary,
};
