// C++ copies a vector or a struct where JavaScript would share it.
import { typeScriptType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Term } from "./terms.js";
import { callRuntime } from "./typescript.js";

/** Whether two variables that share such a value would see each other's changes. */
export function isShareable(type: ValueType): boolean {
  if (type.kind === "optional") return type.wrapper !== undefined && isShareable(type.value);
  return T.changesInPlace(type) && !(type.kind === "array" && type.isView);
}

export function copied(term: Term): Term {
  const { code, type } = term;
  if (term.isFresh || !isShareable(type) || code === "undefined") return term;
  const isFlat = type.kind === "array" && !isShareable(type.element);
  return { code: isFlat ? `[...${code}]` : callRuntime("copyOf", code), type, isFresh: true };
}

/** Copies a value that will be stored permanently, as in an attribute. That includes a view of a variable's vector. */
export function kept(term: Term): Term {
  const { code, type, root, isFresh } = term;
  if (type.kind !== "array" || type.typedArray || isFresh) return root ? copied(term) : term;
  return root ? copied({ code, type: T.vectorOf(type.element) }) : term;
}

/** A term's code, with a type on an empty list: TypeScript would take a bare `[]` for `never[]`. */
export const typedCode = ({ code, type }: Term): string =>
  code === "[]" && type.kind === "array" ? `new Array<${typeScriptType(type.element)}>()` : code;
