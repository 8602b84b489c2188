// A definition may call a C++ function that nothing declares. Its hook takes its signature from the call.
import { libraryObject } from "../names/resolve.js";
import { shownType } from "../names/shown-types.js";
import { refuse } from "../syntax/refusal.js";
import { lastPart, type Name } from "../syntax/tree.js";
import { isInstanceType, rootOf, shortName } from "../types/classes.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conversion, convert } from "../values/conversions.js";
import { closed, codeAs, NOTHING, open, ranked, type Term, unwrap } from "../values/terms.js";
import { withEffect } from "../values/typescript.js";

/** Signatures are guessed only in `.td` snippets. In a C++ file, the calling function becomes the hook instead. */
export const mayGuess = (body: Body): boolean => (body.env.scope.file?.origin ?? "definition") === "definition";

/** The widest type of its kind, so that all calls of one function agree on its signature. */
function general(given: ValueType): ValueType {
  const type = shownType(given) ?? T.declarable(given);
  if (type.kind === "object")
    return type.class.nature === undefined || type.class.nature === "handle" ? T.objectOf(rootOf(type.class)) : type;
  if (type.kind === "array") return { ...type, element: general(type.element), typedArray: undefined };
  if (type.kind !== "optional") return type;
  const value = general(type.value);
  return isInstanceType(value, "Type") || isInstanceType(value, "Value") ? value : T.optional(value);
}

export function parameterName(type: ValueType): string {
  const value = T.required(type);
  if (value.kind === "array") return `${parameterName(value.element)}s`;
  if (value.kind !== "object") return "value";
  if (value.class.family !== "other") return { type: "type", attribute: "attr", op: "op" }[value.class.family];
  const words = shortName(rootOf(value.class).cppName).match(/[A-Z][a-z]*|^[a-z]+/g);
  return words?.at(-1)?.toLowerCase() ?? "value";
}

/** Calls a guessed hook. The term has the hook's result type, which may differ from `result`. */
function callHook(name: string, args: readonly Term[], result: ValueType, body: Body): Term {
  const wanted = args
    .map((arg) => general(hookArgument(closed(arg))))
    .map((type) => ({ name: parameterName(type), type }));
  const { code, hook } = body.engine.program.guessHook({ name, parameters: wanted, result });
  if (hook.parameters.length !== args.length) refuse(`'${name}' is called with two different signatures`);
  const codes = hook.parameters.map(({ type }, index) => {
    const value =
      conversion(args[index], type, body)?.apply() ?? refuse(`'${name}' is called with two different signatures`);
    return codeAs(type.kind === "optional" || value.code === "undefined" ? value : unwrap(value), type);
  });
  const isPure = !args.some(
    ({ type }) => T.changesInPlace(type) || /Parser|Printer|State|OpBuilder/.test(T.classOf(type)?.cppName ?? ""),
  );
  const call = `${code}(${codes.join(", ")})`;
  return { code: isPure && hook.result.kind !== "void" ? call : withEffect(call), type: hook.result };
}

/** A size or a rank reaches a hook as a number. */
const hookArgument = ({ type }: Term): ValueType => (type.kind === "integer" && type.isNumber ? T.INT : type);

/** Calls an undeclared function through a hook. The result type is inferred from how the result is used. */
export function callUnknown(name: string, args: readonly Term[], body: Body): Term {
  if (!mayGuess(body)) refuse(`the function '${name}' is not known`);
  for (const arg of args) closed(arg);
  const term = open(`the function '${name}' is not known, and nor is the type of its result`, (wanted) => {
    const result =
      wanted.kind === "optional"
        ? T.optional(general(wanted.value))
        : wanted.kind === "status"
          ? T.STATUS
          : general(wanted);
    return ranked(0.5, () => convert(callHook(name, args, result, body), wanted, body));
  });
  return { ...term, finish: () => body.discard({ ...NOTHING, code: callHook(name, args, T.VOID, body).code }) };
}

/** Calls an undeclared template, with one hook for each list of classes. A `*cast*<T>` is assumed to return `T`. */
export function callUnknownTemplate(
  name: string,
  classes: readonly string[],
  first: ValueType | undefined,
  args: readonly Term[],
  body: Body,
): Term {
  if (!mayGuess(body) || !classes.every((each) => /^\w+$/.test(each))) refuse(`the function '${name}' is not known`);
  const hookName = [name, ...classes].join("_");
  if (!name.includes("cast") || classes.length !== 1 || first?.kind !== "object")
    return callUnknown(hookName, args, body);
  return callHook(hookName, args, name.endsWith("cast") && !name.includes("dyn") ? first : T.optional(first), body);
}

/** Guesses a class's family from MLIR's naming convention: types end in `Type`, and attributes in `Attr`. */
export function familyByName(name: Name): ValueType | undefined {
  const suffix = /(Type|Attr)(Interface)?$/.exec(lastPart(name).name)?.[1];
  return suffix === undefined ? undefined : libraryObject(suffix === "Type" ? "Type" : "Attribute");
}

/** A class that nothing declares. Its test and its members are hooks. */
export function foreignClass(cppName: string, root: ClassInfo): ClassInfo {
  return {
    cppName,
    family: root.family,
    type: root.type,
    value: root.value,
    bases: () => [root],
    knownOnly: "to hooks",
  };
}
