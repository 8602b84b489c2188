// C++'s conversions, between TypeScript's representations.
import { type Code, plainText, runtimeValue } from "../code.js";
import { isNameOnly, isSubclass, rootOf } from "./classes.js";
import { refuse } from "./refusal.js";
import {
  arrow,
  callRuntime,
  dot,
  getCall,
  infix,
  invoke,
  isIdentifier,
  isPath,
  mayBeLiteral,
  ternary,
} from "./syntax.js";
import { absent, bool, type Env, enumConstant, freshName, integerConstant, isAbsent, type Term } from "./terms.js";
import type { ClassInfo, EnumInfo, ValueType } from "./types.js";
import * as T from "./value-types.js";

export function coerce(term: Term, to: ValueType, env: Env): Term {
  const converted = tryCoerce(term, to, env);
  if (converted) return converted;
  if (term.open && term.type.kind === "void") refuse(term.open.reason);
  return refuse(`cannot convert ${T.describe(term.type)} to ${T.describe(to)}`);
}

export function tryCoerce(term: Term, to: ValueType, env: Env): Term | undefined {
  const from = term.type;
  if (term.open) return term.open.as(to);
  if (from.kind === "void" || term.iterator) return undefined;
  if (to.kind === "optional") return toOptional(term, to.value, env);
  if (to.kind === "boolean") return toBoolean(term, env);
  if (from.kind === "typescript") return fromTypeScript(term, from.code, to, env);
  if (to.kind === "typescript") {
    // Only the author of any other TypeScript type knows what fits it.
    const plain = PRIMITIVES.get(to.code);
    const value = plain ? tryCoerce(term, plain, env) : term;
    return value && { code: value.code, type: to };
  }
  if (from.kind === "optional") return isAbsent(term) ? undefined : tryCoerce(unwrap(term), to, env);
  const code = (text: Code | undefined): Term | undefined =>
    text === undefined ? undefined : { code: text, type: to };
  switch (to.kind) {
    case "integer":
      return toInteger(term, to);
    case "float":
      if (from.kind === "float") return code(to.width < from.width ? `Math.fround(${term.code})` : term.code);
      if (T.isInstanceType(from, "llvm::APFloat")) return code(invoke(term.code, "toNumber"));
      return from.kind === "integer" ? code(term.constant?.toString() ?? toInteger(term, T.INT)?.code) : undefined;
    case "string":
      if (T.isInstanceType(from, "StringAttr")) return code(dot(term.code, "value"));
      return from.kind === "string" ? term : undefined;
    case "enum":
      return toEnum(term, to.enum);
    case "array":
      return toArray(term, to, env);
    case "object":
      return code(toObject(term, to.class, env));
    default:
      return undefined;
  }
}

const PRIMITIVES = new Map([
  ["number", T.DOUBLE],
  ["bigint", T.APINT],
  ["string", T.STRING],
  ["boolean", T.BOOL],
]);

function fromTypeScript({ code }: Term, from: Code, to: ValueType, env: Env): Term | undefined {
  const wanted = T.typeScriptType(to);
  if (wanted === "unknown" || plainText(wanted) === plainText(from)) return { code, type: to };
  if (to.kind === "object")
    return to.class.family === "other" ? undefined : { code: callRuntime("cast", code, to.class.value), type: to };
  const plain = from === "number" && to.kind === "integer" ? T.INT : PRIMITIVES.get(from);
  return plain && tryCoerce({ code, type: plain }, to, env);
}

/** An optional value that C++ goes on to use. */
export function unwrap(term: Term): Term {
  if (term.type.kind !== "optional") return term;
  if (isAbsent(term)) refuse("a null value is used");
  return { code: callRuntime("present", term.code), type: term.type.value };
}

/** Gives `use` code that it may repeat. */
export function sharing(term: Term, env: Env, use: (term: Term, env: Env) => Term): Term {
  if (isPath(term.code) || term.constant !== undefined) return use(term, env);
  const [name, inner] = freshName("value", env);
  const { code, type } = use({ code: name, type: term.type }, inner);
  const parameter = T.required(term.type).kind === "enum" ? `${name}: ${T.typeScriptType(term.type)}` : name;
  return { code: `(${arrow([parameter], code)})(${term.code})`, type };
}

function toOptional(term: Term, to: ValueType, env: Env): Term | undefined {
  if (isAbsent(term)) return absent(to);
  const type = T.optional(to);
  if (term.type.kind !== "optional") {
    const value = tryCoerce(term, to, env);
    return value && { code: value.code, type };
  }
  const from = term.type.value;
  const sample = tryCoerce({ code: term.code, type: from }, to, env);
  if (!sample || sample.code === term.code) return sample && { code: term.code, type };
  return sharing(term, env, ({ code }, inner) => ({
    code: ternary(infix(code, "===", "undefined"), "undefined", coerce({ code, type: from }, to, inner).code),
    type,
  }));
}

function toBoolean(term: Term, env: Env): Term | undefined {
  const { code, type } = term;
  const differsFrom = (other: Code): Term => ({
    ...bool(infix(code, "!==", other)),
    opposite: infix(code, "===", other),
  });
  if (term.constant !== undefined) return bool(`${term.constant !== 0n}`);
  switch (type.kind) {
    case "boolean":
      return term;
    case "integer":
    case "float":
      // A comparison would narrow a path, and may be one that TypeScript rejects for a literal.
      return isPath(code) || mayBeLiteral(code) ? bool(`Boolean(${code})`) : differsFrom(T.isBig(type) ? "0n" : "0");
    case "enum":
      return toBoolean(enumToInteger(term, type.enum), env);
    case "optional": {
      if (isAbsent(term)) return bool("false");
      const narrows = isIdentifier(code) && !term.isMutable;
      const whenTrue = narrows ? [{ subject: code, type: type.value }] : [];
      const whenFalse = isPath(code) && !term.isMutable ? [{ subject: code, isAbsent: true }] : [];
      return { ...differsFrom("undefined"), whenTrue, whenFalse };
    }
    case "object":
      return bool("true");
    case "typescript":
      return bool(type.code === "boolean" ? code : `Boolean(${code})`);
    default:
      return undefined;
  }
}

function enumToInteger(term: Term, info: EnumInfo): Term {
  if (term.constant !== undefined) return integerConstant(term.constant, T.UINT64);
  return { code: invoke(info.value, "toInteger", term.code), type: T.UINT64 };
}

/** Only a constant wraps; `wrapped` does it for the rest, where C++ asks by a cast. */
function toInteger(term: Term, to: T.IntegerType): Term | undefined {
  const { code, type: from } = term;
  if (term.constant !== undefined) return { ...integerConstant(term.constant, to), bits: term.bits };
  const [one, zero] = T.isBig(to) ? ["1n", "0n"] : ["1", "0"];
  switch (from.kind) {
    case "integer":
      if (T.isBig(from) === T.isBig(to)) return { code, type: to, bits: to.width ? undefined : term.bits };
      return { code: T.isBig(to) ? `BigInt(${code})` : `Number(${code})`, type: to };
    case "boolean":
      if (code === "true" || code === "false") return integerConstant(code === "true" ? 1n : 0n, to);
      return { code: ternary(code, one, zero), type: to };
    case "enum":
      return toInteger(enumToInteger(term, from.enum), to);
    case "object":
      return T.isInstanceType(from, "IntegerAttr")
        ? toInteger({ code: dot(code, "value"), type: T.APINT }, to)
        : undefined;
    default:
      return undefined;
  }
}

/** `static_cast<to>(term)`. */
export function castTo(term: Term, to: ValueType, env: Env): Term {
  const from = term.type;
  if (to.kind !== "integer" || to.width === undefined || term.constant !== undefined) return coerce(term, to, env);
  if (from.kind === "float") return coerce({ code: `Math.trunc(${term.code})`, type: T.INT }, to, env);
  if (from.kind !== "integer") return coerce(term, to, env);
  const width = from.width ?? Infinity;
  const fits = from.signed === to.signed ? width <= to.width : to.signed && width < to.width;
  if (fits) return coerce(term, to, env);
  const code = `BigInt.as${to.signed ? "Int" : "Uint"}N(${to.width}, ${coerce(term, T.APINT, env).code})`;
  return coerce({ code, type: T.APINT }, to, env);
}

function toEnum(term: Term, info: EnumInfo): Term | undefined {
  const from = term.type;
  const type: ValueType = { kind: "enum", enum: info };
  if (from.kind === "enum") return from.enum.cppName === info.cppName ? term : undefined;
  if (from.kind === "object") {
    if (from.class.enum?.cppName === info.cppName) return { code: invoke(info.value, "fromAttr", term.code), type };
    const getter = from.class.getter?.("getValue");
    return getter?.type.kind === "enum" ? toEnum({ code: getter.read(term.code), type: getter.type }, info) : undefined;
  }
  if (from.kind !== "integer") return undefined;
  if (term.constant !== undefined) return enumConstant(info, term.constant);
  return { code: invoke(info.value, "fromInteger", T.isBig(from) ? term.code : `BigInt(${term.code})`), type };
}

/** An array as a plain one, whose elements are what its type says. */
export function plainArray(term: Term): Term {
  if (term.type.kind !== "array" || !term.type.typedArray) return term;
  const { element } = term.type;
  return { code: `Array.from(${term.code}${element.kind === "boolean" ? ", Boolean" : ""})`, type: T.arrayOf(element) };
}

export function listOf(items: readonly Term[], element: ValueType, env: Env): Term | undefined {
  const converted = items.flatMap((item) => tryCoerce(item, element, env) ?? []);
  if (converted.length < items.length) return undefined;
  return { code: `[${converted.map((item) => item.code).join(", ")}]`, type: T.arrayOf(element), items: converted };
}

function toArray(term: Term, to: T.ArrayType, env: Env): Term | undefined {
  const from = term.type;
  if (from.kind === "array" && to.typedArray && from.typedArray === to.typedArray) return term;
  if (to.typedArray) {
    const plain = toArray(term, T.arrayOf(to.element.kind === "boolean" ? T.INT : to.element), env);
    return plain && { code: `${to.typedArray}.from(${plain.code})`, type: to };
  }
  if (term.items) return listOf(term.items, to.element, env);
  // One value makes an `ArrayRef` of one.
  if (from.kind !== "array") {
    if (T.isInstanceType(from, "ArrayAttr") && T.classOf(to.element)?.family === "attribute") {
      return toArray({ code: dot(term.code, "value"), type: T.arrayOf(T.ATTRIBUTE) }, to, env);
    }
    return from.kind === to.element.kind ? listOf([term], to.element, env) : undefined;
  }
  const { code } = plainArray(term);
  if (T.isInstanceType(from.element, "Value") && T.classOf(to.element)?.cppName === "mlir::Type") {
    return { code: callRuntime("typesOf", code), type: to };
  }
  if (from.element.kind === "object" && to.element.kind === "boolean") return undefined;
  const [name, inner] = freshName("item", env);
  const item = tryCoerce({ code: name, type: from.element }, to.element, inner);
  return item && { code: item.code === name ? code : invoke(code, "map", arrow([name], item.code)), type: to };
}

function toObject(term: Term, to: ClassInfo, env: Env): Code | undefined {
  const { code, type: from } = term;
  if (from.kind === "object") {
    if (isSubclass(from.class, to)) return code;
    const pair = `${from.class.cppName} ${to.cppName}`;
    if (from.class.cppName === "mlir::VectorType::Builder")
      return toObject({ code, type: T.object("VectorType") }, to, env);
    if (pair === "mlir::VectorType mlir::VectorType::Builder" || pair === "mlir::Builder mlir::MLIRContext")
      return code;
    if (pair === "mlir::MLIRContext mlir::Builder") return code;
    if (rootOf(from.class).cppName !== rootOf(to).cppName) return undefined;
    const held = to.cppName.startsWith("mlir::TypedValue<") ? to.getter?.("getType")?.type : undefined;
    if (held?.kind === "object") return callRuntime("castValue", code, held.class.value);
    return isNameOnly(to) ? code : callRuntime("cast", code, to.value);
  }
  if (to.cppName === "llvm::APFloat" && (from.kind === "float" || from.kind === "integer")) {
    const format = dot(runtimeValue("floatFormats"), from.kind === "float" ? `f${from.width}` : "f64");
    return invoke(to.value, "fromNumber", format, coerce(term, T.DOUBLE, env).code);
  }
  if (to.cppName === "mlir::StringAttr" && from.kind === "string")
    return getCall(to.value, env.context, { value: code });
  return undefined;
}
