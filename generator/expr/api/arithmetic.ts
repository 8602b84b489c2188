// LLVM's helpers for the bits and sizes of integers.
import type { Code } from "../../code.js";
import { coerce, sharing } from "../convert.js";
import { evaluate } from "../expressions.js";
import { binary } from "../operators.js";
import { infix, invoke } from "../syntax.js";
import { bool, contextOf, type Env, integerConstant, type Term } from "../terms.js";
import type { NamePart } from "../tree.js";
import * as T from "../value-types.js";
import { callOverload, computed, type Methods, method, type Overload, own } from "./overloads.js";

const { INT, INT64, UINT64 } = T;
const UNSIGNED = T.integer(32, false);

const digits = (width: number, value: Code): Code =>
  invoke(invoke("BigInt", "asUintN", String(width), value), "toString", "2");
const bitLength = (width: number, value: Code): Code => `${digits(width, value)}.replace(/^0/, "").length`;
const log2 = (width: number): Overload[] =>
  method([UINT64], UNSIGNED, (_, value) => `(${bitLength(width, value)} - 1) >>> 0`);
const log2Ceil = (width: number): Overload[] =>
  method([UINT64], UNSIGNED, (_, value) => bitLength(width, infix(value, "-", "1n")));

function fits(wrap: "asIntN" | "asUintN"): Overload[] {
  return computed([INT, wrap === "asIntN" ? INT64 : UINT64], (_, [width, value], env) =>
    sharing(value, env, ({ code }) => bool(infix(invoke("BigInt", wrap, width.code, code), "===", code))),
  );
}

function divideCeil(value: Term, divisor: Term, env: Env): Term {
  const roundedUp = binary("-", binary("+", value, divisor, env), integerConstant(1n, UINT64), env);
  return binary("/", roundedUp, divisor, env);
}

const FUNCTIONS: Methods = {
  Log2_32: log2(32),
  Log2_64: log2(64),
  Log2_32_Ceil: log2Ceil(32),
  Log2_64_Ceil: log2Ceil(64),
  isIntN: fits("asIntN"),
  isUIntN: fits("asUintN"),
  divideCeil: computed([UINT64, UINT64], (_, [value, divisor], env) => divideCeil(value, divisor, env)),
  alignTo: computed([UINT64, UINT64], (_, [value, step], env) => binary("*", divideCeil(value, step, env), step, env)),
};

export function callArithmetic(name: string, { types }: NamePart, args: readonly Term[], env: Env): Term | undefined {
  const [width] = types ?? [];
  // `isInt<8>(x)` is `isIntN(8, x)`.
  if (width?.kind === "integer" && (name === "isInt" || name === "isUInt"))
    return callArithmetic(`${name}N`, { name }, [coerce(evaluate(width, env), INT, env), ...args], env);
  const overloads = own(FUNCTIONS, name);
  return overloads && callOverload(name, overloads, contextOf(env), args, env);
}
