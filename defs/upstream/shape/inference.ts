// A result that may be an error is a `!shape.size` or a `!shape.shape`. One that cannot is an index, or a tensor of them.
import { itemAt, type OpHooks, shapesAreCompatible } from "odsgen/hooks";
import { DYNAMIC, index, type Operation, RankedTensorType, ShapedType, type Type } from "odsgen/runtime";
import { type Hooks, ShapeType, SizeType, ValueShapeType } from "../index.js";

const mayHoldError = ({ type }: { readonly type: Type }): boolean =>
  type instanceof SizeType || type instanceof ShapeType || type instanceof ValueShapeType;

const extents = (op: Operation, count: bigint): Type =>
  RankedTensorType.get(op.context, { shape: [count], elementType: index(op.context) });

/** Infers `!shape.size` if an operand may hold an error, and `index` otherwise. The text may give either. */
const size: OpHooks<Operation> = {
  inferResultTypes: (op) => [op.operands.some(mayHoldError) ? SizeType.get(op.context) : index(op.context)],
  acceptsResultTypes: () => true,
};

const operandTypes = ({ operands }: Operation): [Type, Type] => [itemAt(operands, 0).type, itemAt(operands, 1).type];

const extreme: OpHooks<Operation> = {
  inferResultTypes(op) {
    const [lhs, rhs] = operandTypes(op);
    return [lhs === rhs ? lhs : SizeType.get(op.context)];
  },
  acceptsResultTypes: ({ results }, [inferred]) => itemAt(results, 0).type === inferred,
};

function isSameShape({ results }: Operation, [inferred]: readonly Type[]): boolean {
  const { type } = itemAt(results, 0);
  return !(type instanceof ShapedType && inferred instanceof ShapedType) || shapesAreCompatible([type, inferred]);
}

function meet(op: Operation): Type {
  const [a, b] = operandTypes(op);
  const isSize = (type: Type): boolean => type instanceof SizeType || type === index(op.context);
  if (isSize(a) !== isSize(b)) throw op.error("needs two sizes, or two shapes");
  const fallible = op.operands.find(mayHoldError);
  if (fallible || !(a instanceof ShapedType && b instanceof ShapedType)) return fallible?.type ?? a;
  if (!shapesAreCompatible([a, b])) throw op.error("needs two shapes of one rank");
  return a.hasStaticShape ? a : b;
}

export const inference: Hooks = {
  AddOp: size,
  MulOp: size,
  DivOp: size,
  DimOp: size,
  GetExtentOp: size,
  NumElementsOp: size,
  RankOp: size,
  MaxOp: extreme,
  MinOp: extreme,
  MeetOp: { inferResultTypes: (op) => [meet(op)], acceptsResultTypes: isSameShape },
  ShapeOfOp: {
    inferResultTypes(op) {
      const { type } = op.arg;
      if (!(type instanceof ShapedType)) return [ShapeType.get(op.context)];
      return [extents(op, type.hasRank ? BigInt(type.rank) : DYNAMIC)];
    },
    acceptsResultTypes: isSameShape,
  },
};

export const constShapeInference: NonNullable<Hooks["ConstShapeOp"]> = {
  inferResultTypes: (op) => [extents(op, BigInt(op.shape.numElements))],
  acceptsResultTypes: ({ result: { type } }, [inferred]) => type instanceof ShapeType || type === inferred,
};
