// `TypeSwitch` and `StringSwitch`. Their cases are gathered while translating, and become a chain of tests.
import { refuse } from "../syntax/refusal.js";
import { describe } from "../types/spelling.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conditional, logical } from "../values/choices.js";
import { conversion, convert } from "../values/conversions.js";
import { equality } from "../values/operators.js";
import { bool, type MemberCall, NOTHING, ranked, type Term } from "../values/terms.js";
import { callRuntime, invoke } from "../values/typescript.js";
import { castTo, isAnyOf } from "./casts.js";
import { callValue } from "./members.js";

interface Case {
  test(): Term;
  value(): Term;
}

type CasesOf = (name: string, call: MemberCall) => readonly Case[] | undefined;

function chain(
  result: ValueType,
  cases: readonly Case[],
  casesOf: CasesOf,
  otherwise: (given: Term) => Term,
  body: Body,
): Term {
  const decide = (last: () => Term, rest = cases): Term => {
    const [first, ...others] = rest;
    if (first) return conditional(first.test(), first.value, () => decide(last, others), body, result);
    return conditional(bool("true"), last, last, body, result);
  };
  const fallOff = (): Term => {
    if (result.kind !== "void") body.exit(`throw ${callRuntime("unreachable")};`);
    return NOTHING;
  };
  const members = (name: string, call: MemberCall): Term => {
    if (name === "Default") return decide(() => otherwise(call.args[0] ?? refuse("'Default' is given nothing")));
    if (name === "DefaultUnreachable") return decide(fallOff);
    return chain(
      result,
      [...cases, ...(casesOf(name, call) ?? refuse(`a switch has no known member '${name}'`))],
      casesOf,
      otherwise,
      body,
    );
  };
  const to = (type: ValueType) =>
    conversion({ code: "value", type: result }, type, body) && ranked(0, () => convert(decide(fallOff), type, body));
  return {
    ...NOTHING,
    members,
    open: { reason: "a switch has no default", to },
    finish: () => body.discard(decide(fallOff)),
  };
}

export function typeSwitch(given: Term, result: ValueType, body: Body): Term {
  const subject = body.pin(given, "subject");
  const classOf = (type: ValueType | undefined): ClassInfo =>
    (type && T.classOf(T.required(type))) ??
    refuse(`a case of a 'TypeSwitch' is for ${type ? describe(type) : "a class that is not known"}`);
  const casesOf: CasesOf = (name, { types, args: [action] }) => {
    if (name !== "Case" || !action) return undefined;
    const named = types.map((each) =>
      each.kind === "type" ? each.type : each.kind === "unknown" ? refuse(each.reason) : undefined,
    );
    const classes = (named.length > 0 ? named : [action.callable?.parameterTypes?.()[0]]).map(classOf);
    const [taken] = action.callable?.parameterTypes?.() ?? [];
    // A lambda that does not depend on the class is written once for all of them.
    const groups = classes.length > 1 && taken ? [classes] : classes.map((each) => [each]);
    return groups.map((group) => ({
      test: () => isAnyOf(subject, group, body),
      value: () =>
        callValue(action, [castTo(subject, group.length > 1 ? classOf(taken) : group[0], "surely", body)], body),
    }));
  };
  return chain(result, [], casesOf, (last) => (last.callable ? callValue(last, [subject], body) : last), body);
}

export function stringSwitch(given: Term, result: ValueType, body: Body): Term {
  const subject = body.pin(convert(given, T.STRING, body), "text");
  const tests: Readonly<Record<string, ((text: Term) => Term) | undefined>> = {
    Case: (text) => equality(subject, text, body),
    Cases: (text) => equality(subject, text, body),
    StartsWith: (text) => bool(invoke(subject.code, "startsWith", text.code)),
    EndsWith: (text) => bool(invoke(subject.code, "endsWith", text.code)),
  };
  const casesOf: CasesOf = (name, { args }) => {
    const [test, value] = [Object.hasOwn(tests, name) ? tests[name] : undefined, args.at(-1)];
    const texts = args.slice(0, -1).flatMap((each) => each.items ?? [each]);
    const any = (): Term =>
      texts.reduce(
        (found, text) => logical("||", found, () => test?.(convert(text, T.STRING, body)) ?? found, body),
        bool("false"),
      );
    return test && value && [{ test: any, value: () => value }];
  };
  return chain(result, [], casesOf, (last) => last, body);
}
