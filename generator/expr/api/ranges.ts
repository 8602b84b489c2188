// Lists, and the objects that C++ iterates over as if they were lists.
import type { Code } from "../../code.js";
import { DENSE_ARRAYS, lineageOf } from "../classes.js";
import { coerce, plainArray, sharing, unwrap } from "../convert.js";
import { equal } from "../operators.js";
import { refuse } from "../refusal.js";
import { resolveTypeNode } from "../resolve.js";
import { callRuntime, dot, infix, invoke } from "../syntax.js";
import { closed, type Env, integerConstant, type Term } from "../terms.js";
import type { NamePart } from "../tree.js";
import type { ValueType } from "../types.js";
import * as T from "../value-types.js";

export interface Range extends Term {
  readonly type: T.ArrayType;
}

export const DENSE_ELEMENT_TYPES: Readonly<Record<keyof typeof DENSE_ARRAYS, ValueType>> = {
  Bool: T.BOOL,
  I8: T.integer(8),
  I16: T.integer(16),
  I32: T.INT,
  I64: T.INT64,
  F32: T.FLOAT,
  F64: T.DOUBLE,
};

const CONTAINERS = new Map<string, readonly [field: string, type: T.ArrayType]>([
  ["mlir::ArrayAttr", ["value", T.arrayOf(T.ATTRIBUTE)]],
  ["mlir::TupleType", ["types", T.arrayOf(T.TYPE)]],
  ["mlir::Region", ["blocks", T.arrayOf(T.object("Block"))]],
  ["mlir::Block", ["ops", T.arrayOf(T.OPERATION)]],
  ...(Object.keys(DENSE_ARRAYS) as (keyof typeof DENSE_ARRAYS)[]).map((kind) => {
    const type = { ...T.arrayOf(DENSE_ELEMENT_TYPES[kind]), typedArray: DENSE_ARRAYS[kind] };
    return [`mlir::Dense${kind}ArrayAttr`, ["values", type]] as const;
  }),
]);

export const integerElementsOf = (attr: Term): Range => ({
  code: callRuntime("integerElements", attr.code),
  type: T.arrayOf(T.APINT),
});

function findRange(term: Term): Range | undefined {
  const { code, type, items } = term;
  if (type.kind === "array") return { code, type, items };
  if (type.kind !== "object") return undefined;
  if (T.isInstanceType(type, "DenseIntElementsAttr")) return integerElementsOf(term);
  for (const base of lineageOf(type.class)) {
    const container = CONTAINERS.get(base.cppName);
    if (container) return { code: dot(code, container[0]), type: container[1] };
  }
  // An `ArrayOfAttr`.
  const getter = type.class.parameters?.().length === 1 ? type.class.getter?.("getValue") : undefined;
  return getter?.type.kind === "array" ? { code: getter.read(code), type: getter.type } : undefined;
}

export const isRange = (term: Term): boolean => findRange(term) !== undefined;

export function rangeOf(term: Term): Range {
  const range = findRange(unwrap(closed(term))) ?? refuse(`${T.describe(term.type)} is not a list`);
  // An empty literal would be a list of `never`.
  if (range.code === "[]") return { ...range, code: `new Array<${T.typeScriptType(range.type.element)}>()` };
  const holdsBytes = range.type.typedArray && range.type.element.kind === "boolean";
  return holdsBytes ? { code: plainArray(range).code, type: T.arrayOf(T.BOOL) } : range;
}

export const itemOf = (range: Range, index: Code): Term => ({
  code: callRuntime("itemAt", range.code, index),
  type: range.type.element,
});

export const sizeOf = ({ code, items }: Range): Term =>
  items ? integerConstant(BigInt(items.length), T.INT) : { code: dot(code, "length"), type: T.INT };

export function iteratorOf(range: Range, at: "begin" | "end" | "match", match: Code = ""): Term {
  const index =
    at === "begin" ? integerConstant(0n, T.INT) : at === "end" ? sizeOf(range) : { code: match, type: T.INT };
  return { ...index, iterator: { range, at } };
}

/** The items from one iterator up to another, if that is what the terms are. */
export function between(first: Term | undefined, last: Term | undefined): Term | undefined {
  const [from, to] = [first?.iterator, last?.iterator];
  if (!first || !last || !from || from.range.code !== to?.range.code || from.at === "match" || to.at === "match")
    return undefined;
  if (from.at === "begin" && to.at === "end") return from.range;
  return {
    code: invoke(from.range.code, "slice", first.code, ...(to.at === "end" ? [] : [last.code])),
    type: from.range.type,
  };
}

export function callRangeMethod(object: Term, part: NamePart, args: readonly Term[], env: Env): Term | undefined {
  const range = rangeOf(object);
  const [first = "1", second] = part.name === "equals" ? [] : args.map((arg) => coerce(arg, T.INT, env).code);
  const slice = (list: Code, ...bounds: Code[]): Term => ({ code: invoke(list, "slice", ...bounds), type: range.type });
  const fromEnd = (use: (list: Code, index: Code) => Term): Term =>
    sharing(range, env, ({ code }) => use(code, infix(dot(code, "length"), "-", first)));
  switch (part.name) {
    case "size":
      return sizeOf(range);
    case "empty":
      return equal(sizeOf(range), integerConstant(0n, T.INT), env);
    case "asArrayRef":
    case "vec":
      return range;
    case "begin":
    case "end":
      return iteratorOf(range, part.name);
    case "front":
      return itemOf(range, "0");
    case "back":
      return fromEnd((code, index) => itemOf({ ...range, code }, index));
    case "drop_front":
      return slice(range.code, first);
    case "drop_back":
      return first === "1" ? slice(range.code, "0", "-1") : fromEnd((list, index) => slice(list, "0", index));
    case "take_front":
      return slice(range.code, "0", first);
    case "take_back":
      return fromEnd((list, index) => slice(list, `Math.max(${index}, 0)`));
    case "slice":
      return second ? slice(range.code, first, infix(first, "+", second)) : slice(range.code, first);
    case "equals":
      return args.length === 1 ? equal(range, args[0], env) : undefined;
    case "getType":
    case "getTypes":
      return T.isInstanceType(range.type.element, "Value") ? coerce(range, T.arrayOf(T.TYPE), env) : undefined;
    case "getAsRange": {
      const element = resolveTypeNode(part.types?.[0], env);
      return element && coerce(range, T.arrayOf(element), env);
    }
    default:
      return undefined;
  }
}
