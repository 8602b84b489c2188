// Constants, variables, globals and fields, with their initial values.
import { itemAt, type OpHooks } from "odsgen/hooks";
import {
  type Attribute,
  ElementsAttr,
  FloatAttr,
  IndexType,
  IntegerAttr,
  type Operation,
  RankedTensorType,
  StringAttr,
  type Type,
  TypeAttr,
  TypedAttr,
} from "odsgen/runtime";
import {
  ArrayType,
  ClassOp,
  type ConstantOp,
  FieldOp,
  type GetFieldOp,
  type GetGlobalOp,
  GlobalOp,
  type Hooks,
  LValueType,
  OpaqueAttr,
  type VariableOp,
} from "../index.js";
import { findSymbol } from "./symbols.js";
import { isPointerWide, isSupported } from "./types.js";

export function verifyValue(op: ConstantOp | VariableOp): void {
  const { value } = op;
  if (!TypedAttr.is(value)) return;
  if (value instanceof StringAttr) throw op.error("cannot hold a string: write it as '#emitc.opaque'");
  const { type } = itemAt(op.results, 0);
  const held = type instanceof LValueType ? type.valueType : type;
  if (value.type !== held && !(value.type instanceof IndexType && isPointerWide(held)))
    throw op.error(`needs an opaque value or one of type '${held}', but has one of '${value.type}'`);
}

export function verifyConstant(op: ConstantOp): void {
  verifyValue(op);
  if (op.value instanceof OpaqueAttr && op.value.value === "") throw op.error("cannot have an empty value");
}

/** An array's initial value is a tensor. */
function initializerType(type: Type): Type {
  return type instanceof ArrayType
    ? RankedTensorType.get(type.context, { shape: type.shape, elementType: type.elementType })
    : type;
}

function isInitializer(value: Attribute): boolean {
  return [IntegerAttr, FloatAttr, ElementsAttr, OpaqueAttr].some((kind) => value instanceof kind);
}

/** Whether an initial value has the type that its text, which gives none, implies. */
function hasImpliedType(value: Attribute, type: Type): boolean {
  return !TypedAttr.is(value) || value.type === initializerType(type);
}

const INITIALIZERS = "an integer, a float, elements or '#emitc.opaque'";

/** `type`, or `type = value` */
export const typeAndInitialValue: Required<NonNullable<Hooks["custom"]>>["EmitCGlobalOpTypeAndInitialValue"] = {
  parse(parser) {
    const type = parser.parseType();
    const typeAttr = TypeAttr.get(parser.context, { value: type });
    if (!parser.consume("=")) return [typeAttr, undefined];
    const { offset } = parser;
    const value = parser.parseAttribute(initializerType(type));
    if (!isInitializer(value)) throw parser.error(`an initial value must be ${INITIALIZERS}`, offset);
    return [typeAttr, value];
  },
  print(printer, _op, type, initialValue) {
    printer.printAttribute(type);
    if (!initialValue) return;
    printer.write(" = ");
    printer.printAttributeWithoutType(initialValue);
  },
};

function verifySupported(op: GlobalOp | FieldOp): void {
  if (!isSupported(op.type)) throw op.error(`has the type '${op.type}', which C has no counterpart of`);
}

export const global: OpHooks<GlobalOp> = {
  verify(op) {
    const { type, initialValue } = op;
    verifySupported(op);
    if (op.externSpecifier && op.staticSpecifier) throw op.error("cannot be both 'extern' and 'static'");
    if (!initialValue) return;
    if (!isInitializer(initialValue)) throw op.error(`needs ${INITIALIZERS} as its initial value`);
    if (initialValue instanceof ElementsAttr && !(type instanceof ArrayType))
      throw op.error(`has elements as its initial value, but '${type}' is not an array`);
    if (!hasImpliedType(initialValue, type))
      throw op.error(`needs an initial value of type '${initializerType(type)}', but has ${initialValue}`);
  },
};

export const getGlobal: OpHooks<GetGlobalOp> = {
  verifySymbolUses(op, symbols) {
    const { type } = findSymbol(op, op.name_, GlobalOp, symbols);
    const given = op.result.type;
    if ((given instanceof LValueType ? given.valueType : given) !== type)
      throw op.error(`gives '${given}', but @${op.name_} has the type '${type}'`);
  },
};

export const field: OpHooks<FieldOp> = {
  canPrint: ({ type, initialValue: value }) => !value || (isInitializer(value) && hasImpliedType(value, type)),
  verify(op) {
    verifySupported(op);
    if (!(op.parentOp instanceof ClassOp)) throw op.error("must be directly inside an 'emitc.class'");
    if (op.symName === "") throw op.error("needs a name");
  },
};

function isInClass({ parentOp }: Operation): boolean {
  return parentOp !== undefined && (parentOp instanceof ClassOp || isInClass(parentOp));
}

export const getField: OpHooks<GetFieldOp> = {
  verify(op) {
    if (!isInClass(op)) throw op.error("must be inside an 'emitc.class'");
  },
  verifySymbolUses(op, symbols) {
    const { type } = findSymbol(op, op.fieldName, FieldOp, symbols);
    if (op.result.type !== type)
      throw op.error(`gives '${op.result.type}', but @${op.fieldName} has the type '${type}'`);
  },
};
