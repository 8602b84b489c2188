import type { Code } from "../code.js";

/** The type of a value, as both C++ and TypeScript see it. */
export type ValueType =
  | { readonly kind: "void" | "boolean" | "string" }
  /** `float` and `double`: a number. `APFloat` is the class `FloatValue`. */
  | { readonly kind: "float"; readonly width: 32 | 64 }
  /** A number up to 32 bits, and a bigint above. `APInt` has no width, and is a bigint. */
  | { readonly kind: "integer"; readonly width: number | undefined; readonly signed: boolean }
  | { readonly kind: "object"; readonly class: ClassInfo }
  | { readonly kind: "enum"; readonly enum: EnumInfo }
  /** A readonly array, or the typed array that `typedArray` names. */
  | { readonly kind: "array"; readonly element: ValueType; readonly typedArray?: string }
  /** May be `undefined`: a `std::optional`, or a handle that may be null. */
  | { readonly kind: "optional"; readonly value: ValueType }
  /** A type written in TypeScript, of which nothing else is known. */
  | { readonly kind: "typescript"; readonly code: Code };

export interface Typed {
  readonly code: Code;
  readonly type: ValueType;
}

/** A class, an interface or a view: one of the runtime's, or one that a definition declares. */
export interface ClassInfo {
  /** Fully qualified, without the leading `::`. */
  readonly cppName: string;
  readonly family: "type" | "attribute" | "op" | "other";
  /** How TypeScript names it as a type. */
  readonly type: Code;
  /** What stands right of `instanceof`. */
  readonly value: Code;
  /** The classes and interfaces whose members it also has. */
  bases(): readonly ClassInfo[];
  /** For a declared class: what the C++ getter `getFoo` reads, if a parameter, operand, result or attribute has one. */
  getter?(cppName: string): Getter | undefined;
  /** For a declared op: the accessor that the C++ setter `setFoo` or `setFooAttr` assigns to, if `$foo` is an attribute. */
  settable?(cppName: string): Getter | undefined;
  /** For a declared attribute or type: the fields of its `get`, in the order that C++ passes them. */
  parameters?(): readonly { readonly name: string; readonly type: ValueType; readonly hasDefault: boolean }[];
  /** For a declared class: its `extraClassDeclaration` and `extraClassDefinition`, and the namespace that they are in. */
  readonly cppMembers?: { readonly text: string; readonly namespace: string };
  /** For a view of a declared enum (`EdgeAttr`): that enum. */
  readonly enum?: EnumInfo;
}

export interface Getter {
  readonly type: ValueType;
  read(receiver: Code): Code;
}

/**
 * A value of an integer enum is its case's spelling; one of a bit enum is a readonly array of spellings. `value` names
 * the run-time object, an `IntEnum` or a `BitEnum` of runtime/ods/enums.ts.
 */
export interface EnumInfo {
  readonly cppName: string;
  readonly isBitEnum: boolean;
  readonly type: Code;
  readonly value: Code;
  readonly cases: readonly { readonly symbol: string; readonly spelling: string; readonly value: bigint }[];
}

/** What the definitions declare. The runtime's own classes are known without it. */
export interface Declarations {
  /** By exact, fully qualified name, without the leading `::`. */
  find(cppName: string): ValueType | undefined;
  /** The name of the dialect that has this C++ class, which is given without its namespace. */
  dialectOfClass?(className: string): string | undefined;
  /** Turns the names in a TypeScript snippet into references. */
  linkSnippet(source: string): Code;
  /** The code that reads a hook function, which is `undefined` until a user writes it. */
  functionHook(name: string): Code;
  /** The same, but it throws an error that names the hook when it is missing. */
  requiredFunctionHook(name: string): Code;
}

/** Where an expression stands. */
export interface Scope {
  readonly declarations: Declarations;
  /** Unqualified names are sought here, then in each namespace around it, then in `mlir` and `llvm`. */
  readonly namespace: string;
  /** The code of the `Context`. `$_ctxt`, `$_builder` and `getContext()` come from it. */
  readonly context: Code;
  /** The object whose members may be named bare, or through `this`. */
  readonly receiver?: Typed;
  /**
   * The variables that code around this expression tests too. They are tested with `isa`, because two `instanceof`s
   * that are translated apart and then joined can narrow a variable to `never`.
   */
  readonly narrowed?: readonly Code[];
  /** A placeholder with its `$` (`$_self`, `$_op`, `$lhs`, `$0`), or a variable without. */
  lookup(name: string): Typed | undefined;
}

/** A C++ function that has no translation, and so is asked of the user. */
export interface FunctionHook {
  readonly name: string;
  readonly parameters: readonly { readonly name: string; readonly type: ValueType }[];
  readonly result: ValueType;
}

export type Translation =
  | (Typed & {
      readonly translated: true;
      /** The hook functions that `code` calls. It throws if one is missing. */
      readonly hooks: readonly FunctionHook[];
    })
  | { readonly translated: false; readonly reason: string };
