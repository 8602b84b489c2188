import { type Code, runtimeType } from "../code.js";
import { isSubclass, runtimeClass } from "./classes.js";
import type { ClassInfo, ValueType } from "./types.js";

export type IntegerType = Extract<ValueType, { kind: "integer" }>;
export type ArrayType = Extract<ValueType, { kind: "array" }>;

export const integer = (width: number | undefined, signed = true): IntegerType => ({ kind: "integer", width, signed });
export const arrayOf = (element: ValueType): ArrayType => ({ kind: "array", element });
export const objectOf = (info: ClassInfo): ValueType => ({ kind: "object", class: info });
/** One of the runtime's classes. */
export const object = (name: string): ValueType => objectOf(runtimeClass(name));
export const optional = (value: ValueType): ValueType =>
  value.kind === "optional" ? value : { kind: "optional", value };
export const required = (type: ValueType): ValueType => (type.kind === "optional" ? type.value : type);

export const VOID: ValueType = { kind: "void" };
export const BOOL: ValueType = { kind: "boolean" };
export const STRING: ValueType = { kind: "string" };
export const DOUBLE: ValueType = { kind: "float", width: 64 };
export const FLOAT: ValueType = { kind: "float", width: 32 };
/** Also the type of sizes, ranks and widths, which the runtime holds as numbers. */
export const INT = integer(32);
export const INT64 = integer(64);
export const UINT64 = integer(64, false);
export const APINT = integer(undefined);
export const TYPE = object("Type");
export const ATTRIBUTE = object("Attribute");
export const VALUE = object("Value");
export const OPERATION = object("Operation");
export const CONTEXT = object("MLIRContext");
export const APFLOAT = object("llvm::APFloat");
export const SHAPE = arrayOf(INT64);
export const SIGNEDNESS: ValueType = { kind: "typescript", code: runtimeType("Signedness") };

export const isBig = (type: ValueType): boolean => type.kind === "integer" && (type.width ?? Infinity) > 32;
export const classOf = (type: ValueType): ClassInfo | undefined => (type.kind === "object" ? type.class : undefined);
export const isInstanceType = (type: ValueType, className: string): boolean =>
  type.kind === "object" && isSubclass(type.class, runtimeClass(className));

export function typeScriptType(type: ValueType): Code {
  switch (type.kind) {
    case "integer":
    case "float":
      return isBig(type) ? "bigint" : "number";
    case "object":
      return type.class.type;
    case "enum":
      return type.enum.type;
    case "array":
      return type.typedArray ?? `readonly ${asOperand(typeScriptType(type.element))}[]`;
    case "optional": {
      if (type.value.kind === "void") return "undefined";
      const value = typeScriptType(required(type.value));
      return `${/=>|\bextends\b/.test(value) ? `(${value})` : value} | undefined`;
    }
    case "typescript":
      return type.code;
    default:
      return type.kind;
  }
}

const asOperand = (type: Code): Code => (/[\s|&]/.test(type) ? `(${type})` : type);

/** For a reason that a user reads. */
export function describe(type: ValueType): string {
  switch (type.kind) {
    case "object":
      return type.class.cppName;
    case "enum":
      return type.enum.cppName;
    case "array":
      return `list of ${describe(type.element)}`;
    case "optional":
      return type.value.kind === "void" ? "null" : `optional ${describe(type.value)}`;
    case "typescript":
      return "TypeScript value";
    default:
      return type.kind;
  }
}
