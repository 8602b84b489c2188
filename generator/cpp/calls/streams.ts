// `<<` into a printer, a stream or a diagnostic, and the text of a value.
import { Refusal, refuse, unlessRefused } from "../syntax/refusal.js";
import { isInstanceType } from "../types/classes.js";
import { describe } from "../types/spelling.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert, enumToInteger, LENIENT } from "../values/conversions.js";
import { closed, type Term, unwrap } from "../values/terms.js";
import { concatenate, interpolated, literalOf, textConstant } from "../values/text.js";
import { arrow, callRuntime, invoke, withEffect } from "../values/typescript.js";
import { findMember, memberGroups } from "./members.js";
import { choose } from "./overloads.js";
import { findList } from "./user-conversions.js";

export const isDiagnostic = ({ type }: Term): boolean => isInstanceType(T.required(type), "Diagnostic");
export const isStream = (term: Term): boolean =>
  isDiagnostic(term) || ["raw_ostream", "AsmPrinter"].some((name) => isInstanceType(T.required(term.type), name));

/** Converts a value to text, as `raw_ostream` would write it. */
export function toText(given: Term, body: Body): Term {
  const term = given.type.kind === "void" ? convert(given, T.STRING, body) : given;
  const { code, type, constant } = term;
  switch (type.kind) {
    case "string":
      return term;
    case "integer":
      if (type.width !== 8) return constant === undefined ? interpolated(code) : textConstant(String(constant));
      return constant === undefined || constant < 0n
        ? { code: callRuntime("characterText", code), type: T.STRING }
        : textConstant(String.fromCharCode(Number(constant)));
    case "boolean":
      return interpolated(`Number(${code})`);
    case "float":
      return { code: callRuntime("exponentText", code), type: T.STRING };
    case "enum":
      return { code: invoke(type.enum.value, "stringify", code), type: T.STRING };
    case "optional":
      return type.wrapper || !T.isNullable(type.value) ? toText(unwrap(term), body) : interpolated(code);
    case "object":
      if (type.class.family !== "other") return interpolated(code);
      return findMember(term, { name: "asText" }, [], body) ?? refuse(`the text of ${describe(type)} is not known`);
    default:
      return refuse(`the text of ${describe(type)} is not known`);
  }
}

/** Converts a value to text, as a diagnostic would: types in quotes, and lists with commas. */
function wording(term: Term, body: Body): Term {
  const type = T.required(term.type);
  if (type.kind === "integer" && !type.isCharacter) return interpolated(term.code);
  if (type.kind === "boolean" || type.kind === "float") return interpolated(term.code);
  if (type.kind === "enum" && type.enum.isBitEnum) return interpolated(enumToInteger(unwrap(term), type.enum).code);
  if (isInstanceType(type, "Type") || isInstanceType(type, "OperationName"))
    return concatenate([textConstant("'"), toText(term, body), textConstant("'")]);
  if (type.kind !== "array") return toText(term, body);
  const list = findList(term, body) ?? term;
  const [name, item] = body.capture(() => {
    const code = body.fresh("item");
    return [code, wording({ code, type: type.element }, body).code];
  }).result;
  const items =
    item === `\`\${${name}}\`` || item === name ? list.code : `Array.from(${list.code}, ${arrow([name], item)})`;
  return { code: invoke(items, "join", '", "'), type: T.STRING };
}

/** A part of a diagnostic. One that does not translate becomes `…`, since wording does not decide what is valid. */
export function messagePart(evaluate: () => Term, body: Body): Term {
  const captured = unlessRefused(() => body.capture(() => wording(evaluate(), body)));
  const isWhole =
    captured && body.engine.program.hooksOf([...captured.lines.flat(), captured.result.code].join("\n")).length === 0;
  if (!isWhole) return textConstant("…");
  body.adopt(captured);
  return captured.result;
}

export function appendToDiagnostic(diagnostic: Term, text: Term, body: Body): Term {
  const { message, type } = diagnostic;
  if (!message) {
    const code = withEffect(invoke(unwrap(diagnostic).code, "add", text.code));
    if (!diagnostic.place) return { code, type };
    body.emit(`${code};`);
    return diagnostic;
  }
  const whole = concatenate([message.text, text]);
  return { code: message.make(whole.code), type, message: { ...message, text: whole }, isNonNull: true };
}

const lastWrites = new WeakMap<Body, { readonly line: string; readonly stream: string; readonly text: Term }>();

/** Writes a value to a printer or a stream. */
export function writeTo(stream: Term, given: Term, body: Body): void {
  const value = given.type.kind === "void" ? convert(given, T.STRING, body) : closed(given);
  const info = T.classOf(stream.type);
  const special =
    info && value.type.kind !== "string"
      ? choose(memberGroups(info, "put", stream, body), { args: [value], worstRank: LENIENT })
      : undefined;
  if (special && !(special instanceof Refusal)) {
    special.apply();
    return;
  }
  const next = toText(value, body);
  // Pieces of text that follow each other are written at once.
  const last = lastWrites.get(body);
  const isJoined = last?.stream === stream.code && body.retract(last.line);
  const text = concatenate(isJoined ? [last.text, next] : [next]);
  const line = `${invoke(stream.code, "write", text.code)};`;
  if (literalOf(text) !== "") body.emit(line);
  body.notes.add(body.notes, "has effect");
  lastWrites.set(body, { line, stream: stream.code, text });
}
