import { type ClassInfo, runtimeClass, type ValueType } from "../cpp/index.js";
import { camelCase, upperFirst } from "../support/names.js";

export const objectOf = (info: ClassInfo): ValueType => ({ kind: "object", class: info });

export const runtimeObject = (cppName: string): ValueType => objectOf(runtimeClass(cppName));

export const optionalOf = (value: ValueType): ValueType =>
  value.kind === "optional" ? value : { kind: "optional", value };

export const listOf = (element: ValueType): ValueType => ({ kind: "array", element });

/** The name of the C++ getter for a parameter, an operand, a result or an attribute. */
export const getterName = (name: string): string => `get${upperFirst(camelCase(name))}`;
