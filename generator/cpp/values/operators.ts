// The built-in operators.
import { refuse } from "../syntax/refusal.js";
import { isSubclass, rootOf } from "../types/classes.js";
import { describe, isInterchangeable, isSameType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "./body.js";
import { condition, conversion, convert, enumToInteger, plainArray, presence } from "./conversions.js";
import { typedCode } from "./copies.js";
import {
  arithmetic,
  comparable,
  complement,
  convertKeepingNumber,
  integerConstant,
  isInteger,
  isOrdering,
  order,
  promoted,
  usualType,
} from "./integers.js";
import { bool, closed, isAbsent, not, type Term, truthOf, unwrap } from "./terms.js";
import { concatenate, literalOf } from "./text.js";
import { callRuntime, hasEffect, infix, isLiteral, isPath, prefix, ternary } from "./typescript.js";

/** A type that values of both types convert to. `void` stands for a type that is not yet known. */
export function commonType(a: ValueType, b: ValueType): ValueType | undefined {
  if (a.kind === "void" || b.kind === "void") return a.kind === b.kind ? undefined : a.kind === "void" ? b : a;
  if (a.kind === "optional" || b.kind === "optional") {
    const value = commonType(T.required(a), T.required(b));
    const wrappers = [a, b].map((type) => (type.kind === "optional" ? type.wrapper : undefined));
    return value && T.optional(value, wrappers[0] ?? wrappers[1]);
  }
  if (a.kind === "array" && b.kind === "array") {
    const element = commonType(a.element, b.element);
    return element && { ...T.arrayOf(element), isMutable: a.isMutable && b.isMutable };
  }
  if (a.kind === "object" && b.kind === "object") {
    if (isSubclass(a.class, b.class)) return b;
    if (isSubclass(b.class, a.class)) return a;
    return isSubclass(b.class, rootOf(a.class)) ? T.objectOf(rootOf(a.class)) : undefined;
  }
  if (isSameType(a, b)) return T.declarable(a);
  if (a.kind === "integer" && b.kind === "integer") return a.width && b.width ? usualType(a, b) : undefined;
  if (a.kind === "float" && b.kind === "float") return T.DOUBLE;
  if (a.kind === "status" && b.kind === "status") return T.STATUS;
  const kinds = ["boolean", "integer", "float"];
  if (!kinds.includes(a.kind) || !kinds.includes(b.kind)) return undefined;
  const wider = kinds.indexOf(a.kind) > kinds.indexOf(b.kind) ? a : b;
  return wider.kind === "integer" ? promoted(wider) : wider;
}

/** The type that an open term takes from the other operand. */
function expectedBeside(other: Term): ValueType {
  const type = T.required(closed(other).type);
  if (type.kind === "integer") return T.INT64;
  return type.kind === "object" && type.class.family !== "other" ? T.objectOf(rootOf(type.class)) : type;
}

function closeBoth(left: Term, right: Term, body: Body): [Term, Term] {
  if (left.type.kind === "void") return [convert(left, expectedBeside(right), body), right];
  return [closed(left), right.type.kind === "void" ? convert(right, expectedBeside(left), body) : closed(right)];
}

const isWrapped = ({ type }: Term): boolean =>
  type.kind === "optional" && (type.wrapper !== undefined || !T.isNullable(type.value));

/** A comparison with an optional, which is less than any value while it is empty. */
function withOptional(operator: string, left: Term, right: Term, body: Body): Term {
  const [a, b] = [left, right].map((term) => (hasEffect(term.code) ? body.pin(term) : term));
  const [hasA, hasB] = [a, b].map((term) => (isWrapped(term) ? presence(term) : bool("true")));
  const [x, y] = [hasA, hasB].map((each) => convert(each, T.INT, body));
  if (isAbsent(a) || isAbsent(b)) return binary(operator, x, y, body);
  const values = binary(operator, isWrapped(a) ? unwrap(a) : a, isWrapped(b) ? unwrap(b) : b, body);
  const unsure = [hasA, hasB].filter((each) => truthOf(each) !== true);
  if (unsure.length === 0) return values;
  if (unsure.length === 2)
    return bool(ternary(infix(hasA.code, "&&", hasB.code), values.code, binary(operator, x, y, body).code));
  const [whenA, whenB] = [hasA, hasB].map((each) => integerConstant(truthOf(each) ? 1n : 0n, T.INT));
  const [test] = unsure;
  const holdsWhenEmpty = truthOf(binary(operator, whenA, whenB, body));
  return bool(holdsWhenEmpty ? infix(not(test).code, "||", values.code) : infix(test.code, "&&", values.code));
}

const byValue = (a: Term, b: Term): Term => bool(callRuntime("equal", a.code, b.code));
const strictlyEqual = (a: Term, b: Term): Term => ({
  ...bool(infix(a.code, "===", b.code)),
  opposite: infix(a.code, "!==", b.code),
});

export function equality(first: Term, second: Term, body: Body): Term {
  const [left, right] = closeBoth(first, second, body);
  if (isAbsent(left) || isAbsent(right)) return not(presence(isAbsent(left) ? right : left));
  if (left.type.kind === "typescript" || right.type.kind === "typescript") return byValue(left, right);
  const [held, other] = [T.required(left.type), T.required(right.type)];
  if (isWrapped(left) || isWrapped(right)) {
    const isPlain = isInterchangeable(held, other) && ["string", "integer", "boolean", "enum"].includes(held.kind);
    if (!isPlain || (held.kind === "enum" && held.enum.isBitEnum)) return withOptional("==", left, right, body);
    return equalPrimitives(left, right, body);
  }
  if (isInteger(left) && isInteger(right)) return equalPrimitives(...comparable(left, right), body);
  const type =
    comparedAs(left, right, body) ?? refuse(`cannot compare ${describe(left.type)} with ${describe(right.type)}`);
  const [a, b] = [convert(left, type, body), convert(right, type, body)];
  const value = T.required(type);
  switch (value.kind) {
    case "integer":
      return equality(a, b, body);
    case "enum":
      return value.enum.isBitEnum
        ? equality(enumToInteger(a, value.enum), enumToInteger(b, value.enum), body)
        : equalPrimitives(a, b, body);
    case "array":
    case "tuple":
      return byValue(plainArray({ ...a, code: typedCode(a) }), plainArray(b));
    case "object": {
      const [x, y] = [T.classOf(T.required(a.type)), T.classOf(T.required(b.type))];
      const overlap = x && y && (isSubclass(x, y) || isSubclass(y, x));
      const hasIdentity =
        T.natureOf(value) === "entity" ||
        value.class.family !== "other" ||
        rootOf(value.class).cppName === "mlir::Value";
      return overlap && hasIdentity && !body.isNarrowed(a) && !body.isNarrowed(b) ? strictlyEqual(a, b) : byValue(a, b);
    }
    default:
      return equalPrimitives(a, b, body);
  }
}

/** The type in which two values are compared: their common type, or else the simpler of the two. */
function comparedAs(left: Term, right: Term, body: Body): ValueType | undefined {
  const common = commonType(left.type, right.type);
  if (common) return common;
  const simpler = [left, right].sort(
    (a, b) => Number(T.required(a.type).kind === "object") - Number(T.required(b.type).kind === "object"),
  );
  const types = simpler.map(({ type }) => (type.kind === "array" ? T.arrayOf(type.element) : T.declarable(type)));
  return types.find((type) => conversion(left, type, body) && conversion(right, type, body));
}

/** Compares primitives. TypeScript rejects a comparison whose result it knows from narrowing or from literal types. */
function equalPrimitives(a: Term, b: Term, body: Body): Term {
  if (a.constant !== undefined && b.constant !== undefined) return bool(`${a.constant === b.constant}`);
  const texts = [literalOf(a), literalOf(b)];
  if (texts[0] !== undefined && texts[1] !== undefined) return bool(`${texts[0] === texts[1]}`);
  if (a.type.kind === "float" && isLiteral(a.code) && isLiteral(b.code))
    return bool(`${Number(a.code) === Number(b.code)}`);
  const isFixed = ({ code, constant }: Term): boolean => isLiteral(code) || constant !== undefined;
  if (isFixed(a) && !isFixed(b)) return equalPrimitives(b, a, body);
  const truth = truthOf(b);
  if (truth !== undefined && a.type.kind === "boolean") return truth ? a : not(a);
  const known = body.facts.filter((fact) => fact.subject === a.code && !fact.isPresent);
  const isNarrow = (term: Term): boolean =>
    isFixed(term) ||
    term.code.includes(" ? ") ||
    (term.type.kind !== "string" && term.type.kind !== "integer" && body.notes.has(term.root, "assigned"));
  const isSettled = known.some((fact) => (fact.excluded ?? b.code) === b.code);
  if (isFixed(b) ? isSettled || isNarrow(a) : (known.length > 0 || isNarrow(a)) && (body.isNarrowed(b) || isNarrow(b)))
    return byValue(a, b);
  if (!isFixed(b) || !isPath(a.code)) return strictlyEqual(a, b);
  return {
    ...strictlyEqual(a, b),
    whenTrue: [{ subject: a.code }],
    whenFalse: [{ subject: a.code, excluded: b.code }],
  };
}

/** An operand of arithmetic: a boolean, an enum or an integer attribute counts as an integer. */
function numeric(term: Term, body: Body): Term {
  const value = unwrap(term);
  if (value.type.kind === "enum") return enumToInteger(value, value.type.enum);
  if (value.type.kind === "integer" || value.type.kind === "float") return value;
  return convert(value, value.type.kind === "boolean" ? T.INT : T.INT64, body);
}

/** Any operator but `&&`, `||` and the comma. */
export function binary(operator: string, first: Term, second: Term, body: Body): Term {
  if (operator === "==") return equality(first, second, body);
  if (operator === "!=") return not(equality(first, second, body));
  const [x, y] = closeBoth(first, second, body);
  if (isOrdering(operator) && (isWrapped(x) || isWrapped(y))) return withOptional(operator, x, y, body);
  if (x.type.kind === "string" || y.type.kind === "string") {
    const [a, b] = [x, y].map((term) => body.engine.toText(term, body));
    if (isOrdering(operator)) return bool(infix(callRuntime("compareStrings", a.code, b.code), operator, "0"));
    return operator === "+" && [x, y].every(({ type }) => type.kind !== "integer" || type.isCharacter)
      ? concatenate([a, b])
      : refuse(`'${operator}' is applied to a string`);
  }
  const [a, b] = [numeric(x, body), numeric(y, body)];
  if (!isInteger(a) || !isInteger(b)) return floating(operator, a, b, body);
  if (isOrdering(operator)) return order(operator, a, b);
  const result = arithmetic(operator, a, b);
  const keepsType =
    "&|^".includes(operator) && x.type.kind === "enum" && x.type.enum.isBitEnum && y.type.kind === "enum";
  return keepsType ? convert(result, x.type, body) : result;
}

function floating(operator: string, left: Term, right: Term, body: Body): Term {
  if (!isOrdering(operator) && !"+-*/".includes(operator)) refuse(`'${operator}' needs integers`);
  const type = commonType(left.type, right.type) ?? T.DOUBLE;
  const code = infix(convert(left, type, body).code, operator, convert(right, type, body).code);
  return isOrdering(operator)
    ? { ...bool(code), opposite: prefix("!", code) }
    : convert({ code, type: T.DOUBLE }, type, body);
}

/** `!`, `+`, `-` or `~`. */
export function unary(operator: string, operand: Term, body: Body): Term {
  if (operator === "!") return not(condition(operand, body));
  const { type } = operand;
  if (operator === "~" && type.kind === "enum" && type.enum.isBitEnum) {
    const all = type.enum.cases.reduce((bits, { value }) => bits | value, 0n);
    return convert(binary("^", operand, integerConstant(all, T.UINT64), body), type, body);
  }
  const value = numeric(closed(operand), body);
  if (isInteger(value))
    return operator === "-" || operator === "~"
      ? complement(operator, value)
      : convertKeepingNumber(value, promoted(value.type));
  if (operator === "~") refuse("'~' needs an integer");
  return { code: operator === "-" ? prefix("-", value.code) : value.code, type: value.type };
}
