import { parse } from "./grammar.peggy";
import { Refusal } from "./refusal.js";
import type * as tree from "./tree.js";

/** What each of the grammar's goals gives. */
export interface Goals {
  expression: tree.Expression;
  type: tree.TypeNode;
  body: readonly tree.Statement[];
  function: tree.FunctionHead;
  class: tree.ClassHead;
  enum: tree.EnumHead;
  enumerators: readonly tree.Enumerator[];
  alias: tree.Alias;
  variables: readonly tree.Variable[];
  /** Any text, cut at its islands. */
  pieces: readonly (string | tree.Island)[];
}

/** `base` is where the text starts in its file. */
export function parseAs<Goal extends keyof Goals>(goal: Goal, text: string, base = 0): Goals[Goal] {
  try {
    return parse<Goals[Goal]>(text, { goal, base });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const offset = (error as { location?: { start: { offset: number } } }).location?.start.offset ?? 0;
    const rest = text.slice(offset, offset + 24).split("\n")[0];
    const refusal = new Refusal(rest ? `the C++ cannot be read at '${rest}'` : "the C++ ends too soon");
    refusal.offset = base + offset;
    throw refusal;
  }
}

/** Makes a caching parser, since definitions repeat their snippets many times. */
function remembering<Goal extends keyof Goals>(goal: Goal): (text: string) => Goals[Goal] {
  const trees = new Map<string, Goals[Goal]>();
  return (text) => {
    const found = trees.get(text) ?? parseAs(goal, text);
    trees.set(text, found);
    return found;
  };
}

export const parseExpression = remembering("expression");
export const parseType = remembering("type");
export const parseBody = remembering("body");
export const parsePieces = remembering("pieces");
