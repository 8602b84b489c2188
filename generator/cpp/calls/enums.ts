// The functions that `mlir-tblgen` writes beside each enum.
import { findType } from "../names/resolve.js";
import { unlessRefused } from "../syntax/refusal.js";
import { lastPart, type Name } from "../syntax/tree.js";
import { shortName } from "../types/classes.js";
import type { Binding, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conditional } from "../values/choices.js";
import { condition, convert, enumToInteger } from "../values/conversions.js";
import { integerConstant, spanOf } from "../values/integers.js";
import { binary, unary } from "../values/operators.js";
import { absent, bool, type Term } from "../values/terms.js";
import { invoke } from "../values/typescript.js";

export function callEnumFunction(
  callee: Name,
  explicit: readonly Binding[],
  args: readonly Term[],
  body: Body,
): Term | undefined {
  const { name } = lastPart(callee);
  const [, verb, noun] = /^(stringify|symbolize|getMaxEnumValFor|bitEnum)(\w+)$/.exec(name) ?? [];
  if (!verb) return undefined;
  const given = [
    ...explicit.flatMap((each) => (each.kind === "type" ? each.type : [])),
    ...args.map((arg) => T.required(arg.type)),
  ];
  const byName = (): ValueType | undefined =>
    unlessRefused(() => findType({ ...callee, parts: [...callee.parts.slice(0, -1), { name: noun }] }, body.env.scope));
  const type = given.find(({ kind }) => kind === "enum") ?? byName();
  if (type?.kind !== "enum" || (verb !== "bitEnum" && noun !== "Enum" && noun !== shortName(type.enum.cppName)))
    return undefined;
  const { value, cases } = type.enum;
  if (verb === "getMaxEnumValFor")
    return integerConstant(spanOf(0n, ...cases.map((each) => each.value))[1], T.UNSIGNED);
  const [first, second] = args;
  if (!first) return undefined;
  if (verb === "stringify")
    return { code: invoke(value, "stringify", convert(first, type, body).code), type: T.STRING };
  if (verb === "symbolize") {
    const result = T.optional(type, "optional");
    if (first.type.kind !== "integer")
      return { code: invoke(value, "symbolize", convert(first, T.STRING, body).code), type: result };
    const bits = body.pin(
      convert(convert(first, T.integer(Math.max(type.enum.width, 8), false), body), T.UINT64, body),
      "bits",
    );
    return conditional(
      bool(invoke(value, "isValid", bits.code)),
      () => convert(bits, type, body),
      () => absent(),
      body,
      result,
    );
  }
  if (!second) return undefined;
  const [all, some] = [first, second].map((arg) => body.pin(convert(arg, type, body), "flags"));
  const [bits, wanted] = [all, some].map((each) => enumToInteger(each, type.enum));
  if (noun === "ContainsAny") return condition(binary("&", bits, wanted, body), body);
  if (noun === "ContainsAll") return binary("==", binary("&", bits, wanted, body), wanted, body);
  const cleared = (): Term => binary("&", all, unary("~", some, body), body);
  if (noun === "Clear") return cleared();
  return noun === "Set"
    ? conditional(
        args[2] ? condition(args[2], body) : bool("true"),
        () => binary("|", all, some, body),
        cleared,
        body,
        type,
      )
    : undefined;
}
