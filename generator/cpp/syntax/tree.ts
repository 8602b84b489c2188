// The one tree for all C++, whether it stands in a definition or in a source file.

type Node<Kind, Fields = object> = { readonly kind: Kind } & Readonly<Fields>;

export type TemplateArgument = TypeNode | Expression;

export interface NamePart {
  readonly name: string;
  readonly args?: readonly TemplateArgument[];
}

export type Name = Node<"name", { global: boolean; parts: readonly NamePart[] }>;

/** TypeScript that a definition wrote with `TS<...>`. A `literal` is a string or a comment, and `cpp` is C++ again. */
export type Island = Node<
  "island",
  { cppType: string; parts: readonly { readonly kind: "code" | "literal" | "cpp"; readonly text: string }[] }
>;

/** TypeScript between backticks, which only our library's headers hold. */
export type Script = Node<"script", { text: string }>;

export type TypeNode = Node<
  "type",
  {
    base: Name | Island | Node<"decltype", { operand: Expression }>;
    isConst: boolean;
    isStatic?: boolean;
    pointers: number;
    reference?: "&" | "&&";
    /** For a function's type, whose result the other fields describe. */
    parameters?: readonly Parameter[];
    isPack?: boolean;
  }
>;

export interface Parameter {
  readonly type: TypeNode;
  readonly name?: string;
  readonly value?: Expression;
}

export type IntegerLiteral = Node<"integer", { digits: string; suffix: string }>;
export type List = Node<"list", { items: readonly Expression[] }>;
export type Call = Node<"call", { target: Expression; args: readonly Expression[] }>;
export type Member = Node<"member", { target: Expression; part: NamePart; arrow: boolean }>;
export type Binary = Node<"binary", { operator: string; left: Expression; right: Expression }>;
/** `operator` is empty for a plain `=`. */
export type Assignment = Node<"assign", { target: Expression; operator: string; value: Expression }>;
export type Step = Node<"step", { target: Expression; operator: "+" | "-"; isPostfix: boolean }>;

/** The default capture has no name. */
export interface Capture {
  readonly name?: string;
  readonly byReference: boolean;
  readonly value?: Expression;
}

export type Lambda = Node<
  "lambda",
  { captures: readonly Capture[]; parameters: readonly Parameter[]; result?: TypeNode; body: readonly Statement[] }
>;

export type Expression =
  | Name
  | Island
  | Script
  | IntegerLiteral
  | List
  | Call
  | Member
  | Binary
  | Assignment
  | Step
  | Lambda
  | Node<"placeholder", { name: string }>
  | Node<"float", { value: number; suffix: string }>
  | Node<"string", { value: string }>
  | Node<"character", { value: number }>
  | Node<"boolean", { value: boolean }>
  | Node<"null">
  | Node<"this">
  | Node<"braced", { type: Name; list: List }>
  | Node<"designated", { name: string; value: Expression }>
  | Node<"index", { target: Expression; index: Expression }>
  | Node<"unary", { operator: string; operand: Expression }>
  | Node<"conditional", { test: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<"cast", { type: TypeNode; operand: Expression }>
  | Node<"sizeof", { operand: TemplateArgument; isPack: boolean }>
  | Node<"expansion", { pattern: Expression }>
  | Node<"fold", { operator: string; left?: Expression; right?: Expression }>;

/** It has a `value` after `=` or in braces, or `args` in parentheses. `bindings` are the names of `auto [a, b]`. */
export type Variable = Node<
  "variable",
  {
    type: TypeNode;
    name: string;
    bindings?: readonly { readonly name: string }[];
    array?: { readonly size?: Expression };
    value?: Expression;
    args?: readonly Expression[];
    /** For a field of our library: how TypeScript reaches it. */
    script?: Script;
  }
>;

export type Condition = Expression | Variable;
export type If = Node<"if", { start?: Statement; test: Condition; whenTrue: Statement; whenFalse?: Statement }>;
export type ForEach = Node<"forEach", { variable: Variable; range: Expression; body: Statement }>;
export type Loop = Node<"loop", { start?: Statement; test?: Condition; step?: Expression; body: Statement }>;
export type Switch = Node<"switch", { subject: Expression; body: readonly Statement[] }>;

export type Statement = { readonly offset: number } & (
  | If
  | ForEach
  | Loop
  | Switch
  | Node<"block", { body: readonly Statement[] }>
  | Node<"return", { value?: Expression }>
  | Node<"break">
  | Node<"continue">
  | Node<"doWhile", { test: Expression; body: Statement }>
  | Node<"case", { value?: Expression }>
  | Node<"variables", { variables: readonly Variable[] }>
  /** A class, an enum, an alias or a `using`, left as text for the outline. */
  | Node<"local", { end: number }>
  | Node<"expression", { value: Expression }>
);

/** A parameter with a `type` is a value parameter, and any other is a type parameter. */
export interface TemplateParameter {
  readonly name?: string;
  readonly isPack: boolean;
  readonly type?: TypeNode;
  readonly value?: TemplateArgument;
}

interface Templated {
  readonly templateParameters?: readonly TemplateParameter[];
}

export interface FunctionHead extends Templated {
  readonly name: Name;
  /** A constructor has none. */
  readonly result?: TypeNode;
  readonly parameters: readonly Parameter[];
  readonly specifiers: readonly string[];
  readonly initializers: readonly { readonly name: Name; readonly args: readonly Expression[] }[];
  readonly script?: Script;
}

export interface ClassHead extends Templated {
  readonly isStruct: boolean;
  readonly bases: readonly TypeNode[];
  readonly script?: Script;
}

export interface EnumHead {
  readonly isScoped: boolean;
  readonly underlying?: TypeNode;
}

export interface Enumerator {
  readonly name: string;
  readonly value?: Expression;
}

export interface Alias extends Templated {
  readonly type: TypeNode;
}

export const spell = (name: Name): string => name.parts.map((part) => part.name).join("::");
export const lastPart = (name: Name): NamePart => name.parts[name.parts.length - 1];
/** `a::b` of `a::b::c`. */
export const qualifierOf = (name: Name): Name => ({ ...name, parts: name.parts.slice(0, -1) });
export const simpleName = (name: string): Name => ({ kind: "name", global: false, parts: [{ name }] });

/** The node's name, if the node is just an unqualified identifier. */
export function identifierOf(node: Condition | TypeNode | TypeNode["base"]): string | undefined {
  if (node.kind === "type") return identifierOf(node.base);
  return node.kind === "name" && node.parts.length === 1 && !node.global ? node.parts[0].name : undefined;
}

/** Each identifier in a tree that could name a variable or a template's parameter, as often as it stands there. */
export function identifiersIn(tree: unknown, found: string[] = []): string[] {
  if (typeof tree !== "object" || tree === null) return found;
  const node = tree as Partial<Expression>;
  if (node.kind === "name" && node.parts) found.push(node.parts[0].name);
  if (node.kind === "script") found.push(...(node.text?.match(/(?<=\$)\w+/g) ?? []));
  for (const child of Object.values(tree)) identifiersIn(child, found);
  return found;
}
