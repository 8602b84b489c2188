// What the definitions mean. All of it is valid, so that emitting it cannot fail.
// Any `Code` here may use a variable named `context`, which the emitter provides.

import type { EnumInfo } from "../cpp/index.js";
import type { ReadingPlan } from "../format/reading-plan.js";
import type { OpSignature, Parameter, ValueGroup } from "../format/signature.js";
import type { Custom, OpFormat, ParameterFormatElement, TypeSource } from "../format/tree.js";
import type { Code } from "../support/code.js";
import type { SourceLocation } from "../support/source.js";
import type { DialectBytecode } from "./bytecode/model.js";
import type { Pattern } from "./patterns/model.js";

export type * from "../format/signature.js";

export interface Documented {
  readonly summary: string;
  readonly description: string;
}

export interface Dialect extends Documented {
  readonly name: string;
  /** The name of the exported constant. */
  readonly identifier: string;
  readonly location: SourceLocation;
  readonly ops: readonly Op[];
  readonly attributes: readonly AttrOrType[];
  readonly types: readonly AttrOrType[];
  readonly enums: readonly Enum[];
  readonly interfaces: readonly Interface[];
  /** The rewrite patterns that start at its ops. */
  readonly patterns: readonly Pattern[];
  /** Constraints, defaults and property codecs that its classes share. */
  readonly shared: readonly SharedConstant[];
  /** The translated C++ functions, structs and enums that its code needs. */
  readonly functions: readonly Code[];
  readonly hooks: readonly Hook[];
  readonly omissions: readonly Omission[];
  readonly bytecode: DialectBytecode;
  /** The hook for each use of a custom directive. */
  readonly directiveHooks: ReadonlyMap<Custom<unknown>, DirectiveHook>;
  /** The module of each name that a `TSImport` brings in. */
  readonly imports: ReadonlyMap<string, string>;
  readonly openSyntax: readonly ("attribute" | "type")[];
  /** Each distinct C++ predicate that it uses, and whether it needs no hook. */
  readonly predicates: ReadonlyMap<string, boolean>;
}

export interface SharedConstant {
  readonly name: string;
  readonly type: Code;
  readonly value: Code;
}

/** What a dialect's hooks hold at some path. */
export type HookState = "absent" | "stub" | "written";

export type HookKind =
  "syntax" | "verifier" | "predicate" | "inference" | "names" | "default" | "function" | "method" | "fold" | "bytecode";

/** Something that is C++ in MLIR, and that the dialect's hooks should supply. */
export interface Hook {
  /** A class's name, or `custom`, `functions`, `predicates`, `parameters`, `properties`, `bytecode`, `traits` or `dialect`. */
  readonly group: string;
  readonly name: string;
  readonly kind: HookKind;
  /** Why it is needed. */
  readonly reason: string;
  readonly location: SourceLocation;
  /** Its type, unless the runtime's hook interfaces already declare it. */
  readonly type?: Code;
}

/** Something that C++ would have, and that gets neither code nor a hook. */
export interface Omission {
  /** Such as `ForOp.getBody`. */
  readonly name: string;
  readonly reason: string;
  readonly location: SourceLocation;
}

export interface DirectiveHook {
  readonly name: string;
  /** Some format opens an optional group with it, so the hook may parse nothing. */
  readonly mayDecline: boolean;
}

export interface Enum extends Documented {
  readonly name: string;
  readonly location: SourceLocation;
  /** For a bit enum, the name of the union of its flags. */
  readonly caseName: string;
  readonly info: EnumInfo;
  readonly width: number;
  readonly separator: string;
  readonly primaryGroups: boolean;
  /** Outside an `EnumAttr`, several flags print as one string. */
  readonly quotesFlags: boolean;
}

export interface MethodSignature {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly type: Code }[];
  readonly result: Code;
}

export interface Method extends MethodSignature {
  readonly form: "method" | "getter" | "static";
  readonly overrides?: boolean;
  readonly body: readonly Code[];
}

export interface Interface extends Documented {
  readonly name: string;
  /** The name by which classes list it among their traits. */
  readonly traitName: string;
  readonly family: "op" | "attribute" | "type";
  /** The name of the TypeScript interface that holds only the methods. */
  readonly methodsName: string;
  /** Its own and its bases' methods. A `body` is the default for classes that do not implement the method. */
  readonly methods: readonly (MethodSignature & { readonly body: readonly Code[] | undefined })[];
}

export interface Implemented {
  readonly interface: Interface;
  /** Methods whose names the class already uses. */
  readonly omitted: readonly string[];
}

/** What ops, attributes and types share. */
export interface ClassDefinition extends Documented {
  readonly className: string;
  /** The name of the interface that `create` or `get` takes. */
  readonly fieldsName: string;
  /** With the dialect's prefix. */
  readonly name: string;
  readonly location: SourceLocation;
  readonly traits: readonly string[];
  readonly interfaces: readonly Implemented[];
  readonly methods: readonly Method[];
  /** Class members written in TypeScript. */
  readonly members: readonly Code[];
  /** The paths of the hooks that its custom syntax needs. */
  readonly syntaxHooks: readonly string[];
  readonly assemblyFormat: string | undefined;
  readonly checks: readonly Check[];
}

/** A predicate trait. `passes` is in terms of `op`, or of `value`. */
export interface Check {
  readonly summary: string;
  readonly passes: Code;
}

/** How an op's values are divided among its groups, when several groups have no fixed size. */
export type Segmentation = "plain" | "sized" | "equal";

/** Something that an op does to memory. `on` is the accessor for what it acts on. */
export interface Effect {
  readonly kind: string;
  readonly on: string | undefined;
}

export interface Op extends ClassDefinition, OpSignature {
  readonly segmentation: { readonly operand: Segmentation; readonly result: Segmentation };
  /** Sorted, and including the attributes for segment sizes. */
  readonly propertyNames: readonly string[];
  readonly propertiesInDictionary: boolean;
  readonly parents: readonly string[];
  /** Its memory effects, or undefined if they are not known. */
  readonly effects: readonly Effect[] | undefined;
  readonly implicitTerminator: string | undefined;
  readonly defaultDialect: string | undefined;
  /** What each result is called in printed text, where ODS names them. A result with "" is numbered. */
  readonly resultNames: readonly string[] | undefined;
  /** The source of each result's type. Set only if the type rules alone give all of them. */
  readonly resultSources: ReadonlyMap<ValueGroup, TypeSource> | undefined;
  /** The verifier must compare the result types with the inferred ones, since the op's other rules allow more. */
  readonly comparesInferredTypes: boolean;
  /** It is a symbol that defines `isDeclaration`, and takes its visibility from `sym_visibility`. */
  readonly mayBeDeclaration: boolean;
  /** The translated body of its own `inferReturnTypes`. */
  readonly writtenInference: readonly Code[] | undefined;
  readonly format: OpFormat | undefined;
}

export interface AttrOrType extends ClassDefinition {
  readonly family: "attribute" | "type";
  readonly base: Code;
  readonly mnemonic: string | undefined;
  readonly alias: string | undefined;
  readonly isMutable: boolean;
  readonly parameters: readonly Parameter[];
  readonly format: readonly ParameterFormatElement[] | undefined;
  readonly plan: ReadingPlan;
  /** A fallback for a format that is not proven to parse back. Set only if every parameter has a syntax of its own. */
  readonly genericFormat: readonly ParameterFormatElement[] | undefined;
}
