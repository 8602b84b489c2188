// From the C++ spelling of a type to what it is.
import { runtimeType } from "../code.js";
import { findRuntimeClass, namedInterface, runtimeClass } from "./classes.js";
import { unlessRefused } from "./refusal.js";
import { dot } from "./syntax.js";
import { type IntegerLiteral, lastPart, type Name, parseType, spell, type TypeNode } from "./tree.js";
import type { ClassInfo, Scope, ValueType } from "./types.js";
import * as T from "./value-types.js";

export type TypeScope = Pick<Scope, "declarations" | "namespace">;

const SIMPLE = new Map<string, ValueType>([
  ["void", T.VOID],
  ["float", T.FLOAT],
  ["double", T.DOUBLE],
  ["APInt", T.APINT],
  ["APSInt", T.APINT],
  ["APFloat", T.APFLOAT],
  ["size_t", T.UINT64],
  ["uintptr_t", T.UINT64],
  ["TypeRange", T.arrayOf(T.TYPE)],
  ["RegionRange", T.arrayOf(T.object("Region"))],
  ...each("bool LogicalResult", T.BOOL),
  ...each("ssize_t intptr_t ptrdiff_t", T.INT64),
  ...each("string string_view StringRef StringLiteral Twine SmallString", T.STRING),
  ...each("ValueRange OperandRange ResultRange Operation::operand_range Operation::result_range", T.arrayOf(T.VALUE)),
  ...each("operand_range result_range", T.arrayOf(T.VALUE)),
  ...each("Operation::operand_type_range Operation::result_type_range", T.arrayOf(T.TYPE)),
  ...each("BlockRange SuccessorRange", T.arrayOf(T.object("Block"))),
]);
const LISTS = new Set([
  "ArrayRef",
  "MutableArrayRef",
  "SmallVector",
  "SmallVectorImpl",
  "vector",
  "array",
  "initializer_list",
]);

function each(names: string, type: ValueType): [string, ValueType][] {
  return names.split(" ").map((name) => [name, type]);
}

/** Without the namespaces of MLIR, LLVM and the standard library. */
export function libraryName(name: Name): string {
  const start = name.parts.findIndex((part) => !["mlir", "llvm", "std"].includes(part.name));
  return spell({ ...name, parts: name.parts.slice(Math.max(start, 0)) });
}

export function resolveType(cppText: string, scope: TypeScope): ValueType | undefined {
  return unlessRefused(() => resolveTypeNode(parseType(cppText), scope));
}

export function resolveTypeNode(node: TypeNode | IntegerLiteral | undefined, scope: TypeScope): ValueType | undefined {
  if (node?.kind === "island") {
    const source = node.parts.map((part) => part.text).join("");
    return { kind: "typescript", code: scope.declarations.linkSnippet(source.trim()) };
  }
  if (node?.kind !== "name" || node.parts.length === 0) return undefined;
  const { types } = lastPart(node);
  return (types ? undefined : findDeclared(node, scope)) ?? libraryType(node, scope) ?? unknownInterface(node);
}

function findDeclared(name: Name, { declarations, namespace }: TypeScope): ValueType | undefined {
  const spelling = spell(name);
  const around = name.global ? [] : namespace.split("::").filter(Boolean);
  const prefixes = around.map((_, index) => `${around.slice(0, around.length - index).join("::")}::`);
  for (const prefix of [...prefixes, "", "mlir::", "llvm::"]) {
    const info = findRuntimeClass(prefix + spelling);
    const found = info ? T.objectOf(info) : declarations.find(prefix + spelling);
    if (found) return found;
  }
  return undefined;
}

function libraryType(node: Name, scope: TypeScope): ValueType | undefined {
  const name = libraryName(node);
  const simple = SIMPLE.get(name) ?? integerType(name);
  if (simple) return simple;
  const argument = resolveTypeNode(lastPart(node).types?.[0], scope);
  if (name === "TypedValue" || name === "detail::TypedValue") {
    return argument?.kind === "object" && argument.class.type !== T.classOf(T.TYPE)?.type
      ? T.objectOf(typedValue(argument.class))
      : T.VALUE;
  }
  if (!argument) return undefined;
  if (LISTS.has(name)) return T.arrayOf(argument);
  return ["optional", "Optional", "FailureOr"].includes(name) ? T.optional(argument) : undefined;
}

export const isListName = (name: Name): boolean => LISTS.has(libraryName(name));

/** MLIR ends the name of a type in `Type`, and that of an attribute in `Attr`. */
export function familyByName(name: Name): ValueType | undefined {
  const suffix = /(Type|Attr)(Interface)?$/.exec(lastPart(name).name)?.[1];
  return suffix === undefined ? undefined : suffix === "Type" ? T.TYPE : T.ATTRIBUTE;
}

function integerType(name: string): ValueType | undefined {
  const sized = /^(u?)int(8|16|32|64)_t$/.exec(name);
  if (sized) return T.integer(Number(sized[2]), sized[1] === "");
  const words = name.split(" ");
  if (!["unsigned", "signed", "long", "short", "int", "char"].includes(words[0])) return undefined;
  const width = words.includes("long") ? 64 : words.includes("short") ? 16 : words.includes("char") ? 8 : 32;
  return T.integer(width, !words.includes("unsigned"));
}

function typedValue(type: ClassInfo): ClassInfo {
  const value = runtimeClass("Value");
  return {
    ...value,
    cppName: `mlir::TypedValue<${type.cppName}>`,
    type: `${runtimeType("Value")}<${type.type}>`,
    bases: () => [value],
    getter: (name) => (name === "getType" ? { type: T.objectOf(type), read: (self) => dot(self, "type") } : undefined),
  };
}

function unknownInterface(node: Name): ValueType | undefined {
  const suffix = /(Type|Attr|Op)Interface$/.exec(lastPart(node).name)?.[1];
  if (!suffix) return undefined;
  const cppName = node.parts.length === 1 ? `mlir::${spell(node)}` : spell(node);
  return T.objectOf(namedInterface(cppName, suffix === "Type" ? "type" : suffix === "Op" ? "op" : "attribute"));
}
