// Breaks the long lines of generated code, at its loosest operators and then at its brackets.

const WIDTH = 120;
const LONG_LINE = new RegExp(`^.{${WIDTH + 1},}$`, "gm");
/** A constant whose value goes on for several lines, and whose first line is too long. */
const LONG_OPENING = new RegExp(
  `^(?=.{${WIDTH + 1}})(export const [^=\\n]*=) (.*[[{]\\n(?:(?: .*)?\\n)*[\\]}].*)`,
  "gm",
);
const LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`/g;
const CLOSERS: Readonly<Record<string, string | undefined>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const OPERATORS = [/ [?:] /g, / \?\? /g, / \|\| /g, / && /g, / [|&] /g, / [=!]== /g, / \+ /g];

export function wrapLines(text: string): string {
  // A snippet may hold a template of several lines, and a break inside that would change its text.
  const hasOpenTemplate = /^(?!\s*\/?\*)[^`\n]*(?:`[^`\n]*`[^`\n]*)*`[^`\n]*$/m.test(
    text.replace(/"(?:[^"\\\n]|\\.)*"|\\./g, ""),
  );
  if (hasOpenTemplate) return text;
  const moved = text.replace(
    LONG_OPENING,
    (_, head: string, value: string) => `${head}\n${value.replace(/^(?=.)/gm, "  ")}`,
  );
  return moved.replace(LONG_LINE, (line) => {
    const code = line.trimStart();
    const isCode = !/^(\*|\/[/*])/.test(code) && !/\/[^ ]/.test(code.replace(LITERAL, ""));
    return isCode ? layOut(code, line.slice(0, -code.length)).join("\n") : line;
  });
}

interface Shape {
  /** The code, with the contents of its literals and brackets blanked. */
  readonly outer: string;
  /** Where its outermost brackets open and close. */
  readonly groups: readonly (readonly [open: number, close: number])[];
}

function shapeOf(code: string): Shape {
  const bare = code.replace(LITERAL, (literal) => "_".repeat(literal.length));
  const groups: [number, number][] = [];
  const open: number[] = [];
  for (const { 0: mark, index } of bare.matchAll(/[()[\]{}]|(?<=\w)<|(?<![ =>])>+/g)) {
    if (CLOSERS[mark]) open.push(index);
    else
      for (let at = index; at < index + mark.length && CLOSERS[bare[open.at(-1) ?? -1]] === mark[0]; at++) {
        const start = open.pop() ?? 0;
        while ((groups.at(-1)?.[0] ?? -1) > start) groups.pop();
        groups.push([start, at]);
      }
  }
  // What follows a bracket that a later line closes is left as it is.
  const end = open[0] ?? bare.length;
  const closed = groups.filter(([start]) => start < end);
  const blanked = closed.reduce(
    (text, [from, to]) => text.slice(0, from + 1) + "_".repeat(to - from - 1) + text.slice(to),
    bare,
  );
  return { outer: blanked.slice(0, end + 1).padEnd(bare.length, "_"), groups: closed };
}

function layOut(code: string, margin: string): string[] {
  if (margin.length + code.length <= WIDTH || margin.length > WIDTH / 2) return [margin + code];
  const shape = shapeOf(code);
  return (
    guarded(code, shape, margin) ??
    heritage(code, margin) ??
    atOperators(code, shape, margin) ??
    atBrackets(code, shape, margin) ?? [margin + code]
  );
}

/** `if (test) statement;` gains braces. */
function guarded(code: string, { outer }: Shape, margin: string): string[] | undefined {
  const [head] = /^(?:if|for|while) \(_*\)(?= .*;$)/.exec(outer) ?? [];
  if (!head) return undefined;
  const rest = layOut(code.slice(head.length + 1), `${margin}  `);
  return [...layOut(`${code.slice(0, head.length)} {`, margin), ...rest, `${margin}}`];
}

function heritage(code: string, margin: string): string[] | undefined {
  const [, head, bases] = /^(export interface \w+) extends (.*) \{\}$/.exec(code) ?? [];
  if (!bases) return undefined;
  const [first, ...others] = itemsOf(`${bases} {}`);
  return [
    margin + head,
    ...layOut(`extends ${first}`, `${margin}  `),
    ...others.flatMap((base) => layOut(base, `${margin}    `)),
  ];
}

function atOperators(code: string, { outer }: Shape, margin: string): string[] | undefined {
  const [lead] = /^(?:return |.* (?:=|=>) |(?:readonly )?\w+\??: )?/.exec(outer) ?? [""];
  const operator = OPERATORS.find((each) => outer.slice(lead.length).match(each));
  if (!operator || /^(throw|export|case) /.test(code.slice(lead.length)) || (lead === "return " && !code.endsWith(";")))
    return undefined;
  const inner = `${margin}  `;
  if (lead === "return ") return [`${margin}return (`, ...layOut(code.slice(lead.length, -1), inner), `${margin});`];
  if (lead !== "")
    return [...layOut(code.slice(0, lead.length - 1), margin), ...layOut(code.slice(lead.length), inner)];
  const isChoice = operator === OPERATORS[0];
  const found = [...outer.matchAll(operator)];
  const cuts = isChoice
    ? found.slice(0, 2).map(({ index }) => index + 1)
    : found.map(({ 0: mark, index }) => index + mark.length);
  return [0, ...cuts].flatMap((start, at) => {
    const piece = code.slice(start, cuts[at]).trimEnd();
    // A piece ends or starts with its operator, which must not be found again.
    const [, before = "", operand = piece, after = ""] =
      /^([?:] )?(.*?)( (?:[|&?]{1,2}|[=!]==|\+))?$/s.exec(piece) ?? [];
    const lines = layOut(operand, isChoice && at > 0 ? inner : margin);
    lines[0] = lines[0].replace(/^ */, (space) => space + before);
    lines[lines.length - 1] += after;
    return lines;
  });
}

function itemsOf(list: string): string[] {
  const commas = [...shapeOf(list).outer.matchAll(/[,;] /g)].map(({ index }) => index + 2);
  return [0, ...commas].map((start, at) => list.slice(start, commas[at]).trim());
}

function atBrackets(code: string, { groups }: Shape, margin: string): string[] | undefined {
  const candidates = groups.filter(([from, to]) => to > from + 1 && (code[from] !== "<" || to - from > WIDTH / 2));
  const fitting = candidates.filter(([from]) => margin.length + from < WIDTH);
  const [[from, to] = []] = (fitting.length > 0 ? fitting : candidates).sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  if (from === undefined || to === undefined) return undefined;
  const [head, list, tail] = [code.slice(0, from + 1), code.slice(from + 1, to).trim(), code.slice(to)];
  const items = itemsOf(list);
  const last = items[items.length - 1];
  // An object or a list that comes last opens on the same line.
  const hugged = /^[[{]/.test(last) && shapeOf(last).groups[0]?.[1] === last.length - 1 && code[from] === "(";
  const start = code.lastIndexOf(last, to);
  if (hugged && last.length > 2 && margin.length + start < WIDTH)
    return opened(code.slice(0, start + 1), last.slice(1, -1).trim(), code.slice(start + last.length - 1), margin);
  return opened(head, list, tail, margin);
}

function opened(head: string, list: string, tail: string, margin: string): string[] {
  const items = itemsOf(list);
  const isCall = head.endsWith("(") && /[\w>)\]]\($|\?\.\($/.test(head);
  const isList = isCall || (items.length > 1 && !/\bfor \($|<$/.test(head)) || /(^|[ ([])\[$|\{$/.test(head);
  const ending = !isList || list.includes("; ") || /^\.\.\.\w+:/.test(items[items.length - 1]) ? "" : ",";
  const inner = `${margin}  `;
  const pieces = items.map((item, at) => (at === items.length - 1 ? item + ending : item));
  // A list of plain names or strings fills its lines.
  const isPlain = head.endsWith("[") && items.length > 4 && items.every((item) => /^("[^"]*"|[\w.]+),?$/.test(item));
  const lines = isPlain ? filled(pieces, inner) : pieces.flatMap((piece) => layOut(piece, inner));
  return [margin + head, ...lines, ...(tail.length + margin.length > WIDTH ? layOut(tail, margin) : [margin + tail])];
}

function filled(pieces: readonly string[], margin: string): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + piece.length < WIDTH) lines[last] += ` ${piece}`;
    else lines.push(margin + piece);
  }
  return lines;
}
