// The algorithms of LLVM and of the standard library. A pair of iterators counts as its list.
import type { Code } from "../../code.js";
import { coerce, plainArray } from "../convert.js";
import { binary, equal, not } from "../operators.js";
import { refuse } from "../refusal.js";
import { arrow, dot, infix, invoke } from "../syntax.js";
import { assuming, bool, closed, type Env, freshName, integerConstant, type Term } from "../terms.js";
import * as T from "../value-types.js";
import { own } from "./overloads.js";
import { between, iteratorOf, type Range, rangeOf, sizeOf } from "./ranges.js";

type Visit = (item: Term, env: Env) => Term;
type Algorithm = readonly [arity: number, translate: (range: Range, argument: Term, env: Env) => Term];

function callback(range: Range, env: Env, visit: Visit): Code {
  const [name, named] = freshName("item", env);
  const { element } = range.type;
  // The list may hold a narrower class than its C++ type says.
  const parameter = element.kind === "object" ? `${name}: ${T.typeScriptType(element)}` : name;
  const inner = range.items ? assuming(named, [{ subject: name }]) : named;
  return arrow([parameter], visit({ code: name, type: element }, inner).code);
}

const applying =
  (lambda: Term): Visit =>
  (item, env) =>
    (lambda.apply ?? refuse("an algorithm needs a lambda"))([item], env);
const passing =
  (lambda: Term): Visit =>
  (item, env) =>
    coerce(applying(lambda)(item, env), T.BOOL, env);
const equalTo =
  (value: Term): Visit =>
  (item, env) =>
    equal(item, value, env);
const search = (name: string, range: Range, env: Env, visit: Visit): Code =>
  invoke(range.code, name, callback(range, env, visit));
const counted = (range: Range, env: Env, visit: Visit): Term => ({
  code: dot(search("filter", range, env, visit), "length"),
  type: T.INT,
});
const sized = (operator: string): Algorithm => [2, (range, count, env) => binary(operator, sizeOf(range), count, env)];

/** Calls a method of the list with a test of each item and the one before it. */
function pairwise(name: "every" | "findIndex", range: Range, env: Env, operator: string): Code {
  const [item, first] = freshName("item", env);
  const [at, second] = freshName("at", first);
  const [items, inner] = freshName("items", second);
  const { element } = range.type;
  const test = binary(
    operator,
    { code: `${items}[${at} - 1]`, type: element },
    { code: item, type: element },
    inner,
  ).code;
  const guarded = name === "every" ? infix(`${at} === 0`, "||", test) : infix(`${at} > 0`, "&&", test);
  return invoke(range.code, name, arrow([item, at, items], guarded));
}

function contains(range: Range, value: Term, env: Env): Term {
  const { element } = range.type;
  if (range.items?.length === 1) return equal(value, range.items[0], env);
  const isPrimitive =
    ["integer", "string", "boolean"].includes(element.kind) || (element.kind === "enum" && !element.enum.isBitEnum);
  if (!isPrimitive || value.type.kind !== element.kind) return bool(search("some", range, env, equalTo(value)));
  if (range.items && T.isBig(value.type))
    return bool(invoke(coerce(range, T.arrayOf(value.type), env).code, "includes", value.code));
  return bool(invoke(range.code, "includes", coerce(value, element, env).code));
}

function mapped(range: Range, lambda: Term, env: Env): Term {
  let element = T.VOID;
  const code = search("map", rangeOf(plainArray(range)), env, (item, inner) => {
    const result = closed(applying(lambda)(item, inner));
    element = result.type;
    return result;
  });
  return { code, type: T.arrayOf(element) };
}

const ALGORITHMS: Readonly<Record<string, Algorithm>> = {
  all_of: [2, (range, test, env) => bool(search("every", range, env, passing(test)))],
  any_of: [2, (range, test, env) => bool(search("some", range, env, passing(test)))],
  none_of: [2, (range, test, env) => not(bool(search("some", range, env, passing(test))))],
  count_if: [2, (range, test, env) => counted(range, env, passing(test))],
  count: [2, (range, value, env) => counted(range, env, equalTo(value))],
  find_if: [2, (range, test, env) => iteratorOf(range, "match", search("findIndex", range, env, passing(test)))],
  find: [2, (range, value, env) => iteratorOf(range, "match", search("findIndex", range, env, equalTo(value)))],
  adjacent_find: [1, (range, _, env) => iteratorOf(range, "match", pairwise("findIndex", range, env, "=="))],
  is_sorted: [1, (range, _, env) => bool(pairwise("every", range, env, "<="))],
  all_equal: [1, (range, _, env) => bool(pairwise("every", range, env, "=="))],
  is_contained: [2, contains],
  equal: [2, (range, other, env) => equal(range, other.open ? other : rangeOf(other), env)],
  map_range: [2, mapped],
  map_to_vector: [2, mapped],
  to_vector: [1, (range) => range],
  to_vector_of: [1, (range) => range],
  make_range: [1, (range) => range],
  reverse: [1, (range) => ({ code: `[...${range.code}].reverse()`, type: T.arrayOf(range.type.element) })],
  begin: [1, (range) => iteratorOf(range, "begin")],
  end: [1, (range) => iteratorOf(range, "end")],
  size: [1, sizeOf],
  range_size: [1, sizeOf],
  hasSingleElement: [1, (range, _, env) => equal(sizeOf(range), integerConstant(1n, T.INT), env)],
  hasNItems: sized("=="),
  hasNItemsOrMore: sized(">="),
  hasNItemsOrLess: sized("<="),
};

export function callAlgorithm(name: string, given: readonly Term[], env: Env): Term | undefined {
  const algorithm = own(ALGORITHMS, name);
  if (!algorithm) return undefined;
  const args = given.flatMap((arg, index) => {
    if (!arg.iterator) return [arg];
    const isFirst = given.slice(0, index).filter(({ iterator }) => iterator).length % 2 === 0;
    return isFirst ? [between(arg, given[index + 1]) ?? refuse(`'${name}' needs both ends of a list`)] : [];
  });
  const [arity, translate] = algorithm;
  if (args.length !== arity) refuse(`'${name}' is not known with ${args.length} arguments`);
  return translate(rangeOf(args[0]), args[arity - 1], env);
}
