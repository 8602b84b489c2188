// C++, in definitions and in source files, to TypeScript. docs/architecture.md describes the folders.
import { findLibraryClass } from "./names/resolve.js";
import type { ClassInfo } from "./types/types.js";

export { substitute } from "./bodies/islands.js";
export type * from "./program/declarations.js";
export { type Leaves, type Predicate, translatePredicate } from "./program/predicates.js";
export { hookSignature, Program } from "./program/program.js";
export {
  type CppMember,
  type CppType,
  membersOf as cppMembersOf,
  nonMethodsOf as cppNonMethodsOf,
  resolveShownType,
} from "./program/prototypes.js";
export { convertValue as convert, translate, translateBody } from "./program/snippets.js";
export { isSubclass } from "./types/classes.js";
export { typeScriptType } from "./types/spelling.js";
export type * from "./types/types.js";
export { required } from "./types/value-types.js";
export { negation, parenthesize } from "./values/typescript.js";

/** One of the runtime's own classes, by its qualified C++ name. */
export function findRuntimeClass(cppName: string): ClassInfo | undefined {
  const [, name] = /^(?:::)?(?:mlir|llvm)::(\w+)$/.exec(cppName) ?? [];
  return name ? findLibraryClass(name === "LocationAttr" ? "Location" : name) : undefined;
}

export function runtimeClass(cppName: string): ClassInfo {
  const found = findRuntimeClass(cppName);
  if (!found) throw new Error(`the runtime has no class for '${cppName}'`);
  return found;
}
