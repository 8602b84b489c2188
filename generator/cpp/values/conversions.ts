// C++'s implicit conversions, between TypeScript's representations. A handle that may be null stays optional through them.
import { type Code, plainText } from "../../support/code.js";
import { refuse } from "../syntax/refusal.js";
import { distanceTo, isInstanceType, rootOf } from "../types/classes.js";
import { describe, isInterchangeable, isSameType, typeScriptType } from "../types/spelling.js";
import type {
  ArrayType,
  ClassInfo,
  EnumInfo,
  IntegerType,
  OptionalType,
  StatusType,
  ValueType,
} from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "./body.js";
import { copied } from "./copies.js";
import { convertInteger, convertKeepingNumber, integerConstant, isInteger, truncated } from "./integers.js";
import {
  absent,
  bool,
  type Conversion,
  closed,
  codeAs,
  enumConstant,
  isAbsent,
  not,
  ranked,
  retyped,
  type Term,
  truthOf,
  unwrap,
} from "./terms.js";
import {
  arrow,
  callRuntime,
  dot,
  hasEffect,
  infix,
  invoke,
  isCheap,
  isIdentifier,
  isLiteral,
  isPath,
  ternary,
} from "./typescript.js";

/**
 * The ranks of conversions; lower fits better. `LENIENT` ones are not C++'s, but the model's looser types need them.
 */
export const [EXACT, PROMOTION, STANDARD, USER, LENIENT] = [0, 1, 2, 4, 8];

export function convert(term: Term, to: ValueType, body: Body): Term {
  const found = conversion(term, to, body);
  if (found) return found.apply();
  if (term.open && term.type.kind === "void") refuse(term.open.reason);
  return refuse(`cannot convert ${describe(term.type)} to ${describe(to)}`);
}

export const condition = (term: Term, body: Body): Term => convert(term, T.BOOL, body);

export function conversion(term: Term, to: ValueType, body: Body): Conversion | undefined {
  const opened = term.open?.to(to);
  if (opened || term.type.kind === "void") return opened;
  const { view } = term;
  if (view && view.type.kind === to.kind && to.kind !== term.type.kind) return after(conversion(view, to, body), USER);
  return builtIn(term, to, body) ?? body.engine.userConversion(term, to, body) ?? lenient(term, to, body);
}

const same = (term: Term, rank = EXACT): Conversion => ranked(rank, () => term);

function after(
  first: Conversion | undefined,
  extra: number,
  next: (term: Term) => Term = (term) => term,
): Conversion | undefined {
  return first && ranked(first.rank + extra, () => next(first.apply()));
}

function builtIn(term: Term, to: ValueType, body: Body): Conversion | undefined {
  const from = term.type;
  if (to.kind === "typescript" || from.kind === "typescript") return acrossTypeScript(term, to, body);
  if (to.kind === "optional") return toOptional(term, to, body);
  if (to.kind === "boolean") return toBoolean(term, body);
  if (to.kind === "status") return toStatus(term, to, body);
  if (from.kind === "optional") return fromOptional(term, from, to, body);
  switch (to.kind) {
    case "integer":
      return toInteger(term, to);
    case "float":
      return toFloat(term, to.width);
    case "string":
      return from.kind === "string"
        ? same({ ...term, type: to }, from.spelling === to.spelling ? EXACT : 0.5)
        : undefined;
    case "enum":
      return from.kind === "enum" && isSameType(from, to) ? same(term) : undefined;
    case "array":
      return toArray(term, to, body);
    case "tuple":
      return toTuple(term, to.items, body);
    case "object": {
      const distance = from.kind === "object" ? distanceTo(from.class, to.class) : -1;
      return distance === -1 ? undefined : same(distance === 0 ? term : { ...term, type: to }, distance / 16);
    }
    case "pointer": {
      const [held, wanted] = [from.kind === "pointer" ? T.required(from.target) : T.VOID, T.required(to.target)];
      const fits =
        isSameType(held, wanted) ||
        (held.kind === "object" && wanted.kind === "object" && distanceTo(held.class, wanted.class) !== -1);
      return fits ? ranked(EXACT, () => (term.pointee && !isSameType(held, wanted) ? closed(term) : term)) : undefined;
    }
    case "function":
      if (from.kind !== "function" || from.parameters.length !== to.parameters.length) return undefined;
      return isInterchangeable(from, to) ? same(term) : body.engine.asFunction(term, to, body);
    default:
      return undefined;
  }
}

const PRIMITIVES = new Map([
  ["number", T.DOUBLE],
  ["bigint", T.WIDTHLESS],
  ["string", T.STRING],
  ["boolean", T.BOOL],
]);

/** Converts to or from a type that is written in TypeScript. Its author is trusted that the value fits. */
function acrossTypeScript(term: Term, to: ValueType, body: Body): Conversion | undefined {
  const from = term.type;
  if (from.kind !== "typescript") {
    const primitive = to.kind === "typescript" ? PRIMITIVES.get(to.code) : undefined;
    return after(primitive ? conversion(term, primitive, body) : same(term), LENIENT, (value) => ({
      code: closed(value).code,
      type: to,
    }));
  }
  const wanted = T.required(to);
  if (plainText(typeScriptType(wanted)) === plainText(from.code) || typeScriptType(wanted) === "unknown")
    return same({ code: term.code, type: to });
  if (to.kind === "boolean") return same(bool(`Boolean(${term.code})`), LENIENT);
  if (wanted.kind === "object" && wanted.class.family !== "other")
    return same({ code: callRuntime("cast", term.code, wanted.class.value), type: wanted }, LENIENT);
  const primitive = from.code === "number" && wanted.kind === "integer" ? T.INT : PRIMITIVES.get(from.code);
  return primitive && conversion({ code: term.code, type: primitive }, to, body);
}

/** Applies `change` to an optional's value, if it has one. */
function mapOptional(term: Term, type: OptionalType, body: Body, change: (value: Term) => Term): Term {
  const value = T.required(term.type);
  const sample = body.capture(() => change({ code: term.code, type: value })).result;
  if (sample.code === term.code) return { ...term, type: T.optional(sample.type, type.wrapper), place: undefined };
  const { code } = hasEffect(term.code) || !isCheap(term.code) ? body.pin(term) : term;
  return { code: ternary(infix(code, "===", "undefined"), "undefined", change({ code, type: value }).code), type };
}

function fromOptional(term: Term, from: OptionalType, to: ValueType, body: Body): Conversion | undefined {
  if (isAbsent(term) && from.value.kind === "void") return T.isNullable(to) ? same(absent(to), STANDARD) : undefined;
  if (from.wrapper || !T.isNullable(from.value) || !T.isNullable(to)) return undefined;
  const inner = conversion({ code: term.code, type: from.value }, to, body);
  return (
    inner &&
    ranked(inner.rank, () =>
      isAbsent(term) ? absent(to) : mapOptional(term, T.optional(to), body, (value) => convert(value, to, body)),
    )
  );
}

function toOptional(term: Term, to: OptionalType, body: Body): Conversion | undefined {
  const from = term.type;
  if (isAbsent(term) && (from.kind !== "optional" || from.value.kind === "void" || from.wrapper || !to.wrapper))
    return same({ code: "undefined", type: T.optional(to) }, PROMOTION);
  const isNullHandle = from.kind === "optional" && !from.wrapper && T.isNullable(from.value);
  if (from.kind === "optional" && !from.isEngaged && !(isNullHandle && to.wrapper === "FailureOr")) {
    const inner = conversion({ code: term.code, type: from.value }, to.value, body);
    if (inner && isSameType(from.value, to.value) && term.maybe) return same({ ...term, type: to });
    if (inner)
      return ranked(inner.rank, () =>
        mapOptional(term, T.optional(to), body, (value) => convert(value, to.value, body)),
      );
  }
  const value = from.kind === "optional" && from.isEngaged ? unwrap(term) : term;
  const direct = to.wrapper === "FailureOr" && isFailure(value) ? undefined : conversion(value, to.value, body);
  const engaged = (result: Term): Term => {
    if (!to.wrapper && T.isNullable(to.value)) return result;
    // An optional that holds a null handle cannot be represented, so a null throws and does not become an empty one.
    const held = unwrap(result);
    return {
      code: held.code,
      type: { ...to, value: held.type.kind === "integer" ? to.value : held.type, isEngaged: true },
      isFresh: held.isFresh,
      root: held.root,
      maybe: { test: bool("true"), value: held },
    };
  };
  if (direct) return after(direct, from === value.type && to.wrapper ? USER : 0, engaged);
  if (to.wrapper !== "FailureOr") return undefined;
  return after(conversion(term, T.STATUS, body), USER, (failure) => {
    body.discard(failure);
    return { code: "undefined", type: to };
  });
}

const isFailure = ({ type }: Term): boolean => type.kind === "status" || isInstanceType(type, "InFlightDiagnostic");

/** The condition that an optional has a value, or that a handle is not null. */
export function presence(term: Term): Term {
  const { code, type } = term;
  if (term.maybe) return term.maybe.test;
  if (isAbsent(term)) return bool("false");
  const isNonNull = type.kind === "optional" ? type.isEngaged : term.isNonNull || term.pointee;
  if (isNonNull) return hasEffect(code) ? bool(infix(code, "!==", "undefined")) : bool("true");
  const facts = isPath(code) ? { whenTrue: [{ subject: code, isPresent: true }] } : {};
  return { ...bool(infix(code, "!==", "undefined")), opposite: infix(code, "===", "undefined"), ...facts };
}

function toBoolean(term: Term, body: Body): Conversion | undefined {
  const { code, type } = term;
  if (type.kind === "boolean") return same(term);
  if (type.kind === "status")
    return same(type.isParseResult ? not(retyped(term, T.BOOL)) : retyped(term, T.BOOL), USER);
  if (type.kind === "optional" || T.isNullable(type)) {
    return ranked(LENIENT, () => {
      if (isIdentifier(code)) body.notes.add(term.root, "is tested");
      return presence(term);
    });
  }
  if (type.kind === "enum") return ranked(LENIENT, () => condition(enumToInteger(term, type.enum), body));
  if (type.kind !== "integer" && type.kind !== "float") return undefined;
  if (term.constant !== undefined) return same(bool(`${term.constant !== 0n}`), STANDARD);
  const zero = T.isBig(type) ? "0n" : "0";
  // Avoids `!==`, which narrows a path, and which TypeScript rejects if it knows the result. `Boolean` is wrong for
  // NaN.
  const isKnown = isPath(code) || isLiteral(code) || code.includes(" ? ");
  if (isKnown)
    return same(
      type.kind === "integer" ? bool(`Boolean(${code})`) : not(bool(callRuntime("equal", code, zero))),
      STANDARD,
    );
  return same({ ...bool(infix(code, "!==", zero)), opposite: infix(code, "===", zero) }, STANDARD);
}

function toStatus(term: Term, to: StatusType, body: Body): Conversion | undefined {
  const from = term.type;
  if (from.kind === "status")
    return same(retyped(term, to), from.isParseResult === to.isParseResult ? EXACT : PROMOTION);
  if (from.kind === "optional" && from.wrapper === "FailureOr") return ranked(USER, () => retyped(presence(term), to));
  if (from.kind === "boolean") return same(retyped(term, to), LENIENT);
  return from.kind === "optional" && from.value.kind === "status" && from.isEngaged
    ? conversion(unwrap(term), to, body)
    : undefined;
}

export function enumToInteger(term: Term, info: EnumInfo): Term {
  const type = T.integer(Math.max(8, 2 ** Math.ceil(Math.log2(info.width))), false);
  if (term.constant !== undefined) return integerConstant(term.constant, type);
  const range = [0n, info.cases.reduce((all, { value }) => all | value, 0n)] as const;
  return convertKeepingNumber({ code: invoke(info.value, "toInteger", term.code), type: { ...T.UINT64, range } }, type);
}

function toInteger(term: Term, to: IntegerType): Conversion | undefined {
  const from = term.type;
  if (isInteger(term)) {
    const { enumeration, width } = term.type;
    const isSame = isSameType(from, to);
    const rank = isSame
      ? EXACT
      : to.enumeration || enumeration?.isScoped
        ? undefined
        : width === undefined || to.width === undefined
          ? USER
          : (enumeration || width < 32) && isSameType(to, T.INT)
            ? PROMOTION
            : STANDARD;
    return rank === undefined || (width === undefined && !isSame)
      ? undefined
      : ranked(rank, () => convertInteger(term, to));
  }
  if (to.enumeration) return undefined;
  if (from.kind === "float")
    return to.width ? ranked(STANDARD + 1, () => convertInteger(truncated(term.code, to), to)) : undefined;
  if (from.kind !== "boolean") return undefined;
  const [truth, suffix] = [truthOf(term), T.isBig(to) ? "n" : ""];
  const value =
    truth === undefined
      ? { code: `${suffix ? "BigInt" : "Number"}(${term.code})`, type: { ...to, range: [0n, 1n] as const } }
      : integerConstant(BigInt(truth), to);
  return same(value, isSameType(to, T.INT) ? PROMOTION : STANDARD);
}

export const floatLiteral = (value: number): Code => (Object.is(value, -0) ? "-0" : String(value));

function toFloat(term: Term, width: 32 | 64): Conversion | undefined {
  const { code, type: from, constant } = term;
  const type: ValueType = { kind: "float", width };
  const rounded = (exact: Code): Term => ({
    code:
      width === 64 ? exact : /^-?\d+$/.test(exact) && Math.fround(+exact) === +exact ? exact : `Math.fround(${exact})`,
    type,
  });
  if (from.kind === "float")
    return same(
      from.width > width ? rounded(code) : { code, type },
      from.width === width ? EXACT : from.width < width ? PROMOTION : STANDARD,
    );
  if (from.kind === "boolean") return same({ code: `Number(${code})`, type }, STANDARD + 1);
  if (from.kind !== "integer" || from.width === undefined || from.enumeration?.isScoped) return undefined;
  if (!T.isBig(from) || (constant !== undefined && BigInt(Number(constant)) === constant))
    return same(rounded(constant?.toString() ?? code), STANDARD + 1);
  return same({ code: width === 64 ? `Number(${code})` : callRuntime("nearestFloat", code), type }, STANDARD + 1);
}

/** Converts the items of a list literal. */
export function listOf(items: readonly Term[], type: ArrayType, body: Body): Conversion | undefined {
  const parts = items.flatMap((item) => conversion(item, type.element, body) ?? []);
  if (parts.length < items.length) return undefined;
  return ranked(Math.max(0, ...parts.map(({ rank }) => rank)), () => {
    const converted = parts.map((part) => copied(closed(part.apply())));
    return {
      code: `[${converted.map((item) => codeAs(item, type.element)).join(", ")}]`,
      type,
      items: converted,
      isFresh: true,
    };
  });
}

/** A typed array as a plain one, whose elements are what its type says. */
export function plainArray(term: Term): Term {
  if (term.type.kind !== "array" || !term.type.typedArray) return term;
  const { element } = term.type;
  return {
    code: element.kind === "boolean" ? `Array.from(${term.code}, Boolean)` : `[...${term.code}]`,
    type: T.arrayOf(element),
    isFresh: true,
  };
}

function toArray(term: Term, to: ArrayType, body: Body): Conversion | undefined {
  const from = term.type;
  if (to.typedArray) {
    if (from.kind === "array" && from.typedArray === to.typedArray) return same(term);
    const plain = conversion(term, T.arrayOf(to.element.kind === "boolean" ? T.INT : to.element), body);
    return after(plain, 0, ({ code }) => ({ code: `${to.typedArray}.from(${code})`, type: to }));
  }
  if (from.kind !== "array") {
    // One value makes an `ArrayRef` of one.
    const isItem =
      !to.isMutable && T.required(from).kind === T.required(to.element).kind && !isInstanceType(from, "ArrayAttr");
    const single = isItem ? listOf([term], to, body) : undefined;
    const isTyped = isInstanceType(from, "Value") && T.classOf(to.element)?.cppName === "mlir::Type";
    return single && single.rank < USER
      ? after(single, USER)
      : isTyped
        ? listOf([{ code: dot(term.code, "type"), type: to.element }], to, body)
        : undefined;
  }
  if (term.items && !isSameType(from.element, to.element)) return listOf(term.items, to, body);
  const source = plainArray(term);
  if (isInstanceType(from.element, "Value") && T.classOf(to.element)?.cppName === "mlir::Type")
    return same({ code: callRuntime("typesOf", source.code), type: to, isFresh: true }, USER);
  const isUnlike =
    from.element.kind !== to.element.kind &&
    from.element.kind !== "typescript" &&
    T.required(from.element).kind !== T.required(to.element).kind;
  const item =
    isUnlike && to.element.kind !== "string"
      ? undefined
      : conversion({ code: "item", type: from.element }, to.element, body);
  if (!item) return undefined;
  return ranked(item.rank * 2 + (Boolean(from.isMutable) === Boolean(to.isMutable) ? 0 : 0.25), () => {
    const [name, changed] = body.capture(() => {
      const code = body.fresh("item");
      return [code, codeAs(convert({ code, type: from.element }, to.element, body), to.element)];
    }).result;
    if (changed !== name) return { code: invoke(source.code, "map", arrow([name], changed)), type: to, isFresh: true };
    if (!to.isMutable || from.isMutable || source.items) return { ...source, type: to };
    return copied({ code: source.code, type: { ...to, isView: false } });
  });
}

export function tupleOf(items: readonly Term[], types: readonly ValueType[], body: Body): Conversion | undefined {
  const parts =
    types.length === items.length ? items.flatMap((item, index) => conversion(item, types[index], body) ?? []) : [];
  if (parts.length !== types.length) return undefined;
  return ranked(Math.max(0, ...parts.map(({ rank }) => rank)), () => {
    const converted = parts.map((part) => copied(closed(part.apply())));
    const code = `[${converted.map((item, index) => codeAs(item, types[index])).join(", ")}]`;
    return {
      code: callRuntime("tuple", code.slice(1, -1)),
      type: T.tupleOf(...types),
      items: converted,
      isFresh: true,
    };
  });
}

function toTuple(term: Term, types: readonly ValueType[], body: Body): Conversion | undefined {
  const from = term.type;
  if (from.kind !== "tuple") return undefined;
  if (isInterchangeable(from, T.tupleOf(...types))) return same(term);
  const itemsOf = ({ code, items }: Term): readonly Term[] =>
    items ?? from.items.map((type, index) => ({ code: `${code}[${index}]`, type }));
  const trial = tupleOf(itemsOf(term), types, body);
  return (
    trial &&
    ranked(trial.rank, () => tupleOf(itemsOf(term.items ? term : body.pin(term, "pair")), types, body)?.apply() ?? term)
  );
}

function lenient(term: Term, to: ValueType, body: Body): Conversion | undefined {
  const { code, type: from } = term;
  if (from.kind === "optional")
    return isAbsent(term) || to.kind === "optional"
      ? undefined
      : after(conversion(unwrap(term), to, body), from.wrapper ? LENIENT : 0);
  if (from.kind === "pointer" && term.pointee && T.natureOf(to) === "entity")
    return after(conversion(term.pointee, to, body), LENIENT);
  if (from.kind === "enum" && to.kind === "integer")
    return after(conversion(enumToInteger(term, from.enum), to, body), LENIENT);
  if (to.kind === "enum") return toEnum(term, to.enum, body);
  if (isInstanceType(from, "IntegerAttr") && to.kind === "integer" && !to.enumeration)
    return same(convertInteger({ code: dot(code, "value"), type: T.WIDTHLESS }, to), LENIENT * 2);
  if (from.kind !== "object" || to.kind !== "object" || T.natureOf(to) === "struct") return undefined;
  const isRelated = rootOf(from.class).cppName === rootOf(to.class).cppName;
  return isRelated
    ? ranked(LENIENT + (distanceTo(to.class, from.class) === -1 ? LENIENT : 0), () => ({
        code: checkedCast(code, to.class),
        type: to,
        isNonNull: true,
      }))
    : undefined;
}

export function checkedCast(code: Code, to: ClassInfo): Code {
  const held = to.template?.cppName === "mlir::TypedValue" ? to.template.args[0] : undefined;
  if (held?.kind === "type")
    return held.type.kind === "object" && held.type.class.cppName !== "mlir::Type"
      ? callRuntime("castValue", code, held.type.class.value)
      : code;
  return to.knownOnly ? code : callRuntime("cast", code, to.value);
}

function toEnum(term: Term, info: EnumInfo, body: Body): Conversion | undefined {
  const { code, type: from, constant } = term;
  const type: ValueType = { kind: "enum", enum: info };
  if (from.kind === "object") {
    if (from.class.enum?.cppName === info.cppName)
      return same({ code: invoke(info.value, "fromAttr", code), type }, LENIENT);
    const getter = from.class.getter?.("getValue");
    return getter && isSameType(getter.type, type) ? same({ code: getter.read(code), type }, LENIENT) : undefined;
  }
  if (!isInteger(term)) return undefined;
  const known = constant === undefined ? undefined : enumConstant(info, BigInt.asUintN(info.width, constant));
  if (constant !== undefined) return known && same(known, LENIENT * 2);
  const bits = T.integer(info.width > 32 ? 64 : 32, false);
  return ranked(LENIENT * 2, () => ({
    code: invoke(info.value, "fromInteger", convert(convertKeepingNumber(term, bits), T.UINT64, body).code),
    type,
  }));
}

/** `static_cast<to>(term)` of a value that needs no constructor. */
export function explicitConversion(given: Term, to: ValueType, body: Body): Conversion | undefined {
  const term =
    given.type.kind === "enum" && !isSameType(given.type, to) ? enumToInteger(given, given.type.enum) : given;
  if (isInteger(term) && to.kind === "integer" && term.type.width !== undefined)
    return ranked(STANDARD, () => convertKeepingNumber(term, to));
  if (isInteger(term) && term.type.enumeration)
    return conversion({ ...term, type: { ...term.type, enumeration: undefined } }, to, body);
  if (to.kind === "integer" && to.enumeration)
    return after(conversion(term, { ...to, enumeration: undefined }, body), 0, (value) => ({ ...value, type: to }));
  return conversion(term, to, body);
}
