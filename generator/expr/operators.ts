import { isSubclass } from "./classes.js";
import { coerce, plainArray, tryCoerce, unwrap } from "./convert.js";
import { refuse } from "./refusal.js";
import { callRuntime, infix, invoke, isPath, mayBeLiteral, prefix, ternary } from "./syntax.js";
import { assuming, bool, closed, type Env, type Fact, integerConstant, isAbsent, open, type Term } from "./terms.js";
import type { ValueType } from "./types.js";
import * as T from "./value-types.js";

export function not(term: Term): Term {
  if (term.code === "true" || term.code === "false") return bool(`${term.code === "false"}`);
  const code = term.opposite ?? prefix("!", term.code);
  return { ...bool(code), opposite: term.code, whenTrue: term.whenFalse, whenFalse: term.whenTrue };
}

/** What is left of facts when only one of several sets holds. */
export const blurred = (...sets: (readonly Fact[] | undefined)[]): Fact[] =>
  [...new Set(sets.flatMap((facts = []) => facts.map(({ subject }) => subject)))].map((subject) => ({ subject }));

export function logical(operator: "&&" | "||", first: Term, second: (env: Env) => Term, env: Env): Term {
  const [neutral, decisive] = operator === "&&" ? ["true", "false"] : ["false", "true"];
  const [goesOn, stops] =
    operator === "&&" ? (["whenTrue", "whenFalse"] as const) : (["whenFalse", "whenTrue"] as const);
  const left = coerce(first, T.BOOL, env);
  if (left.code === decisive) return left;
  const inner = assuming(env, left[goesOn]);
  const right = coerce(second(inner), T.BOOL, inner);
  if (left.code === neutral || right.code === decisive) return right;
  if (right.code === neutral || right.code === left.code) return left;
  return {
    ...bool(infix(left.code, operator, right.code)),
    [goesOn]: [...(left[goesOn] ?? []), ...(right[goesOn] ?? [])],
    [stops]: blurred(left[stops], right[stops], left[goesOn]),
  };
}

export function conditional(test: Term, whenTrue: Term, whenFalse: Term, env: Env): Term {
  const as = (type: ValueType): Term | undefined => {
    const [a, b] = [tryCoerce(whenTrue, type, env), tryCoerce(whenFalse, type, env)];
    return a && b && { code: ternary(test.code, a.code, b.code), type };
  };
  const type = commonType(whenTrue.type, whenFalse.type);
  const reason = whenTrue.open?.reason ?? whenFalse.open?.reason ?? "the two sides of '?:' have unlike types";
  return (type && as(type)) ?? open(reason, as);
}

/** A type that values of both types convert to. `void` stands for a type that is not yet known. */
export function commonType(a: ValueType, b: ValueType): ValueType | undefined {
  if (a.kind === "void" || b.kind === "void") return a.kind === b.kind ? undefined : a.kind === "void" ? b : a;
  if (a.kind === "optional" || b.kind === "optional") {
    const value = commonType(T.required(a), T.required(b));
    return value && T.optional(value);
  }
  if (a.kind === "array" && b.kind === "array") {
    const element = commonType(a.element, b.element);
    return element && T.arrayOf(element);
  }
  if (a.kind === "object" && b.kind === "object") {
    if (isSubclass(a.class, b.class)) return b;
    if (isSubclass(b.class, a.class)) return a;
    const roots = [T.TYPE, T.ATTRIBUTE, T.OPERATION, T.VALUE];
    const holds = (root: ValueType): boolean =>
      root.kind === "object" && isSubclass(a.class, root.class) && isSubclass(b.class, root.class);
    return roots.find(holds);
  }
  if (a.kind === "integer" && b.kind === "integer") return promote(a, b);
  if (a.kind === "enum" && b.kind === "enum") return a.enum.cppName === b.enum.cppName ? a : undefined;
  if (a.kind === "float" && b.kind === "float") return a.width > b.width ? a : b;
  if (a.kind === b.kind) return a;
  const order = ["boolean", "enum", "integer", "float"];
  if (!order.includes(a.kind) || !order.includes(b.kind)) return undefined;
  return order.indexOf(a.kind) > order.indexOf(b.kind) ? a : b;
}

function promote(a: T.IntegerType, b: T.IntegerType): T.IntegerType {
  if (a.width === undefined || b.width === undefined) return T.APINT;
  const width = Math.max(a.width, b.width, 32);
  return T.integer(width, ![a, b].some((type) => type.width === width && !type.signed));
}

/** The type that an open term takes from the other operand. */
function expectedBeside(other: Term): ValueType {
  const { type } = closed(other);
  if (type.kind === "integer") return T.INT64;
  const general = [T.TYPE, T.ATTRIBUTE].find((root) => T.classOf(root)?.family === T.classOf(T.required(type))?.family);
  return general ?? T.required(type);
}

function closeBoth(left: Term, right: Term, env: Env): [Term, Term] {
  if (left.type.kind === "void" && right.type.kind === "void") closed(left);
  if (left.type.kind === "void") return [coerce(left, expectedBeside(right), env), right];
  return [left, right.type.kind === "void" ? coerce(right, expectedBeside(left), env) : right];
}

/** The type in which two values are compared. An attribute is compared with a plain value by what it holds. */
function comparedAs(left: Term, right: Term): ValueType | undefined {
  const [a, b] = [left.type, right.type];
  if (a.kind === "integer" && b.kind === "integer") {
    // A constant that is not negative means the same in any type that holds it.
    const isSmall = ({ constant }: Term): boolean => constant !== undefined && constant >= 0n && constant < 2n ** 31n;
    if (isSmall(left) !== isSmall(right)) return promote(isSmall(left) ? b : a, T.INT);
  }
  if (a.kind === "array" && b.kind === "array") {
    if (T.isInstanceType(a.element, "Value") !== T.isInstanceType(b.element, "Value")) return T.arrayOf(T.TYPE);
  }
  const plain = [a, b].find((type) => ["string", "enum", "integer"].includes(T.required(type).kind));
  const isOptional = a.kind === "optional" || b.kind === "optional";
  return commonType(a, b) ?? (plain && isOptional ? T.optional(plain) : plain);
}

export function equal(first: Term, second: Term, env: Env): Term {
  if (first.iterator || second.iterator) {
    const isSound = first.iterator?.range.code === second.iterator?.range.code;
    const places = [first.iterator?.at, second.iterator?.at].sort().join();
    if (!isSound || places !== "end,match") refuse("only a search's result can be compared, and only with the end");
    return strictlyEqual(first.iterator?.at === "match" ? first : second, integerConstant(-1n, T.INT));
  }
  const [left, right] = closeBoth(first, second, env);
  if (isAbsent(left) || isAbsent(right)) {
    const other = isAbsent(left) ? right : left;
    return other.type.kind === "optional" ? not(coerce(other, T.BOOL, env)) : bool("false");
  }
  const byValue = (a: Term, b: Term): Term => bool(callRuntime("sameValue", a.code, b.code));
  if (left.type.kind === "typescript" || right.type.kind === "typescript") return byValue(left, right);
  const type =
    comparedAs(left, right) ?? refuse(`cannot compare ${T.describe(left.type)} with ${T.describe(right.type)}`);
  const [a, b] = [coerce(left, type, env), coerce(right, type, env)];
  if (a.constant !== undefined && b.constant !== undefined) return bool(`${a.constant === b.constant}`);
  const value = T.required(type);
  if (value.kind === "array") return byValue(plainArray(a), plainArray(b));
  if (value.kind === "enum" && value.enum.isBitEnum) {
    const number = type.kind === "optional" ? T.optional(T.UINT64) : T.UINT64;
    return strictlyEqual(
      coerce(left.type.kind === "enum" ? left : a, number, env),
      coerce(right.type.kind === "enum" ? right : b, number, env),
    );
  }
  if (value.kind === "object") {
    const [x, y] = [T.classOf(T.required(left.type)), T.classOf(T.required(right.type))];
    const overlap = x && y && (isSubclass(x, y) || isSubclass(y, x));
    const hasIdentity = !["llvm::APFloat", "mlir::AffineMap", "mlir::IntegerSet"].includes(value.class.cppName);
    const isBlurred = env.facts.some((fact) => fact.subject === a.code || fact.subject === b.code);
    return overlap && hasIdentity && !isBlurred ? strictlyEqual(a, b) : byValue(a, b);
  }
  if (isLiteral(a) || isLiteral(b)) return isLiteral(a) ? equalToLiteral(b, a, env) : equalToLiteral(a, b, env);
  const isNarrow = ({ code }: Term): boolean => mayBeLiteral(code) || env.facts.some((fact) => fact.subject === code);
  return isNarrow(a) && isNarrow(b) ? bool(invoke("Object", "is", a.code, b.code)) : strictlyEqual(a, b);
}

const isLiteral = ({ code }: Term): boolean => /^(-?[\d.]+n?|true|false|"(?:[^"\\]|\\.)*")$/.test(code);

const strictlyEqual = (a: Term, b: Term): Term => ({
  ...bool(infix(a.code, "===", b.code)),
  opposite: infix(a.code, "!==", b.code),
});

/** TypeScript rejects a comparison whose result it knows from an earlier one, or from literal types. */
function equalToLiteral(subject: Term, literal: Term, env: Env): Term {
  if (isLiteral(subject)) return bool(`${subject.code === literal.code}`);
  if (subject.type.kind === "boolean") return literal.code === "true" ? subject : not(subject);
  const known = env.facts.filter((fact) => fact.subject === subject.code && !fact.type);
  const isSettled = known.some((fact) => (fact.excluded ?? literal.code) === literal.code);
  if (isSettled || mayBeLiteral(subject.code)) return bool(invoke("Object", "is", subject.code, literal.code));
  if (!isPath(subject.code)) return strictlyEqual(subject, literal);
  const whenFalse = [{ subject: subject.code, excluded: literal.code }];
  return { ...strictlyEqual(subject, literal), whenTrue: [{ subject: subject.code }], whenFalse };
}

const FOLDS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};
const OPPOSITES: Readonly<Record<string, string | undefined>> = { "<": ">=", ">": "<=", "<=": ">", ">=": "<" };

/** An operand of arithmetic: a boolean, an enum or an integer attribute counts as an integer. */
function numeric(term: Term, env: Env): Term {
  const value = unwrap(term);
  if (value.type.kind === "integer" || value.type.kind === "float") return value;
  return coerce(value, value.type.kind === "boolean" ? T.INT : T.INT64, env);
}

/** Any operator but `&&` and `||`. */
export function binary(operator: string, first: Term, second: Term, env: Env): Term {
  if (operator === "==") return equal(first, second, env);
  if (operator === "!=") return not(equal(first, second, env));
  const [x, y] = closeBoth(first, second, env);
  if (x.iterator && x.iterator.at !== "match" && (operator === "+" || operator === "-")) {
    const index = arithmetic(operator, { ...x, iterator: undefined }, coerce(y, T.INT, env), env);
    return { ...index, iterator: { range: x.iterator.range, at: "inside" } };
  }
  if (operator === "+" && x.type.kind === "string") {
    return { code: infix(x.code, "+", coerce(y, T.STRING, env).code), type: T.STRING };
  }
  const result = arithmetic(operator, numeric(x, env), numeric(y, env), env);
  const keepsType =
    "&|^".includes(operator) && x.type.kind === "enum" && x.type.enum.isBitEnum && y.type.kind === "enum";
  return keepsType ? coerce(result, x.type, env) : result;
}

function arithmetic(operator: string, left: Term, right: Term, env: Env): Term {
  const opposite = OPPOSITES[operator];
  const isShift = operator === "<<" || operator === ">>";
  const type = (opposite ? comparedAs(left, right) : commonType(left.type, isShift ? T.INT : right.type)) ?? T.INT64;
  const [a, b] = [coerce(left, type, env), coerce(right, type, env)];
  if (type.kind !== "integer") {
    if (!opposite && !"+-*/".includes(operator)) refuse(`'${operator}' needs integers`);
    return { code: infix(a.code, operator, b.code), type: opposite ? T.BOOL : type };
  }
  const divides = operator === "/" || operator === "%";
  if (divides && b.constant === 0n) refuse("it divides by zero");
  if (a.constant !== undefined && b.constant !== undefined) {
    const value = FOLDS[operator](a.constant, b.constant);
    return typeof value === "boolean" ? bool(`${value}`) : integerConstant(value, type);
  }
  if (opposite) return { ...bool(infix(a.code, operator, b.code)), opposite: infix(a.code, opposite, b.code) };
  if (operator === "+" && a.constant === 0n) return b;
  if (operator === "+" && b.constant !== undefined && b.constant < 0n)
    return { code: infix(a.code, "-", b.code.slice(1)), type };
  const divisor = divides && b.constant === undefined ? callRuntime("nonZero", b.code) : b.code;
  // An unsigned result wraps when it would be negative. Overflow at the top is not followed.
  const isNegated = ({ constant = 0n }: Term): boolean => constant >> BigInt((type.width ?? 0) - 1) > 0n;
  const wraps = !type.signed && (operator === "-" || ("+*".includes(operator) && (isNegated(a) || isNegated(b))));
  if (T.isBig(type)) {
    const exact = infix(a.code, operator, divisor);
    return { code: wraps ? invoke("BigInt", "asUintN", "64", exact) : exact, type };
  }
  if (wraps) {
    const exact = operator === "*" ? invoke("Math", "imul", a.code, b.code) : infix(a.code, operator, b.code);
    return { code: infix(exact, ">>>", "0"), type };
  }
  // JavaScript's bit operators give signed numbers.
  const code = infix(a.code, operator === ">>" && !type.signed ? ">>>" : operator, divisor);
  if (operator === "/") return { code: invoke("Math", "trunc", code), type };
  return { code: !type.signed && ["&", "|", "^", "<<"].includes(operator) ? infix(code, ">>>", "0") : code, type };
}

export function unary(operator: string, operand: Term, env: Env): Term {
  if (operator === "!") return not(coerce(operand, T.BOOL, env));
  if (operator === "&") return operand;
  if (operator === "*") return operand.iterator ? refuse("an iterator cannot be read") : unwrap(closed(operand));
  if (operator === "~" && operand.type.kind === "enum" && operand.type.enum.isBitEnum) {
    const all = operand.type.enum.cases.reduce((bits, { value }) => bits | value, 0n);
    return coerce(binary("^", operand, integerConstant(all, T.UINT64), env), operand.type, env);
  }
  const { code, type, constant } = numeric(closed(operand), env);
  if (operator === "+") return { code, type, constant };
  if (type.kind !== "integer")
    return operator === "-" ? { code: prefix("-", code), type } : refuse("'~' needs an integer");
  const promoted = promote(type, T.INT);
  if (constant !== undefined) return integerConstant(operator === "-" ? -constant : ~constant, promoted);
  if (promoted.signed) return { code: prefix(operator, code), type: promoted };
  const raw = prefix(operator, code);
  return { code: T.isBig(type) ? `BigInt.asUintN(64, ${raw})` : infix(raw, ">>>", "0"), type: promoted };
}
