// Library functions that cannot be written in its headers: those that take any number of types, and those that need
// what the translator knows about a value.
import { runtimeValue } from "../../support/code.js";
import { constantOf, typeOfBinding } from "../names/fundamental-types.js";
import { bindArguments, libraryObject } from "../names/resolve.js";
import { refuse } from "../syntax/refusal.js";
import type { NamePart } from "../syntax/tree.js";
import { isInterchangeable } from "../types/spelling.js";
import type { Binding } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert, plainArray } from "../values/conversions.js";
import { typedCode } from "../values/copies.js";
import { binary, commonType } from "../values/operators.js";
import { dereference, itemOf, tupleItem } from "../values/places.js";
import { bool, closed, isAbsent, NOTHING, open, retyped, type Term, unwrap } from "../values/terms.js";
import { concatenate, literalOf, textConstant } from "../values/text.js";
import { callRuntime, hasEffect, infix, invoke, objectLiteral } from "../values/typescript.js";
import { isCastName, translateCast } from "./casts.js";
import { construct } from "./construct.js";
import { fillScript } from "./scripts.js";
import { toText } from "./streams.js";
import { stringSwitch, typeSwitch } from "./switches.js";
import { listOf, withRanges } from "./user-conversions.js";

type Intrinsic = (args: readonly Term[], types: readonly Binding[], body: Body) => Term | undefined;

/** The lists that a `zip` or an `enumerate` walks, for a loop that writes to their items. */
export const zipped = new WeakMap<Term, { readonly lists: readonly Term[]; readonly isCounted: boolean }>();

function zipping(name: string, isCounted: boolean): Intrinsic {
  return (args, _, body) => {
    const lists = args.map((arg) => listOf(arg, body));
    const items = lists.map(({ type }) => (type.kind === "array" ? type.element : type));
    const codes = lists.map((list) => (T.required(items[0]).kind === "boolean" ? plainArray(list) : list).code);
    const element = T.tupleOf(...(isCounted ? [T.SIZE] : []), ...items);
    const term: Term = { code: callRuntime(name, ...codes), type: T.arrayOf(element), isFresh: true };
    zipped.set(term, { lists, isCounted });
    return term;
  };
}

const makeTuple: Intrinsic = (args, _, body) =>
  construct(T.tupleOf(...args.map((arg) => T.declarable(closed(arg).type))), args, body, true);

const tie: Intrinsic = (items) => ({
  code: callRuntime("tuple", ...items.map(({ code }) => code)),
  type: T.tupleOf(...items.map(({ type }) => type)),
  items,
});

const format: Intrinsic = ([pattern, ...values], _, body) => {
  const text = literalOf(pattern) ?? refuse("the format of 'formatv' is not a literal");
  let next = 0;
  const parts = text.split(/(\{\{|\{[^{}]*\})/).map((piece, index) => {
    if (index % 2 === 0 || piece === "{{") return textConstant(index % 2 === 0 ? piece : "{");
    if (!/^\{\d*\}$/.test(piece)) refuse(`'formatv' with ${piece} is not translated`);
    const value =
      values[piece === "{}" ? next++ : Number(piece.slice(1, -1))] ?? refuse("'formatv' is given too few values");
    return value.type.kind === "float" || value.type.kind === "boolean"
      ? refuse("'formatv' of a float or a bool is not translated")
      : toText(value, body);
  });
  return concatenate(parts);
};

const comparing =
  (operator: string): Intrinsic =>
  (args, _, body) => {
    const call = (pair: readonly Term[]): Term =>
      pair.length === 2 ? binary(operator, pair[0], pair[1], body) : refuse("a comparison takes two values");
    const callable = { call, resultFor: () => T.BOOL, close: () => refuse("a comparison has no type here") };
    return args.length > 0
      ? undefined
      : {
          ...open("a comparison has no type here", (to) =>
            to.kind === "function" ? body.engine.asFunction({ ...NOTHING, callable }, to, body) : undefined,
          ),
          callable,
        };
  };

const cast: Intrinsic = ([value], [to], body) => {
  const type = typeOfBinding(to);
  if (type.kind === "void") return { ...NOTHING, finish: () => body.discard(value) };
  // Handles `static_cast<ConcreteType *>(this)`.
  return value.pointee && type.kind === "pointer"
    ? { ...value, type, pointee: convert(value.pointee, type.target, body) }
    : construct(type, [value], body);
};

/** Translates `is_contained` to `includes` where that compares as `==` would. The headers have the general case. */
const isContained: Intrinsic = ([items, value], _, body) => {
  const element = items?.type.kind === "array" && value ? items.type.element : T.VOID;
  const isPlain =
    ["integer", "string", "boolean"].includes(element.kind) || (element.kind === "enum" && !element.enum.isBitEnum);
  const type = isPlain && element.kind === value.type.kind ? commonType(element, value.type) : undefined;
  if (!type || !(items.items || isInterchangeable(type, element))) return undefined;
  const list = items.items ? convert(items, T.arrayOf(type), body) : items;
  return bool(invoke(typedCode(list), "includes", convert(value, type, body).code));
};

const passOn: Intrinsic = (args) => (args.length === 1 ? args[0] : undefined);

const INTRINSICS = new Map<string, Intrinsic>([
  ["static_cast", cast],
  ["const_cast", passOn],
  ["forward", passOn],
  ["ref", passOn],
  ["move", passOn],
  ["zip", zipping("zip", false)],
  ["zip_equal", zipping("zip", false)],
  ["zip_first", zipping("zip", false)],
  ["enumerate", zipping("enumerate", true)],
  ["make_pair", makeTuple],
  ["make_tuple", makeTuple],
  ["tie", tie],
  [
    "get",
    ([tuple], [index], body) =>
      index?.kind === "value" && tuple ? tupleItem(unwrap(closed(tuple)), Number(constantOf(index)), body) : undefined,
  ],
  [
    "make_unique",
    (args, [type], body) =>
      T.natureOf(typeOfBinding(type)) === "entity" ? construct(typeOfBinding(type), args, body) : undefined,
  ],
  ["make_range", (args) => (withRanges("", args).length === 1 ? withRanges("", args)[0] : undefined)],
  ["formatv", format],
  ["is_contained", isContained],
  [
    "TypeSwitch",
    ([subject], [type, result], body) =>
      typeSwitch(
        type ? convert(subject, typeOfBinding(type), body) : subject,
        result ? typeOfBinding(result) : T.VOID,
        body,
      ),
  ],
  ["StringSwitch", ([subject], types, body) => stringSwitch(subject, typeOfBinding(types.at(-1)), body)],
  ...Object.entries({
    equal_to: "==",
    not_equal_to: "!=",
    less: "<",
    greater: ">",
    less_equal: "<=",
    greater_equal: ">=",
    plus: "+",
    multiplies: "*",
  }).map(([name, operator]): [string, Intrinsic] => [name, comparing(operator)]),
]);

/** A diagnostic whose text may still grow. The script makes it from `$message`. */
const diagnostic: Intrinsic = ([script, text], _, body) => {
  const { env } = body;
  const source = literalOf(script) ?? "";
  const make = (code: string): string =>
    body.within({ ...env, locals: new Map(env.locals).set("message", { code, type: T.STRING }) }, () =>
      fillScript(source, body),
    );
  return { code: make(text.code), type: libraryObject("InFlightDiagnostic"), message: { text, make }, isNonNull: true };
};

function orElse(optional: Term, other: Term, body: Body): Term {
  const type = T.required(optional.type);
  if (!T.mayBeAbsent(optional.type)) return unwrap(optional);
  const fallback = convert(other, type, body);
  if (isAbsent(optional)) return fallback;
  return isAbsent(fallback)
    ? { code: optional.code, type: T.optional(type) }
    : { code: infix(optional.code, "??", fallback.code), type: T.mayBeAbsent(fallback.type) ? T.optional(type) : type };
}

/** `i32(context)`, where the runtime has such a helper. */
const signlessType: Intrinsic = ([context, width]) => {
  const hasHelper = /^(1|8|16|32|64)$/.test(width.code);
  const general = invoke(runtimeValue("IntegerType"), "get", context.code, objectLiteral([["width", width.code]]));
  return {
    code: hasHelper ? callRuntime(`i${width.code}`, context.code) : general,
    type: libraryObject("IntegerType"),
    isNonNull: true,
  };
};

const LIBRARY_INTRINSICS = new Map<string, Intrinsic>([
  ["signlessType", signlessType],
  ["diagnostic", diagnostic],
  ["itemAt", ([list, index], _, body) => itemOf(list, convert(index, { ...T.INT64, isNumber: true }, body).code, body)],
  ["valueOf", ([optional], _, body) => dereference(optional, body)],
  ["asStatus", ([test]) => retyped(test, T.STATUS)],
  ["orElse", ([optional, other], _, body) => orElse(optional, other, body)],
  ["textOf", (values, _, body) => concatenate(values.map((value) => toText(value, body)))],
  ["withView", ([value, view]) => ({ ...value, view: hasEffect(view.code) ? undefined : view, isNonNull: true })],
]);

export function callIntrinsic(part: NamePart, args: readonly Term[], body: Body): Term | undefined {
  const { name } = part;
  if (args.length === 1 && (isCastName(name) || name === "IsaPred"))
    return translateCast(name === "IsaPred" ? { ...part, name: "isa" } : part, args[0], body);
  const intrinsic =
    INTRINSICS.get(name) ?? (body.env.scope.file?.origin === "library" ? LIBRARY_INTRINSICS.get(name) : undefined);
  if (!intrinsic || (args.length === 0 && /_cast$|Switch$|^formatv$/.test(name))) return undefined;
  return intrinsic(args, bindArguments(part.args ?? [], body.env.scope), body);
}
