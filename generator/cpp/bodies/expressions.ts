// Gives each node of an expression its code and its type.
import { bracedList, construct, constructNamed, type Item } from "../calls/construct.js";
import { callMember, callPlainGet, callValue, findField, findMember, objectOf } from "../calls/members.js";
import { callNamed, callOperator } from "../calls/named.js";
import { scriptTerm } from "../calls/scripts.js";
import { appendToDiagnostic, isDiagnostic, isStream, messagePart, writeTo } from "../calls/streams.js";
import { expandPacks, libraryObject, resolveType } from "../names/resolve.js";
import { refuse } from "../syntax/refusal.js";
import * as tree from "../syntax/tree.js";
import { isInstanceType } from "../types/classes.js";
import { describe } from "../types/spelling.js";
import * as T from "../types/value-types.js";
import type { Body, Env } from "../values/body.js";
import { conditional, logical } from "../values/choices.js";
import { condition, floatLiteral } from "../values/conversions.js";
import { integerConstant, isInteger } from "../values/integers.js";
import { binary, unary } from "../values/operators.js";
import { addressOf, assign, dereference } from "../values/places.js";
import { absent, bool, closed, NOTHING, not, type Term, unwrap } from "../values/terms.js";
import { concatenate, textConstant } from "../values/text.js";
import { hasEffect } from "../values/typescript.js";
import { evaluateName } from "./constants.js";
import { translateIsland } from "./islands.js";
import { lambdaTerm } from "./lambdas.js";

export function evaluate(node: tree.Expression, body: Body): Term {
  const { env } = body;
  // Captures the current environment, since an operand may be translated later, inside an inlined function.
  const later = (operand: tree.Expression) => (): Term => body.within(env, () => evaluate(operand, body));
  switch (node.kind) {
    case "integer":
      return integerLiteral(node);
    case "float":
      if (node.suffix === "l") refuse("'long double' is not translated");
      return {
        code: floatLiteral(node.suffix ? Math.fround(node.value) : node.value),
        type: node.suffix ? T.FLOAT : T.DOUBLE,
      };
    case "string":
      return textConstant(node.value);
    case "character":
      return integerConstant(BigInt(node.value), T.CHAR);
    case "boolean":
      return bool(`${node.value}`);
    case "null":
      return absent();
    case "this":
      return addressOf(env.self ?? placeholder("$_op", body), body);
    case "placeholder":
      return body.narrowed(placeholder(node.name, body));
    case "name":
      return evaluateName(node, body);
    case "island":
      return translateIsland(node, body);
    case "script":
      return scriptTerm(node.text, body);
    case "list":
      return bracedList(evaluateAll(node.items, body), body);
    case "braced":
      return constructNamed(node.type, evaluateAll(node.list.items, body), body, true);
    case "call":
      return body.narrowed(translateCall(node, body));
    case "lambda":
      return lambdaTerm(node, body);
    case "index":
      return subscript(evaluate(node.target, body), evaluate(node.index, body), body);
    case "member":
      return field(node, body);
    case "unary":
      return prefixed(node.operator, evaluate(node.operand, body), body);
    case "binary":
      return operate(node.operator, evaluate(node.left, body), later(node.right), body);
    case "conditional":
      return conditional(condition(evaluate(node.test, body), body), later(node.whenTrue), later(node.whenFalse), body);
    case "cast": {
      const [type, operand] = [resolveType(node.type, env.scope), evaluate(node.operand, body)];
      return type.kind === "void"
        ? { ...NOTHING, finish: () => body.discard(operand) }
        : construct(type, [operand], body);
    }
    case "assign":
      return assignment(node, body);
    case "step":
      return step(node, body);
    case "sizeof":
      return sizeOf(node.operand, node.isPack, body);
    case "fold":
      return fold(node, body);
    case "designated":
    case "expansion":
      return refuse("this belongs in a list");
  }
}

/** One environment for each item of the parameter packs that `pattern` names. */
function expansionsOf(pattern: tree.Expression, env: Env): Env[] | undefined {
  const packs = [...new Set(tree.identifiersIn(pattern))].flatMap((name) => {
    const pack = env.locals.get(name)?.pack;
    return pack ? [{ name, pack }] : [];
  });
  const scopes = expandPacks(pattern, env.scope);
  const items: readonly unknown[] | undefined = packs[0]?.pack ?? scopes;
  return items?.map((_, index) => ({
    ...env,
    scope: scopes?.[index] ?? env.scope,
    locals: new Map([...env.locals, ...packs.map(({ name, pack }) => [name, pack[index]] as const)]),
  }));
}

export function evaluateAll(nodes: readonly tree.Expression[], body: Body): Item[] {
  return nodes.flatMap((node): Item | Item[] => {
    if (node.kind === "designated") return { ...evaluate(node.value, body), designator: node.name };
    if (node.kind !== "expansion") return evaluate(node, body);
    const envs = expansionsOf(node.pattern, body.env) ?? refuse("'...' follows no pack");
    return envs.map((env) => body.within(env, () => evaluate(node.pattern, body)));
  });
}

function fold({ operator, left, right }: tree.Expression & { kind: "fold" }, body: Body): Term {
  const operands = [left, right].flatMap((node) => {
    const envs = node ? (expansionsOf(node, body.env) ?? [body.env]) : [];
    return envs.map(
      (env) => (): Term => body.within(env, () => evaluate(node ?? refuse("a fold has no operand"), body)),
    );
  });
  if (!/^(&&|\|\||,|\+|\*|\||&|<<)$/.test(operator) || (operator === "<<" && !left))
    refuse(`a fold over '${operator}' is not translated`);
  const [first, ...rest] = operands;
  if (!first)
    return operator === ","
      ? NOTHING
      : operator === "&&" || operator === "||"
        ? bool(`${operator === "&&"}`)
        : refuse("a fold is empty");
  return rest.reduce((value, next) => operate(operator, value, next, body), first());
}

/** An integer literal gets the first type that can hold it, as in C++. */
function integerLiteral({ digits, suffix }: tree.IntegerLiteral): Term {
  if (/^0[xbo]$/i.test(digits)) refuse(`'${digits}' has no digits`);
  const value = BigInt(digits);
  const mayBeUnsigned = suffix.includes("u") || digits[0] === "0";
  const candidates = [T.INT, ...(mayBeUnsigned ? [T.UNSIGNED] : []), T.INT64, ...(mayBeUnsigned ? [T.UINT64] : [])]
    .filter((type) => !(suffix.includes("u") && type.signed) && !(suffix.includes("l") && type.width === 32))
    .map((type) => integerConstant(value, type));
  return candidates.find(({ constant }) => constant === value) ?? refuse(`${digits} does not fit in its type`);
}

function sizeOf(operand: tree.TemplateArgument, isPack: boolean, body: Body): Term {
  const { locals, scope } = body.env;
  const name = tree.identifierOf(operand) ?? "";
  const binding = scope.bindings?.get(name);
  const count = locals.get(name)?.pack?.length ?? (binding?.kind === "pack" ? binding.items.length : undefined);
  const type = operand.kind === "type" && !isPack ? (locals.get(name)?.type ?? resolveType(operand, scope)) : undefined;
  const size = isPack
    ? count
    : type?.kind === "integer" || type?.kind === "float"
      ? (type.width ?? NaN) / 8
      : undefined;
  return Number.isInteger(size)
    ? integerConstant(BigInt(size ?? 0), T.UINT64)
    : refuse("this 'sizeof' is not translated");
}

function placeholder(name: string, body: Body): Term {
  const { outer, self } = body.env;
  const given = outer?.(name);
  if (given) return given;
  if (name === "$_builder") return { code: body.context(), type: libraryObject("Builder"), isNonNull: true };
  if (name === "$_ctxt" || name === "$_ctx")
    return { code: body.context(), type: libraryObject("MLIRContext"), isNonNull: true };
  return (/^\$_(op|type|attr)$/.test(name) ? self : undefined) ?? refuse(`'${name}' means nothing here`);
}

function translateCall({ target, args: nodes }: tree.Call, body: Body): Term {
  const { locals, outer, scope } = body.env;
  if (target.kind === "member") {
    const object = evaluate(target.target, body);
    return callMember(object, target.part, target.arrow, evaluateAll(nodes, body), body);
  }
  if (target.kind === "placeholder" && target.name === "$_get")
    return callPlainGet(scope.owner ?? refuse("'$_get' has nothing to build"), evaluateAll(nodes, body), body);
  const local = tree.identifierOf(target);
  if (target.kind !== "name" || (local && (locals.has(local) || outer?.(local)))) {
    const callee = evaluate(target, body);
    return callValue(callee, evaluateAll(nodes, body), body);
  }
  const { name } = tree.lastPart(target);
  if (name === "assert") return NOTHING;
  if (name !== "emitOptionalError" || nodes.length === 0) return callNamed(target, evaluateAll(nodes, body), body);
  const [location, ...parts] = nodes;
  const place = evaluate(location, body);
  const texts = parts.flatMap((part) =>
    part.kind === "expansion" ? evaluateAll([part], body).map((each) => () => each) : [() => evaluate(part, body)],
  );
  return callNamed(target, [place, concatenate(texts.map((text) => messagePart(text, body)))], body);
}

function field({ target, part, arrow }: tree.Member, body: Body): Term {
  const isProperty = target.kind === "call" && tree.identifierOf(target.target) === "getProperties";
  const property = isProperty ? body.env.outer?.(`$${part.name}`) : undefined;
  if (property) return property;
  const object = objectOf(evaluate(target, body), arrow, body);
  return findField(object, part.name, body) ?? refuse(`${describe(object.type)} has no known field '${part.name}'`);
}

function subscript(target: Term, index: Term, body: Body): Term {
  const object = unwrap(closed(target));
  return (
    findMember(object, { name: "operator[]" }, [index], body) ?? refuse(`${describe(object.type)} cannot be indexed`)
  );
}

const mayOverload = ({ type }: Term): boolean => {
  const value = T.required(type);
  return (
    value.kind === "object" || value.kind === "enum" || (value.kind === "integer" && value.enumeration !== undefined)
  );
};

function prefixed(operator: string, operand: Term, body: Body): Term {
  if (operator === "&") return addressOf(operand, body);
  const overloaded =
    operand.type.kind === "object" && operand.type.class.family === "other"
      ? callOperator(operator, [operand], body)
      : undefined;
  return overloaded ?? (operator === "*" ? dereference(operand, body) : unary(operator, operand, body));
}

function operate(operator: string, left: Term, second: () => Term, body: Body): Term {
  if (operator === "&&" || operator === "||") return logical(operator, left, second, body);
  if (operator === ",") {
    body.discard(left);
    return second();
  }
  if (operator === "<<" && isStream(left)) return stream(left, second, body);
  const right = second();
  const hasSources = body.env.scope.symbols.sources !== undefined;
  // Only a project's own C++ files can overload an operator for a type, an attribute or an enum.
  const isCandidate = (term: Term): boolean =>
    mayOverload(term) && (hasSources || T.classOf(term.type)?.family === "other");
  if (!isCandidate(left) && !isCandidate(right)) return binary(operator, left, right, body);
  const overloaded = callOperator(operator, [left, right], body);
  const equal = !overloaded && operator === "!=" ? callOperator("==", [left, right], body) : undefined;
  return overloaded ?? (equal ? not(condition(equal, body)) : binary(operator, left, right, body));
}

function stream(target: Term, second: () => Term, body: Body): Term {
  if (isDiagnostic(target)) return appendToDiagnostic(target, messagePart(second, body), body);
  // Debug logging is dropped, as in a release build of MLIR.
  if (isInstanceType(target.type, "DebugStream")) return target;
  const sink = body.pin(unwrap(target), "stream");
  const value = second();
  const overloaded =
    body.env.scope.symbols.sources && mayOverload(value) ? callOperator("<<", [sink, value], body) : undefined;
  if (overloaded) body.discard(overloaded);
  else writeTo(sink, value, body);
  return sink;
}

function assignment({ target: node, operator, value: valueNode }: tree.Assignment, body: Body): Term {
  // C++ works out the right side first, and it may change the list that the left side indexes.
  const value = evaluate(valueNode, body);
  const target = evaluate(node, body);
  const isStruct = T.natureOf(target.type) === "struct" || isInstanceType(target.type, "Diagnostic");
  const overloaded = isStruct ? callOperator(`${operator}=`, [target, value], body) : undefined;
  if (overloaded) body.discard(overloaded);
  else assign(target, operator === "" ? value : compound(operator, target, value, body), body);
  return stored(target, body);
}

function compound(operator: string, target: Term, value: Term, body: Body): Term {
  if (hasEffect(target.code)) refuse(`the left side of '${operator}=' has an effect`);
  const result = operate(operator, target, () => value, body);
  // Converts back to the target's type, since `flags |= flag` may be applied to a plain enum.
  return isInteger(result) && target.type.kind === "integer"
    ? construct(T.declarable(target.type), [result], body)
    : result;
}

/** The target of an assignment, read again. */
const stored = (target: Term, body: Body): Term => ({
  ...body.narrowed({
    code: target.code,
    type: target.place?.type ?? target.type,
    root: target.root,
    place: target.place,
  }),
  finish: () => {},
});

function step({ target: node, operator, isPostfix }: tree.Step, body: Body): Term {
  const target = evaluate(node, body);
  const before = isPostfix ? body.snapshot(target, "before") : undefined;
  assign(target, compound(operator, target, integerConstant(1n, T.INT), body), body);
  return before ?? stored(target, body);
}
