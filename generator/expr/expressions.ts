// Gives each node of an expression its code and its type.
import { quote, runtimeValue } from "../code.js";
import { itemOf, rangeOf } from "./api/ranges.js";
import { callNamed, translateCall } from "./calls.js";
import { runtimeClass } from "./classes.js";
import { bracedList, construct } from "./construct.js";
import { castTo, coerce, tryCoerce } from "./convert.js";
import { findConstant } from "./declared.js";
import { lambdaTerm } from "./functions.js";
import { translateIsland } from "./islands.js";
import { binary, conditional, logical, unary } from "./operators.js";
import { refuse } from "./refusal.js";
import { libraryName, resolveTypeNode } from "./resolve.js";
import {
  absent,
  assuming,
  bool,
  contextOf,
  type Env,
  enumConstant,
  integerConstant,
  narrowed,
  open,
  type Term,
} from "./terms.js";
import {
  type Expression,
  type IntegerLiteral,
  isNamed,
  lastPart,
  type Name,
  parseExpression,
  qualifierOf,
  spell,
} from "./tree.js";
import type { EnumInfo } from "./types.js";
import * as T from "./value-types.js";

export function evaluate(node: Expression, env: Env): Term {
  switch (node.kind) {
    case "integer":
      return integerLiteral(node);
    case "float":
      return { code: `${node.value}`, type: node.isSingle ? T.FLOAT : T.DOUBLE };
    case "string":
      return { code: quote(node.value), type: T.STRING };
    case "boolean":
      return bool(`${node.value}`);
    case "null":
      return absent();
    case "this":
      return env.receiver ?? placeholder("$_op", env);
    case "placeholder":
      return narrowed(placeholder(node.name, env), env);
    case "name":
      return narrowed(named(node, env), env);
    case "island":
      return translateIsland(node, env, (cpp) => evaluate(parseExpression(cpp), env));
    case "list":
      return bracedList(evaluateAll(node.items, env), env);
    case "braced":
      return construct(node.type, evaluateAll(node.list.items, env), env, true);
    case "call":
      return narrowed(translateCall(node, env), env);
    case "lambda":
      return lambdaTerm(node, env);
    case "index":
      return itemOf(rangeOf(evaluate(node.target, env)), coerce(evaluate(node.index, env), T.INT, env).code);
    case "member": {
      const isProperty = node.target.kind === "call" && isNamed(node.target.target, "getProperties");
      return (isProperty && env.lookup(`$${node.name}`)) || refuse(`the field '${node.name}' is not known`);
    }
    case "unary":
      return unary(node.operator, evaluate(node.operand, env), env);
    case "binary": {
      const { operator, right } = node;
      const left = evaluate(node.left, env);
      if (operator === "&&" || operator === "||")
        return logical(operator, left, (inner) => evaluate(right, inner), env);
      return binary(operator, left, evaluate(right, env), env);
    }
    case "conditional": {
      const test = coerce(evaluate(node.test, env), T.BOOL, env);
      if (test.code === "true" || test.code === "false")
        return evaluate(test.code === "true" ? node.whenTrue : node.whenFalse, env);
      const whenTrue = evaluate(node.whenTrue, assuming(env, test.whenTrue));
      return conditional(test, whenTrue, evaluate(node.whenFalse, assuming(env, test.whenFalse)), env);
    }
    case "cast":
      return castTo(
        evaluate(node.operand, env),
        resolveTypeNode(node.type, env) ?? refuse("a cast's type is not known"),
        env,
      );
    case "assign":
      return refuse("an assignment is translated only as a statement");
  }
}

export const evaluateAll = (nodes: readonly Expression[], env: Env): Term[] => nodes.map((node) => evaluate(node, env));

/** In the first type that holds it, as in C++. */
function integerLiteral({ digits, suffix }: IntegerLiteral): Term {
  if (/^0[xbo]$/i.test(digits)) refuse(`'${digits}' has no digits`);
  const value = BigInt(digits);
  const mayBeUnsigned = suffix.includes("u") || digits[0] === "0";
  const candidates = [T.INT, ...(mayBeUnsigned ? [T.integer(32, false)] : []), T.INT64, T.UINT64]
    .filter((type) => !(suffix.includes("u") && type.signed) && !(suffix.includes("l") && type.width === 32))
    .map((type) => integerConstant(value, type));
  return candidates.find(({ constant }) => constant === value) ?? refuse(`${digits} does not fit in 64 bits`);
}

function placeholder(name: string, env: Env): Term {
  if (name === "$_builder") return { code: env.context, type: T.object("Builder") };
  if (name === "$_ctxt" || name === "$_ctx") return contextOf(env);
  const isReceiver = name === "$_op" || name === "$_type" || name === "$_attr";
  return env.lookup(name) ?? (isReceiver ? env.receiver : undefined) ?? refuse(`'${name}' means nothing here`);
}

const SIGNEDNESS = ["Signless", "Signed", "Unsigned"];
const LIMITS: Readonly<Record<string, Term | undefined>> = Object.fromEntries(
  [8, 16, 32, 64].flatMap((width) => [
    [`INT${width}_MAX`, integerConstant(2n ** BigInt(width - 1) - 1n, T.integer(width))],
    [`INT${width}_MIN`, integerConstant(2n ** BigInt(width - 1), T.integer(width))],
    [`UINT${width}_MAX`, integerConstant(-1n, T.integer(width, false))],
  ]),
);

function named(node: Name, env: Env): Term {
  const { name } = lastPart(node);
  if (node.parts.length === 1) {
    const variable = env.locals.get(name) ?? env.lookup(name);
    // Its setters change it in C++, but give a new type here. The two agree when nothing reads it afterwards.
    if (variable && T.classOf(variable.type) === runtimeClass("mlir::VectorType::Builder") && !env.isInReturn) {
      refuse(`the builder '${name}' is used before the function returns`);
    }
    if (variable) return variable;
    if (name === "odsBuilder") return placeholder("$_builder", env);
  }
  const library = libraryName(node);
  if (["nullopt", "None", "NULL"].includes(library)) return absent();
  if (name === "kDynamic") return { code: runtimeValue("DYNAMIC"), type: T.INT64 };
  const limit = Object.hasOwn(LIMITS, library) ? LIMITS[library] : undefined;
  if (limit) return limit;
  if (library.startsWith("IntegerType::") && SIGNEDNESS.includes(name))
    return { code: quote(name.toLowerCase()), type: T.SIGNEDNESS };

  const owner = node.parts.length === 1 ? env.receiver?.type : resolveTypeNode(qualifierOf(node), env);
  if (owner?.kind === "enum")
    return enumCase(owner.enum, name) ?? refuse(`'${name}' is no case of ${owner.enum.cppName}`);
  const constant = owner?.kind === "object" ? findConstant(owner.class, name, env) : undefined;
  if (constant) return constant;
  // A case of a plain `enum`, or of one that is named through an alias, is known by its use. So is a function.
  const unknown = open(`the name '${spell(node)}' is not known`, (type) => {
    const wanted = T.required(type);
    const found = wanted.kind === "enum" ? enumCase(wanted.enum, name) : undefined;
    return found && tryCoerce(found, type, env);
  });
  return { ...unknown, apply: (args, inner) => callNamed(node, args, inner) };
}

function enumCase(info: EnumInfo, symbol: string): Term | undefined {
  const found = info.cases.find((item) => item.symbol === symbol);
  return found && enumConstant(info, found.value);
}
