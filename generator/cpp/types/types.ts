import type { Code } from "../../support/code.js";
import type { Declared } from "../names/scope.js";

export type Range = readonly [least: bigint, most: bigint];

/** A `number` up to 32 bits, and a `bigint` above. With no `width`, it is an `APInt` that keeps only its value. */
export interface IntegerType {
  readonly kind: "integer";
  readonly width: number | undefined;
  readonly signed: boolean;
  /** The range of its possible values, if that is narrower than its width allows. */
  readonly range?: Range;
  /** A wide integer that is held as a number, since its range is small: a size, an index. */
  readonly isNumber?: boolean;
  readonly isCharacter?: boolean;
  /** For an enum that a C++ file declares. */
  readonly enumeration?: Enumeration;
}

export interface Enumeration {
  readonly cppName: string;
  readonly isScoped: boolean;
  readonly declared: Declared;
}

/** A readonly array, or the typed array that `typedArray` names. One that owns its items, as a vector does, is mutable. */
export interface ArrayType {
  readonly kind: "array";
  readonly element: ValueType;
  readonly typedArray?: string;
  readonly isMutable?: boolean;
  /** A `MutableArrayRef`: it may be written through, but a copy of it shares its items. */
  readonly isView?: boolean;
  /** For an array whose length is part of its type. */
  readonly length?: number;
}

/** A value that may be `undefined`. With no `wrapper`, it is a nullable handle or pointer, or an optional accessor. */
export interface OptionalType {
  readonly kind: "optional";
  readonly value: ValueType;
  readonly wrapper?: "optional" | "FailureOr";
  /** It is known to hold a value, and TypeScript sees only that. */
  readonly isEngaged?: boolean;
}

/**
 * A `LogicalResult` or a `ParseResult`, stored as true for success. In a C++ condition, `ParseResult` is true for
 * failure.
 */
export interface StatusType {
  readonly kind: "status";
  readonly isParseResult?: boolean;
  /** For the result of a callback: it throws when it fails, and TypeScript sees `void`. */
  readonly throws?: boolean;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly ParameterType[];
  readonly result: ValueType;
}

/** `isReference` is set for a reference through which the function may write. */
export interface ParameterType {
  readonly type: ValueType;
  readonly isReference?: boolean;
}

/** The type of a value, as both C++ and TypeScript see it. */
export type ValueType =
  | IntegerType
  | ArrayType
  | OptionalType
  | StatusType
  | FunctionType
  | { readonly kind: "void" | "boolean" }
  /** `spelling` tells overloads for `StringRef` and `Twine` apart. */
  | { readonly kind: "string"; readonly spelling?: string }
  /** `float` and `double`: a number. `APFloat` is the class `FloatValue`. */
  | { readonly kind: "float"; readonly width: 32 | 64 }
  | { readonly kind: "object"; readonly class: ClassInfo }
  | { readonly kind: "enum"; readonly enum: EnumInfo }
  | { readonly kind: "tuple"; readonly items: readonly ValueType[] }
  /** A `Ref`, or the target itself if that can be changed in place. */
  | { readonly kind: "pointer"; readonly target: ValueType }
  /** A type written in TypeScript, of which nothing else is known. */
  | { readonly kind: "typescript"; readonly code: Code };

export interface Typed {
  readonly code: Code;
  readonly type: ValueType;
  /** For a method's parameter: it is an output parameter in C++, which the generated signature cannot express. */
  readonly isOutput?: boolean;
}

/** What a template's parameter stands for. */
export type Binding =
  | (ParameterType & { readonly kind: "type" })
  | { readonly kind: "value"; readonly type: ValueType; readonly constant: bigint }
  | { readonly kind: "pack"; readonly items: readonly Binding[] }
  /** An argument that could not be resolved. It causes a refusal only if it is used. */
  | { readonly kind: "unknown"; readonly spelling: string; readonly reason: string };

/** A class, an interface or a view: one of the runtime's, or one that a definition or a C++ file declares. */
export interface ClassInfo {
  /** Fully qualified, without the leading `::`. */
  readonly cppName: string;
  readonly family: "type" | "attribute" | "op" | "other";
  /**
   * How values of the class behave in C++:
   * - `handle`, the default: immutable, and may be null.
   * - `value`: immutable, and never null.
   * - `entity`: never copied, so a pointer to it is the object itself.
   * - `struct`: copied, and changed in place.
   */
  readonly nature?: "handle" | "value" | "entity" | "struct";
  /** How TypeScript names it as a type. */
  readonly type: Code;
  /** The run-time class, for `instanceof`. */
  readonly value: Code;
  /** The classes and interfaces that it converts to, and whose members it also has. */
  bases(): readonly ClassInfo[];
  /** The classes whose members it has, but which it does not convert to, such as an op's traits. */
  mixins?(): readonly ClassInfo[];
  /** For a class that C++ text declares. The scope binds a template's parameters. */
  readonly declared?: Declared;
  readonly template?: { readonly cppName: string; readonly args: readonly Binding[] };
  /** Set if TypeScript has no class for it: an interface that is tested by name, or a class that only hooks know. */
  readonly knownOnly?: "as a trait" | "to hooks";
  /** For a declared class: what the C++ getter `getFoo` reads, if a parameter, operand, result or attribute has one. */
  getter?(cppName: string): Getter | undefined;
  /** For a declared op: the accessor that the C++ setter `setFoo` or `setFooAttr` assigns to, if `$foo` is an attribute. */
  settable?(cppName: string): Getter | undefined;
  /** For a declared class: the other functions of a name that `mlir-tblgen` would give it. */
  generated?(cppName: string): readonly Generated[];
  /** For a declared attribute or type: the fields of its `get`, in the order that C++ passes them. */
  parameters?(): readonly { readonly name: string; readonly type: ValueType; readonly hasDefault: boolean }[];
  /** For a declared class: the members that its definition writes in C++, and the namespace that they are in. */
  readonly cppMembers?: { readonly text: string; readonly namespace: string };
  /** For a view of a declared enum (`EdgeAttr`): that enum. */
  readonly enum?: EnumInfo;
}

export interface Getter {
  readonly type: ValueType;
  read(receiver: Code): Code;
  /**
   * If the C++ getter's type differs from the accessor's: C++ for the getter's value, with `$_self` as the receiver.
   */
  readonly inCpp?: string;
}

/** A function that has no C++ text, and whose code the model supplies. */
export interface Generated {
  readonly isStatic?: boolean;
  readonly hasEffect?: boolean;
  readonly parameters: readonly (ParameterType & { readonly isOptional?: boolean })[];
  readonly result: ValueType;
  write(self: Code, args: readonly Code[], context: () => Code): Code;
}

/**
 * A value of an integer enum is its case's spelling; one of a bit enum is a readonly array of spellings. `value` names
 * the run-time object, an `IntEnum` or a `BitEnum`.
 */
export interface EnumInfo {
  readonly cppName: string;
  readonly isBitEnum: boolean;
  readonly width: number;
  readonly type: Code;
  readonly value: Code;
  readonly cases: readonly { readonly symbol: string; readonly spelling: string; readonly value: bigint }[];
}
