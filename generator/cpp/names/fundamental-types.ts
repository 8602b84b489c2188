// The types that the translator represents directly, and that the library's headers do not declare as classes.
import { runtimeType } from "../../support/code.js";
import { refuse } from "../syntax/refusal.js";
import type { Binding, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";

type Make = (args: readonly Binding[]) => ValueType;

export function typeOfBinding(binding: Binding | undefined): ValueType {
  if (binding?.kind === "type") return binding.type;
  return refuse(binding?.kind === "unknown" ? binding.reason : "a template's argument is not a type");
}

export const constantOf = (binding: Binding | undefined): bigint =>
  binding?.kind === "value" ? binding.constant : refuse("a template's argument is not a constant");
const isTrue = (binding: Binding | undefined): boolean => constantOf(binding) !== 0n;

const plain = (names: string, type: ValueType): [string, Make][] => names.split(" ").map((name) => [name, () => type]);
const over = (names: string, make: (first: ValueType) => ValueType): [string, Make][] =>
  names.split(" ").map((name) => [name, ([first]) => make(typeOfBinding(first))]);

function underlying(type: ValueType): ValueType {
  if (type.kind === "enum") return T.integer(type.enum.width, false);
  return type.kind === "integer" ? T.integer(type.width, type.signed) : refuse("only an enum has an underlying type");
}

const TYPES = new Map<string, Make>([
  ...plain("void", T.VOID),
  ...plain("bool", T.BOOL),
  ...plain("float", T.FLOAT),
  ...plain("double", T.DOUBLE),
  ...plain("char", T.CHAR),
  ...plain("size_t uintptr_t uintmax_t", T.UINT64),
  ...plain("ssize_t intptr_t ptrdiff_t intmax_t", T.INT64),
  ...plain("LogicalResult", T.STATUS),
  ...plain("ParseResult", T.PARSE_RESULT),
  ...plain("OptionalParseResult", T.optional(T.PARSE_RESULT, "optional")),
  ...plain("nullopt_t nullptr_t", T.optional(T.VOID)),
  ...["string", "string_view", "StringRef", "StringLiteral", "Twine", "SmallString"].flatMap((spelling) =>
    plain(spelling, { kind: "string", spelling }),
  ),
  ...over("ArrayRef initializer_list", T.arrayOf),
  ...over("SmallVector SmallVectorImpl vector deque", (element) =>
    element.kind === "integer" && element.isCharacter ? T.STRING : T.vectorOf(element),
  ),
  ...over("optional Optional", (value) => T.optional(value, "optional")),
  ...over("FailureOr", (value) => T.optional(value, "FailureOr")),
  ...over(
    "function function_ref unique_function decay_t remove_cv_t remove_const_t remove_reference_t",
    (type) => type,
  ),
  ...over("remove_cvref_t remove_pointer_t reference_wrapper", (type) => type),
  ...over("unique_ptr shared_ptr", (target) =>
    T.natureOf(target) === "entity" ? target : { kind: "pointer", target },
  ),
  ...over("underlying_type_t", underlying),
  ...over("MutableArrayRef", (element) => ({ ...T.vectorOf(element), isView: true })),
  ["array", ([element, length]) => ({ ...T.vectorOf(typeOfBinding(element)), length: Number(constantOf(length)) })],
  ["pair", (args) => T.tupleOf(...args.map(typeOfBinding))],
  ["tuple", (args) => T.tupleOf(...args.map(typeOfBinding))],
  ["conditional_t", ([test, yes, no]) => typeOfBinding(isTrue(test) ? yes : no)],
  [
    "enable_if_t",
    ([test, type]) => (isTrue(test) ? (type ? typeOfBinding(type) : T.VOID) : refuse("'enable_if' rules it out")),
  ],
]);

function typedArrayOf(element: ValueType): string {
  if (element.kind === "float") return `Float${element.width}Array`;
  return element.kind !== "integer" ? "Uint8Array" : `${element.width === 64 ? "Big" : ""}Int${element.width}Array`;
}

/** Type names that only the library's headers can use. */
const LIBRARY_TYPES = new Map<string, Make>([
  ...plain("Size", T.SIZE),
  // An index, as a plain number. It need not wrap, since a value that would wrap is out of bounds anyway.
  ...plain("Position", { ...T.INT64, isNumber: true }),
  ...plain("Rank", T.counting(T.INT64)),
  ...plain("Count", T.counting(T.UNSIGNED)),
  ...plain("Widthless", T.WIDTHLESS),
  ...plain("Checked", { kind: "status", throws: true }),
  ...plain("Signedness", { kind: "typescript", code: runtimeType("Signedness") }),
  ...plain("Anything", { kind: "typescript", code: "unknown" }),
  ...over("Nullable", T.optional),
  // A parameter that may be given a null handle and stores it unchecked, such as a list's item.
  ...over("Unchecked", (type) => type),
  ...over("Declarable", T.declarable),
  ...over("Packed", (element) => ({ ...T.arrayOf(element), typedArray: typedArrayOf(element) })),
]);

export function findFundamental(name: string, isInLibrary: boolean): Make | undefined {
  const found = TYPES.get(name) ?? (isInLibrary ? LIBRARY_TYPES.get(name) : undefined);
  if (found) return found;
  const sized = /^(u?)int(8|16|32|64)_t$/.exec(name);
  if (sized) return () => T.integer(Number(sized[2]), sized[1] === "");
  if (!/^(unsigned|signed|long|short|int|char)( |$)/.test(name)) return undefined;
  const width = name.includes("long") ? 64 : name.includes("short") ? 16 : name.includes("char") ? 8 : 32;
  return () => T.integer(width, !name.includes("unsigned"));
}
