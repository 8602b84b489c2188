// Writes a function's parameters, and its returns. What the body does decides the TypeScript signature: a reference that
// is only read is a plain value, and a function that cannot fail without throwing returns nothing.

import type { Code } from "../../support/code.js";
import { markUnused } from "../../support/unused-parameters.js";
import { passedAs, typeScriptType } from "../types/spelling.js";
import type { ParameterType, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert } from "../values/conversions.js";
import { copied, isShareable } from "../values/copies.js";
import { tidy } from "../values/lines.js";
import { noteChange } from "../values/places.js";
import { closed, codeAs, NOTHING, not, referenceTo, retyped, status, type Term, truthOf } from "../values/terms.js";
import { braces, callRuntime, isIdentifier, withEffect, wordsOf } from "../values/typescript.js";
import { boxedTerm, declareVariable, isReassigned, variableTerm } from "./variables.js";

export interface Formal extends ParameterType {
  /** Identifies the parameter in `Notes`. */
  readonly key: object;
  readonly name: string;
  /** The argument is the caller's own list or struct, and not a copy. */
  readonly isShared?: boolean;
}

export interface Plan {
  readonly key: object;
  readonly parameters: readonly Formal[];
  /** Undefined for `auto`. */
  readonly result: ValueType | undefined;
  /** Callers rely on the declared signature, so the body may not simplify it. */
  readonly isFixed: boolean;
}

export interface Signature {
  readonly parameters: readonly (ParameterType & { readonly isChanged?: boolean })[];
  readonly result: ValueType;
  /** The function fails only by throwing, so TypeScript returns `void` and not a status. */
  readonly alwaysSucceeds?: boolean;
}

export interface Written extends Signature {
  /** The parameters with their types, without the parentheses. */
  readonly head: Code;
  readonly resultCode: Code;
  readonly lines: readonly Code[];
}

function receive(
  formal: Formal,
  isFixed: boolean,
  body: Body,
): { name: string; term: Term; passed: Signature["parameters"][number] } {
  const { key, type, isReference, isShared } = formal;
  const { notes } = body;
  const name = body.fresh(formal.name || "unused");
  if (T.changesInPlace(type) && (isReference || isShared))
    return {
      name,
      term: { code: name, type, root: key },
      passed: { type, isReference, isChanged: isFixed || notes.has(key, "changed") },
    };
  if (isReference && (isFixed || isReassigned(key, body)))
    return { name, term: boxedTerm(key, name, type, body), passed: { type, isReference } };
  const mayBeNull = T.isNullable(type) && (notes.has(key, "may be null") || (!isFixed && notes.has(key, "is tested")));
  const held = mayBeNull ? T.optional(type) : type;
  const needsOwn = notes.has(key, "boxed") || (isShareable(type) && notes.has(key, "changed"));
  const term = needsOwn
    ? declareVariable(key, `${name}Copy`, { code: name, type: held }, type, body)
    : variableTerm(key, name, held, body);
  return { name, term, passed: { type: held } };
}

/** `run` writes the statements, given the parameters' terms. It returns through `body.env.emitReturn`. */
export function writeFunction(plan: Plan, body: Body, run: (parameters: readonly Term[]) => void): Written {
  const { key, isFixed } = plan;
  const { notes } = body;
  let declared = plan.result;
  const alwaysSucceeds = (): boolean =>
    declared?.kind === "status" && (declared.throws === true || (!isFixed && !notes.has(key, "may fail")));
  const resultOf = (type: ValueType): ValueType => {
    const mayBeAbsent = notes.has(key, "may be null");
    if (isFixed) return type;
    return type.kind === "optional" ? { ...type, isEngaged: !mayBeAbsent } : mayBeAbsent ? T.optional(type) : type;
  };
  const emitReturn = (given: Term | undefined): void => {
    declared ??=
      !given || (given.type.kind === "void" && !given.callable && (!given.open || given.finish))
        ? T.VOID
        : deduced(given);
    if (!given || declared.kind === "void") {
      if (given) body.discard(given);
      body.exit("return;");
      return;
    }
    const value = convert(given, declared, body);
    if (body.hasExited) return;
    if (declared.kind === "status" && truthOf(value) !== true && !declared.throws) notes.add(key, "may fail");
    if (T.mayBeAbsent(value.type)) notes.add(key, "may be null");
    if (!alwaysSucceeds()) body.exit(`return ${codeAs(copiedForReturn(closed(value), plan), resultOf(declared))};`);
    else if (truthOf(value) === false) body.exit(`throw ${callRuntime("failure")};`);
    else {
      if (truthOf(value) === undefined)
        body.emit(`if (${not(retyped(value, T.BOOL)).code}) throw ${callRuntime("failure")};`);
      body.exit("return;");
    }
  };
  const captured = body.capture(() => {
    const received = plan.parameters.map((formal) => receive(formal, isFixed, body));
    body.env = { ...body.env, emitReturn, jumps: undefined };
    run(received.map(({ term }) => term));
    if (declared && declared.kind !== "void") body.exit(`throw ${callRuntime("unreachable")};`);
    return received;
  });
  const lines = tidy(captured.lines);
  if (lines.at(-1) === "return;") lines.pop();
  const used = new Set(lines.flatMap(wordsOf));
  const parameters = captured.result.map(({ passed }) => passed);
  const head = captured.result
    .map(({ name, passed }) => `${used.has(name) ? "" : "_"}${name}: ${typeScriptType(passedAs(passed))}`)
    .join(", ");
  const result = resultOf(declared ?? T.VOID);
  return {
    head,
    parameters,
    result,
    alwaysSucceeds: alwaysSucceeds(),
    resultCode: alwaysSucceeds() ? "void" : typeScriptType(result),
    lines,
  };
}

function deduced(value: Term): ValueType {
  const type = T.declarable(closed(value).type);
  return type.kind === "array" ? { ...type, typedArray: undefined } : type;
}

/** Copies a returned value, unless it is a local variable, which nothing else can refer to afterwards. */
function copiedForReturn(value: Term, { parameters }: Plan): Term {
  const isLocal =
    isIdentifier(value.code) && value.place !== undefined && !parameters.some(({ key }) => key === value.root);
  return isLocal ? value : copied(value);
}

export function asArrow({ head, lines, resultCode }: Written, showsResult: boolean): Code {
  const [only] = lines;
  const value = lines.length === 1 && /^return [^{]/.test(only) ? only.slice("return ".length, -1) : undefined;
  return `${markUnused(`(${head})`, lines)}${showsResult || value === undefined ? `: ${resultCode}` : ""} => ${value ?? braces(lines)}`;
}

/** A call of a function that was written with this signature. */
export function callWritten(
  callee: Code,
  signature: Signature,
  args: readonly Term[],
  hasEffect: boolean,
  body: Body,
): Term {
  const { parameters, result, alwaysSucceeds } = signature;
  const codes = args.map((arg, index) => {
    const { type, isReference, isChanged } = parameters[index];
    if (isChanged) noteChange(arg, body);
    const value = isReference ? arg : closed(convert(arg, T.declarable(type), body));
    return isReference ? referenceTo(value) : codeAs(value, type);
  });
  if (hasEffect) body.notes.add(body.notes, "has effect");
  const code = `${callee}(${codes.join(", ")})`;
  if (!alwaysSucceeds && result.kind !== "void")
    return {
      code: hasEffect ? withEffect(code) : code,
      type: result,
      isFresh: result.kind !== "array" || result.isMutable,
    };
  body.emit(`${code};`);
  return result.kind === "status" ? status("true", { ...result, throws: false }) : NOTHING;
}
