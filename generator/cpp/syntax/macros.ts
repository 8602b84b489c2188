// Expands macros without changing line numbers.
import { refuse } from "./refusal.js";

export interface Macro {
  /** A final `...` takes the remaining arguments. */
  readonly parameters?: readonly string[];
  readonly body: string;
}

export type FindMacro = (name: string) => Macro | undefined;

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'`;
/** A macro's parameters are replaced inside the library's scripts, but no macro is expanded there. */
const LITERAL = `${QUOTED}|\`[^\`]*\``;
const WORD = new RegExp(String.raw`${LITERAL}|\d[\w']*|[A-Za-z_$]\w*`, "g");
const ARGUMENT_MARK = new RegExp(`${LITERAL}|[(),]`, "g");
const BODY_TOKEN = new RegExp(String.raw`${QUOTED}|\s*##\s*|#\s*\w+|\w+|[\s\S]`, "g");
/** A limit on expansion, since macros that double at each step would exhaust memory. */
const MOST_EXPANDED = 2 ** 22;

/** Parses the text after `#define`. */
export function parseDefinition(text: string): [name: string, macro: Macro] | undefined {
  const [, name, list, body] = /^(\w+)(?:\(([^)]*)\))?(.*)$/s.exec(text) ?? [];
  const parameters = list?.split(",").flatMap((each) => each.trim() || []);
  return name ? [name, { parameters, body: body.replace(/\s+/g, " ").trim() }] : undefined;
}

export function expandMacros(text: string, find: FindMacro, open: readonly string[] = []): string {
  const words = new RegExp(WORD);
  let result = "";
  let copied = 0;
  for (let match = words.exec(text); match; match = words.exec(text)) {
    const macro = find(match[0]);
    if (!macro || open.includes(match[0])) continue;
    const call = macro.parameters ? argumentsAt(text, words.lastIndex) : { args: [], end: words.lastIndex };
    if (!call) continue;
    const filled = fill(macro, call.args, (arg) => expandMacros(arg, find, open));
    const newlines = text.slice(match.index, call.end).replace(/[^\n]+/g, "");
    result += text.slice(copied, match.index) + expandMacros(filled, find, [...open, match[0]]) + newlines;
    if (result.length > call.end + MOST_EXPANDED) refuse(`the macro '${match[0]}' expands to too much`);
    copied = call.end;
    words.lastIndex = call.end;
  }
  return result + text.slice(copied);
}

function argumentsAt(text: string, from: number): { args: string[]; end: number } | undefined {
  const opening = /\s*\(/y;
  opening.lastIndex = from;
  if (!opening.test(text)) return undefined;
  const args: string[] = [];
  let start = opening.lastIndex;
  let depth = 0;
  ARGUMENT_MARK.lastIndex = start;
  for (let match = ARGUMENT_MARK.exec(text); match; match = ARGUMENT_MARK.exec(text)) {
    const [mark] = match;
    if (mark === "(") depth++;
    else if (mark === ")" && depth > 0) depth--;
    else if (depth === 0 && (mark === "," || mark === ")")) {
      args.push(text.slice(start, match.index).replaceAll("\n", " ").trim());
      start = match.index + 1;
      if (mark === ")") return { args, end: start };
    }
  }
  return undefined;
}

function fill({ parameters = [], body }: Macro, args: readonly string[], expand: (arg: string) => string): string {
  const argumentFor = (name: string): string | undefined => {
    const index = parameters.indexOf(name === "__VA_ARGS__" ? "..." : name);
    if (index === -1) return undefined;
    return name === "__VA_ARGS__" ? args.slice(index).join(", ") : (args[index] ?? "");
  };
  const tokens: readonly string[] = body.match(BODY_TOKEN) ?? [];
  const isPaste = (token = ""): boolean => token.trim() === "##";
  return tokens
    .map((token, index) => {
      if (isPaste(token)) return "";
      const quoted = token[0] === "#" ? argumentFor(token.slice(1).trim()) : undefined;
      if (quoted !== undefined) return JSON.stringify(quoted);
      const arg = argumentFor(token);
      if (arg === undefined) return token;
      return isPaste(tokens[index - 1]) || isPaste(tokens[index + 1]) ? arg : expand(arg);
    })
    .join("");
}
