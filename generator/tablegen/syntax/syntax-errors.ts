import type { Tokens } from "./lexer.js";

interface GrammarError {
  readonly location: { readonly start: { readonly offset: number } };
  readonly expected: readonly { readonly text?: string; readonly description?: string }[];
}

export function isSyntaxError(error: unknown): error is GrammarError {
  return error instanceof Error && "expected" in error && "location" in error;
}

/**
 * Each entry is a sign, a summary and some tokens. If the sign is expected, the summary is shown in place of the
 * tokens.
 */
const SUMMARIES: readonly (readonly [string, string, readonly string[]])[] = [
  ["'multiclass'", "a statement", ["defm", "defvar", "defset", "deftype", "def", "class", "let", "foreach", "if"]],
  ["'multiclass'", "a statement", ["assert", "dump", "else", "multiclass"]],
  ["a type", "a type", ["list", "bits"]],
  ["'field'", "a field", ["field", "defvar", "assert", "dump", "a type"]],
  ["a value", "a value", ["a name", "[", "(", "{"]],
];
/** These can continue any value. */
const CONTINUATIONS = ["'#'", "'.'", "'['", "'<'", "'~'", "'-'", "'...'"];

export function describeSyntaxError({ expected, location }: GrammarError, tokens: Tokens): string {
  const all = new Set(expected.flatMap(({ text, description }) => (text ? `'${text}'` : (description ?? []))));
  const shown = new Set(all);
  for (const [sign, summary, covered] of SUMMARIES) {
    if (!all.has(sign)) continue;
    for (const item of covered) shown.delete(item.includes(" ") ? item : `'${item}'`);
    shown.add(summary);
  }
  if (all.has("'#'"))
    for (const item of [...CONTINUATIONS, ...(all.has("':'") && all.has("';'") ? [] : ["'{'"])]) shown.delete(item);
  const choices = [...shown];
  const last = choices.pop();
  const list = choices.length > 0 ? `${choices.join(", ")} or ${last}` : last;
  return `expected ${list}, but found ${describeToken(tokens, location.start.offset)}`;
}

function describeToken({ outline, positions, values }: Tokens, index: number): string {
  if (index >= outline.length) return "the end of the file";
  const value = values[index];
  switch (outline[index]) {
    case "A":
    case "0":
      return `'${value}'`;
    case "L":
      return value === null ? "'?'" : `'${value === 1n}'`;
    case "S":
      return "a string";
    case "C":
      return "a code block";
    case "B":
      return `'0b${value}'`;
    case "$":
      return `'$${value}'`;
    case "!":
    case "?":
    case "%":
      return `'!${value}'`;
    case "~":
      return "'...'";
    default:
      return `'${outline.slice(positions.indexOf(positions[index]), positions.lastIndexOf(positions[index]) + 1)}'`;
  }
}
