// Works out a function template's arguments from those of a call.
import { bindParameters, expandParameters } from "../names/resolve.js";
import { type NameScope, withBindings } from "../names/scope.js";
import { unlessRefused } from "../syntax/refusal.js";
import * as tree from "../syntax/tree.js";
import { lineageOf, shortName } from "../types/classes.js";
import type { Binding, ParameterType, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { closed, type Term } from "../values/terms.js";

const LISTS = /^(ArrayRef|MutableArrayRef|SmallVector|SmallVectorImpl|vector|initializer_list|array)$/;

/** Deduces the template's arguments, and returns the scope that binds them. Refuses if one cannot be deduced. */
export function deduce(
  head: tree.FunctionHead,
  outer: NameScope,
  args: readonly Term[],
  explicit: readonly Binding[],
  body: Body,
  listOf: (term: Term) => ValueType | undefined,
): NameScope {
  const declared = head.templateParameters ?? [];
  const found = new Map<string, Binding>();
  const firstPack = declared.findIndex(({ isPack }) => isPack);
  for (const [index, { name = "", isPack }] of declared.entries()) {
    if (index >= explicit.length || (firstPack !== -1 && index > firstPack)) break;
    found.set(name, isPack ? { kind: "pack", items: explicit.slice(index) } : explicit[index]);
  }
  const isLibrary = outer.file?.origin === "library";
  const isUnknown = (name: string): boolean => !found.has(name) && declared.some((each) => each.name === name);
  const mentionsUnknown = (node: unknown): boolean => tree.identifiersIn(node).some(isUnknown);

  function match(pattern: tree.TemplateArgument | undefined, given: ValueType, into: Map<string, Binding>): void {
    if (pattern?.kind !== "type" || pattern.base.kind !== "name" || !mentionsUnknown(pattern)) return;
    let type = T.required(given).kind === "pointer" && pattern.pointers > 0 ? T.required(given) : given;
    if (pattern.pointers > 0 && type.kind === "pointer") type = type.target;
    if (pattern.parameters && type.kind === "function") {
      const { parameters, result } = type;
      pattern.parameters.forEach(
        (each, index) => void (parameters[index] && match(each.type, parameters[index].type, into)),
      );
      match({ ...pattern, parameters: undefined }, result, into);
      return;
    }
    const { name, args: inner } = tree.lastPart(pattern.base);
    if (!inner) {
      if (isUnknown(name) && !into.has(name)) into.set(name, { kind: "type", type });
      return;
    }
    if (type.kind === "array" || (type.kind === "optional" && /^(optional|FailureOr|Nullable)$/.test(name)))
      match(inner[0], type.kind === "array" ? type.element : type.value, into);
    else if (type.kind === "function") match(inner[0], type, into);
    else if (type.kind === "tuple") type.items.forEach((item, index) => void match(inner[index], item, into));
    const template =
      type.kind === "object"
        ? lineageOf(type.class).find((base) => base.template && shortName(base.cppName) === name)?.template
        : undefined;
    template?.args.forEach((arg, index) => void (arg.kind === "type" && match(inner[index], arg.type, into)));
  }

  function typeFor(pattern: tree.TypeNode, arg: Term): ValueType | undefined {
    const { name, args: inner } =
      pattern.base.kind === "name" ? tree.lastPart(pattern.base) : { name: "", args: undefined };
    if (inner && LISTS.test(name) && arg.type.kind !== "array") return isLibrary ? listOf(arg) : undefined;
    // In a list that is passed to a library function, a small integer stays a `number`.
    if (arg.type.kind !== "void")
      return isLibrary && inner
        ? arg.type
        : T.declarable(pattern.reference === "&" ? (arg.place?.type ?? arg.type) : arg.type);
    const [signature] = inner ?? [];
    if (!arg.callable) return undefined;
    if (signature?.kind !== "type" || !signature.parameters)
      return unlessRefused(() => body.capture(() => closed(arg)).result.type);
    const parameters = expandParameters(signature.parameters, withBindings(outer, found));
    return { kind: "function", parameters, result: T.declarable(arg.callable.resultFor(parameters)) };
  }

  const order = [...head.parameters.entries()].sort(
    ([a], [b]) => Number(args[a]?.callable !== undefined) - Number(args[b]?.callable !== undefined),
  );
  for (const [index, { type: pattern }] of order) {
    if (!mentionsUnknown(pattern)) continue;
    const given = pattern.isPack ? args.slice(index) : args.slice(index, index + 1);
    const each = given.map((arg) => {
      const into = new Map<string, Binding>();
      const type = typeFor(pattern, arg);
      if (type) match(pattern, type, into);
      for (const [name, binding] of into) into.set(name, forwarded(binding, pattern, arg));
      return into;
    });
    if (!pattern.isPack) for (const entry of each[0] ?? []) found.set(...entry);
    else
      for (const name of tree.identifiersIn(pattern).filter(isUnknown))
        found.set(name, { kind: "pack", items: each.flatMap((into) => into.get(name) ?? []) });
  }
  return declared.reduce((scope, parameter) => {
    const binding = found.get(parameter.name ?? "");
    return binding ? withBindings(scope, [[parameter.name ?? "", binding]]) : bindParameters([parameter], [], scope);
  }, outer);
}

/** `T &&` is a reference if it is given something that can be assigned to. */
function forwarded(binding: Binding, pattern: tree.TypeNode, arg: Term): Binding {
  const isReference: ParameterType["isReference"] = pattern.reference === "&&" && arg.place !== undefined;
  return binding.kind === "type" && isReference ? { ...binding, isReference } : binding;
}
