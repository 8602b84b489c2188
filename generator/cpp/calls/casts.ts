// `isa`, `cast` and `dyn_cast`.
import { type Code, quote } from "../../support/code.js";
import { bindArguments, libraryClass, namedInterface } from "../names/resolve.js";
import { refuse } from "../syntax/refusal.js";
import { lastPart, type NamePart, simpleName } from "../syntax/tree.js";
import { isInstanceType, isSubclass, rootOf, shortName } from "../types/classes.js";
import { describe } from "../types/spelling.js";
import type { Binding, ClassInfo } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conditional, logical } from "../values/choices.js";
import { checkedCast, condition, convert, presence } from "../values/conversions.js";
import { dereference } from "../values/places.js";
import { absent, bool, closed, isAbsent, type Term, unwrap } from "../values/terms.js";
import { callRuntime, dot, infix, invoke, isPath, parenthesize } from "../values/typescript.js";
import { callUnknown, familyByName, foreignClass, mayGuess } from "./hooks.js";
import { conversionsOf } from "./user-conversions.js";

const CASTS = new Map(
  Object.entries({
    isa: "isa isa_and_nonnull isa_and_present hasPromiseOrImplementsInterface",
    cast: "cast",
    castIfPresent: "cast_or_null cast_if_present",
    dynCast: "dyn_cast dyn_cast_or_null dyn_cast_if_present",
  }).flatMap(([action, names]) => names.split(" ").map((name) => [name, action])),
);

export const isCastName = (name: string): boolean => CASTS.has(name);

export function translateCast({ name, args = [] }: NamePart, given: Term, body: Body): Term {
  const bindings = bindArguments(args, body.env.scope);
  const [first] = bindings;
  const spelling = first?.kind === "unknown" ? first.spelling : first?.kind === "type" ? describe(first.type) : "";
  const family = given.type.kind === "void" ? familyByName(simpleName(spelling)) : undefined;
  const subject = castSubject(family ? convert(given, family, body) : given, body);
  const from = T.classOf(T.required(subject.type));
  if (!from && T.required(subject.type).kind !== "typescript")
    refuse(`'${name}' is applied to ${describe(subject.type)}`);
  if (!first) return name === "isa" ? bool("false") : refuse(`'${name}' names no class`);
  if (from?.cppName === "mlir::Dialect" && CASTS.get(name) === "isa") {
    const names = bindings.map((binding) => dialectName(binding, body));
    return bool(
      names.length === 1
        ? infix(subject.code, "===", names[0])
        : `[${names.join(", ")}].includes(${unwrap(subject).code})`,
    );
  }
  const targets = bindings.map((binding) => targetClass(binding, from, body));
  const action = CASTS.get(name);
  if (action === "isa") return isAnyOf(subject, targets, body);
  return castTo(
    subject,
    targets[0],
    action === "cast" ? "surely" : action === "dynCast" ? "maybe" : "if present",
    body,
  );
}

/** The value to cast. An op's handle and a pointer to an op are treated alike. */
function castSubject(given: Term, body: Body): Term {
  const term = given.pointee ? dereference(given, body) : closed(given);
  const isHolder = T.natureOf(term.type) === "struct" || T.natureOf(term.type) === "value";
  return (
    (isHolder &&
      conversionsOf(term, body)
        .find(({ type }) => T.natureOf(type) === "handle")
        ?.apply()) ||
    term
  );
}

const knownClass = ({ code }: Term, body: Body): ClassInfo | undefined =>
  body.facts.findLast((fact) => fact.subject === code && fact.instanceOf)?.instanceOf;

export function castTo(subject: Term, to: ClassInfo, how: "surely" | "maybe" | "if present", body: Body): Term {
  const type = T.objectOf(to);
  if (isAbsent(subject)) return how === "surely" ? refuse("a null value is cast") : absent(type);
  const isAlready = [T.classOf(T.required(subject.type)), knownClass(subject, body)].some(
    (from) => from && isSubclass(from, to),
  );
  if (isAlready)
    return {
      code: (how === "surely" ? unwrap(subject) : subject).code,
      type: how !== "surely" && T.mayBeAbsent(subject.type) ? T.optional(type) : type,
      isNonNull: how === "surely" || subject.isNonNull,
    };
  const surely = (term: Term): Term => ({
    code: checkedCast(to.knownOnly || to.template ? unwrap(term).code : term.code, to),
    type,
    isNonNull: true,
  });
  if (how === "surely") return surely(subject);
  if (how === "maybe" && !to.knownOnly && !isTypedValue(to))
    return { code: callRuntime("dynCast", subject.code, to.value), type: T.optional(type) };
  const value = body.pin(subject);
  const test = how === "maybe" ? isAnyOf(value, [to], body) : presence(value);
  return conditional(
    test,
    () => surely(body.narrowed(value)),
    () => absent(type),
    body,
    T.optional(type),
  );
}

const isTypedValue = (info: ClassInfo): boolean => info.template?.cppName === "mlir::TypedValue";

/** Code for the name of the dialect that a C++ class, such as `BuiltinDialect`, stands for. */
export function dialectName(binding: Binding, body: Body): Code {
  const className = shortName(
    binding.kind === "unknown" ? binding.spelling : binding.kind === "type" ? describe(binding.type) : "",
  );
  const name =
    className === "BuiltinDialect" ? "builtin" : body.engine.program.declarations.dialectOfClass?.(className);
  return quote(name ?? refuse(`the dialect '${className}' is not known`));
}

function targetClass(binding: Binding, from: ClassInfo | undefined, body: Body): ClassInfo {
  if (binding.kind === "type") return T.classOf(binding.type) ?? refuse("a cast must name a class");
  if (binding.kind !== "unknown") return refuse("a cast must name a class");
  const { spelling } = binding;
  if (from && from.family !== "other" && spelling.endsWith("Interface")) return namedInterface(spelling, rootOf(from));
  if (!from || from.family === "other" || !mayGuess(body) || !binding.reason.includes(`'${spelling}'`))
    refuse(`the class '${spelling}' is not known`);
  return foreignClass(spelling, rootOf(from));
}

function hasTrait(subject: Term, trait: string): Term {
  if (!T.mayBeAbsent(subject.type)) return bool(invoke(subject.code, "hasTrait", quote(trait)));
  return bool(infix(`${parenthesize(subject.code)}?.hasTrait(${quote(trait)})`, "===", "true"));
}

/** `hasTrait<OpTrait::OneResult>()`, of an op, an attribute, a type or an op's name. */
export function testTrait(subject: Term, { args = [] }: NamePart, body: Body): Term {
  const { scope } = body.env;
  const [node] = args;
  if (node?.kind !== "type" || node.base.kind !== "name" || scope.bindings?.has(lastPart(node.base).name))
    refuse("this trait is not known");
  const parts = node.base.parts.filter(({ name }) => name !== "Impl" && name !== "Trait");
  const trait = parts.at(-1) ?? refuse("this trait is not known");
  const name = body.engine.program.declarations.traitName?.(parts.map((part) => part.name).join("::")) ?? trait.name;
  const isName = isInstanceType(subject.type, "OperationName");
  const [count, ...others] = bindArguments(trait.args ?? [], scope);
  if (!count) return isName ? bool(invoke(dot(subject.code, "traits"), "has", quote(name))) : hasTrait(subject, name);
  if (count.kind !== "value" || others.length > 0 || !/^(AtLeast)?N[A-Z]/.test(name))
    refuse(`a test for '${trait.name}' is not translated`);
  return bool(
    callRuntime(
      "hasCountTrait",
      isName ? subject.code : dot(subject.code, "info"),
      quote(name),
      String(count.constant),
    ),
  );
}

export function isAnyOf(given: Term, targets: readonly ClassInfo[], body: Body): Term {
  const from = T.classOf(T.required(given.type));
  const isEnough = (known: ClassInfo | undefined): boolean =>
    known !== undefined && targets.some((to) => isSubclass(known, to));
  if (isEnough(knownClass(given, body))) return bool("true");
  if (isEnough(from)) return presence(given);
  const classes = targets.filter((to) => (!to.knownOnly && !isTypedValue(to)) || !from);
  const subject = targets.length - classes.length + Math.sign(classes.length) > 1 ? body.pin(given) : given;
  const byName = (to: ClassInfo): Term => {
    const [held] = to.template?.args ?? [];
    if (held?.kind === "type")
      return isAnyOf(
        { code: `${parenthesize(unwrap(subject).code)}.type`, type: T.objectOf(libraryClass("Type")) },
        [targetClass(held, undefined, body)],
        body,
      );
    if (to.knownOnly === "as a trait") return hasTrait(subject, shortName(to.cppName));
    const ask = (): Term => condition(callUnknown(`is${shortName(to.cppName)}`, [body.narrowed(subject)], body), body);
    return T.mayBeAbsent(subject.type) ? logical("&&", subject, ask, body) : ask();
  };
  const first = classes.length === 0 ? bool("false") : isInstance(subject, classes, body);
  return targets
    .filter((to) => !classes.includes(to))
    .reduce((test, to) => logical("||", test, () => byName(to), body), first);
}

/**
 * Tests a value's class. `instanceof` narrows, and a second one could narrow to `never`, so it is used only on a
 * subject that is not narrowed yet.
 */
function isInstance(subject: Term, classes: readonly ClassInfo[], body: Body): Term {
  const { code, type, root } = subject;
  const from = T.classOf(T.required(type));
  const [to] = classes;
  const isBlurred = body.facts.some((fact) => fact.subject === code && (!fact.isPresent || fact.instanceOf));
  const isWide = from && (from === rootOf(from) || isInstanceType(type, "Value")) && !isBlurred && isSubclass(to, from);
  const isStable =
    isPath(code) && code !== "this" && !body.notes.has(root, "assigned") && !(subject.place && code.includes("."));
  if (!isWide || !isStable || classes.length > 1 || to.type === from.type)
    return bool(callRuntime("isa", code, ...classes.map((info) => info.value)));
  return {
    ...bool(infix(code, "instanceof", to.value)),
    whenTrue: [{ subject: code, isPresent: true, instanceOf: to }],
  };
}
