import type { ClassInfo } from "../cpp/index.js";
import type { Def } from "../tablegen/index.js";
import type { DialectScope } from "./scope.js";

/** The class that a C++ type names, if it names one. */
export function findClass(scope: DialectScope, cppType: string, namespace?: string): ClassInfo | undefined {
  const type = scope.resolveType(cppType, namespace);
  return type?.kind === "object" ? type.class : undefined;
}

/**
 * The record of a declared attribute or type that has its own syntax, which formats use without the dialect's prefix.
 */
export function strippedDefinition(
  scope: DialectScope,
  info: ClassInfo,
): { def: Def; owner: DialectScope } | undefined {
  const declared = scope.workspace.catalog.declared.get(info.cppName);
  if (declared?.kind !== "attribute" && declared?.kind !== "type") return undefined;
  const { def, owner } = declared;
  const hasSyntax = def.get("assemblyFormat") !== undefined || def.get("hasCustomAssemblyFormat") === true;
  return hasSyntax && owner.name !== "builtin" ? { def, owner: scope.workspace.scopeOf(owner) } : undefined;
}
