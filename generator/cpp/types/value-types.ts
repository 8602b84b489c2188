// Makes types, and asks simple questions of them.
import type { ArrayType, ClassInfo, IntegerType, OptionalType, Range, StatusType, ValueType } from "./types.js";

export const integer = (width: number | undefined, signed = true): IntegerType => ({ kind: "integer", width, signed });
export const arrayOf = (element: ValueType): ArrayType => ({ kind: "array", element });
export const vectorOf = (element: ValueType): ArrayType => ({ kind: "array", element, isMutable: true });
export const objectOf = (info: ClassInfo): ValueType => ({ kind: "object", class: info });
export const tupleOf = (...items: ValueType[]): ValueType => ({ kind: "tuple", items });
export const optional = (value: ValueType, wrapper?: OptionalType["wrapper"]): OptionalType =>
  value.kind === "optional"
    ? { ...value, wrapper: wrapper ?? value.wrapper, isEngaged: false }
    : { kind: "optional", value, wrapper };
export const required = (type: ValueType): ValueType => (type.kind === "optional" ? type.value : type);

export const VOID: ValueType = { kind: "void" };
export const BOOL: ValueType = { kind: "boolean" };
export const STRING: ValueType = { kind: "string" };
export const DOUBLE: ValueType = { kind: "float", width: 64 };
export const FLOAT: ValueType = { kind: "float", width: 32 };
export const STATUS: StatusType = { kind: "status" };
export const PARSE_RESULT: StatusType = { kind: "status", isParseResult: true };
export const CHAR: IntegerType = { ...integer(8), isCharacter: true };
export const INT = integer(32);
export const UNSIGNED = integer(32, false);
export const INT64 = integer(64);
export const UINT64 = integer(64, false);
export const WIDTHLESS = integer(undefined);

/** The range of a list's size. No list in the runtime is longer. */
const COUNTS: Range = [0n, 2n ** 31n - 1n];
/** The type of a size or a position: as C++ declares it, but known to be small. */
export const counting = (type: IntegerType): IntegerType => ({ ...type, range: COUNTS, isNumber: true });
export const SIZE = counting(UINT64);

export const isBig = (type: ValueType): boolean =>
  type.kind === "integer" && (type.width ?? Infinity) > 32 && !type.isNumber;
export const classOf = (type: ValueType): ClassInfo | undefined => (type.kind === "object" ? type.class : undefined);
export const natureOf = (type: ValueType): ClassInfo["nature"] =>
  type.kind === "object" ? (type.class.nature ?? "handle") : undefined;

/** Whether TypeScript allows `undefined` for it. */
export const mayBeAbsent = (type: ValueType): boolean => type.kind === "optional" && !type.isEngaged;

/** Whether C++ lets it be null, with no `std::optional` around it. */
export const isNullable = (type: ValueType): boolean =>
  type.kind === "pointer" || type.kind === "function" || natureOf(type) === "handle" || natureOf(type) === "entity";

/** The type of an optional that is known to hold a value. */
export function engaged(type: ValueType): ValueType {
  if (type.kind !== "optional") return type;
  return type.wrapper || !isNullable(type.value) ? { ...type, isEngaged: true } : type.value;
}

/** Whether a change is made to the object itself, so that a reference to it needs no `Ref`. */
export const changesInPlace = (type: ValueType): boolean =>
  type.kind === "tuple" || (type.kind === "array" && type.isMutable === true) || natureOf(type) === "struct";

/** The type as C++ would declare it, without what is known about one particular value, such as its range. */
export function declarable(type: ValueType): ValueType {
  if (type.kind === "integer")
    return type.range || type.isNumber ? { ...type, range: undefined, isNumber: undefined } : type;
  if (type.kind === "tuple") return tupleOf(...type.items.map(declarable));
  if (type.kind === "array") return { ...type, element: declarable(type.element) };
  if (type.kind !== "optional") return type;
  return type.wrapper || !isNullable(type.value)
    ? optional(declarable(type.value), type.wrapper ?? "optional")
    : type.value;
}
