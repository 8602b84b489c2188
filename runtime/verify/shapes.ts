import { RankedTensorType, UnrankedTensorType, VectorType } from "../../generated/builtin/index.js";
import { elementTypeOrSelf } from "../builtin/type-helpers.js";
import type { Type } from "../core/interned.js";
import { DYNAMIC, ShapedType, TensorType } from "../core/type-families.js";

/** Whether the types could all have one shape at run time. Scalars have no shape, and so agree only with scalars. */
export function shapesAreCompatible(types: readonly Type[], comparesScalability = true): boolean {
  const shaped = types.filter((type) => type instanceof ShapedType);
  if (shaped.length !== types.length) return shaped.length === 0;
  const scalable = shaped.filter((type) => type instanceof VectorType && type.isScalable);
  if (comparesScalability && scalable.length > 0 && scalable.length < shaped.length) return false;
  const shapes = shaped.filter((type) => type.hasRank).map((type) => type.shape);
  if (shapes.some((shape) => shape.length !== shapes[0].length)) return false;
  return (shapes[0] ?? []).every(
    (_, dim) => new Set(shapes.map((shape) => shape[dim]).filter((size) => size !== DYNAMIC)).size <= 1,
  );
}

/** The shape that `a` and `b` broadcast to, as in NumPy, or undefined if they are incompatible. */
export function broadcastShape(a: readonly bigint[], b: readonly bigint[]): bigint[] | undefined {
  const shape: bigint[] = [];
  for (let back = Math.max(a.length, b.length); back > 0; back--) {
    const sizes = [a[a.length - back] ?? 1n, b[b.length - back] ?? 1n];
    const fixed = new Set(sizes.filter((size) => size !== 1n && size !== DYNAMIC));
    if (fixed.size > 1) return undefined;
    const [size = 1n] = fixed;
    // As in MLIR, only a size above 1 settles a dynamic one.
    shape.push(size <= 1n && sizes.includes(DYNAMIC) ? DYNAMIC : size);
  }
  return shape;
}

/** The scalar, vector or tensor type that `a` and `b` broadcast to. Undefined if their elements or shapes conflict. */
export function broadcastType(a: Type, b: Type): Type | undefined {
  const elementType = elementTypeOrSelf(a);
  const [vector, tensor] = [VectorType, TensorType].map((kind) => a instanceof kind || b instanceof kind);
  if (elementType !== elementTypeOrSelf(b) || (vector && tensor)) return undefined;
  const unranked = [a, b].find((type) => type instanceof UnrankedTensorType);
  const [first, second] = [a, b].map((type) => (type instanceof ShapedType ? type.shape : []));
  const shape = broadcastShape(first, second);
  if (unranked || !shape) return unranked;
  if (vector) return VectorType.get(a.context, { shape, elementType });
  return tensor ? RankedTensorType.get(a.context, { shape, elementType }) : elementType;
}
