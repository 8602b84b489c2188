// Functions that C++ text declares, as overloads.
import { expandPacks, resolveParameter } from "../names/resolve.js";
import { type Declared, type NameScope, withBindings } from "../names/scope.js";
import { type Outline, treeOf } from "../syntax/outline.js";
import { attempt, Refusal, refuse, unlessRefused } from "../syntax/refusal.js";
import * as tree from "../syntax/tree.js";
import type { Binding, ParameterType, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { copied, kept } from "../values/copies.js";
import { noteChange } from "../values/places.js";
import { closed, codeAs, NOTHING, ranked, type Term, unwrap } from "../values/terms.js";
import { deduce } from "./deduction.js";
import { inline, isOneValue } from "./inline.js";
import { type Arguments, type Overload, passing, together } from "./overloads.js";

/** A function, which may be declared in one place and defined in another. */
export interface CppFunction {
  /** The declaration, which has the default arguments and says whether the function is static. */
  readonly prototype: Declared;
  readonly definition: Declared | undefined;
  /** Its index among the overloads of its name. */
  readonly ordinal: number;
  readonly siblings: number;
}

export interface Parameter extends ParameterType {
  readonly name: string;
  /** The parameter is one item of an expanded pack of that name. */
  readonly isPack: boolean;
  /** The function shares the caller's list or struct, and does not change it. */
  readonly isShared: boolean;
  readonly isUnchecked: boolean;
}

/** A function with its template's arguments. */
export interface Target {
  readonly source: CppFunction;
  /** Where the names of its definition are looked up. */
  readonly scope: NameScope;
  readonly parameters: readonly Parameter[];
  /** Undefined for `auto`. */
  readonly result: ValueType | undefined;
  readonly self: Term | undefined;
  readonly isConstructor: boolean;
}

export const headOf = ({ outline }: Declared): tree.FunctionHead => treeOf(outline, "function");

/** A key for a function's signature that ignores parameter names and namespace qualifiers. */
function shapeOf(declared: Declared): string | undefined {
  const spelled = (node: tree.TemplateArgument): string => {
    if (node.kind !== "type" || node.base.kind !== "name") return "";
    const { name, args = [] } = tree.lastPart(node.base);
    return `${name}<${args.map(spelled)}>${"*".repeat(node.pointers)}${node.reference ?? ""}`;
  };
  return unlessRefused(() => {
    const { parameters, result, specifiers } = headOf(declared);
    const isConversion = declared.outline.name === "operator";
    return `${parameters.map(({ type }) => spelled(type))} ${isConversion && result ? spelled(result) : ""}${specifiers.includes("const")}`;
  });
}

/** Pairs each declaration with its definition. */
export function functionsAmong(found: readonly Declared[]): CppFunction[] {
  const all = found.filter(({ outline }) => outline.kind === "function");
  const isDefined = ({ outline }: Declared): boolean => outline.body !== undefined || outline.file.origin === "library";
  const definitions = all.filter(isDefined);
  const arity = (each: Declared): number | undefined => unlessRefused(() => headOf(each).parameters.length);
  const pairs = new Map<Declared, Declared>();
  const prototypes = all
    .filter((each) => !isDefined(each))
    .filter((each, index, list) => list.findIndex((other) => shapeOf(other) === shapeOf(each)) === index);
  for (const key of [shapeOf, arity])
    for (const prototype of prototypes.filter((each) => !pairs.has(each))) {
      const free = definitions.filter((each) => ![...pairs.values()].includes(each) && key(each) === key(prototype));
      if (key === shapeOf ? free.length > 0 : free.length === 1 && free[0].outline.qualifier)
        pairs.set(prototype, free[0]);
    }
  const kept = all.filter(
    (each) => prototypes.includes(each) || (isDefined(each) && ![...pairs.values()].includes(each)),
  );
  return kept.map((prototype, ordinal) => ({
    prototype,
    definition: isDefined(prototype) ? prototype : pairs.get(prototype),
    ordinal,
    siblings: kept.length,
  }));
}

export interface Receiver {
  readonly self?: Term;
  /** For a constructor: the type that it constructs. */
  readonly constructed?: ValueType;
  /** The type of a value as a list, if C++ can iterate over it. */
  listTypeOf(term: Term): ValueType | undefined;
}

const isAuto = (type: tree.TypeNode | undefined): boolean => type !== undefined && tree.identifierOf(type) === "auto";

export function overloadsOf(found: readonly Declared[], receiver: Receiver, body: Body): Overload[] {
  return functionsAmong(found).map((source) => (given) => matchFunction(source, given, receiver, body));
}

function matchFunction(source: CppFunction, given: Arguments, receiver: Receiver, body: Body) {
  const { args, explicit = [] } = given;
  const { prototype, definition = prototype } = source;
  const [declaredHead, head] = [headOf(prototype), headOf(definition)];
  const hasPack = head.parameters.some(({ type }) => type.isPack);
  const least = declaredHead.parameters.filter(({ type, value }) => !value && !type.isPack).length;
  if (
    args.length < least ||
    (args.length > head.parameters.length && !hasPack) ||
    declaredHead.specifiers.includes("delete")
  )
    return undefined;
  const isMember =
    prototype.scope.owner !== undefined &&
    !receiver.constructed &&
    !declaredHead.specifiers.some((word) => word === "static" || word === "friend");
  if (isMember && !receiver.self) return undefined;
  const self = isMember ? receiver.self : undefined;
  const isLibrary = prototype.outline.file.origin === "library";
  const outer =
    isLibrary && self
      ? withBindings(definition.scope, [["Self", { kind: "type", type: self.type }]])
      : definition.scope;
  const scope = templateScope(source, outer, explicit, (inner) =>
    deduce(head, inner, args, explicit, body, receiver.listTypeOf),
  );
  if (!scope) return undefined;

  const nodes = head.parameters.flatMap((node, index) => {
    const count = Math.max(args.length - index, 0);
    const scopes = !node.type.isPack
      ? [scope]
      : isAuto(node.type)
        ? new Array<NameScope>(count).fill(scope)
        : (expandPacks(node.type, scope) ?? []);
    return scopes.map((inner) => ({ node, inner, value: declaredHead.parameters[index]?.value }));
  });
  if (nodes.length < args.length) return undefined;
  const parameters = nodes.map(({ node: { type, name = "" }, inner }): Parameter => {
    const resolved = isAuto(type) ? { type: T.VOID } : resolveParameter(type, inner);
    return {
      ...resolved,
      name,
      isPack: type.isPack === true,
      isShared: type.reference !== undefined,
      isUnchecked: tree.identifierOf(type) === "Unchecked",
    };
  });
  const result =
    receiver.constructed ??
    (!head.result || isAuto(head.result) ? undefined : resolveParameter(head.result, scope).type);
  const ways = args.map((arg, index) =>
    parameters[index].type.kind === "void" ? ranked(0.75, () => arg) : passing(arg, parameters[index], body),
  );
  const match = together(ways, given, (values) => {
    const defaults = nodes.slice(args.length).map(({ value }, index) => {
      const term = body.within({ scope: { ...scope, file: prototype.scope.file }, locals: new Map() }, () =>
        body.evaluate(value ?? refuse("an argument is missing")),
      );
      return (
        passing(term, parameters[args.length + index], body)?.apply() ??
        refuse("a default argument does not fit its parameter")
      );
    });
    return call(
      { source, scope, parameters, result, self, isConstructor: receiver.constructed !== undefined },
      [...values, ...defaults],
      body,
    );
  });
  // A plain function beats a template, and a more specific template beats a more general one.
  const vagueness = head.templateParameters?.length
    ? 0.01 + 0.001 * head.parameters.filter(({ type }) => scope.bindings?.has(tree.identifierOf(type) ?? "")).length
    : 0;
  return match && ranked(match.rank + vagueness + (hasPack ? 0.005 : 0), match.apply);
}

function templateScope(
  source: CppFunction,
  outer: NameScope,
  explicit: readonly Binding[],
  deduced: (scope: NameScope) => NameScope,
): NameScope | undefined {
  const { prototype, definition = prototype } = source;
  const own = headOf(prototype).templateParameters;
  if (own?.length === 0) return refuse(`a specialization of '${prototype.outline.name}' is not translated`);
  if (own) return deduced(outer);
  // The definition of a class template's member repeats the class's parameters, perhaps under other names.
  const repeated = headOf(definition).templateParameters ?? [];
  const args = outer.owner?.template?.args ?? [];
  const renamed = repeated.map(({ name = "", isPack }, index): [string, Binding] => [
    name,
    isPack ? { kind: "pack", items: args.slice(index) } : args[index],
  ]);
  return explicit.length > 0 ? undefined : renamed.length > 0 && args.length > 0 ? withBindings(outer, renamed) : outer;
}

function call(target: Target, args: readonly Term[], body: Body): Term {
  const { source, scope, parameters, result, self } = target;
  const outline: Outline | undefined = source.definition?.outline;
  const isLibrary = outline?.file.origin === "library";
  if (!outline || (!isLibrary && (outline.file.origin !== "definition" || body.engine.program.isInlining(outline))))
    return body.engine.callTranslated(target, args, body);
  const head = headOf(source.prototype);
  const code = head.script ?? (isLibrary ? treeOf(outline, "body") : unlessRefused(() => treeOf(outline, "body")));
  if (!code || (!isLibrary && ("kind" in code || !isOneValue(code))))
    return body.engine.callTranslated(target, args, body);

  const values = args.map((arg, index) =>
    isLibrary ? forLibrary(arg, parameters[index], outline.name === "get", body) : arg,
  );
  const pack = values.filter((_, index) => parameters[index].isPack);
  const named = headOf(source.definition ?? source.prototype).parameters.map(
    ({ name = "", type }, index) => [name, type.isPack ? { ...NOTHING, pack } : values[index]] as const,
  );
  if (isLibrary && self && !head.specifiers.includes("const") && T.changesInPlace(self.type)) noteChange(self, body);
  const write = (): Term => inline({ env: { scope, locals: new Map(), self }, code, args: named, result }, body);
  if (isLibrary) {
    const value = write();
    // A library function's result is not null, unless its type is a template parameter, such as a list's item.
    const isNonNull =
      "kind" in code &&
      !T.mayBeAbsent(value.type) &&
      !scope.bindings?.has(tree.identifierOf(head.result ?? tree.simpleName("")) ?? "");
    return isNonNull ? { ...value, isNonNull } : value;
  }
  const captured = attempt(() => body.engine.program.inlining(outline, () => body.capture(write)));
  if (captured instanceof Refusal) return body.engine.callTranslated(target, args, body);
  body.adopt(captured);
  return captured.result;
}

/** Prepares an argument for a library function: unwraps it unless it may be null, and copies it if it is stored. */
function forLibrary(
  arg: Term,
  { type, isReference, isShared, isUnchecked }: Parameter,
  isInterned: boolean,
  body: Body,
): Term {
  if (isReference && T.changesInPlace(type)) noteChange(arg, body);
  if (isReference || type.kind === "void" || arg.callable) return arg;
  if (isUnchecked) return { ...copied(closed(arg)), code: codeAs(copied(closed(arg)), type), type };
  const value = type.kind === "optional" || type.kind === "typescript" || arg.code === "undefined" ? arg : unwrap(arg);
  return isInterned ? kept(value) : isShared || type.kind === "array" ? value : copied(value);
}
