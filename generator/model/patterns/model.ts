// A rewrite pattern as straight-line steps. Their code may use `op` (the root), `rewriter` and `context`.
import type { Code } from "../../support/code.js";

export interface Pattern {
  /** The name that reports show. */
  readonly name: string;
  readonly identifier: string;
  readonly summary: string;
  /** The class of the op that it replaces. */
  readonly root: Code;
  readonly benefit: number;
  /** Every `require` comes before the first step that changes anything. */
  readonly steps: readonly Step[];
}

export type Step =
  /** Left out if nothing uses the name. */
  | { readonly kind: "bind"; readonly name: string; readonly type?: Code; readonly value: Code }
  /** Runs whether or not anything uses the name. */
  | { readonly kind: "run"; readonly name?: string; readonly value: Code }
  /** Gives up on the op unless the test holds. */
  | { readonly kind: "require"; readonly test: Code }
  /** Runs the steps on two operands, in one order or the other. Later steps can use the names that they bind. */
  | {
      readonly kind: "either";
      readonly name: string;
      readonly operands: readonly Code[];
      readonly parameters: readonly string[];
      readonly steps: readonly Step[];
    }
  | {
      readonly kind: "build";
      readonly name: string;
      readonly opClass: Code;
      readonly location: Code;
      readonly operands: readonly Code[];
      readonly attributes: readonly (readonly [name: string, value: Code])[];
      readonly resultTypes: readonly Code[] | undefined;
    };
