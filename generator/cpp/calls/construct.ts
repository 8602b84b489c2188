// Constructors and braced lists.
import type { Code } from "../../support/code.js";
import { findType } from "../names/resolve.js";
import { Refusal, refuse, unlessRefused } from "../syntax/refusal.js";
import { lastPart, type Name, spell } from "../syntax/tree.js";
import { isSubclass } from "../types/classes.js";
import { describe } from "../types/spelling.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conversion, convert, explicitConversion, listOf, tupleOf, USER } from "../values/conversions.js";
import { copied } from "../values/copies.js";
import { integerConstant } from "../values/integers.js";
import { commonType } from "../values/operators.js";
import {
  absent,
  bool,
  type Conversion,
  closed,
  codeAs,
  enumConstant,
  open,
  ranked,
  type Term,
} from "../values/terms.js";
import { textConstant } from "../values/text.js";
import { objectLiteral } from "../values/typescript.js";
import { overloadsOf } from "./functions.js";
import { choose, mismatch } from "./overloads.js";
import { type Field, fieldsOf, ownFields } from "./structs.js";
import { constructorsOf, findList, receiverFor, withRanges } from "./user-conversions.js";

/** An item of a braced list that names its field: `.width = 8`. */
export interface Item extends Term {
  readonly designator?: string;
}

/** The value of `T()`. For a handle that is null. */
export function zeroOf(type: ValueType, body: Body): Term {
  return zero(type, body)?.apply() ?? refuse(`${describe(type)} has no value to start with`);
}

function zero(type: ValueType, body: Body): Conversion | undefined {
  const just = (term: Term | undefined): Conversion | undefined => term && ranked(0, () => term);
  switch (type.kind) {
    case "boolean":
      return just(bool("false"));
    case "integer":
      return just(integerConstant(0n, type));
    case "float":
      return just({ code: "0", type });
    case "string":
      return just({ ...textConstant(""), type });
    case "enum":
      return just(enumConstant(type.enum, 0n));
    case "array":
      if (type.length)
        return ranked(0, () =>
          construct(T.vectorOf(type.element), [integerConstant(BigInt(type.length ?? 0), T.INT)], body),
        );
      return just(
        type.typedArray ? { code: `new ${type.typedArray}()`, type } : { code: "[]", type, items: [], isFresh: true },
      );
    case "tuple":
      return ranked(0, () =>
        construct(
          type,
          type.items.map((item) => zeroOf(item, body)),
          body,
        ),
      );
    case "object":
      return (
        byConstructor(type, [], body) ??
        (T.natureOf(type) === "struct"
          ? aggregate(type.class, [], body)
          : just(T.isNullable(type) ? absent(type) : undefined))
      );
    case "optional":
      return just({ code: "undefined", type: T.optional(type) });
    default:
      return just(T.isNullable(type) ? absent(type) : undefined);
  }
}

function byConstructor(type: ValueType, args: readonly Term[], body: Body): Conversion | undefined {
  const overloads = overloadsOf(constructorsOf(type, body), receiverFor(body, { constructed: type }), body);
  const found = choose([overloads], { args });
  return found instanceof Refusal ? undefined : found;
}

/** The object literal for a struct. `given` supplies some fields, and the others get their defaults. */
export function structLiteral(
  info: ClassInfo,
  given: (field: Field) => Term | undefined,
  body: Body,
  spread: readonly Term[] = [],
): Term {
  const { symbols } = body.env.scope;
  const inherited = spread.flatMap(({ type }) =>
    type.kind === "object" ? fieldsOf(type.class, symbols).map(({ name }) => name) : [],
  );
  const entries = fieldsOf(info, symbols).flatMap((field): [string, Code][] => {
    const { name, type, node, scope } = field;
    if (type instanceof Refusal || inherited.includes(name) || node.script) return [];
    const initial = node.value;
    const value =
      given(field) ??
      (initial ? body.within({ scope, locals: new Map() }, () => body.evaluate(initial)) : zeroOf(type, body));
    const converted = closed(convert(value, type, body));
    return [[name, codeAs(node.type.reference ? converted : copied(converted), type)]];
  });
  const parts = spread.map((base) => `...${copied(base).code}`).map((code): [string, Code] => [code, code]);
  return { code: objectLiteral([...parts, ...entries]), type: T.objectOf(info), isFresh: true };
}

function aggregate(info: ClassInfo, items: readonly Item[], body: Body): Conversion | undefined {
  const { symbols } = body.env.scope;
  const bases = items.some(({ designator }) => designator) ? [] : info.bases().slice(0, items.length);
  const fields = ownFields(info, symbols);
  const values = items.slice(bases.length);
  const fieldOf = (item: Item, index: number): Field | undefined =>
    item.designator ? fields.find(({ name }) => name === item.designator) : fields[index];
  const types = [...bases.map(T.objectOf), ...values.map((item, index) => fieldOf(item, index)?.type)];
  const ways = items.map((item, index) => {
    const type = types[index];
    return type && !(type instanceof Refusal) ? conversion(item, type, body) : undefined;
  });
  if (ways.includes(undefined)) return undefined;
  return ranked(USER, () => {
    const spread = bases.flatMap((_, index) => ways[index]?.apply() ?? []);
    return structLiteral(
      info,
      (field) => values.find((item, index) => fieldOf(item, index)?.name === field.name),
      body,
      spread,
    );
  });
}

function construction(type: ValueType, args: readonly Item[], body: Body, isBraced: boolean): Conversion | undefined {
  const [first] = args;
  if (!first) return zero(type, body);
  if (type.kind === "optional") {
    const inner = args.length === 1 ? conversion(first, type, body) : construction(type.value, args, body, isBraced);
    return inner && ranked(inner.rank, () => convert(inner.apply(), type, body));
  }
  const [range, ...others] = withRanges("", args);
  if (others.length === 0 && args.length === 2) return construction(type, [range], body, false);
  if (type.kind === "array" && isBraced) {
    const written = listOf(args, { ...type, typedArray: undefined }, body);
    if (written && (written.rank < 2 * USER || args.length > 2))
      return ranked(written.rank, () => convert(written.apply(), type, body));
  }
  if (type.kind === "tuple" && args.length > 1) return tupleOf(args, type.items, body);
  const isCopy =
    args.length === 1 &&
    !first.designator &&
    first.type.kind === "object" &&
    type.kind === "object" &&
    isSubclass(first.type.class, type.class);
  const made = isCopy ? undefined : byConstructor(type, args, body);
  const converted = args.length === 1 && !first.designator ? explicitConversion(first, type, body) : undefined;
  const best =
    made && (!converted || made.rank < converted.rank + (first.open ? 0 : 0.01))
      ? made
      : converted && ranked(converted.rank, () => copied(converted.apply()));
  return (
    best ??
    (type.kind === "object" && T.natureOf(type) === "struct" && isBraced
      ? aggregate(type.class, args, body)
      : undefined)
  );
}

/** `T(args)` or `T{args}`. */
export function construct(type: ValueType, args: readonly Item[], body: Body, isBraced = false): Term {
  if (type.kind === "typescript" && args.length === 0)
    return open("a TypeScript type has no zero", (to) => (to.kind === "optional" ? zero(to, body) : undefined));
  return construction(type, args, body, isBraced)?.apply() ?? refuse(mismatch(describe(type), args));
}

/** A braced list. Its element type comes from its items, unless it is later converted to another type. */
export function bracedList(items: readonly Item[], body: Body): Term {
  const element = items.reduce<ValueType | undefined>(
    (type, item) => type && commonType(type, item.type),
    items[0] && T.declarable(items[0].type),
  );
  const isPlain =
    element &&
    element.kind !== "void" &&
    T.required(element).kind !== "void" &&
    items.every(({ type, pointee }) => type.kind !== "void" && !pointee);
  const natural = isPlain
    ? body.capture(() => unlessRefused(() => listOf(items, T.arrayOf(T.declarable(element)), body)?.apply()))
    : undefined;
  const reason =
    items.find((item) => item.open && !item.callable)?.open?.reason ??
    (items.length === 0 ? "'{}' has no type here" : "the items of a list do not have the type that is needed");
  const { open: typedByUse } = open(reason, (type) => {
    if (type.kind === "typescript")
      return natural?.result && ranked(USER, () => ({ code: natural.result?.code ?? "", type }));
    return construction(type, items, body, true);
  });
  return { code: "", type: T.VOID, ...(natural?.lines.length === 0 && natural.result), open: typedByUse };
}

const LISTS = /^(ArrayRef|SmallVector|vector|array|initializer_list|MutableArrayRef)$/;

/** A constructor whose template arguments are left to be deduced, or whose type is not known. */
export function constructNamed(name: Name, args: readonly Term[], body: Body, isBraced: boolean): Term {
  const { name: last, args: given } = lastPart(name);
  const type =
    given || !/^(optional|pair|tuple)$/.test(last) ? unlessRefused(() => findType(name, body.env.scope)) : undefined;
  if (type) return construct(type, args, body, isBraced);
  const reason = `the type '${spell(name)}' is not known`;
  const isList = LISTS.test(last);
  if (args.length === 0)
    return open(reason, (to) =>
      (isList ? T.required(to).kind === "array" : to.kind === "optional")
        ? zero(isList ? T.required(to) : to, body)
        : undefined,
    );
  if (given) refuse(reason);
  if (isList) {
    const [whole, ...rest] = withRanges("", args);
    const list =
      (!isBraced && rest.length === 0 && whole.type.kind !== "string" && findList(whole, body)) ||
      closed(bracedList(args, body));
    return list.type.kind === "array" && !last.includes("Ref")
      ? construct(T.vectorOf(list.type.element), [list], body)
      : list;
  }
  if (last === "optional") return convert(args[0], T.optional(T.declarable(closed(args[0]).type), "optional"), body);
  return last === "pair" || last === "tuple"
    ? construct(T.tupleOf(...args.map((arg) => T.declarable(closed(arg).type))), args, body)
    : refuse(reason);
}
