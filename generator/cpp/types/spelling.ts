// Spells a type: as TypeScript, or as C++ for messages and comparisons.
import { type Code, runtimeType } from "../../support/code.js";
import type { Binding, ParameterType, ValueType } from "./types.js";
import { changesInPlace, isBig, isNullable, optional } from "./value-types.js";

export function typeScriptType(type: ValueType): Code {
  switch (type.kind) {
    case "integer":
    case "float":
      return isBig(type) ? "bigint" : "number";
    case "status":
      return type.throws ? "void" : "boolean";
    case "object":
      return type.class.type;
    case "enum":
      return type.enum.type;
    case "array":
      return type.typedArray ?? `${type.isMutable ? "" : "readonly "}${asOperand(typeScriptType(type.element))}[]`;
    case "tuple":
      return `[${type.items.map(typeScriptType).join(", ")}]`;
    case "optional": {
      if (type.value.kind === "void") return "undefined";
      const value = typeScriptType(type.value);
      return type.isEngaged ? value : `${/=>|\bextends\b/.test(value) ? `(${value})` : value} | undefined`;
    }
    case "pointer":
      return changesInPlace(type.target)
        ? typeScriptType(type.target)
        : `${runtimeType("Ref")}<${typeScriptType(referredType(type.target))}>`;
    case "function": {
      const parameters = type.parameters.map((each, index) => `argument${index}: ${typeScriptType(passedAs(each))}`);
      return `(${parameters.join(", ")}) => ${typeScriptType(type.result)}`;
    }
    case "typescript":
      return type.code;
    default:
      return type.kind;
  }
}

const asOperand = (type: Code): Code => (/[\s|&]/.test(type) && !/^\[.*\]$/.test(type) ? `(${type})` : type);

/** The type that a `Ref` holds. A handle becomes optional, since most references start out null. */
export const referredType = (type: ValueType): ValueType => (isNullable(type) ? optional(type) : type);

/** The type of a parameter in TypeScript. A reference becomes a pointer, unless the value changes in place. */
export const passedAs = ({ type, isReference }: ParameterType): ValueType =>
  isReference && !changesInPlace(type) ? { kind: "pointer", target: type } : type;

/** A type's C++ name, for messages. Two types are the same in C++ if these names are equal. */
export function describe(type: ValueType): string {
  switch (type.kind) {
    case "integer":
      if (type.width === undefined) return "APInt";
      return type.enumeration?.cppName ?? (type.isCharacter ? "char" : `${type.signed ? "" : "u"}int${type.width}_t`);
    case "float":
      return type.width === 32 ? "float" : "double";
    case "boolean":
      return "bool";
    case "status":
      return type.isParseResult ? "ParseResult" : "LogicalResult";
    case "object":
      return type.class.cppName;
    case "enum":
      return type.enum.cppName;
    case "array":
      return `${type.isMutable ? "SmallVector" : "ArrayRef"}<${describe(type.element)}>`;
    case "tuple":
      return `tuple<${type.items.map(describe).join(", ")}>`;
    case "optional":
      if (type.value.kind === "void") return "null";
      return !type.wrapper && isNullable(type.value)
        ? describe(type.value)
        : `${type.wrapper ?? "optional"}<${describe(type.value)}>`;
    case "pointer":
      return `${describe(type.target)} *`;
    case "function":
      return `${describe(type.result)}(${type.parameters.map(describeParameter).join(", ")})`;
    case "typescript":
      return "a TypeScript value";
    default:
      return type.kind;
  }
}

export const describeParameter = ({ type, isReference }: ParameterType): string =>
  describe(type) + (isReference ? " &" : "");

export function describeBinding(binding: Binding): string {
  if (binding.kind === "pack") return binding.items.map(describeBinding).join(", ");
  if (binding.kind === "type") return describe(binding.type);
  return binding.kind === "value" ? String(binding.constant) : binding.spelling;
}

/** Whether the types are the same in both C++ and TypeScript, so that a value needs no conversion. */
export const isInterchangeable = (a: ValueType, b: ValueType): boolean =>
  isSameType(a, b) && typeScriptType(a) === typeScriptType(b);

export const isSameType = (a: ValueType, b: ValueType): boolean => describe(a) === describe(b);
