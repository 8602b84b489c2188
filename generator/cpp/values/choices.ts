// `&&`, `||` and `?:`. An operand that needs statements of its own turns them into an `if`.
import { refuse, unlessRefused } from "../syntax/refusal.js";
import { isInstanceType } from "../types/classes.js";
import { typeScriptType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body, CapturedCode } from "./body.js";
import { condition, conversion, convert } from "./conversions.js";
import { ifElse, tidy } from "./lines.js";
import { commonType } from "./operators.js";
import { bool, closed, commonNarrowing, NOTHING, not, open, ranked, type Term, truthOf } from "./terms.js";
import { hasEffect, infix, ternary } from "./typescript.js";

export function logical(operator: "&&" | "||", first: Term, second: () => Term, body: Body): Term {
  const decisive = operator === "||";
  const [goesOn, stops] = decisive ? (["whenFalse", "whenTrue"] as const) : (["whenTrue", "whenFalse"] as const);
  const left = condition(first, body);
  if (truthOf(left) === decisive || body.hasExited) return left;
  if (truthOf(left) === !decisive) return condition(second(), body);
  const captured = body.capture(() => condition(second(), body), left[goesOn]);
  const right = captured.result;
  if (captured.lines.length > 0) {
    body.lowerings++;
    // Numbered, because `capture` freed the passage's variable names, and a plain name could clash with one of them.
    const name = body.fresh(`holds${body.lowerings}`);
    const isSettled = captured.exits || truthOf(right) === !decisive;
    body.emit(`${isSettled ? "const" : "let"} ${name} = ${left.code};`);
    body.emit(
      ifElse(
        decisive ? `!${name}` : name,
        tidy([...captured.lines, ...(isSettled ? [] : [`${name} = ${right.code};`])]),
        [],
      ),
    );
    body.join(
      captured,
      body.capture(() => {}),
    );
    return bool(name);
  }
  if (truthOf(right) === !decisive || (right.code === left.code && !hasEffect(left.code))) return left;
  // Simplifies `x !== undefined && x instanceof C` to the second test.
  const [tested] = right.whenTrue ?? [];
  if (
    !decisive &&
    tested?.instanceOf &&
    left.code === `${tested.subject} !== undefined` &&
    right.code.startsWith(`${tested.subject} instanceof `)
  )
    return right;
  if (truthOf(right) === decisive && !hasEffect(left.code)) return right;
  return {
    ...bool(infix(left.code, operator, right.code)),
    [goesOn]: [...(left[goesOn] ?? []), ...(right[goesOn] ?? [])],
    [stops]: commonNarrowing(left[stops], [...(left[goesOn] ?? []), ...(right[stops] ?? [])]),
  };
}

/** Stands in for a branch that is never taken, which therefore need not translate. */
const UNTRANSLATED: CapturedCode<Term> = { lines: [], facts: [], exits: true, result: NOTHING };

/** With no `type`, the result has the type that both sides convert to. */
export function conditional(
  test: Term,
  whenTrue: () => Term,
  whenFalse: () => Term,
  body: Body,
  type?: ValueType,
): Term {
  const truth = truthOf(test);
  const sides = [
    [whenTrue, test.whenTrue],
    [whenFalse, test.whenFalse],
  ] as const;
  const both = (to?: ValueType): CapturedCode<Term>[] =>
    sides.map(([side, facts]) => body.capture(() => (to ? finished(side(), to, body) : side()), facts));
  if (type && truth !== undefined) return finished(truth ? whenTrue() : whenFalse(), type, body);
  if (type) return chosen(test, both(type), type, body);
  const [a, b] =
    truth === undefined ? both() : sides.map(([side]) => unlessRefused(() => body.capture(side)) ?? UNTRANSLATED);
  const as = (to: ValueType): Term => {
    if (truth !== undefined) return finished(truth ? whenTrue() : whenFalse(), to, body);
    // Sides that need no statements are converted as they are, so that a chain of choices is not translated again and again.
    const isPlain = a.lines.length + b.lines.length === 0;
    return chosen(
      test,
      isPlain ? [a, b].map(({ result }) => body.capture(() => finished(result, to, body))) : both(to),
      to,
      body,
    );
  };
  const fits = (to: ValueType): boolean => [a, b].every(({ result, exits }) => exits || conversion(result, to, body));
  const [x, y] = [a, b].map(({ result }) =>
    isInstanceType(result.type, "InFlightDiagnostic") ? T.STATUS : result.type,
  );
  const natural = [commonType(x, y), x, y].find(
    (each) => each && each.kind !== "void" && T.required(each).kind !== "void" && fits(each),
  );
  if (natural) return as(natural);
  if ([a, b].every(({ result }) => result.type.kind === "void" && !result.open)) return as(T.VOID);
  const reason = a.result.open?.reason ?? b.result.open?.reason ?? "the two sides of '?:' have unlike types";
  return open(reason, (to) => (fits(to) ? ranked(1, () => as(to)) : undefined));
}

function finished(term: Term, type: ValueType, body: Body): Term {
  if (type.kind !== "void") return body.hasExited ? NOTHING : closed(convert(term, type, body));
  body.discard(term);
  return NOTHING;
}

function chosen(test: Term, [yes, no]: readonly CapturedCode<Term>[], wanted: ValueType, body: Body): Term {
  const results = [yes, no].filter(({ exits }) => !exits).map(({ result }) => result);
  const isOptional = results.some((result) => T.mayBeAbsent(result.type));
  const type =
    wanted.kind === "optional"
      ? { ...wanted, isEngaged: !isOptional }
      : isOptional
        ? T.optional(wanted)
        : T.declarable(wanted);
  const isFresh = results.every((result) => result.isFresh);
  if (yes.lines.length + no.lines.length === 0 && type.kind !== "void") {
    const [a, b] = [truthOf(yes.result), truthOf(no.result)];
    if (a !== undefined && b === !a && type.kind !== "optional") return { ...(a ? test : not(test)), type };
    if (a !== undefined && type.kind !== "optional")
      return { code: infix(a ? test.code : not(test).code, a ? "||" : "&&", no.result.code), type };
    if (b !== undefined && type.kind !== "optional")
      return { code: infix(b ? not(test).code : test.code, b ? "||" : "&&", yes.result.code), type };
    const isMaybe = no.result.code === "undefined" && truthOf(yes.result) !== undefined;
    return {
      code: ternary(test.code, yes.result.code, no.result.code),
      type,
      isFresh,
      maybe: isMaybe ? { test, value: { code: yes.result.code, type: T.required(type) } } : undefined,
    };
  }
  body.lowerings++;
  if (yes.exits || no.exits) {
    const [gone, stays] = yes.exits ? [yes, no] : [no, yes];
    body.emit(ifElse(yes.exits ? test.code : not(test).code, tidy(gone.lines), []));
    body.adopt(stays);
    return stays.exits && wanted.kind !== "void" ? refuse("neither side of a choice gives a value") : stays.result;
  }
  const isSettled = type.kind === "void" || (yes.result.code === no.result.code && truthOf(yes.result) !== undefined);
  const name = isSettled ? "" : body.fresh(`chosen${body.lowerings}`);
  if (name) body.emit(`let ${name}: ${typeScriptType(type)};`);
  const [first, second] = [yes, no].map(({ lines, result }) =>
    tidy([...lines, ...(name ? [`${name} = ${result.code};`] : [])]),
  );
  body.emit(first.length > 0 ? ifElse(test.code, first, second) : ifElse(not(test).code, second, []));
  body.join(yes, no);
  return name ? { code: name, type, isFresh } : yes.result;
}
