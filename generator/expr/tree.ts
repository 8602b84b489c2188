import { parse } from "./cpp.peggy";
import { Refusal } from "./refusal.js";

export interface NamePart {
  readonly name: string;
  /** Its template arguments. */
  readonly types?: readonly (TypeNode | IntegerLiteral)[];
}

export interface Name {
  readonly kind: "name";
  readonly global: boolean;
  readonly parts: readonly NamePart[];
}

export interface Island {
  readonly kind: "island";
  readonly cppType: string;
  /** A `literal` is a string or a comment, and `cpp` is nested C++. */
  readonly parts: readonly { readonly kind: "code" | "literal" | "cpp"; readonly text: string }[];
}

/** Qualifiers, `*` and `&` are dropped. */
export type TypeNode = Name | Island;

type Node<Kind, Fields = object> = { readonly kind: Kind } & Readonly<Fields>;

export type IntegerLiteral = Node<"integer", { digits: string; suffix: string }>;
export type List = Node<"list", { items: readonly Expression[] }>;
export type Call = Node<"call", { target: Expression; args: readonly Expression[] }>;
/** `operator` is empty for a plain `=`. */
export type Assignment = Node<"assign", { target: Expression; operator: string; value: Expression }>;
export type Lambda = Node<
  "lambda",
  { parameters: readonly { type: TypeNode; name: string }[]; result?: TypeNode; body: readonly Statement[] }
>;

export type Expression =
  | Name
  | Island
  | IntegerLiteral
  | List
  | Call
  | Assignment
  | Lambda
  | Node<"placeholder", { name: string }>
  | Node<"float", { value: number; isSingle: boolean }>
  | Node<"string", { value: string }>
  | Node<"boolean", { value: boolean }>
  | Node<"null">
  | Node<"this">
  | Node<"braced", { type: Name; list: List }>
  | Node<"member", NamePart & { target: Expression; arrow: boolean }>
  | Node<"index", { target: Expression; index: Expression }>
  | Node<"unary", { operator: string; operand: Expression }>
  | Node<"binary", { operator: string; left: Expression; right: Expression }>
  | Node<"conditional", { test: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<"cast", { type: TypeNode; operand: Expression }>;

export type Variable = Node<
  "variable",
  { type: TypeNode; name: string; isArray: boolean; value?: Expression; args?: readonly Expression[] }
>;

export type Statement =
  | Node<"block", { body: readonly Statement[] }>
  | Node<"return", { value?: Expression }>
  | Node<"break" | "continue">
  | Node<"if", { test: Expression | Variable; whenTrue: Statement; whenFalse?: Statement }>
  | Node<"forEach", { type: TypeNode; name: string; range: Expression; body: Statement }>
  | Node<"for", { start: readonly Variable[]; test: Expression; step: Expression; body: Statement }>
  | Node<"declarations", { variables: readonly Variable[] }>
  | Node<"expression", { value: Expression }>;

function cachedParser<Tree extends object>(goal: string): (text: string) => Tree {
  const trees = new Map<string, Tree | Refusal>();
  return (text) => {
    let tree = trees.get(text);
    if (!tree) {
      try {
        tree = parse<Tree>(text, { goal });
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        const offset = (error as { location?: { start: { offset: number } } }).location?.start.offset ?? 0;
        const rest = text.slice(offset, offset + 24).split("\n")[0];
        tree = new Refusal(rest ? `the C++ cannot be read at '${rest}'` : "the C++ ends too soon");
      }
      trees.set(text, tree);
    }
    if (tree instanceof Refusal) throw tree;
    return tree;
  };
}

export const parseExpression = cachedParser<Expression>("expression");
export const parseBody = cachedParser<readonly Statement[]>("body");
export const parseType = cachedParser<TypeNode>("type");
/** Any text, cut at its islands. */
export const parsePieces = cachedParser<readonly (string | Island)[]>("pieces");

export const spell = (name: Name): string => name.parts.map((part) => part.name).join("::");
export const lastPart = (name: Name): NamePart => name.parts[name.parts.length - 1];
/** `a::b` of `a::b::c`. */
export const qualifierOf = (name: Name): Name => ({ ...name, parts: name.parts.slice(0, -1) });
export const isNamed = (node: Expression, name: string): boolean => node.kind === "name" && spell(node) === name;

/** How many expressions in a tree pass a test. */
export function countNodes(tree: unknown, test: (node: Expression) => boolean): number {
  if (typeof tree !== "object" || tree === null) return 0;
  let count = "kind" in tree && test(tree as Expression) ? 1 : 0;
  for (const child of Object.values(tree)) count += countNodes(child, test);
  return count;
}
