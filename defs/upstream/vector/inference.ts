import { type OpHooks, sameValue } from "odsgen/hooks";
import { type Operation, type Type, VectorType } from "odsgen/runtime";
import type { ExtractOp, ShuffleOp } from "../index.js";

function sourceType(op: Operation): VectorType {
  const type = op.operands[0]?.type;
  if (type instanceof VectorType) return type;
  throw op.error("needs a vector as its first operand");
}

function holdsJustOne(vector: Type, element: Type): boolean {
  return vector instanceof VectorType && vector.elementType === element && sameValue(vector.shape, [1n]);
}

export const extract: OpHooks<ExtractOp> = {
  inferResultTypes(op) {
    const { context, elementType, rank, scalableDims, shape } = sourceType(op);
    const depth = op.staticPosition.length;
    if (depth > rank) throw op.error(`has ${depth} positions for a vector of rank ${rank}`);
    if (depth === rank) return [elementType];
    return [
      VectorType.get(context, { elementType, shape: shape.slice(depth), scalableDims: scalableDims.slice(depth) }),
    ];
  },
  // An element and a vector of just that element may stand for each other.
  acceptsResultTypes: ({ result: { type } }, [inferred]) =>
    inferred !== undefined && (type === inferred || holdsJustOne(type, inferred) || holdsJustOne(inferred, type)),
};

export const shuffle: OpHooks<ShuffleOp> = {
  inferResultTypes(op) {
    const { context, elementType, shape } = sourceType(op);
    if (op.mask.length === 0) throw op.error("needs at least one position in its mask");
    return [VectorType.get(context, { elementType, shape: [BigInt(op.mask.length), ...shape.slice(1)] })];
  },
};
