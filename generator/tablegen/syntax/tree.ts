/** What grammar.peggy builds. `at` is a position that `ParsedFile.locate` turns into a location. */

export interface Name {
  readonly at: number;
  readonly name: string;
}

export type TypeNode = { readonly at: number } & (
  | { readonly kind: "bit" | "int" | "string" | "dag" }
  | { readonly kind: "bits"; readonly width: bigint }
  | { readonly kind: "list"; readonly element: TypeNode }
  | { readonly kind: "named"; readonly name: string }
);

export interface RangeNode {
  readonly first: ValueNode;
  readonly last: ValueNode | null;
}

export interface ArgumentNode {
  readonly name: string | null;
  readonly value: ValueNode;
}

export interface ClassReference extends Name {
  readonly args: readonly ArgumentNode[];
}

export type ValueNode = { readonly at: number } & (
  | { readonly kind: "literal"; readonly value: null | bigint | string }
  | { readonly kind: "code"; readonly text: string }
  | { readonly kind: "binary"; readonly digits: string }
  | { readonly kind: "identifier"; readonly name: string }
  | { readonly kind: "instance"; readonly name: string; readonly args: readonly ArgumentNode[] }
  | { readonly kind: "bits"; readonly items: readonly ValueNode[] }
  | { readonly kind: "list"; readonly items: readonly ValueNode[]; readonly type: TypeNode | null }
  | { readonly kind: "dag"; readonly operator: ArgumentNode; readonly args: readonly ArgumentNode[] }
  | {
      readonly kind: "operator";
      readonly name: string;
      readonly type: TypeNode | null;
      /** For `!cond`, conditions and values in turn. For `!switch`, the key, cases and values in turn, and the default. */
      readonly operands: readonly ValueNode[];
    }
  | { readonly kind: "member"; readonly base: ValueNode; readonly field: Name }
  | { readonly kind: "bitSlice"; readonly base: ValueNode; readonly ranges: readonly RangeNode[] }
  | {
      readonly kind: "listSlice";
      readonly base: ValueNode;
      readonly ranges: readonly RangeNode[];
      readonly trailingComma: boolean;
    }
  | { readonly kind: "paste"; readonly parts: readonly ValueNode[] }
);

export type ValueOf<Kind> = Extract<ValueNode, { kind: Kind }>;

export interface Declaration extends Name {
  readonly type: TypeNode;
  readonly value: ValueNode | null;
}

export interface Assignment extends Name {
  /** Set for `let append` and `let prepend`, which add to the field's value and do not replace it. */
  readonly mode: "append" | "prepend" | null;
  readonly ranges: readonly RangeNode[] | null;
  readonly value: ValueNode;
}

type CommonItem = { readonly at: number } & (
  | { readonly kind: "defvar"; readonly name: string; readonly value: ValueNode }
  | { readonly kind: "assert"; readonly condition: ValueNode; readonly message: ValueNode }
  | { readonly kind: "dump"; readonly message: ValueNode }
);

export type BodyItem =
  | CommonItem
  | { readonly kind: "field"; readonly declaration: Declaration; readonly mayStayUnresolved: boolean }
  | { readonly kind: "assign"; readonly assignment: Assignment };

export interface RecordBody {
  readonly bases: readonly ClassReference[];
  readonly items: readonly BodyItem[];
}

type Block = readonly Statement[];

export type Statement =
  | CommonItem
  | ({ readonly at: number } & (
      | { readonly kind: "include"; readonly index: number }
      | {
          readonly kind: "class";
          readonly name: string;
          readonly parameters: readonly Declaration[];
          readonly body: RecordBody;
        }
      | {
          readonly kind: "multiclass";
          readonly name: string;
          readonly parameters: readonly Declaration[];
          readonly bases: readonly ClassReference[];
          readonly body: Block;
        }
      | { readonly kind: "def"; readonly name: ValueNode | null; readonly body: RecordBody }
      | { readonly kind: "defm"; readonly name: ValueNode | null; readonly bases: readonly ClassReference[] }
      | { readonly kind: "defset"; readonly name: string; readonly type: TypeNode; readonly body: Block }
      | { readonly kind: "deftype"; readonly name: string; readonly type: TypeNode }
      | {
          readonly kind: "let";
          readonly assignments: readonly Assignment[];
          readonly braced: boolean;
          readonly body: Block;
        }
      | {
          readonly kind: "foreach";
          readonly name: string;
          readonly ranges: readonly RangeNode[];
          readonly braced: boolean;
          readonly body: Block;
        }
      | { readonly kind: "if"; readonly condition: ValueNode; readonly whenTrue: Block; readonly whenFalse: Block }
    ));

export type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
