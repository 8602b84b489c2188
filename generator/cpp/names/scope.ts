// The scopes in which C++ names are looked up.
import type { Code } from "../../support/code.js";
import type { CppText, Outline } from "../syntax/outline.js";
import type { Expression } from "../syntax/tree.js";
import type { Binding, ClassInfo, ValueType } from "../types/types.js";
import type { Index } from "./declaration-index.js";

/** All that the C++ of one dialect can name. */
export interface Symbols {
  /** The project's own C++ files, if any were given. */
  readonly sources: Index | undefined;
  /** The classes that were made from C++ text so far. */
  readonly classes: Map<string, ClassInfo>;
  /** A class, an interface or an enum of the definitions, by its exact name without the leading `::`. */
  findDefined(cppName: string): ValueType | undefined;
  /** Turns the names in a TypeScript snippet into references. */
  linkSnippet(source: string): Code;
  /** The type of an expression, and its value if that is a constant. */
  examine(node: Expression, scope: NameScope): { readonly type: ValueType; readonly constant?: bigint };
  /** Names a class of a C++ file in TypeScript: a struct's interface, or the guard of a view. */
  nameClass(info: ClassInfo): { readonly type: Code; readonly value: Code };
}

export interface NameScope {
  readonly symbols: Symbols;
  readonly namespace: string;
  /** The current file, whose `using namespace` lines apply and whose private names are visible. */
  readonly file?: CppText;
  /** The class whose members may be used without a qualifier. */
  readonly owner?: ClassInfo;
  readonly bindings?: ReadonlyMap<string, Binding>;
  /** The classes, enums and aliases that the function's body has declared. */
  readonly locals?: readonly Declared[];
}

/** A declaration, and the scope in which its own names are looked up. */
export interface Declared {
  readonly outline: Outline;
  readonly scope: NameScope;
}

export function withBindings(scope: NameScope, bindings: Iterable<readonly [string, Binding]>): NameScope {
  return { ...scope, bindings: new Map([...(scope.bindings ?? []), ...bindings]) };
}

export const qualified = (namespace: string, name: string): string => (namespace ? `${namespace}::${name}` : name);

/** `a::b`, `a`, and then the global namespace. */
export function enclosing(namespace: string): string[] {
  const parts = namespace === "" ? [] : namespace.split("::");
  return [...parts.map((_, index) => parts.slice(0, parts.length - index).join("::")), ""];
}
