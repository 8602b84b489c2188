// Small pieces that the bodies of generated functions are made of.

import type { Method } from "../model/index.js";
import { type Code, quote, runtimeValue } from "../support/code.js";
import { markUnused } from "../support/unused-parameters.js";

export type Statements = readonly Code[];

/** A method, an accessor or a constructor, as the class templates take it. */
export interface FunctionView {
  readonly documentation: string;
  readonly head: Code;
  readonly body: Statements;
}

const indent = (lines: Statements): Code[] => lines.map((line) => `  ${line}`);

export function block(head: Code, body: Statements): Code[] {
  return [`${head} {`, ...indent(body), "}"];
}

export function ifThen(condition: Code, then: Statements, otherwise: Statements = []): Code[] {
  if (otherwise.length > 0) return [`if (${condition}) {`, ...indent(then), "} else {", ...indent(otherwise), "}"];
  if (then.length === 0) return [];
  return then.length === 1 && !then[0].startsWith("if ") && condition.length < 70
    ? [`if (${condition}) ${then[0]}`]
    : block(`if (${condition})`, then);
}

/** `if`, `else if`, ... and a last `else`. */
export function ifChain(
  branches: readonly (readonly [condition: Code, body: Statements])[],
  otherwise: Statements = [],
): Code[] {
  const lines = branches.flatMap(([condition, body], index) => [
    `${index === 0 ? "" : "} else "}if (${condition}) {`,
    ...indent(body),
  ]);
  return [...lines, ...(otherwise.length > 0 ? ["} else {", ...indent(otherwise)] : []), "}"];
}

const STRING_OR_CONTEXT = /"(?:\\.|[^"\\])*"|(?<![\w.])(context)\b/g;

/** Prepends `const { context } = holder;` if the statements use `context`. */
export function withContext(holder: Code, body: Statements): Statements {
  const uses = (line: Code): boolean =>
    line.includes("context") && [...line.matchAll(STRING_OR_CONTEXT)].some((match) => match[1]);
  return body.some(uses) ? [`const { context } = ${holder};`, ...body] : body;
}

export function fn(head: Code, body: Statements, documentation = ""): FunctionView {
  return { head: markUnused(head, body), body, documentation };
}

export function methodView({ name, form, description, parameters, result, body }: Method): FunctionView {
  const list = parameters.map((parameter) => `${parameter.name}: ${parameter.type}`).join(", ");
  const prefix = { getter: "get ", static: "static ", method: "" }[form];
  return fn(`${prefix}${name}(${list}): ${result}`, form === "static" ? body : withContext("this", body), description);
}

export const call = (name: string, ...args: readonly Code[]): Code => `${runtimeValue(name)}(${args.join(", ")})`;
export const quoteAll = (texts: readonly string[]): Code => `[${texts.map(quote).join(", ")}]`;
export const present = (code: Code, what: string): Code => call("present", code, quote(what));
