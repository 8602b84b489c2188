// An op's result may say more or less of its shape than its operands tell.
import { broadcastShape, integerElements, itemAt, type OpHooks, shapesAreCompatible, withItem } from "odsgen/hooks";
import {
  constantOf,
  DYNAMIC,
  ElementsAttr,
  elementTypeOrSelf,
  i1,
  type Operation,
  RankedTensorType,
  type Type,
  UnrankedTensorType,
  type Value,
} from "odsgen/runtime";
import { type ConcatOp, type EqualOp, type ReshapeOp, shapeType } from "../index.js";

/** Undefined where not even the rank is known. */
type Shape = readonly bigint[] | undefined;

function shapeOf({ type }: Value): Shape {
  return type instanceof RankedTensorType ? type.shape : undefined;
}

function tensorOf(shape: Shape, elementType: Type): Type {
  const { context } = elementType;
  return shape
    ? RankedTensorType.get(context, { shape, elementType })
    : UnrankedTensorType.get(context, { elementType });
}

/** A tensor of the first operand's elements. */
function resultOf(op: Operation, shape: Shape): Type[] {
  return [tensorOf(shape, elementTypeOrSelf(itemAt(op.operands, 0).type))];
}

function elementsAgree(op: Operation, inferred: readonly Type[]): boolean {
  return elementTypeOrSelf(itemAt(op.results, 0).type) === elementTypeOrSelf(itemAt(inferred, 0));
}

function shapesAndElementsAgree(op: Operation, inferred: readonly Type[]): boolean {
  return elementsAgree(op, inferred) && shapesAreCompatible([itemAt(op.results, 0).type, ...inferred]);
}

export const equal: OpHooks<EqualOp> = {
  inferResultTypes(op) {
    const [left, right] = op.operands.map(shapeOf);
    return [tensorOf(left && right && broadcastShape(left, right), i1(op.context))];
  },
  acceptsResultTypes: shapesAndElementsAgree,
};

export const reduction: OpHooks<Operation & { readonly axis: number }> = {
  inferResultTypes(op) {
    const shape = shapeOf(itemAt(op.operands, 0));
    return resultOf(op, shape?.[op.axis] === undefined ? undefined : withItem(shape, op.axis, 1n));
  },
  acceptsResultTypes: shapesAndElementsAgree,
};

export const concat: OpHooks<ConcatOp> = {
  inferResultTypes(op) {
    if (op.operands.length === 0) throw op.error("needs a tensor to join");
    const shapes = op.operands.map(shapeOf);
    const ranked = shapes.filter((shape) => shape !== undefined);
    if (ranked.some((shape) => shape.length !== ranked[0]?.length))
      throw op.error("needs its operands to have one rank");
    const sizeAt = (dim: number): bigint => {
      const known = ranked.map((shape) => itemAt(shape, dim)).filter((size) => size !== DYNAMIC);
      if (dim === op.axis) return known.length === shapes.length ? known.reduce((sum, size) => sum + size) : DYNAMIC;
      if (new Set(known).size > 1)
        throw op.error(`has operands that differ in dimension ${dim}, which is not its axis`);
      return known[0] ?? DYNAMIC;
    };
    return resultOf(
      op,
      ranked[0]?.map((_, dim) => sizeAt(dim)),
    );
  },
  acceptsResultTypes: shapesAndElementsAgree,
};

/** Any negative size stands for one that is not known. */
function requestedShape({ shape }: ReshapeOp): Shape {
  const constant = constantOf(shape);
  if (constant instanceof ElementsAttr) return integerElements(constant).map((size) => (size < 0n ? DYNAMIC : size));
  if (!(shape.type instanceof shapeType) || shape.type.rank > shape.type.context.limits.rank) return undefined;
  return new Array(shape.type.rank).fill(DYNAMIC);
}

export const reshape: OpHooks<ReshapeOp> = {
  inferResultTypes(op) {
    const { type } = op.input1;
    const shape = requestedShape(op);
    const known = shape?.filter((size) => size !== DYNAMIC) ?? [];
    const product = known.reduce((total, size) => total * size, 1n);
    const lacksOneSize = shape?.length === known.length + 1 && product > 0n;
    if (!lacksOneSize || !(type instanceof RankedTensorType && type.hasStaticShape)) return resultOf(op, shape);
    return resultOf(op, withItem(shape, shape.indexOf(DYNAMIC), type.numElements / product));
  },
  acceptsResultTypes: elementsAgree,
};
