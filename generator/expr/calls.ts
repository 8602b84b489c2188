// Decides what a call means: a cast, a constructor, a member, a library function, or a hook.
import { callAlgorithm } from "./api/algorithms.js";
import { callArithmetic } from "./api/arithmetic.js";
import { ATTRIBUTE_METHODS } from "./api/attributes.js";
import { BUILDER_METHODS, STATIC_METHODS } from "./api/builders.js";
import { IR_METHODS } from "./api/ir.js";
import { callLibrary } from "./api/library.js";
import { callOverload, type MethodTables, own } from "./api/overloads.js";
import { callRangeMethod, integerElementsOf, isRange, itemOf, rangeOf } from "./api/ranges.js";
import { callScalarMethod } from "./api/scalars.js";
import { TYPE_METHODS } from "./api/types.js";
import { dialectName, hasTrait, isCastName, translateCast } from "./casts.js";
import { isNameOnly, lineageOf, shortName } from "./classes.js";
import { construct, getDeclared, withoutContext } from "./construct.js";
import { castTo, coerce, tryCoerce, unwrap } from "./convert.js";
import { callDeclaredMember, callMemberTemplate } from "./declared.js";
import { evaluate, evaluateAll } from "./expressions.js";
import { callFreeHook, callTemplateHook } from "./hooks.js";
import { binary } from "./operators.js";
import { attempt, Refusal, refuse } from "./refusal.js";
import { familyByName, isListName, libraryName, resolveTypeNode } from "./resolve.js";
import { dot, infix, invoke, isPath, parenthesize } from "./syntax.js";
import { closed, contextOf, type Env, integerConstant, isAbsent, type Term } from "./terms.js";
import { type Call, lastPart, type Name, type NamePart, qualifierOf, spell } from "./tree.js";
import type { ClassInfo } from "./types.js";
import * as T from "./value-types.js";

const METHODS: MethodTables = { ...TYPE_METHODS, ...ATTRIBUTE_METHODS, ...IR_METHODS, Builder: BUILDER_METHODS };
const COMPARATORS = {
  equal_to: "==",
  not_equal_to: "!=",
  less: "<",
  greater: ">",
  less_equal: "<=",
  greater_equal: ">=",
};

const tableOf = (tables: MethodTables, { cppName }: ClassInfo) => own(tables, cppName.replace(/^(mlir|llvm)::/, ""));

export function translateCall({ target, args: nodes }: Call, env: Env): Term {
  if (target.kind === "member") {
    const value = evaluate(target.target, env);
    // What is asked a question that only types answer is a type.
    const isType =
      value.type.kind === "void" &&
      !["getTypeID", "getDialect"].includes(target.name) &&
      own(TYPE_METHODS.Type, target.name);
    const object = isType ? coerce(value, T.TYPE, env) : isCastName(target.name) ? value : closed(value);
    return callMethod(object, target, evaluateAll(nodes, env), env, target.arrow);
  }
  const args = evaluateAll(nodes, env);
  if (target.kind === "name" && !env.locals.has(spell(target))) return callNamed(target, args, env);
  if (target.kind === "placeholder" && target.name === "$_get" && env.built) {
    return getDeclared(env.built, args, env) ?? refuse("'$_get' has nothing to build");
  }
  return (evaluate(target, env).apply ?? refuse("what is called is not a function"))(args, env);
}

export function callNamed(name: Name, args: readonly Term[], env: Env): Term {
  const part = lastPart(name);
  const library = libraryName(name);
  if (library === "IsaPred" && args.length === 1) return translateCast({ ...part, name: "isa" }, args[0], env);
  if (isCastName(library) && args.length === 1) return translateCast(part, args[0], env);
  if (library === "static_cast" && args.length === 1) {
    return castTo(
      args[0],
      resolveTypeNode(part.types?.[0], env) ?? refuse("the type of a 'static_cast' is not known"),
      env,
    );
  }
  const operator = own(COMPARATORS, library);
  if (operator) {
    const apply = (pair: readonly Term[], inner: Env): Term =>
      pair.length === 2 ? binary(operator, pair[0], pair[1], inner) : refuse(`'${library}' takes two values`);
    return { code: "", type: T.VOID, apply };
  }
  if (library.startsWith("numeric_limits::")) return numericLimit(name, env);
  if (library === "Base::get" && env.built)
    return callStatic(env.built, part, args, env) ?? refuse("'Base::get' is not known");

  if (name.parts.length === 1 && !name.global) {
    if (part.name === "getContext" && args.length === 0) return contextOf(env);
    const receiver = env.receiver ?? env.lookup("$_op");
    const member =
      receiver?.type.kind === "object" ? findMethod(receiver, receiver.type.class, part, args, env) : undefined;
    if (member) return member;
    if (part.name === "get" && env.built)
      return getDeclared(env.built, args, env) ?? refuse("'get' has nothing to build");
  }
  const arithmetic = callArithmetic(library, part, args, env);
  if (arithmetic) return arithmetic;
  const isType =
    resolveTypeNode(name, env) ||
    isListName(name) ||
    library === "optional" ||
    /^(?!(Is|Has|Are|Can|Get|Verify)[A-Z])[A-Z]/.test(part.name);
  if (isType) return construct(name, args, env);
  const known = callAlgorithm(library, args, env) ?? callLibrary(library, args, env);
  if (known) return known;

  const qualifier = qualifierOf(name);
  const owner = T.classOf(resolveTypeNode(qualifier, env) ?? T.VOID);
  if (owner) return callStatic(owner, part, args, env) ?? refuse(`the function '${spell(name)}' is not known`);
  if (part.name === "getDialectNamespace" && qualifier.parts.length > 0)
    return { code: dialectName(qualifier, env), type: T.STRING };
  if (part.name === "get" && qualifier.parts.length > 0) {
    const type = familyByName(qualifier) ?? refuse(`the class '${spell(qualifier)}' is not known`);
    return coerce(callFreeHook(`${lastPart(qualifier).name}_get`, args, env), type, env);
  }
  if (["std", "llvm"].includes(name.parts[0].name)) refuse(`the function '${spell(name)}' is not known`);
  if (part.types) return callTemplateHook(part, args, env);
  return callEnumFunction(part.name, args, env) ?? callFreeHook(part.name, args, env);
}

function numericLimit(name: Name, env: Env): Term {
  const type = resolveTypeNode(lastPart(qualifierOf(name)).types?.[0], env);
  const limit = lastPart(name).name;
  if (type?.kind !== "integer" || !type.width || !["min", "max", "lowest"].includes(limit))
    refuse("this numeric limit is not known");
  const lowest = type.signed ? 2n ** BigInt(type.width - 1) : 0n;
  return integerConstant(limit === "max" ? lowest - 1n : lowest, type);
}

/** The functions that MLIR generates beside each enum. */
function callEnumFunction(name: string, args: readonly Term[], env: Env): Term | undefined {
  const type = args.map((arg) => T.required(arg.type)).find(({ kind }) => kind === "enum");
  if (type?.kind !== "enum") return undefined;
  if (args.length === 1 && (name === "stringifyEnum" || name === `stringify${shortName(type.enum.cppName)}`)) {
    return { code: invoke(type.enum.value, "stringify", coerce(args[0], type, env).code), type: T.STRING };
  }
  if (args.length !== 2 || (name !== "bitEnumContainsAny" && name !== "bitEnumContainsAll")) return undefined;
  const [bits, wanted] = args.map((arg) => coerce(coerce(arg, type, env), T.UINT64, env));
  const shared = binary("&", bits, wanted, env);
  return name === "bitEnumContainsAny" ? coerce(shared, T.BOOL, env) : binary("==", shared, wanted, env);
}

function callStatic(owner: ClassInfo, part: NamePart, args: readonly Term[], env: Env): Term | undefined {
  if (part.name === "classof" && args.length === 1) {
    const parts = owner.cppName.split("::").map((name) => ({ name }));
    return translateCast({ name: "isa", types: [{ kind: "name", global: true, parts }] }, args[0], env);
  }
  if (part.name === "getOperationName" && owner.family === "op" && !isNameOnly(owner)) {
    return { code: dot(owner.value, "definition.name"), type: T.STRING };
  }
  const isGet = part.name === "get";
  for (const base of isGet ? [owner] : lineageOf(owner)) {
    const overloads = own(tableOf(STATIC_METHODS, base), part.name);
    if (overloads) return callOverload(part.name, overloads, contextOf(env), withoutContext(args), env);
  }
  const built = isGet ? attempt(() => getDeclared(owner, args, env)) : undefined;
  if (built && !(built instanceof Refusal)) return built;
  return callDeclaredMember(owner, undefined, part.name, args, env) ?? (built && refuse(built.reason));
}

function callMethod(object: Term, part: NamePart, args: readonly Term[], env: Env, isArrow: boolean): Term {
  const { name } = part;
  if (name === "getContext" && args.length === 0) return contextOf(env);
  if (isCastName(name) && args.length === 0) return translateCast(part, object, env);
  if (object.type.kind === "optional") {
    const result = isArrow ? undefined : callOptionalMethod(object, name, args, env);
    return result ?? chained(object, callMethod(unwrap(object), part, args, env, false));
  }
  const info = T.classOf(object.type);
  const result = info ? findMethod(object, info, part, args, env) : callScalarMethod(object, name, args, env);
  return (
    result ??
    (info && isNameOnly(info) && !part.types
      ? callFreeHook(`${shortName(info.cppName)}_${name}`, [object, ...args], env)
      : undefined) ??
    (isRange(object) ? callRangeMethod(object, part, args, env) : undefined) ??
    refuse(`${T.describe(object.type)} has no known member '${name}'`)
  );
}

/** Writes `present(a).b` as `a?.b` where `b` is a handle, which C++ code is ready to find null. */
function chained(object: Term, result: Term): Term {
  const start = dot(unwrap(object).code, "");
  const rest = result.code.slice(start.length);
  if (T.required(result.type).kind !== "object" || !result.code.startsWith(start) || !isPath(rest)) return result;
  return { code: `${parenthesize(object.code)}?.${rest}`, type: T.optional(result.type) };
}

function callOptionalMethod(object: Term, name: string, args: readonly Term[], env: Env): Term | undefined {
  if (name === "has_value") return coerce(object, T.BOOL, env);
  if (name === "value") return unwrap(object);
  if (name !== "value_or" || args.length !== 1) return undefined;
  if (isAbsent(args[0])) return object;
  const type = T.required(object.type);
  return { code: infix(object.code, "??", coerce(args[0], type, env).code), type };
}

function findMethod(object: Term, info: ClassInfo, part: NamePart, args: readonly Term[], env: Env): Term | undefined {
  const { name, types } = part;
  if (types)
    return callTemplateMethod(object, info, part, args, env) ?? callMemberTemplate(info, object, part, args, env);
  if (info.enum && name === "getValue") return coerce(object, { kind: "enum", enum: info.enum }, env);
  for (const base of lineageOf(info)) {
    const overloads = own(tableOf(METHODS, base), name);
    if (overloads) return callOverload(name, overloads, object, args, env);
    const getter = args.length === 0 ? base.getter?.(name) : undefined;
    if (getter) return { code: getter.read(parenthesize(object.code)), type: getter.type };
    const settable = args.length === 1 ? base.settable?.(name) : undefined;
    const assigned = settable && tryCoerce(args[0], settable.type, env);
    if (assigned) return { code: `${settable.read(parenthesize(object.code))} = ${assigned.code}`, type: T.VOID };
    // An interface's own members may be written on top of those of the runtime's class.
    const isShadow = base !== info && lineageOf(info).some((other) => own(tableOf(METHODS, other), name));
    const member = isShadow ? undefined : callDeclaredMember(base, object, name, args, env);
    if (member) return member;
  }
  return undefined;
}

function callTemplateMethod(
  object: Term,
  info: ClassInfo,
  part: NamePart,
  args: readonly Term[],
  env: Env,
): Term | undefined {
  const [node] = part.types ?? [];
  if (node?.kind !== "name") return undefined;
  if (part.name === "hasTrait" && info.family !== "other") {
    const names = node.parts.map(({ name }) => name).filter((name) => name !== "Impl" && name !== "Trait");
    return node.parts.some(({ types }) => types) || names.length === 0
      ? undefined
      : hasTrait(object, names[names.length - 1]);
  }
  const target = (): ClassInfo =>
    T.classOf(resolveTypeNode(node, env) ?? T.VOID) ?? refuse(`the class '${spell(node)}' is not known`);
  if (part.name === "getValues" || part.name === "getSplatValue") {
    const element = resolveTypeNode(node, env);
    if (!T.isInstanceType(object.type, "ElementsAttr") || element?.kind !== "integer") return undefined;
    const values = rangeOf(coerce(integerElementsOf(object), T.arrayOf(element), env));
    return part.name === "getValues" ? values : itemOf(values, "0");
  }
  if (part.name === "getAsValueRange" && isRange(object)) {
    const attrs = rangeOf(coerce(rangeOf(object), T.arrayOf(T.objectOf(target())), env));
    const apply = ([attr]: readonly Term[], inner: Env): Term =>
      callMethod(attr, { name: "getValue" }, [], inner, false);
    return callAlgorithm("map_range", [attrs, { code: "", type: T.VOID, apply }], env);
  }
  if (info.cppName === "mlir::Builder" && (part.name === "getType" || part.name === "getAttr")) {
    return callStatic(target(), { name: "get" }, args, env);
  }
  if (part.name === "getParentOfType" && info.family === "op") {
    return { code: invoke(object.code, "findParent", target().value), type: T.optional(T.objectOf(target())) };
  }
  const plain = own(
    { getAttrOfType: "getAttr", hasAttrOfType: "getAttr", getAs: "get", getDefiningOp: "getDefiningOp" },
    part.name,
  );
  const found = plain && findMethod(object, info, { name: plain }, args, env);
  return found
    ? translateCast({ ...part, name: part.name === "hasAttrOfType" ? "isa" : "dyn_cast" }, found, env)
    : undefined;
}
