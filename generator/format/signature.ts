// What a format can name: the parts of an op, and the parameters of an attribute or a type. The model fills these in.

import type { ClassInfo, EnumInfo, ValueType } from "../cpp/index.js";
import type { Code } from "../support/code.js";
import type { Outline } from "./outline.js";
import type { TypeSource } from "./tree.js";

/** `nested` is a variadic of variadics. */
export type Arity = "single" | "optional" | "variadic" | "nested";

interface Named {
  /** As the definition spells it. */
  readonly name: string;
  /** The accessor's name. */
  readonly member: string;
  readonly summary: string;
}

/** One declared operand or result. */
export interface ValueGroup extends Named {
  readonly role: "operand" | "result";
  readonly index: number;
  readonly arity: Arity;
  /** Stands for all the op's operands or results. */
  readonly isAll?: boolean;
  /** The name of its field in `create`. */
  readonly field: string;
  readonly constraint: Code | undefined;
  readonly typeClass: ClassInfo;
  /** The type's class has its own syntax, which formats use without the dialect's prefix. */
  readonly stripsType: boolean;
  /** The one type that the constraint allows. */
  readonly builtType: Code | undefined;
  /** The hook that builds it, if its C++ does not translate. */
  readonly builtTypeHook?: string;
  /** For a nested group, the attribute that holds the sizes. */
  readonly sizesAttribute?: string;
}

/** One declared region or successor. */
export interface Part extends Named {
  readonly role: "region" | "successor";
  readonly index: number;
  readonly isVariadic: boolean;
  readonly isAll?: boolean;
  readonly constraint: Code | undefined;
  readonly hasOneBlock: boolean;
}

/** How a format spells an op's attribute. `valueType` is the attribute's implied type, which is not printed. */
export type AttributeSyntax =
  | { readonly kind: "whole" | "stripped"; readonly valueType: Code | undefined; readonly takesAnyType: boolean }
  | { readonly kind: "enum"; readonly enum: EnumInfo }
  | { readonly kind: "symbolName" | "unit" }
  | { readonly kind: "denseArray"; readonly elementType: Code }
  | { readonly kind: "property"; readonly codec: Code; readonly isUnit: boolean };

/** The plain value that TypeScript code sees in place of an attribute, such as a string for a `StringAttr`. */
export interface AttributeView {
  readonly type: ValueType;
  read(attribute: Code): Code;
  /** Undefined if an attribute cannot be built from the value alone. */
  build?(value: Code): Code;
  /** What `build` takes, if that is wider than `type`. */
  readonly inputType?: Code;
}

/** An inherent attribute, or a native property, which is stored in its attribute form. */
export interface OpAttribute extends Named {
  /** The accessor for the attribute itself. The same as `member` if there is no view. */
  readonly attrMember: string;
  readonly storage: ClassInfo;
  readonly view: AttributeView | undefined;
  /** May be absent from a valid op. */
  readonly isOptional: boolean;
  readonly isNative: boolean;
  /** Code for the default attribute. It gives `undefined` at run time if it needs a hook that is missing. */
  readonly defaultValue: { readonly code: Code; readonly mayBeMissing: boolean } | undefined;
  readonly constraint: Code | undefined;
  readonly syntax: AttributeSyntax;
  /** Code that says whether the attribute comes next in `parser`, as a format spells it. */
  readonly isNext: Code;
  /** The hooks that its syntax needs. */
  readonly syntaxHooks: readonly string[];
}

/** The type of `to` follows from that of `from`. */
export interface TypeRule {
  readonly from: ValueGroup | OpAttribute;
  readonly to: ValueGroup;
  readonly transform?: Extract<TypeSource, { kind: "derived" }>["transform"];
}

/** What a format is checked against. */
export interface OpSignature {
  readonly operands: readonly ValueGroup[];
  readonly results: readonly ValueGroup[];
  readonly attributes: readonly OpAttribute[];
  readonly regions: readonly Part[];
  readonly successors: readonly Part[];
  readonly all: {
    readonly operands: ValueGroup;
    readonly results: ValueGroup;
    readonly regions: Part;
    readonly successors: Part;
  };
  readonly typeRules: readonly TypeRule[];
  /** The result types follow from the rest of the op, by rules or by a hook. */
  readonly infersResults: boolean;
}

/** How a format spells a parameter. */
export type ParameterSyntax =
  | { readonly kind: "list"; readonly element: ParameterSyntax }
  | {
      readonly kind: "value";
      /** An expression that reads it from `parser`. */
      parse(qualified: boolean): Code;
      /** An expression that writes it to `printer`. */
      print(value: Code, qualified: boolean): Code;
      outline(qualified: boolean): Outline;
      /** How `struct(...)` spells it, where that differs. */
      readonly inStruct?: ParameterSyntax;
      /** Requests the hooks that it needs. This is lazy, since a parameter that is in no format needs none. */
      hooks?(): readonly string[];
    };

/** Code that may refer to the other parameters. `access` gives the code that reads each of them. */
export type ParameterCode = (access: (parameter: Parameter) => Code) => Code;

export interface Parameter extends Named {
  readonly type: ValueType;
  readonly isSelfType: boolean;
  readonly defaultValue: ParameterCode | undefined;
  /** What `get` stores, where that is not the given value itself. */
  readonly normalizer: ParameterCode | undefined;
  readonly constraint: { readonly summary: string; readonly passes: Code } | undefined;
  readonly syntax: ParameterSyntax;
}
