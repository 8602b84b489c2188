// C++ functions on builtin types and attributes that the TypeScript classes have no member for.

import { FloatAttr, IntegerAttr, StringAttr, VectorType } from "../../../generated/builtin/index.js";
import { bitWidthOf, isSignlessInteger } from "../../builtin/type-helpers.js";
import type { ElementsAttr } from "../../builtin/views.js";
import { cast, isa, type Kind } from "../../core/casting.js";
import { invalid } from "../../core/diagnostics.js";
import { FloatValue } from "../../core/float/index.js";
import { wrapInteger } from "../../core/integers.js";
import type { Attribute, Type } from "../../core/interned.js";
import { FloatType } from "../../core/type-families.js";
import { withItem } from "./ods.js";
import { Copyable } from "./values.js";

export type NamedAttribute = readonly [name: string, value: Attribute];
export const namedAttribute = (name: string, value: Attribute): NamedAttribute => [name, value];

export const isSignlessOr = (type: Type, ...kinds: readonly Kind<unknown>[]): boolean =>
  isSignlessInteger(type) || isa(type, ...kinds);

/** An `IntegerAttr` from the low bits of `value`, so that a value that is too wide wraps as in C++. */
export function wrappedIntegerAttr(type: Type, value: bigint): IntegerAttr {
  return IntegerAttr.get(type.context, { type, value: wrapInteger(value, bitWidthOf(type), "unsigned") });
}

export function floatElements(attr: ElementsAttr): FloatValue[] {
  return Array.from(attr, (element) => {
    if (element instanceof FloatValue) return element;
    throw invalid(`expected float elements, but found those of '${attr.type}'`);
  });
}

export function attributeElements(attr: ElementsAttr): Attribute[] {
  const { context, elementType: type } = attr.type;
  return Array.from(attr, (value) => {
    if (typeof value === "bigint") return IntegerAttr.get(context, { type, value });
    if (typeof value === "string") return StringAttr.get(context, { value, type });
    return FloatAttr.get(context, { type: cast(type, FloatType), value: cast(value, FloatValue) });
  });
}

/** Builds a vector type. An empty `scalableDims` means that no dimension is scalable. */
export function vectorOf(shape: readonly bigint[], elementType: Type, scalableDims: readonly boolean[]): VectorType {
  const fields = { shape: [...shape], elementType };
  return VectorType.get(
    elementType.context,
    scalableDims.length === 0 ? fields : { ...fields, scalableDims: [...scalableDims] },
  );
}

/** A vector type while it is being changed, which need not be valid until it is built. */
export class VectorBuilder extends Copyable {
  constructor(
    private shape: readonly bigint[],
    private elementType: Type,
    private scalableDims: readonly boolean[],
  ) {
    super();
  }

  setShape(shape: readonly bigint[], scalableDims: readonly boolean[]): this {
    this.shape = shape;
    this.scalableDims = scalableDims;
    return this;
  }

  setElementType(elementType: Type): this {
    this.elementType = elementType;
    return this;
  }

  setDim(index: number, size: bigint): this {
    return this.setShape(withItem(this.shape, index, size), this.scalableDims);
  }

  dropDim(index: number): this {
    const isKept = (_: unknown, at: number): boolean => at !== index;
    return this.setShape(this.shape.filter(isKept), this.scalableDims.filter(isKept));
  }

  build(): VectorType {
    return vectorOf(this.shape, this.elementType, this.scalableDims);
  }

  copy(): VectorBuilder {
    return new VectorBuilder(this.shape, this.elementType, this.scalableDims);
  }
}
