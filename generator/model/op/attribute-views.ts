// How an op's attribute appears to TypeScript code: `I32Attr` as a number, an enum as a union of strings.

import { type ClassInfo, parenthesize, runtimeClass, typeScriptType, type ValueType } from "../../cpp/index.js";
import { type Code, runtimeType, runtimeValue } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { enumOf } from "../enums.js";
import { builderOf, child, cpp, integer, text } from "../fields.js";
import { findClass } from "../find-class.js";
import type { AttributeView } from "../model.js";
import type { DialectScope } from "../scope.js";
import { objectOf, runtimeObject } from "../value-types.js";

export interface AttributeKind {
  readonly storage: ClassInfo;
  readonly view: AttributeView | undefined;
  /** The attribute's own type, where the constraint allows only one. */
  readonly valueType: Code | undefined;
  /** For a dense array. */
  readonly elementType?: Code;
}

/** The one type that a constraint allows. */
export function builtTypeOf(scope: DialectScope, constraint: Def | undefined): Code | undefined {
  return constraint && scope.memo(translateBuilder, cpp(builderOf(constraint), "builderCall"));
}

function translateBuilder(scope: DialectScope, builderCall: string): Code | undefined {
  return builderCall ? scope.translatePlain(builderCall, runtimeObject("mlir::Type"))?.code : undefined;
}

/** `def` is an attribute constraint without its wrappers. */
export function attributeKind(scope: DialectScope, def: Def): AttributeKind {
  const valueType = builtTypeOf(scope, child(def, "valueType"));
  if (def.isA("EnumAttrInfo")) {
    const { info } = enumOf(scope, def);
    const view: AttributeView = {
      type: { kind: "enum", enum: info },
      read: (attr) => `${info.value}.fromAttr(${attr})`,
      build: (value) => `${info.value}.toAttr(context, ${value})`,
    };
    return { storage: runtimeClass("mlir::IntegerAttr"), view, valueType };
  }
  const storage =
    findClass(scope, cpp(def, "storageType"), text(def, "cppNamespace") || undefined) ??
    runtimeClass("mlir::Attribute");
  const dense = denseArrayKind(scope, def, storage);
  if (dense) return dense;
  return {
    storage: withTypedElements(def, storage),
    valueType,
    view: builtinView(scope, def, storage, valueType) ?? translatedView(scope, def, storage),
  };
}

const construct = (name: string, fields: string): Code => `${runtimeValue(name)}.get(context, { ${fields} })`;
export const field = (name: string, value: Code): Code => (name === value ? name : `${name}: ${value}`);
const readValue = (attr: Code): Code => `${parenthesize(attr)}.value`;

function builtinView(
  scope: DialectScope,
  def: Def,
  storage: ClassInfo,
  valueType: Code | undefined,
): AttributeView | undefined {
  const returned = scope.resolveType(cpp(def, "returnType"));
  const wrapping = (name: string, type: ValueType, more = ""): AttributeView => ({
    type,
    read: readValue,
    build: (value) => construct(name, field("value", value) + more),
  });
  if (returned?.kind === "object" && returned.class.cppName === storage.cppName) return undefined;
  switch (storage.cppName) {
    case "mlir::UnitAttr":
      return {
        type: { kind: "boolean" },
        read: (attr) => `${attr} !== undefined`,
        build: (value) => `${value} ? ${runtimeValue("UnitAttr")}.get(context) : undefined`,
      };
    case "mlir::BoolAttr":
      return BOOLEAN_VIEW;
    case "mlir::IntegerAttr":
      return returned?.kind === "boolean" ? BOOLEAN_VIEW : integerView(child(def, "valueType") ?? def, valueType);
    case "mlir::FloatAttr": {
      const build = (value: Code): Code => `${runtimeValue("floatAttr")}(${valueType}, ${value})`;
      return {
        type: { kind: "float", width: 64 },
        read: (attr) => `${readValue(attr)}.toNumber()`,
        build: valueType ? build : undefined,
      };
    }
    case "mlir::StringAttr":
      return wrapping(
        "StringAttr",
        { kind: "string" },
        def.isA("TypedStrAttr") && valueType ? `, type: ${valueType}` : "",
      );
    case "mlir::FlatSymbolRefAttr":
      return {
        type: { kind: "string" },
        read: (attr) => `${parenthesize(attr)}.rootReference`,
        build: (value) => `${runtimeValue("FlatSymbolRefAttr")}.get(context, ${value})`,
      };
    case "mlir::TypeAttr": {
      const narrow =
        returned?.kind === "object" && returned.class.family === "type" && returned.class.cppName !== "mlir::Type";
      if (!narrow) return wrapping("TypeAttr", runtimeObject("mlir::Type"));
      return {
        ...wrapping("TypeAttr", returned),
        read: (attr) => `${runtimeValue("cast")}(${readValue(attr)}, ${returned.class.value})`,
      };
    }
    case "mlir::AffineMapAttr":
      return wrapping("AffineMapAttr", runtimeObject("mlir::AffineMap"));
    case "mlir::IntegerSetAttr":
      return wrapping("IntegerSetAttr", runtimeObject("mlir::IntegerSet"));
    default:
      return undefined;
  }
}

const BOOLEAN_VIEW: AttributeView = {
  type: { kind: "boolean" },
  read: (attr) => `${readValue(attr)} !== 0n`,
  build: (value) => `${runtimeValue("BoolAttr")}.get(context, ${value})`,
};

function integerView(type: Def, valueType: Code | undefined): AttributeView {
  const width = Number(integer(type, "bitwidth"));
  const small = width > 0 && width <= 32;
  return {
    type: { kind: "integer", width: small ? 32 : width === 64 ? 64 : undefined, signed: !type.isA("UI") },
    read: (attr) => (small ? `Number(${readValue(attr)})` : readValue(attr)),
    build: valueType ? (value) => `${runtimeValue("integerAttr")}(${valueType}, ${value})` : undefined,
    inputType: small ? undefined : "bigint | number",
  };
}

/** The view of a dialect's own attribute that ODS unwraps, such as an `EnumAttr`. */
function translatedView(scope: DialectScope, def: Def, storage: ClassInfo): AttributeView | undefined {
  const [only, ...others] = storage.parameters?.() ?? [];
  const returned = scope.resolveType(cpp(def, "returnType"), text(def, "cppNamespace") || undefined);
  if (!only || others.length > 0 || !returned || typeScriptType(returned) !== typeScriptType(only.type))
    return undefined;
  return {
    type: only.type,
    read: (attr) => `${parenthesize(attr)}.${only.name}`,
    build: (value) => `${storage.value}.get(context, { ${field(only.name, value)} })`,
  };
}

const STANDARD_DENSE_ARRAYS = /^mlir::Dense(?:(Bool)|([IF])(\d+))ArrayAttr$/;

function denseArrayKind(scope: DialectScope, def: Def, storage: ClassInfo): AttributeKind | undefined {
  const declared = child(def, "denseElementType");
  const elementType = declared ? builtTypeOf(scope, declared) : denseElementTypeOf(storage);
  if (!elementType) return undefined;
  const [, , letter, digits = "1"] = STANDARD_DENSE_ARRAYS.exec(storage.cppName) ?? [];
  const isFloat = declared ? !["I", "SI", "UI"].some((each) => declared.isA(each)) : letter === "F";
  const width = declared ? Number(integer(declared, "bitwidth")) : Number(digits);
  const signed = !declared?.isA("UI") && (width !== 1 || declared?.isA("SI") === true);
  const typedArray = typedArrayFor(isFloat, width, signed);
  const element: ValueType = isFloat
    ? { kind: "float", width: width === 64 ? 64 : 32 }
    : { kind: "integer", width: width > 32 ? 64 : 32, signed };
  const view: AttributeView = {
    type: { kind: "array", element, typedArray },
    read: (attr) => `${parenthesize(attr)}.values`,
    build: (values) =>
      declared
        ? `${runtimeValue("denseArray")}(${elementType}, ${values})`
        : `${storage.value}.get(context, ${values})`,
    inputType: `${runtimeType("DenseArrayInput")}<${typedArray}>`,
  };
  const narrowed = { ...storage, type: `${runtimeType("DenseArrayOf")}<${typedArray}>` };
  return { storage: declared ? narrowed : storage, view, valueType: undefined, elementType };
}

/** An attribute class whose constraint allows a more precise type for reading. */
interface NarrowedClass extends ClassInfo {
  readonly readType: Code;
}

const isNarrowed = (storage: ClassInfo): storage is NarrowedClass => "readType" in storage;

/** What an accessor returns. A setter takes any attribute of the class, and leaves the rest to the verifier. */
export const readTypeOf = (storage: ClassInfo): Code => (isNarrowed(storage) ? storage.readType : storage.type);

function withTypedElements(def: Def, storage: ClassInfo): ClassInfo | NarrowedClass {
  if (!/^mlir::Dense\w*ElementsAttr$/.test(storage.cppName)) return storage;
  if (def.name === "StringElementsAttr") return { ...storage, readType: runtimeType("DenseStringElementsAttr") };
  const values = typedArraysOfElements(def);
  return values ? { ...storage, readType: `${runtimeType("DenseElementsOf")}<${values}>` } : storage;
}

function typedArraysOfElements(def: Def): string | undefined {
  const widthIn = (className: string): number => Number(def.argumentOf(className, 0) ?? 0);
  const float = widthIn("FloatElementsAttr") || widthIn("RankedFloatElementsAttr");
  const signless = def.name === "IndexElementsAttr" ? 64 : widthIn("SignlessIntElementsAttr");
  const width = float || signless || widthIn("IntElementsAttrOf");
  if (width === 0 || width > 64) return undefined;
  const signs = float || signless ? [width > 1] : [true, false];
  return [...new Set(signs.map((signed) => typedArrayFor(float > 0, width, signed)))].join(" | ");
}

/** For one of MLIR's own dense-array classes. */
export function denseElementTypeOf(storage: ClassInfo): Code | undefined {
  return STANDARD_DENSE_ARRAYS.test(storage.cppName) ? `${storage.value}.elementType(context)` : undefined;
}

/** Mirrors the runtime's `typedValues`. */
function typedArrayFor(isFloat: boolean, width: number, signed: boolean): string {
  if (isFloat) return width === 64 ? "Float64Array" : "Float32Array";
  if (width === 1 && !signed) return "Uint8Array";
  if (![8, 16, 32, 64].includes(width)) return width > 32 ? "BigInt64Array" : "Int32Array";
  return `${width === 64 ? "Big" : ""}${signed ? "Int" : "Uint"}${width}Array`;
}

export const storageType = (kind: Pick<AttributeKind, "storage">): ValueType => objectOf(kind.storage);
