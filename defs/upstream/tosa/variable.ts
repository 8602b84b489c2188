import { integerElements } from "odsgen/hooks";
import {
  type Attribute,
  DenseIntElementsAttr,
  DiagnosticError,
  DYNAMIC,
  index,
  RankedTensorType,
  ShapedType,
  type Type,
  TypeAttr,
  TypedAttr,
} from "odsgen/runtime";
import type { Hooks, VariableOp } from "../index.js";

function shapeAttribute({ context, shape }: ShapedType): DenseIntElementsAttr {
  const type = RankedTensorType.get(context, { shape: [BigInt(shape.length)], elementType: index(context) });
  return DenseIntElementsAttr.get(context, { type, values: shape.map((size) => (size === DYNAMIC ? -1n : size)) });
}

function tensorOf(shape: DenseIntElementsAttr, elementType: Type): RankedTensorType {
  const sizes = integerElements(shape).map((size) => (size === -1n ? DYNAMIC : size));
  return RankedTensorType.get(shape.context, { shape: sizes, elementType });
}

function isRanked(type: Type | undefined): type is ShapedType {
  return type instanceof ShapedType && type.hasRank;
}

function typeOf(value: Attribute): Type | undefined {
  return TypedAttr.is(value) ? value.type : undefined;
}

/** `: type` or `= value`. The op holds the shape and the element type apart. */
export const typeOrInitialValue: Required<NonNullable<Hooks["custom"]>>["VariableOpTypeOrInitialValue"] = {
  parse(parser) {
    const { offset } = parser;
    const value = parser.consume("=") ? parser.parseAttribute() : undefined;
    if (!value && !parser.consume(":")) throw parser.expected("':' and a type, or '=' and a value");
    const type = value ? typeOf(value) : parser.parseType();
    if (!isRanked(type)) throw parser.error("a variable needs a shaped type with a rank", offset);
    return [shapeAttribute(type), TypeAttr.get(parser.context, { value: type.elementType }), value];
  },
  print(printer, _op, shape, elementType, value) {
    printer.write(value ? "= " : ": ");
    if (value) printer.printAttribute(value);
    else printer.printType(tensorOf(shape, elementType.value));
  },
};

export function canPrintVariable({ initialValue, type, varShape }: VariableOp): boolean {
  if (initialValue) {
    const valueType = typeOf(initialValue);
    return isRanked(valueType) && valueType.elementType === type && shapeAttribute(valueType) === varShape;
  }
  try {
    return shapeAttribute(tensorOf(varShape, type)) === varShape;
  } catch (error) {
    // The shape and the element type do not make a valid tensor type.
    if (error instanceof DiagnosticError) return false;
    throw error;
  }
}
