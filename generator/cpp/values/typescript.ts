// Writes TypeScript expressions with no more parentheses than they need.
import { type Code, plainText, runtimeValue } from "../../support/code.js";

const LOWEST = 0;
const UNARY = 13;
const PRIMARY = 14;
const LEVELS = new Map(
  ["??", "||", "&&", "|", "^", "&", "=== !==", "< > <= >= instanceof as", "<< >> >>>", "+ -", "* / %"].flatMap(
    (operators, index) => operators.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);

/** Marks a call that has a side effect, so that code which contains it is neither dropped nor repeated. */
const EFFECT = "\u0004";
export const withEffect = (code: Code): Code => (hasEffect(code) ? code : EFFECT + code);
export const hasEffect = (code: Code): boolean => code.includes(EFFECT);
export const withoutMarks = (code: Code): Code => code.replaceAll(EFFECT, "");

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
// A string, a word, a spaced operator, or any one character.
const TOKEN = new RegExp(
  String.raw`${STRING}|\`(?:[^\`\\]|\\.)*\`|(?:new |[\w$.]|\?\.)+| (?:[-+*/%&|^<>=!?]+|instanceof|as) |[\s\S]`,
  "g",
);

/** The precedence of code's outermost operator. Code in any style but this folder's gets the lowest. */
function levelOf(code: Code): number {
  if (isPath(code)) return PRIMARY;
  let level = /^[\d{]/.test(code) ? UNARY : PRIMARY;
  let depth = 0;
  let expectsOperand = true;
  for (const token of plainText(withoutMarks(code)).match(TOKEN) ?? []) {
    if (token === "`" || token === "/") return LOWEST;
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (depth > 0) continue;
    else if (token[0] === " ") level = Math.min(level, LEVELS.get(token.trim()) ?? LOWEST);
    else if (expectsOperand && "!-~".includes(token)) {
      level = Math.min(level, UNARY);
      continue;
    } else if (token.length === 1 && !/[\w$.!]/.test(token)) return LOWEST;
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
export const isLiteral = (code: Code): boolean =>
  /^(-?\d[\d.]*(n|e[-+]\d+)?|true|false|undefined|"(?:[^"\\]|\\.)*")$/.test(code);
export const isCheap = (code: Code): boolean => isLiteral(code) || isPath(plainText(code));

export function infix(left: Code, operator: string, right: Code): Code {
  if (operator === "??") return `${atLeast(UNARY, left)} ?? ${atLeast(UNARY, right)}`;
  const level = LEVELS.get(operator) ?? LOWEST;
  // Adds parentheses for clarity where `&&` meets `||`, and around mixed operands of bitwise operators and shifts.
  const operand = (code: Code, least: number): Code => {
    const inner = levelOf(code);
    const isMixed =
      inner !== level &&
      inner < UNARY &&
      (operator === "||" ? inner === level + 1 : /^([&|^]|<<|>>>?)$/.test(operator));
    return inner < least || isMixed ? `(${code})` : code;
  };
  return `${operand(left, level)} ${operator} ${operand(right, operator === "&&" || operator === "||" ? level : level + 1)}`;
}

export function prefix(operator: string, operand: Code): Code {
  return operator + (operator === "-" && operand[0] === "-" ? `(${operand})` : atLeast(UNARY, operand));
}

/** The opposite of a condition. */
export function negation(code: Code): Code {
  if (code === "true" || code === "false") return String(code === "false");
  const level = levelOf(code);
  if (level === UNARY && code[0] === "!") return code.slice(1);
  // Flipping `<` to `>=` is wrong for NaN, so it is done only against a bigint literal.
  const [, left, order, right] = (level === LEVELS.get("<") && /^([^ ]+) ([<>]=?) (-?\d+n)$/.exec(code)) || [];
  if (order) return `${left} ${{ "<": ">=", ">": "<=", "<=": ">" }[order] ?? "<"} ${right}`;
  const [only, ...others] = level === LEVELS.get("===") ? (code.match(/ [=!]== /g) ?? []) : [];
  return only && others.length === 0 ? code.replace(only, only === " === " ? " !== " : " === ") : prefix("!", code);
}

export const ternary = (test: Code, whenTrue: Code, whenFalse: Code): Code =>
  `${atLeast(1, test)} ? ${atLeast(1, whenTrue)} : ${whenFalse}`;

export const dot = (object: Code, name: string): Code => `${parenthesize(object)}.${name}`;
export const invoke = (object: Code, name: string, ...args: Code[]): Code => `${dot(object, name)}(${args.join(", ")})`;
/** A call of one of the runtime's functions. */
export const callRuntime = (name: string, ...args: Code[]): Code => `${runtimeValue(name)}(${args.join(", ")})`;

export const arrow = (parameters: readonly Code[], value: Code): Code =>
  `(${parameters.join(", ")}) => ${value[0] === "{" ? `(${value})` : value}`;

export const indent = (lines: readonly Code[]): Code[] => lines.map((line) => `  ${line.replaceAll("\n", "\n  ")}`);
export const braces = (lines: readonly Code[]): Code =>
  lines.length === 0 ? "{}" : ["{", ...indent(lines), "}"].join("\n");

export function objectLiteral(fields: readonly (readonly [name: string, value: Code])[]): Code {
  const entries = fields.map(([name, code]) => (name === code ? name : `${name}: ${code}`));
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

const NOT_A_NAME = new RegExp(String.raw`\u0001[^\u0003]*\u0003|${STRING}|(?<!\.)\.\w+`, "g");

/** The variables that code may name, as often as it does. */
export function wordsOf(code: Code): string[] {
  const bare = code.includes("`")
    ? code.replace(/`(?:[^`\\]|\\.)*`/g, (text) =>
        (text.match(/\$\{.*?\}(?![,)])/gs) ?? []).join(" ").replaceAll("${", ""),
      )
    : code;
  return (
    bare
      .replace(NOT_A_NAME, " ")
      .replace(/(?<=[{,] )\w+:/g, "")
      .match(/(?<![\w$])[a-zA-Z_$][\w$]*/g) ?? []
  );
}
