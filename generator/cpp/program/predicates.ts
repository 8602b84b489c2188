// A predicate is translated whole, so that one test narrows for the next. Each leaf may still fail by itself.
import { type Code, plainText } from "../../support/code.js";
import { attempt, Refusal } from "../syntax/refusal.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { logical } from "../values/choices.js";
import { bool, not, type Term } from "../values/terms.js";
import { infix, withoutMarks } from "../values/typescript.js";
import type { FunctionHook, Scope } from "./declarations.js";
import { expressionIn, hoisted, translation } from "./snippets.js";

export type Predicate<Leaf> =
  | (Leaf & { readonly kind: "leaf"; readonly cpp: string })
  | { readonly kind: "and" | "or"; readonly parts: readonly Predicate<Leaf>[] }
  | { readonly kind: "not"; readonly part: Predicate<Leaf> };

export interface Leaves<Leaf> {
  /** Moves a long test into a function of its placeholders, so that identical tests share it. */
  readonly isShared?: boolean;
  /** Whether the user has written a hook for the whole leaf. */
  isHooked(leaf: Leaf): boolean;
  /** Called for a leaf that translates. Returns the code that reads each hook function which the leaf calls. */
  translated(leaf: Leaf, code: Code, hooks: readonly FunctionHook[]): readonly Code[];
  /**
   * Called for a leaf that does not. Returns the code that calls its hook, and gives `undefined` if that is missing.
   */
  refused(leaf: Leaf, reason: string): Code;
}

const LONGEST_UNSHARED = 80;

function sourceOf<Leaf>(predicate: Predicate<Leaf>): string {
  if (predicate.kind === "leaf") return predicate.cpp;
  return predicate.kind === "not" ? sourceOf(predicate.part) : predicate.parts.map(sourceOf).join(" ");
}

/** Translates a predicate. A leaf whose hook is missing is assumed to pass, so that valid IR is never rejected. */
export function translatePredicate<Leaf>(whole: Predicate<Leaf>, scope: Scope, leaves: Leaves<Leaf>): Code {
  let isWhole = true;
  const leafTerm = (leaf: Leaf & { cpp: string }, assumed: boolean, body: Body): Term => {
    const term = leaves.isHooked(leaf)
      ? new Refusal("its hook is written")
      : attempt(() => expressionIn(leaf.cpp, T.BOOL, scope, body));
    isWhole &&= !(term instanceof Refusal);
    if (term instanceof Refusal) return bool(infix(leaves.refused(leaf, term.reason), "??", String(assumed)));
    const hooks = leaves.translated(leaf, withoutMarks(term.code), scope.program.hooksOf(term.code));
    if (hooks.length === 0) return term;
    const guards = hooks.map((hook) => infix(hook, assumed ? "===" : "!==", "undefined"));
    const facts = assumed ? { whenFalse: term.whenFalse } : { whenTrue: term.whenTrue };
    return { ...bool([...guards, term.code].reduce((a, b) => infix(a, assumed ? "||" : "&&", b))), ...facts };
  };
  const compile = (predicate: Predicate<Leaf>, assumed: boolean, body: Body): Term => {
    if (predicate.kind === "leaf") return leafTerm(predicate, assumed, body);
    if (predicate.kind === "not") return not(compile(predicate.part, !assumed, body));
    const operator = predicate.kind === "and" ? "&&" : "||";
    const parts = predicate.parts.filter(
      (part, index) =>
        part.kind !== "leaf" ||
        predicate.parts.findIndex((other) => other.kind === "leaf" && other.cpp === part.cpp) === index,
    );
    return parts.reduce(
      (test, part) => logical(operator, test, () => compile(part, assumed, body), body),
      bool(String(operator === "&&")),
    );
  };
  const result = translation(scope, sourceOf(whole), (body) => {
    const test = compile(whole, true, body);
    const isLong = leaves.isShared && isWhole && plainText(test.code).length > LONGEST_UNSHARED;
    return isLong ? hoisted(T.BOOL, scope, body, (inner) => inner.env.emitReturn?.(compile(whole, true, inner))) : test;
  });
  if (result.translated) scope.program.use(result.code);
  // A leaf's failure is handled above, so only a predicate that is nested too deeply gets here.
  if (!result.translated) throw new RangeError(result.reason);
  return result.code;
}
