import { type Code, quote, runtimeType } from "../code.js";
import { parenthesize, substitute, type Typed, translate, typeScriptType, type ValueType } from "../expr/index.js";
import { lowerFirst, nameFromWords, toIdentifier } from "../names.js";
import type { Def } from "../tablegen/index.js";
import { runtimeObject } from "./declared.js";
import { child, children, text } from "./fields.js";
import type { DialectScope, Place } from "./scope.js";
import { summaryOf } from "./summaries.js";

/** A predicate with its substitutions applied. */
type Predicate =
  | { readonly kind: "leaf"; readonly cpp: string; readonly def: Def; readonly name: string | undefined }
  | { readonly kind: "and" | "or"; readonly parts: readonly Predicate[] }
  | { readonly kind: "not"; readonly part: Predicate };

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
  /** Names such a hook, if no record that it is part of has a name. */
  readonly fallbackName: string;
  /** Leaves already translated in an equal place. */
  readonly cache?: Map<string, Leaf>;
}

interface Leaf {
  /** The code that tests it, given what to assume while a hook is missing. */
  test(assumed: boolean): Code;
}

/** Operands of `&&` or `||`, kept apart until it is known whether they need parentheses. */
interface Junction {
  readonly operator: "&&" | "||";
  readonly operands: readonly Code[];
}

const BOOLEAN: ValueType = { kind: "boolean" };

/** Compiles a `Pred`. A part whose hook is missing counts in the subject's favour, so that valid IR is never refused. */
export function compilePredicate(scope: DialectScope, def: Def | undefined, subject: Subject, name?: string): Code {
  const compile = (predicate: Predicate, positive: boolean): Junction => {
    if (predicate.kind === "leaf")
      return { operator: "&&", operands: [leafOf(scope, predicate, subject).test(positive)] };
    if (predicate.kind === "not")
      return { operator: "&&", operands: [negate(join(compile(predicate.part, !positive)))] };
    const [operator, neutral, decisive] =
      predicate.kind === "and" ? (["&&", "true", "false"] as const) : (["||", "false", "true"] as const);
    const parts = predicate.parts.map((part) => compile(part, positive));
    if (parts.length === 1) return parts[0];
    const flat = parts.flatMap((part) =>
      part.operator === operator || part.operands.length === 1 ? part.operands : [`(${join(part)})`],
    );
    const operands = [...new Set(flat)].filter((operand) => operand !== neutral);
    return {
      operator,
      operands: operands.includes(decisive) ? [decisive] : operands.length === 0 ? [neutral] : operands,
    };
  };
  return def ? join(compile(unfold(def, [], name), true)) : "true";
}

function join({ operator, operands }: Junction): Code {
  if (operands.length === 1) return operands[0];
  const guarded = operands.map((operand, index) => {
    const narrows = operator === "&&" || operand.includes("!(");
    // Leaves are translated apart. If one narrowed what a later one tests, TypeScript could find that test impossible.
    if (
      narrows &&
      operands.slice(index + 1).some((later) => testedIn(later).some((subject) => testedIn(operand).includes(subject)))
    )
      return `Boolean(${operand})`;
    return /\|\||\?[^.]/.test(operand) ? parenthesize(operand) : operand;
  });
  return guarded.join(` ${operator} `);
}

const testedIn = (code: Code): readonly string[] => code.match(/(?<![\w.)])[\w.]+(?= instanceof)/g) ?? [];

export function negate(code: Code): Code {
  return code === "true" || code === "false" ? String(code === "false") : `!${parenthesize(code)}`;
}

function leafOf(scope: DialectScope, predicate: Predicate & { kind: "leaf" }, subject: Subject): Leaf {
  const leaf = subject.cache?.get(predicate.cpp) ?? translateLeaf(scope, predicate, subject);
  subject.cache?.set(predicate.cpp, leaf);
  return leaf;
}

function translateLeaf(scope: DialectScope, { cpp, def, name }: Predicate & { kind: "leaf" }, subject: Subject): Leaf {
  const translation = translate(cpp, scope.at(subject), BOOLEAN);
  const spelling = cpp.replace(/\s+/g, " ");
  scope.predicates.set(spelling, translation.translated && translation.hooks.length === 0);
  if (translation.translated) {
    const hooks = scope.requestFunctions(translation, def.location).map((path) => scope.hooks.optional(path));
    const guarded = (assumed: boolean): Code =>
      [...hooks.map((hook) => `${hook} ${assumed ? "===" : "!=="} undefined`), parenthesize(translation.code)].join(
        assumed ? " || " : " && ",
      );
    return { test: (assumed) => (hooks.length === 0 ? translation.code : guarded(assumed)) };
  }
  const { code, type } = subject.argument;
  // One hook serves a predicate wherever it is asked of the same kind of subject.
  const hookNames = scope.memo(newHookNames, typeScriptType(type));
  let hookName = hookNames.get(spelling);
  if (hookName === undefined) {
    hookName = toIdentifier(lowerFirst(nameFromWords(name ?? subject.fallbackName, 12)));
    while (scope.hooks.has(`predicates.${hookName}`)) hookName += "_";
    hookNames.set(spelling, hookName);
  }
  const path = scope.hooks.request({
    group: "predicates",
    name: hookName,
    kind: "predicate",
    reason: `${translation.reason}, in ${spelling}`,
    location: def.location,
    type: `(subject: ${typeScriptType(type)}) => boolean`,
  });
  return { test: (assumed) => `${scope.hooks.optional(path)}?.(${code}) ?? ${assumed}` };
}

const SUBJECTS = {
  type: { cppName: "mlir::Type", variable: "type" },
  attribute: { cppName: "mlir::Attribute", variable: "attr" },
  region: { cppName: "mlir::Region", variable: "region" },
  successor: { cppName: "mlir::Block", variable: "block" },
} as const;

const newCache = (): Map<string, Leaf> => new Map();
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
  // Hooks keep their names, whatever words stand in for a missing summary.
  const fallbackName = text(def, "summary").trim() || "what its predicate asks";
  const subject = { argument, variables, fallbackName, cache: scope.memo(newCache, kind) };
  const test = compilePredicate(scope, child(def, "predicate"), subject, name);
  const constant =
    test === "true"
      ? undefined
      : scope.share(
          `is${nameFromWords(name ?? summary.replace(/\b(an?|the|that|is|values?)\b/g, ""), 7)}`,
          `${runtimeType("Constraint")}<${typeScriptType(argument.type)}>`,
          constraintLiteral(summary, variable, test),
        );
  known.set(def, constant);
  return constant;
}

export function constraintLiteral(summary: string, variable: string, test: Code): Code {
  const uses = (name: string): boolean => new RegExp(`(?<![\\w.])${name}\\b`).test(test);
  const parameters = uses("context") ? `${variable}, op, { context } = op` : uses("op") ? `${variable}, op` : variable;
  return `{\n  summary: ${quote(summary)},\n  test: (${parameters}) =>${test.length > 90 ? "\n    " : " "}${test},\n}`;
}
