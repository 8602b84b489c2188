// Conversions by a constructor or by a conversion operator, and what C++ can iterate over.
import { lookupOrder, ownMembers, resolveType } from "../names/resolve.js";
import type { Declared } from "../names/scope.js";
import { Refusal, refuse, unlessRefused } from "../syntax/refusal.js";
import { shortName } from "../types/classes.js";
import { describe } from "../types/spelling.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conversion, USER } from "../values/conversions.js";
import { typedCode } from "../values/copies.js";
import { type Conversion, closed, ranked, type Term, unwrap } from "../values/terms.js";
import { callRuntime, parenthesize } from "../values/typescript.js";
import { headOf, overloadsOf, type Receiver } from "./functions.js";
import { choose } from "./overloads.js";
import { classWithMembers } from "./tables.js";

export const receiverFor = (body: Body, rest: Omit<Receiver, "listTypeOf"> = {}): Receiver => ({
  ...rest,
  listTypeOf: (term) => unlessRefused(() => body.capture(() => findList(term, body)).result?.type),
});

interface Conversions {
  readonly type: ValueType;
  apply(): Term;
}

/** What a value's conversion operators give. */
export function conversionsOf(term: Term, body: Body): Conversions[] {
  const info =
    term.type.kind === "object" || term.type.kind === "string"
      ? classWithMembers(term.type, body.env.scope)
      : undefined;
  if (!info) return [];
  const operators = lookupOrder(info).flatMap((base) => ownMembers(base, "operator", body.env.scope.symbols));
  const found = operators.flatMap((declared): Conversions[] => {
    const { result, templateParameters } = unlessRefused(() => headOf(declared)) ?? {};
    const type = result && !templateParameters && unlessRefused(() => resolveType(result, declared.scope));
    const twins = operators.filter(({ outline }) => outline.qualifier && outline !== declared.outline);
    const [overload] = overloadsOf([declared, ...twins], receiverFor(body, { self: term }), body);
    return type && !declared.outline.qualifier
      ? [{ type, apply: () => overload({ args: [] })?.apply() ?? refuse("a conversion does not fit") }]
      : [];
  });
  // An `ArrayOfAttr` also converts to the list that it holds.
  const getter = info.parameters?.().length === 1 ? info.getter?.("getValue") : undefined;
  if (getter?.type.kind !== "array") return found;
  return [
    ...found,
    { type: getter.type, apply: () => ({ code: getter.read(parenthesize(term.code)), type: getter.type }) },
  ];
}

export function constructorsOf(type: ValueType, body: Body): Declared[] {
  const info = classWithMembers(type, body.env.scope);
  return info ? ownMembers(info, shortName(info.cppName), body.env.scope.symbols) : [];
}

let isConverting = false;

export function userConversion(term: Term, to: ValueType, body: Body): Conversion | undefined {
  const from = term.type;
  // C++ applies at most one user-defined conversion.
  if (isConverting || (from.kind !== "object" && from.kind !== "string" && to.kind !== "object")) return undefined;
  isConverting = true;
  try {
    const ways = conversionsOf(term, body).flatMap((each) => {
      const rest = conversion({ code: "value", type: each.type }, to, body);
      return rest && rest.rank <= USER
        ? [
            ranked(
              USER + rest.rank,
              () => conversion(each.apply(), to, body)?.apply() ?? refuse("a conversion does not fit"),
            ),
          ]
        : [];
    });
    const implicit =
      to.kind === "object"
        ? constructorsOf(to, body).filter((each) => unlessRefused(() => !headOf(each).specifiers.includes("explicit")))
        : [];
    const made = choose([overloadsOf(implicit, receiverFor(body, { constructed: to }), body)], {
      args: [term],
      worstRank: USER,
    });
    if (made && !(made instanceof Refusal)) ways.push(ranked(USER + made.rank, made.apply));
    return ways.sort((a, b) => a.rank - b.rank)[0];
  } finally {
    isConverting = false;
  }
}

function iterated(term: Term, info: ClassInfo, body: Body): Term | undefined {
  const ends = ["begin", "end"].map((name) => {
    const groups = lookupOrder(info).map((base) =>
      overloadsOf(ownMembers(base, name, body.env.scope.symbols), receiverFor(body, { self: term }), body),
    );
    return choose(groups, { args: [] });
  });
  const [first, last] = ends.map((end) => (end instanceof Refusal ? undefined : end?.apply()));
  return first && last && between(first, last);
}

export const cursorItem = ({ type }: Term): ValueType | undefined => {
  const { cppName, args = [] } = T.classOf(type)?.template ?? {};
  return cppName === "mlir::Cursor" && args[0].kind === "type" ? args[0].type : undefined;
};

/** The items between two iterators. Undefined if the terms are not iterators. */
export function between(first: Term, last: Term): Term | undefined {
  const element = cursorItem(first);
  if (!element || !cursorItem(last)) return undefined;
  if (first.edge?.isEnd === false && last.edge?.isEnd && first.edge.list.code === last.edge.list.code)
    return first.edge.list;
  return { code: callRuntime("between", first.code, last.code), type: T.arrayOf(element), isFresh: true };
}

export function findList(given: Term, body: Body): Term | undefined {
  if (given.type.kind === "void") return undefined;
  const term = unwrap(closed(given));
  if (term.type.kind === "array") return { ...term, code: typedCode(term) };
  const converted = conversionsOf(term, body)
    .find(({ type }) => type.kind === "array")
    ?.apply();
  return (
    converted ?? (term.type.kind === "object" ? iterated(body.pin(term, "range"), term.type.class, body) : undefined)
  );
}

export const listOf = (term: Term, body: Body): Term =>
  findList(term, body) ?? refuse(term.open?.reason ?? `${describe(term.type)} is not a list`);

/** Replaces each pair of iterators among the arguments with a list, which is what our library takes. */
export function withRanges(name: string, args: readonly Term[]): readonly Term[] {
  const start = args.findIndex(
    (arg, index) => index >= (name === "insert" && args.length === 3 ? 1 : 0) && cursorItem(arg),
  );
  const range = start === -1 || start + 1 === args.length ? undefined : between(args[start], args[start + 1]);
  if (!range || /^(erase|distance|operator.*)$/.test(name)) return args;
  // A search returns an iterator. For a part of a list, that would point into a copy and not into the list.
  if (range.isFresh && !args[start].edge && /find|_element$|bound$/.test(name))
    refuse(`'${name}' is translated only for a whole list`);
  return [...args.slice(0, start), range, ...withRanges(name === "insert" ? "" : name, args.slice(start + 2))];
}
