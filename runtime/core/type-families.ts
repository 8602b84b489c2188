import { invalid } from "./diagnostics.js";
import type { FloatFormat } from "./float/index.js";
import { type Attribute, Type } from "./interned.js";

/** The size, stride or offset that is written `?`. */
export const DYNAMIC: bigint = -(2n ** 63n);

export abstract class FloatType extends Type {
  /** @internal */
  static override readonly familyName: string = "FloatType";
  abstract readonly format: FloatFormat;

  get width(): number {
    return this.format.width;
  }
}

/** A container of elements of one type: a tensor, a memref, a vector, or a dialect's own. */
export abstract class ShapedType extends Type {
  /** @internal */
  static override readonly familyName: string = "ShapedType";
  abstract readonly elementType: Type;
  /** Empty if the type has no rank. */
  abstract readonly shape: readonly bigint[];

  /** A type of the same family with this shape and element type. An undefined `shape` keeps the current one. */
  abstract cloneWith(shape: readonly bigint[] | undefined, elementType: Type): ShapedType;

  get hasRank(): boolean {
    return true;
  }

  get rank(): number {
    return this.shape.length;
  }

  get hasStaticShape(): boolean {
    return this.hasRank && !this.shape.includes(DYNAMIC);
  }

  get numDynamicDims(): number {
    return this.shape.filter((size) => size === DYNAMIC).length;
  }

  get numElements(): bigint {
    if (!this.hasStaticShape) throw invalid(`'${this}' has no static number of elements`);
    return this.shape.reduce((product, size) => product * size, 1n);
  }
}

/** A tensor, ranked or not. */
export abstract class TensorType extends ShapedType {
  /** @internal */
  static override readonly familyName: string = "TensorType";
  declare private readonly nominalTensor: never;
}

/** A memref, ranked or not. */
export abstract class BaseMemRefType extends ShapedType {
  /** @internal */
  static override readonly familyName: string = "BaseMemRefType";
  abstract readonly memorySpace: Attribute | undefined;
}
