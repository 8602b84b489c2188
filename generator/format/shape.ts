// A format as a small grammar, which is the same for ops, attributes and types.
import { type Outline, type Token, tokenOutline } from "./outline.js";
import type { Literal, Whitespace } from "./tree.js";

/** Something that prints one token or more. */
export interface Piece {
  readonly kind: "piece";
  readonly element: object;
  readonly outline: Outline;
  readonly literal?: string;
  /** There may be no space before it. */
  readonly isGlued: boolean;
}

/** An optional part. The parser takes `taken` if its first token comes next, and `otherwise` if not. */
export interface Choice {
  readonly kind: "choice";
  readonly element: object;
  readonly taken: readonly Shape[];
  readonly otherwise: readonly Shape[];
  /** The tokens that select `taken`, if they are not simply its first tokens. Empty if a hook decides. */
  readonly opening?: readonly Token[];
}

/** The clauses of an `oilist`. Each appears at most once, in any order. */
export interface Clauses {
  readonly kind: "clauses";
  readonly element: object;
  readonly clauses: readonly (readonly Shape[])[];
  readonly separator: Piece | undefined;
}

export type Shape = Piece | Choice | Clauses;

/** Builds the shape of one format, in the order of its text, and notes what the shape does not show. */
export class ShapeBuilder {
  /** The printed text of some instance may omit part of its data. */
  mayLoseData = false;
  /** Some element is ambiguous by itself, so the parser must backtrack. */
  needsBacktracking = false;
  hasLineBreak = false;
  /** The printer leaves out the next space. */
  protected glues = false;

  protected literal(element: Literal): Piece {
    const { text } = element;
    const isGlued = this.glues || text === "<" || text === ">";
    this.glues = ["<", "(", "{", "["].includes(text);
    return { kind: "piece", element, outline: tokenOutline(text), literal: text, isGlued };
  }

  protected whitespace({ text }: Whitespace): Shape[] {
    this.hasLineBreak ||= text === "\n";
    // A space that the format writes replaces the printer's own, even where its group is left out.
    this.glues ||= text !== "\n";
    return [];
  }

  protected piece(element: object, outline: Outline): Piece {
    const isGlued = this.glues;
    this.glues = false;
    return { kind: "piece", element, outline, isGlued };
  }

  protected optional(piece: Piece, opening?: readonly Token[]): Choice {
    return { kind: "choice", element: piece.element, taken: [piece], otherwise: [], opening };
  }

  /** The shapes of elements in a row. */
  protected inOrder<Element extends { readonly kind: string }>(
    elements: readonly Element[],
    shapesOf: (element: Element) => Shape[],
  ): Shape[] {
    let isSpaced = false;
    return elements.flatMap((element) => {
      const shapes = shapesOf(element).map((shape) =>
        isSpaced && shape.kind === "piece" ? { ...shape, isGlued: false } : shape,
      );
      isSpaced = element.kind === "whitespace" && (isSpaced || ("text" in element && element.text !== ""));
      return shapes;
    });
  }
}
