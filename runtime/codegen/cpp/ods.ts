// Helpers for C++ in definitions that has no equivalent in JavaScript or in the rest of the runtime.

import {
  AffineMapAttr,
  type IntegerAttr,
  IntegerType,
  type MemRefType,
  StridedLayoutAttr,
  TupleType,
  VectorType,
} from "../../../generated/builtin/index.js";
import { bitWidthOf, f32, f64 } from "../../builtin/type-helpers.js";
import type { ElementsAttr } from "../../builtin/views.js";
import { AffineBinaryExpr, type AffineExpr } from "../../core/affine/index.js";
import { cast, defineGuard, type Guard, type Kind } from "../../core/casting.js";
import { invalid } from "../../core/diagnostics.js";
import { type Attribute, Type } from "../../core/interned.js";
import { DYNAMIC, FloatType, ShapedType } from "../../core/type-families.js";
import type { Value } from "../../ir/value.js";

const vectorsWhere = (name: string, isScalable: boolean): Guard<VectorType> =>
  defineGuard(name, (type) => type instanceof VectorType && type.isScalable === isScalable);

/** A vector with no scalable dimension. */
export type FixedVectorType = VectorType;
export const FixedVectorType: Guard<FixedVectorType> = /* @__PURE__ */ vectorsWhere("FixedVectorType", false);

/** A vector with at least one scalable dimension. */
export type ScalableVectorType = VectorType;
export const ScalableVectorType: Guard<ScalableVectorType> = /* @__PURE__ */ vectorsWhere("ScalableVectorType", true);

/** `items[index]`, which must exist. */
export function itemAt<T>(items: ArrayLike<T>, index: number): T {
  if (index >= 0 && index < items.length) return items[index];
  throw invalid(`there is no item #${index} in a list of ${items.length}`);
}

/** A copy of `items` with another item at `index`, which must exist. */
export function withItem<T>(items: readonly T[], index: number, item: T): T[] {
  itemAt(items, index);
  return items.with(index, item);
}

/** Returns `value`, narrowed by its type. Throws unless that type is a `kind`. */
export function castValue<T extends Type>(value: Value, kind: Kind<T>): Value<T> {
  cast(value.type, kind);
  return value as Value<T>;
}

/** Returns `divisor`, or throws if it is zero. */
export function nonZero<T extends number | bigint>(divisor: T): T {
  if (Number(divisor) === 0) throw invalid("cannot divide by zero");
  return divisor;
}

export function isPowerOfTwo(value: bigint): boolean {
  return value > 0n && (value & (value - 1n)) === 0n;
}

/** The attribute's bits as a signed number, whatever its type says. */
export function signedValueOf(attr: IntegerAttr): bigint {
  return BigInt.asIntN(bitWidthOf(attr.type), attr.value);
}

/** The attribute's bits as an unsigned number, whatever its type says. */
export function unsignedValueOf(attr: IntegerAttr): bigint {
  return BigInt.asUintN(bitWidthOf(attr.type), attr.value);
}

/** The elements of an attribute that holds integers. */
export function integerElements(attr: ElementsAttr): bigint[] {
  return Array.from(attr, (element) => {
    if (typeof element === "bigint") return element;
    throw invalid(`expected integer elements, but found those of '${attr.type}'`);
  });
}

/** Whether two shapes, or the shapes of two types, match wherever both are static. Two unshaped types match. */
export function shapesAgree(a: Type | readonly bigint[], b: Type | readonly bigint[]): boolean {
  if (a instanceof ShapedType && b instanceof ShapedType)
    return !a.hasRank || !b.hasRank || shapesAgree(a.shape, b.shape);
  if (a instanceof Type || b instanceof Type) return !(a instanceof ShapedType || b instanceof ShapedType);
  return a.length === b.length && a.every((size, i) => size === b[i] || size === DYNAMIC || b[i] === DYNAMIC);
}

/** A tuple's member types, with nested tuples flattened. */
export function flattenedTypes(tuple: TupleType): Type[] {
  return tuple.types.flatMap((type) => (type instanceof TupleType ? flattenedTypes(type) : [type]));
}

/** A vector of integers or floats that are `factor` times as wide. Undefined if there is no such element type. */
export function scaleElementWidth(vector: VectorType, factor: number): VectorType | undefined {
  const { context, elementType: element } = vector;
  if (element instanceof IntegerType && factor > 0) {
    const { width, signedness } = element;
    return vector.cloneWith(undefined, IntegerType.get(context, { width: width * factor, signedness }));
  }
  const width = element instanceof FloatType && element.width >= 16 && factor > 1 ? element.width * factor : 0;
  return width === 32 || width === 64 ? vector.cloneWith(undefined, (width === 32 ? f32 : f64)(context)) : undefined;
}

/** Whether a memref's layout maps each index to itself. */
export function isIdentityLayout(layout: Attribute | undefined): boolean {
  if (layout instanceof StridedLayoutAttr) return layout.offset === 0n && layout.strides.join() === "1";
  return layout === undefined || (layout instanceof AffineMapAttr && layout.value.isIdentity);
}

/** Whether a memref's layout can be written as an offset and a stride for each dimension. */
export function isStrided({ layout }: MemRefType): boolean {
  if (!(layout instanceof AffineMapAttr)) return layout === undefined || layout instanceof StridedLayoutAttr;
  const { results, isIdentity } = layout.value;
  return isIdentity || (results.length === 1 && isSumOfProducts(results[0]));
}

/** A factor that holds no dimension may be any expression. MLIR first multiplies a constant into a sum. */
function isSumOfProducts(expr: AffineExpr, isScaled = false): boolean {
  if (!(expr instanceof AffineBinaryExpr)) return true;
  const { kind, lhs, rhs } = expr;
  if (kind === "add") return isSumOfProducts(lhs, isScaled) && isSumOfProducts(rhs, isScaled);
  if (kind !== "mul") return isScaled && expr.isSymbolicOrConstant;
  const [factor, rest] = lhs.isSymbolicOrConstant ? [lhs, rhs] : [rhs, lhs];
  return isSumOfProducts(rest, isScaled || factor.kind === "constant");
}
