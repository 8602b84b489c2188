// `isa`, `cast` and `dyn_cast`.
import { type Code, quote } from "../code.js";
import {
  DIALECT,
  foreignClass,
  isForeign,
  isNameOnly,
  isSubclass,
  namedInterface,
  rootOf,
  shortName,
  traitOf,
} from "./classes.js";
import { coerce, sharing, unwrap } from "./convert.js";
import { callFreeHook } from "./hooks.js";
import { logical } from "./operators.js";
import { refuse } from "./refusal.js";
import { familyByName, resolveTypeNode } from "./resolve.js";
import { callRuntime, infix, invoke, isIdentifier, parenthesize, ternary } from "./syntax.js";
import { bool, closed, type Env, type Term } from "./terms.js";
import { lastPart, type NamePart, spell } from "./tree.js";
import type { ClassInfo } from "./types.js";
import * as T from "./value-types.js";

const CASTS = new Map(
  Object.entries({
    isa: "isa isa_and_nonnull isa_and_present hasPromiseOrImplementsInterface",
    cast: "cast",
    castIfPresent: "cast_or_null cast_if_present",
    dynCast: "dyn_cast dyn_cast_or_null dyn_cast_if_present",
  }).flatMap(([action, names]) => names.split(" ").map((name) => [name, action])),
);

export const isCastName = (name: string): boolean => CASTS.has(name);

export function translateCast({ name, types = [] }: NamePart, given: Term, env: Env): Term {
  const family = given.type.kind === "void" && types[0]?.kind === "name" ? familyByName(types[0]) : undefined;
  const subject = family ? coerce(given, family, env) : given;
  const from = T.classOf(T.required(closed(subject).type));
  if (!from && T.required(subject.type).kind !== "typescript")
    refuse(`'${name}' is applied to ${T.describe(subject.type)}`);
  if (from === DIALECT && CASTS.get(name) === "isa" && types.length > 0) {
    const names = types.map((node) => dialectName(node, env));
    return bool(
      names.length === 1 ? infix(subject.code, "===", names[0]) : `[${names.join(", ")}].includes(${subject.code})`,
    );
  }
  const targets = types.map((node) => targetClass(node, from, env));
  if (targets.length === 0) refuse(`'${name}' names no class`);
  const [to] = targets;
  const action = CASTS.get(name);
  if (action === "isa") return isAnyOf(subject, targets, env);
  const type = T.objectOf(to);
  if (from && isSubclass(from, to)) {
    return action === "cast" && subject.type.kind === "optional" ? coerce(subject, type, env) : subject;
  }
  if (action === "castIfPresent") return coerce(subject, T.optional(type), env);
  if (action === "cast")
    return isNameOnly(to) ? coerce(subject, type, env) : { code: callRuntime("cast", subject.code, to.value), type };
  if (!isNameOnly(to)) return { code: callRuntime("dynCast", subject.code, to.value), type: T.optional(type) };
  return sharing(subject, env, (value, inner) => ({
    code: ternary(isAnyOf(value, [to], inner).code, value.code, "undefined"),
    type: T.optional(type),
  }));
}

/** The code of the name of the dialect whose class this is. */
export function dialectName(node: NonNullable<NamePart["types"]>[number], env: Env): Code {
  const className = node.kind === "name" ? lastPart(node).name : "";
  const name = className === "BuiltinDialect" ? "builtin" : env.declarations.dialectOfClass?.(className);
  return quote(name ?? refuse(`the dialect '${className}' is not known`));
}

function targetClass(node: NonNullable<NamePart["types"]>[number], from: ClassInfo | undefined, env: Env): ClassInfo {
  const found = T.classOf(resolveTypeNode(node, env) ?? T.VOID);
  if (found?.cppName.startsWith("mlir::TypedValue<")) refuse("a cast to 'TypedValue' is not translated");
  if (found) return found;
  if (node.kind !== "name") return refuse("a cast must name a class");
  if (!from || from.family === "other" || lastPart(node).types) refuse(`the class '${spell(node)}' is not known`);
  const name = spell(node);
  return name.endsWith("Interface") ? namedInterface(name, from.family) : foreignClass(name, rootOf(from));
}

export function hasTrait(subject: Term, trait: string): Term {
  if (subject.type.kind !== "optional") return bool(invoke(subject.code, "hasTrait", quote(trait)));
  return bool(infix(`${parenthesize(subject.code)}?.hasTrait(${quote(trait)})`, "===", "true"));
}

function isAnyOf(subject: Term, targets: readonly ClassInfo[], env: Env): Term {
  const from = T.classOf(T.required(subject.type));
  if (from && targets.some((to) => isSubclass(from, to))) return coerce(subject, T.BOOL, env);
  const classes = targets.filter((to) => !isNameOnly(to) || !from);
  const byName = (to: ClassInfo, inner: Env): Term => {
    if (!isForeign(to)) return hasTrait(subject, traitOf(to) ?? "");
    const ask = (given: Term): Term => callFreeHook(`is${shortName(to.cppName)}`, [given], inner);
    if (subject.type.kind !== "optional") return ask(subject);
    return logical("&&", subject, () => ask(unwrap(subject)), inner);
  };
  const first = classes.length === 0 ? bool("false") : isInstance(subject, classes, env);
  return targets
    .filter((to) => !classes.includes(to))
    .reduce((test, to) => logical("||", test, (inner) => byName(to, inner), env), first);
}

/** `instanceof` narrows, and a second test could narrow to `never`. So it is kept for a variable that is still wide. */
function isInstance({ code, type, isMutable }: Term, classes: readonly ClassInfo[], env: Env): Term {
  const from = T.classOf(T.required(type));
  const isWide =
    from && from.cppName === rootOf(from).cppName && !env.facts.some((fact) => fact.subject === code && !fact.type);
  const [to] = classes;
  if (!isWide || classes.length > 1 || !isIdentifier(code) || code === "this" || isMutable || !isSubclass(to, from)) {
    return bool(callRuntime("isa", code, ...classes.map((info) => info.value)));
  }
  return { ...bool(infix(code, "instanceof", to.value)), whenTrue: [{ subject: code, type: T.objectOf(to) }] };
}
