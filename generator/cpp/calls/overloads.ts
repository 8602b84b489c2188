// Picks the function that a call means.
import { attempt, Refusal, refuse } from "../syntax/refusal.js";
import { distanceTo } from "../types/classes.js";
import { describe, isSameType } from "../types/spelling.js";
import type { Binding, Generated, ParameterType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conversion } from "../values/conversions.js";
import { kept } from "../values/copies.js";
import { type Conversion, closed, codeAs, NOTHING, ranked, referenceTo, type Term } from "../values/terms.js";
import { parenthesize, withEffect } from "../values/typescript.js";

export interface Arguments {
  readonly args: readonly Term[];
  /** The template arguments that the call spells out. */
  readonly explicit?: readonly Binding[];
  /** Only a conversion of a lower rank will do. */
  readonly worstRank?: number;
}

/** Returns the call if the arguments fit, and undefined if not. Throws a `Refusal` if it cannot tell. */
export type Overload = (given: Arguments) => Conversion | undefined;

/**
 * Picks the best overload from the first group in which any fits. C++ would stop at the first group that has the name,
 * but it also looks in the namespaces of the arguments, and those are among the later groups.
 */
export function choose(groups: Iterable<readonly Overload[]>, given: Arguments): Conversion | Refusal | undefined {
  let refusal: Refusal | undefined;
  for (const group of groups) {
    let best: Conversion | undefined;
    for (const overload of group) {
      const match = attempt(() => overload(given));
      if (match instanceof Refusal) refusal ??= match;
      else if (match && (!best || match.rank < best.rank)) best = match;
    }
    if (best) return best;
    if (group.length > 0) refusal ??= NO_FIT;
  }
  return refusal;
}

const NO_FIT = new Refusal("");

/** Calls the best overload. Returns undefined if there is no function of that name. */
export function callBest(name: string, groups: Iterable<readonly Overload[]>, given: Arguments): Term | undefined {
  const best = choose(groups, given);
  if (!(best instanceof Refusal)) return best?.apply();
  const isUnknown = given.args.some(({ type, open, callable }) => type.kind === "void" && open && !callable);
  throw best === NO_FIT || isUnknown ? new Refusal(mismatch(name, given.args)) : best;
}

export function mismatch(name: string, args: readonly Term[]): string {
  const unknown = args.find((arg) => arg.type.kind === "void" && !arg.callable)?.open?.reason;
  return (
    unknown ??
    `'${name}' is not known for (${args.map(({ type, callable }) => (callable ? "a lambda" : describe(type))).join(", ")})`
  );
}

/** The conversion of an argument to a parameter. An argument that is passed by reference is not converted. */
export function passing(arg: Term, { type, isReference }: ParameterType, body: Body): Conversion | undefined {
  if (!isReference) return conversion(arg, type, body);
  const held = T.declarable(arg.place?.type ?? arg.type);
  const wanted = T.declarable(type);
  if (isSameType(held, wanted) || held.kind === "typescript") return ranked(0, () => arg);
  if (T.changesInPlace(type) && !arg.root && arg.type.kind !== "array") return conversion(arg, type, body);
  const distance = held.kind === "object" && wanted.kind === "object" ? distanceTo(held.class, wanted.class) : -1;
  return distance === -1 ? undefined : ranked(distance / 16, () => arg);
}

/** Combines the conversions of all arguments into one for the call. Its rank is the sum of theirs. */
export function together(
  parts: readonly (Conversion | undefined)[],
  { worstRank = Infinity }: Arguments,
  call: (args: readonly Term[]) => Term,
): Conversion | undefined {
  const ways = parts.filter((part) => part !== undefined);
  if (ways.length < parts.length || ways.some(({ rank }) => rank >= worstRank)) return undefined;
  return ranked(
    ways.reduce((sum, { rank }) => sum + rank, 0),
    () => call(ways.map((way) => way.apply())),
  );
}

export function generatedOverload(generated: Generated, self: Term | undefined, body: Body): Overload {
  const { parameters, result, isStatic, hasEffect } = generated;
  return (given) => {
    const { args } = given;
    if (args.length > parameters.length || parameters.slice(args.length).some(({ isOptional }) => !isOptional))
      return undefined;
    if (!isStatic && !self) return undefined;
    return together(
      args.map((arg, index) => passing(arg, parameters[index], body)),
      given,
      (values) => {
        const codes = values.map((value, index) => {
          const { type, isReference } = parameters[index];
          return isReference ? referenceTo(value) : codeAs(kept(closed(value)), type);
        });
        const code = generated.write(self ? parenthesize(self.code) : "", codes, () =>
          body.context([...values, ...(self ? [self] : [])]),
        );
        if (hasEffect || result.kind === "void") body.notes.add(body.notes, "has effect");
        if (result.kind !== "void")
          return body.narrowed({
            code: hasEffect ? withEffect(code) : code,
            type: result,
            isNonNull: isStatic && !hasEffect,
          });
        body.emit(`${code || refuse("a function does nothing that is known")};`);
        return NOTHING;
      },
    );
  };
}
