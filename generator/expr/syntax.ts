// Writes TypeScript expressions with no more parentheses than they need.
import { type Code, plainText, runtimeValue } from "../code.js";

const LOWEST = 0;
const UNARY = 13;
const PRIMARY = 14;
const LEVELS = new Map(
  ["??", "||", "&&", "|", "^", "&", "=== !==", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"].flatMap(
    (operators, index) => operators.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);

// A string, a word, a spaced operator, or any one character.
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:new |[\w$.]|\?\.)+| (?:[-+*/%&|^<>=!?]+|instanceof) |[\s\S]/g;

/** How tightly code binds. Whatever is not written as this folder writes it counts as binding least. */
function levelOf(code: Code): number {
  if (isPath(code)) return PRIMARY;
  let level = /^[\d{]/.test(code) ? UNARY : PRIMARY;
  let depth = 0;
  let expectsOperand = true;
  for (const token of plainText(code).match(TOKEN) ?? []) {
    if (token === "`" || token === "/") return LOWEST;
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (depth > 0) continue;
    else if (token[0] === " ") level = Math.min(level, LEVELS.get(token.trim()) ?? LOWEST);
    else if (expectsOperand && "!-~".includes(token)) {
      level = Math.min(level, UNARY);
      continue;
    } else if (token.length === 1 && !/[\w$.]/.test(token)) return LOWEST;
    expectsOperand = token[0] === " ";
  }
  return level;
}

const atLeast = (level: number, code: Code): Code => (levelOf(code) < level ? `(${code})` : code);

/** Makes code safe as the operand of any operator, and before `.member`. */
export const parenthesize = (code: Code): Code => atLeast(PRIMARY, code);

export const isIdentifier = (code: Code): boolean => /^[a-zA-Z_$][\w$]*$/.test(code);
/** `a` or `a.b.c`: cheap to repeat, and subject to narrowing. */
export const isPath = (code: Code): boolean => /^[a-zA-Z_$][\w$]*(\??\.[a-zA-Z_$][\w$]*)*$/.test(code);

/** Whether TypeScript may give it a literal type, or a union of them. */
export const mayBeLiteral = (code: Code): boolean => /^-?[\d.]+n?$| \? /.test(code);

export function infix(left: Code, operator: string, right: Code): Code {
  if (operator === "??") return `${atLeast(UNARY, left)} ?? ${atLeast(UNARY, right)}`;
  const level = LEVELS.get(operator) ?? LOWEST;
  const isAssociative = operator === "&&" || operator === "||";
  return `${atLeast(level, left)} ${operator} ${atLeast(isAssociative ? level : level + 1, right)}`;
}

export function prefix(operator: string, operand: Code): Code {
  return operator + (operator === "-" && operand[0] === "-" ? `(${operand})` : atLeast(UNARY, operand));
}

export const ternary = (test: Code, whenTrue: Code, whenFalse: Code): Code =>
  `${atLeast(1, test)} ? ${whenTrue} : ${whenFalse}`;

export const dot = (object: Code, name: string): Code => `${parenthesize(object)}.${name}`;
export const invoke = (object: Code, name: string, ...args: Code[]): Code => `${dot(object, name)}(${args.join(", ")})`;
/** A call of one of the runtime's functions. */
export const callRuntime = (name: string, ...args: Code[]): Code => `${runtimeValue(name)}(${args.join(", ")})`;

export const arrow = (parameters: readonly Code[], value: Code): Code =>
  `(${parameters.join(", ")}) => ${value[0] === "{" ? `(${value})` : value}`;

export const indent = (lines: readonly Code[]): Code[] => lines.map((line) => `  ${line.replaceAll("\n", "\n  ")}`);
export const braces = (lines: readonly Code[]): Code => ["{", ...indent(lines), "}"].join("\n");

/** `T.get(context, { ... })`, without the fields that are undefined. */
export function getCall(kind: Code, context: Code, fields?: Readonly<Record<string, Code | undefined>>): Code {
  if (!fields) return invoke(kind, "get", context);
  const entries = Object.entries(fields)
    .filter(([, code]) => code !== undefined)
    .map(([name, code]) => (name === code ? name : `${name}: ${code}`));
  return invoke(kind, "get", context, entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`);
}

export const wordsOf = (code: Code): string[] => plainText(code).match(/(?<![\w$]|[^.]\.)[a-zA-Z_$][\w$]*/g) ?? [];
