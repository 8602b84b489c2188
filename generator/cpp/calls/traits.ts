// What templates ask about types: `std::is_same_v<A, B>`, `std::numeric_limits<T>::max()`.
import { typeOfBinding } from "../names/fundamental-types.js";
import { bindArguments } from "../names/resolve.js";
import type { NameScope } from "../names/scope.js";
import { refuse } from "../syntax/refusal.js";
import { lastPart, type Name } from "../syntax/tree.js";
import { isSubclass } from "../types/classes.js";
import { isSameType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import { integerConstant } from "../values/integers.js";
import { bool, type Term } from "../values/terms.js";

const derives = (a: ValueType, b: ValueType): boolean =>
  a.kind === "object" && b.kind === "object" && isSubclass(a.class, b.class);

const TRAITS = new Map<string, (first: ValueType, ...others: ValueType[]) => boolean>([
  ["is_same", (a, b) => isSameType(a, b)],
  ["is_one_of", (a, ...others) => others.some((b) => isSameType(a, b))],
  ["is_base_of", (base, derived) => derives(derived, base)],
  ["is_integral", (a) => a.kind === "boolean" || (a.kind === "integer" && !a.enumeration)],
  ["is_signed", (a) => a.kind === "float" || (a.kind === "integer" && a.signed && !a.enumeration)],
  ["is_unsigned", (a) => a.kind === "boolean" || (a.kind === "integer" && !a.signed && !a.enumeration)],
  ["is_floating_point", (a) => a.kind === "float"],
  ["is_enum", (a) => a.kind === "enum" || (a.kind === "integer" && a.enumeration !== undefined)],
  ["is_void", (a) => a.kind === "void"],
]);

/** `is_same_v<...>`, `is_same<...>::value` or `is_same<...>()`. */
export function findTrait(name: Name, scope: NameScope): Term | undefined {
  const part = lastPart(name).name === "value" ? name.parts.at(-2) : lastPart(name);
  const test = part?.args && TRAITS.get(part.name.replace(/_v$/, ""));
  if (!part?.args || !test) return undefined;
  const [first, ...others] = bindArguments(part.args, scope).map(typeOfBinding);
  return bool(`${test(first, ...others)}`);
}

const FLOAT_LIMITS: Readonly<Record<string, readonly [single: number, double: number]>> = {
  max: [3.4028234663852886e38, Number.MAX_VALUE],
  lowest: [-3.4028234663852886e38, -Number.MAX_VALUE],
  min: [2 ** -126, 2 ** -1022],
  epsilon: [2 ** -23, Number.EPSILON],
  infinity: [Infinity, Infinity],
  quiet_NaN: [NaN, NaN],
};

export function findLimit(name: Name, scope: NameScope): Term | undefined {
  const owner = name.parts.at(-2);
  if (owner?.name !== "numeric_limits") return undefined;
  const type = typeOfBinding(bindArguments(owner.args ?? [], scope)[0]);
  const limit = lastPart(name).name;
  if (type.kind === "float" && Object.hasOwn(FLOAT_LIMITS, limit))
    return { code: String(FLOAT_LIMITS[limit][type.width === 32 ? 0 : 1]), type };
  if (type.kind !== "integer" || !type.width || !["min", "max", "lowest", "digits"].includes(limit))
    refuse("this numeric limit is not known");
  if (limit === "digits") return integerConstant(BigInt(type.width - Number(type.signed)), T.INT);
  const lowest = type.signed ? 2n ** BigInt(type.width - 1) : 0n;
  return integerConstant(limit === "max" ? lowest - 1n : lowest, type);
}
