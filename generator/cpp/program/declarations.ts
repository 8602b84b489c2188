// What the translator is told by the model, and what it gives back.
import type { Code } from "../../support/code.js";
import type { SourceLocation } from "../../support/source.js";
import type { Index } from "../names/declaration-index.js";
import type { ParameterType, Typed, ValueType } from "../types/types.js";
import type { Program } from "./program.js";

/** What the definitions of one dialect declare. It need not include the runtime's own classes. */
export interface Declarations {
  /** The project's C++ files, if they hold this dialect's code. */
  readonly sources?: Index;
  /** By exact, fully qualified name, without the leading `::`. */
  find(cppName: string): ValueType | undefined;
  /** The name of the dialect that has this C++ class, which is given without its namespace. */
  dialectOfClass?(className: string): string | undefined;
  /** The name by which the runtime knows a trait. */
  traitName?(cppName: string): string;
  /** Turns the names in a TypeScript snippet into references. */
  linkSnippet(source: string): Code;
  /** The code that reads a hook function, and throws an error that names it when it is missing. */
  requiredFunctionHook(name: string): Code;
  /** Whether the user has written the hook at this path, which then wins over a translation. */
  isWritten?(path: string): boolean;
}

/** Where a snippet stands. */
export interface Scope {
  readonly program: Program;
  /** Unqualified names are sought here, then in each namespace around it, then in `mlir` and `llvm`. It may be a class. */
  readonly namespace: string;
  /** The code of the `Context`. `$_ctxt`, `$_builder` and `getContext()` come from it. */
  readonly context: Code;
  /** The object whose members may be used without a qualifier, or through `this`. */
  readonly receiver?: Typed;
  /** The name for a helper function, if part of the snippet needs statements. */
  readonly hint?: string;
  /** Looks up a placeholder (`$_self`, `$_op`, `$lhs`, `$0`) or a plain variable name. */
  lookup(name: string): Typed | undefined;
}

/** A C++ function that has no translation, and so is asked of the user. */
export interface FunctionHook {
  readonly name: string;
  readonly parameters: readonly (ParameterType & { readonly name: string })[];
  readonly result: ValueType;
  /** If the function's C++ was found: why it does not translate, and where. */
  readonly reason?: string;
  readonly location?: SourceLocation;
  /** The statements that did translate, before the one that did not. */
  readonly draft?: readonly Code[];
}

export type Translation =
  | (Typed & {
      readonly translated: true;
      /** The hook functions that `code` calls, at any depth. It throws if one is missing. */
      readonly hooks: readonly FunctionHook[];
    })
  | { readonly translated: false; readonly reason: string; readonly location?: SourceLocation };
