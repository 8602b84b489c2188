import {
  type Predicate as Combined,
  negation,
  substitute,
  type Typed,
  translatePredicate,
  typeScriptType,
} from "../cpp/index.js";
import { type Code, quote, runtimeType } from "../support/code.js";
import { lowerFirst, nameFromWords, toIdentifier } from "../support/names.js";
import { nameIfUsed, readsName } from "../support/unused-parameters.js";
import type { Def } from "../tablegen/index.js";
import { child, children, text } from "./fields.js";
import type { DialectScope, Place } from "./scope.js";
import { summaryOf } from "./summaries.js";
import { runtimeObject } from "./value-types.js";

interface Leaf {
  readonly cpp: string;
  readonly def: Def;
  /** The name of the nearest enclosing record that has one. */
  readonly name: string | undefined;
}

/** A predicate with its substitutions applied. */
type Predicate = Combined<Leaf>;

type Substitution = readonly [pattern: string, replacement: string];

function unfold(def: Def, substitutions: readonly Substitution[], outerName: string | undefined): Predicate {
  const name = def.anonymous ? outerName : def.name;
  const apply = (source: string): string =>
    substitutions.reduceRight((result, [from, to]) => substitute(result, from, to), source);
  if (!def.isA("CombinedPred")) return { kind: "leaf", cpp: apply(text(def, "predExpr")), def, name };
  const inner: readonly Substitution[] = def.isA("SubstLeaves")
    ? [...substitutions, [text(def, "pattern"), text(def, "replacement")]]
    : substitutions;
  const parts = children(def, "children").map((part) => unfold(part, inner, name));
  if (def.isA("Concat")) {
    return { kind: "leaf", cpp: apply(text(def, "prefix")) + toCpp(parts[0]) + apply(text(def, "suffix")), def, name };
  }
  const kind = child(def, "kind")?.name;
  if (kind === "PredCombinerNot") return { kind: "not", part: parts[0] };
  return { kind: kind === "PredCombinerOr" ? "or" : "and", parts };
}

function toCpp(predicate: Predicate): string {
  if (predicate.kind === "leaf") return `(${predicate.cpp})`;
  if (predicate.kind === "not") return `!${toCpp(predicate.part)}`;
  if (predicate.parts.length === 0) return String(predicate.kind === "and");
  return `(${predicate.parts.map(toCpp).join(predicate.kind === "and" ? " && " : " || ")})`;
}

/** A whole `Pred` as one expression. */
export function predicateSource(def: Def): string {
  return toCpp(unfold(def, [], undefined));
}

/** What a predicate is about. */
export interface Subject extends Place {
  /** What a hook is given, for a part that does not translate. */
  readonly argument: Typed;
  /** The name for such a hook, if no enclosing record has a name. */
  readonly fallbackName: string;
  /** Moves a long test into a function, since many definitions may use the same one. */
  readonly isShared?: boolean;
}

export const negate: (code: Code) => Code = negation;

/** Compiles a `Pred`. A part whose hook is missing is assumed to pass, so that valid IR is never rejected. */
export function compilePredicate(scope: DialectScope, def: Def | undefined, subject: Subject, name?: string): Code {
  if (!def) return "true";
  const spellingOf = ({ cpp }: Leaf): string => cpp.replace(/\s+/g, " ");
  const wantedName = (leaf: Leaf): string =>
    toIdentifier(lowerFirst(nameFromWords(leaf.name ?? subject.fallbackName, 12)));
  const { code, type } = subject.argument;
  return translatePredicate(unfold(def, [], name), scope.at(subject), {
    isShared: subject.isShared,
    isHooked: (leaf) => scope.isWritten(`predicates.${wantedName(leaf)}`) && !isPlain(leaf),
    translated(leaf, test, hooks) {
      scope.predicates.set(spellingOf(leaf), hooks.length === 0);
      return scope.requestHooks(test, hooks, leaf.def.location).map((path) => scope.hooks.optional(path));
    },
    refused(leaf, reason) {
      const spelling = spellingOf(leaf);
      scope.predicates.set(spelling, false);
      // All uses of a predicate on the same type of subject share one hook.
      const hookNames = scope.memo(newHookNames, typeScriptType(type));
      let hookName = hookNames.get(spelling);
      if (hookName === undefined) {
        hookName = wantedName(leaf);
        while (scope.hooks.has(`predicates.${hookName}`)) hookName += "_";
        hookNames.set(spelling, hookName);
      }
      const path = scope.hooks.request({
        group: "predicates",
        name: hookName,
        kind: "predicate",
        reason: `${reason}, in ${spelling}`,
        location: leaf.def.location,
        type: `(subject: ${typeScriptType(type)}) => boolean`,
      });
      return `${scope.hooks.optional(path)}?.(${code})`;
    },
  });
}

/** Whether a leaf is TypeScript, `true` or a class test. A hook named after its record does not replace such a leaf. */
const isPlain = ({ cpp }: Leaf): boolean => /^\s*(@ts<|true\s*$|(::)?(\w+::)*isa<[^()]*>\([^()]*\)\s*$)/.test(cpp);

const SUBJECTS = {
  type: { cppName: "mlir::Type", variable: "type" },
  attribute: { cppName: "mlir::Attribute", variable: "attr" },
  region: { cppName: "mlir::Region", variable: "region" },
  successor: { cppName: "mlir::Block", variable: "block" },
} as const;

const newHookNames = (): Map<string, string> => new Map();
const newConstraints = (): Map<Def, Code | undefined> => new Map();

/** The shared constant for a constraint on an op's part, or undefined if anything passes. */
export function constraintOf(scope: DialectScope, def: Def, kind: keyof typeof SUBJECTS): Code | undefined {
  const known = scope.memo(newConstraints, kind);
  if (known.has(def)) return known.get(def);
  const { cppName, variable } = SUBJECTS[kind];
  const argument: Typed = { code: variable, type: runtimeObject(cppName) };
  const variables = new Map([
    ["$_self", argument],
    ["$_op", { code: "op", type: runtimeObject("mlir::Operation") }],
  ]);
  const summary = summaryOf(def);
  const name = def.anonymous ? undefined : def.name;
  // This avoids `summaryOf`, so that rewording its stand-in summaries never renames a hook.
  const fallbackName = text(def, "summary").trim() || "what its predicate asks";
  const words = nameFromWords(name ?? summary.replace(/\b(an?|the|that|is|values?)\b/g, ""), 7);
  const subject = { argument, variables, fallbackName, hint: `matches${words}` };
  const test = compilePredicate(scope, child(def, "predicate"), subject, name);
  const constant =
    test === "true"
      ? undefined
      : scope.share(
          `is${words}`,
          `${runtimeType("Constraint")}<${typeScriptType(argument.type)}>`,
          constraintLiteral(summary, variable, test),
        );
  known.set(def, constant);
  return constant;
}

export function constraintLiteral(summary: string, variable: string, test: Code): Code {
  const uses = (name: string): boolean => readsName(name, [test]);
  const subject = nameIfUsed(variable, [test]);
  const parameters = uses("context") ? `${subject}, op, { context } = op` : uses("op") ? `${subject}, op` : subject;
  return `{\n  summary: ${quote(summary)},\n  test: (${parameters}) => ${test},\n}`;
}
