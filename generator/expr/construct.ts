// Constructors, braced lists, and the `get` of declared attributes and types.
import { between } from "./api/ranges.js";
import { shortName } from "./classes.js";
import { castTo, coerce, listOf, tryCoerce } from "./convert.js";
import { commonType } from "./operators.js";
import { refuse } from "./refusal.js";
import { isListName, libraryName, resolveTypeNode } from "./resolve.js";
import { getCall, invoke } from "./syntax.js";
import { absent, bool, type Env, enumConstant, integerConstant, open, type Term } from "./terms.js";
import { type Name, spell } from "./tree.js";
import type { ClassInfo, ValueType } from "./types.js";
import * as T from "./value-types.js";

/** What `T()` is. A handle's is null. */
export function zeroOf(type: ValueType): Term | undefined {
  switch (type.kind) {
    case "boolean":
      return bool("false");
    case "integer":
      return integerConstant(0n, type);
    case "float":
      return { code: "0", type };
    case "string":
      return { code: '""', type };
    case "enum":
      return enumConstant(type.enum, 0n);
    case "array":
      return type.typedArray ? { code: `new ${type.typedArray}()`, type } : { code: "[]", type, items: [] };
    case "object":
    case "optional":
      return absent(type);
    default:
      return undefined;
  }
}

function emptyValue(reason: string, env: Env): Term {
  return open(reason, (type) => {
    const zero = zeroOf(type);
    return zero && tryCoerce(zero, type, env);
  });
}

/** A list has the type of its items, until its use gives it another. */
export function bracedList(items: readonly Term[], env: Env): Term {
  if (items.length === 0) return emptyValue("'{}' has no type here", env);
  const range = items.length === 2 ? between(items[0], items[1]) : undefined;
  if (range) return range;
  const as = (type: ValueType): Term | undefined => {
    const wanted = T.required(type);
    if (wanted.kind === "typescript") return natural && { code: natural.code, type };
    if (wanted.kind !== "array") return items.length === 1 ? tryCoerce(items[0], type, env) : undefined;
    const list = listOf(items, wanted.element, env) ?? (items.length === 1 ? items[0] : undefined);
    return list && tryCoerce(list, type, env);
  };
  const element = items.reduce<ValueType | undefined>(
    (type, item) => type && commonType(type, item.type),
    items[0].type,
  );
  const natural = element && listOf(items, element, env);
  const reason =
    items.find((item) => item.open)?.open?.reason ?? "the items of a list do not have the type that is needed";
  return { ...open(reason, as), ...natural };
}

/** `T(args)` or `T{args}`. */
export function construct(name: Name, args: readonly Term[], env: Env, isBraced = false): Term {
  const type = resolveTypeNode(name, env);
  if (type) return constructType(type, args, env, isBraced);
  const reason = `the type '${spell(name)}' is not known`;
  if (args.length === 0) {
    const isEmpty = (wanted: ValueType): boolean =>
      isListName(name) ? T.required(wanted).kind === "array" : wanted.kind === "optional";
    return open(reason, (wanted) =>
      isEmpty(wanted) ? zeroOf(isListName(name) ? T.required(wanted) : wanted) : undefined,
    );
  }
  // The element type is deduced.
  if (isListName(name) && (isBraced || args.length === 1)) {
    return !isBraced && args[0].type.kind === "array" ? args[0] : bracedList(args, env);
  }
  return libraryName(name) === "optional" && args.length === 1 ? args[0] : refuse(reason);
}

export function constructType(type: ValueType, args: readonly Term[], env: Env, isBraced = false): Term {
  if (args.length === 0) {
    return (
      zeroOf(type) ??
      open(`${T.describe(type)} has no zero`, (wanted) => (wanted.kind === "optional" ? absent(wanted) : undefined))
    );
  }
  if (type.kind === "array" && (isBraced || args[0].iterator)) return coerce(bracedList(args, env), type, env);
  if (type.kind === "array" && args[0].type.kind === "integer") {
    // `SmallVector(n)` and `ArrayRef(item)` look alike.
    if (args.length !== 2) refuse("a list that is made from one integer is not translated");
    const [length, item] = [coerce(args[0], T.INT, env), coerce(args[1], type.element, env)];
    return { code: `new Array<${T.typeScriptType(type.element)}>(${length.code}).fill(${item.code})`, type };
  }
  if (type.kind === "integer" && type.width === undefined && args.length > 1) return apInt(args[0], args[1], env);
  if (args.length > 1) refuse(`this constructor of ${T.describe(type)} is not known`);
  return castTo(args[0], type.kind === "object" && args[0].type.kind === "optional" ? T.optional(type) : type, env);
}

function apInt(widthTerm: Term, valueTerm: Term, env: Env): Term {
  const width = coerce(widthTerm, T.INT, env);
  const value = coerce(valueTerm, T.APINT, env);
  const reading = (wrap: "asIntN" | "asUintN"): Term =>
    width.constant !== undefined && value.constant !== undefined
      ? integerConstant(BigInt[wrap](Number(width.constant), value.constant), T.APINT)
      : { code: invoke("BigInt", wrap, width.code, value.code), type: T.APINT };
  return { ...value, bits: { width, signed: reading("asIntN"), unsigned: reading("asUintN") } };
}

export const withoutContext = (args: readonly Term[]): readonly Term[] =>
  args.length > 0 && T.isInstanceType(args[0].type, "MLIRContext") ? args.slice(1) : args;

/** `T::get(...)` of a declared class, over its parameters. Undefined if it has no such `get`. */
export function getDeclared(info: ClassInfo, allArgs: readonly Term[], env: Env): Term | undefined {
  const args = withoutContext(allArgs);
  const type = T.objectOf(info);
  if (info.enum && args.length === 1) {
    const value = coerce(args[0], { kind: "enum", enum: info.enum }, env);
    return { code: invoke(info.enum.value, "toAttr", env.context, value.code), type };
  }
  const parameters = info.parameters?.();
  if (!parameters) return undefined;
  const isMissing = parameters
    .slice(args.length)
    .some((parameter) => !parameter.hasDefault && parameter.type.kind !== "optional");
  if (isMissing || args.length > parameters.length) {
    refuse(`'${shortName(info.cppName)}::get' is given ${args.length} values for ${parameters.length} parameters`);
  }
  const fields = args.map((arg, index) => [parameters[index].name, coerce(arg, parameters[index].type, env).code]);
  return {
    code: getCall(info.value, env.context, parameters.length === 0 ? undefined : Object.fromEntries(fields)),
    type,
  };
}
