// Finds where each declaration of a text starts and ends, and what it is called. Nothing is parsed until it is needed,
// so a large project costs little, and C++ that we cannot read costs only its own declaration.
import { type Goals, parseAs } from "./parse.js";

/** Preprocessed C++. */
export interface CppText {
  readonly text: string;
  readonly origin: "library" | "definition" | "header" | "source";
  /** Set only for a header or a source file. */
  readonly path?: string;
}

export interface Outline {
  /** `namespace` is a namespace alias, and `using` is `using namespace`. */
  readonly kind: "function" | "class" | "enum" | "alias" | "variable" | "namespace" | "using";
  readonly name: string;
  /** What stands before the name: `a::B` in `void a::B::f()`. */
  readonly qualifier: string;
  /** The namespace whose braces enclose the declaration. */
  readonly namespace: string;
  /** It is `static`, or in a namespace with no name. */
  readonly isPrivate: boolean;
  readonly file: CppText;
  readonly start: number;
  readonly headEnd: number;
  /** The offsets of the text inside its braces. */
  readonly body?: readonly [start: number, end: number];
}

const LITERAL = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.[^'\n]*)'|\x60[^\x60]*\x60`;
const MARK = new RegExp(`${LITERAL}|[(){};]`, "g");
const LEAD =
  /(?:[\s;}]|(?:public|private|protected)\s*:(?!:)|[A-Z][A-Z0-9]*_[A-Z0-9_]+\s*\([^()]*\)(?=[ \t]*\n\s*[^\s{]))*/y;
const TYPE_HEAD =
  /^(class|struct|union|enum)\s+(?:(?:class|struct)\s+)?(?:[A-Z_]{4,}\s+(?=\w))?((?:\w+::)*)(\w*)\s*(?:final\s*)?(?=$|:(?!:)|`)/;
const FUNCTION_NAME = /((?:::\s*)?(?:[\w$]+(?:<>)?\s*::\s*)*)(\w+)\s*(?:<>\s*)?$/;

export function outline(
  file: CppText,
  start = 0,
  end = file.text.length,
  namespace = "",
  isPrivate = false,
): Outline[] {
  const { text } = file;
  const found: Outline[] = [];
  for (let at = start; ; ) {
    LEAD.lastIndex = at;
    LEAD.test(text);
    at = LEAD.lastIndex;
    if (at >= end) return found;
    const { headEnd, body } = extentOf(text, at, end);
    const head = text.slice(at, headEnd);
    const opened = body && /^(?:(?:inline\s+)?namespace\b\s*([\w:]*)|extern\s*"C.*")\s*$/.exec(head);
    if (opened) {
      const inner = [namespace, opened[1]].filter(Boolean).join("::");
      for (const each of outline(file, ...body, inner, isPrivate || opened[1] === "")) found.push(each);
    } else {
      const common = {
        namespace,
        isPrivate: isPrivate || /^(template\s*<[^(]*>\s*)?static\b/.test(head),
        file,
        start: at,
        headEnd,
        body,
      };
      for (const [kind, name, qualifier = ""] of describe(head, body !== undefined))
        found.push({ kind, name, qualifier, ...common });
    }
    at = (body ? body[1] : headEnd) + 1;
  }
}

/** Where the bracket that closes the one at `from` stands. */
function closerOf(text: string, from: number, end: number): number {
  let depth = 0;
  MARK.lastIndex = from;
  for (let match = MARK.exec(text); match && match.index < end; match = MARK.exec(text)) {
    const [mark] = match;
    if (mark === text[from]) depth++;
    else if (mark === (text[from] === "(" ? ")" : "}") && --depth === 0) return match.index;
  }
  return end;
}

function extentOf(text: string, start: number, end: number): Pick<Outline, "headEnd" | "body"> {
  MARK.lastIndex = start;
  for (let match = MARK.exec(text); match && match.index < end; match = MARK.exec(text)) {
    const { 0: mark, index } = match;
    if (mark === ";") return { headEnd: index };
    if (mark !== "(" && mark !== "{") continue;
    const closer = closerOf(text, index, end);
    if (mark === "{" && opensBody(flattened(text.slice(start, index))))
      return { headEnd: index, body: [index + 1, closer] };
    MARK.lastIndex = closer + 1;
  }
  return { headEnd: end };
}

/** Whether a `{` after `head` opens a body, and not the initializer of a variable or a field. */
function opensBody(head: string): boolean {
  if (/^(inline\s+)?(namespace|extern)\b/.test(head) || TYPE_HEAD.test(head)) return true;
  if (/^(class|struct|union)\b[^(=]*$/.test(head)) return true;
  if (!/^([^=]*|.*\boperator\b.*)\(\)/s.test(head)) return false;
  return !/\(\)\s*:(?!:).*[\w>]\s*$/s.test(head);
}

/** A head with nothing inside its brackets, and with no `template <...>` before it. */
function flattened(head: string): string {
  let flat = head.replace(/"(?:[^"\\\n]|\\.)*"|`[^`]*`/g, (found) => found[0] + found[0]);
  flat = flat.replace(/\boperator\s*(?:\(\)|[-+*/%^&|~!=<>[\]]+)/, "operator");
  for (let before = ""; before !== flat; ) {
    before = flat;
    flat = flat.replace(/\([^()]*\)|\{[^{}]*\}|<[^<>()]*>/g, (found) => BLANKS[found[0]]);
  }
  return flat.replace(/[⒜⒝⒞]/g, (mark) => PAIRS[mark]).replace(/^(template\s*<>\s*)+/, "");
}

// Each matched pair of brackets becomes one placeholder character, so that the pair around it can match next.
const BLANKS: Readonly<Record<string, string>> = { "(": "⒜", "{": "⒝", "<": "⒞" };
const PAIRS: Readonly<Record<string, string>> = { "⒜": "()", "⒝": "{}", "⒞": "<>" };

type Description = readonly [kind: Outline["kind"], name: string, qualifier?: string];

function describe(head: string, hasBody: boolean): Description[] {
  // A fast path for plain functions. They make up most of the library, which is outlined in every run.
  const plain = /^(?!typedef|using|friend)(?:[\w:]+ [*&]?)+(?!operator\b)(\w+)\(/.exec(head);
  if (plain && !head.includes("operator")) return [["function", plain[1]]];
  const flat = flattened(head);
  const type = TYPE_HEAD.exec(flat);
  if (type) return hasBody ? [[type[1] === "enum" ? "enum" : "class", type[3], type[2].slice(0, -2)]] : [];
  const used = /^using\s+namespace\s+(?:::)?([\w:]+)/.exec(flat);
  if (used) return [["using", used[1]]];
  const alias = /^(using|namespace)\s+(\w+)\s*=|^(?:using|typedef)\b.*\b(\w+)\s*$/s.exec(flat);
  if (alias) return [[alias[1] === "namespace" ? "namespace" : "alias", alias[2] ?? alias[3]]];
  if (/^(class|struct|union|typedef|using)\b[^(]*$|^friend\s+(class|struct)|^template\b/.test(flat)) return [];
  const lead = /^[^=`]*?(?=\(\))/.exec(flat.replaceAll("decltype()", "auto"))?.[0];
  if (lead === undefined) {
    const declarators = flat.split(",").map((each) => /^[^=`]*?((?:\w+::)*)(\w+)\s*(?:[=[{`]|$)/.exec(each.trim()));
    return declarators.flatMap((each): Description[] => (each ? [["variable", each[2], each[1].slice(0, -2)]] : []));
  }
  const [, qualifier, name] = FUNCTION_NAME.exec(lead.replace(/\boperator\b.*/s, "operator")) ?? [];
  if (!name || lead.includes("~")) return [];
  const symbol = name === "operator" ? (/\boperator\s*(\(\)|[-+*/%^&|~!=<>[\]]*)/.exec(head)?.[1] ?? "") : "";
  return [["function", name + symbol, qualifier.replace(/<>|\s|::\s*$/g, "")]];
}

const trees = new WeakMap<Outline, Partial<Goals>>();

/** Parses a declaration's head, or its body for the goals `body` and `enumerators`. The tree is cached. */
export function treeOf<Goal extends keyof Goals>(declaration: Outline, goal: Goal): Goals[Goal] {
  const known = trees.get(declaration) ?? {};
  trees.set(declaration, known);
  const { file, start, headEnd, body = [headEnd, headEnd] } = declaration;
  const [from, to] = goal === "body" || goal === "enumerators" ? body : [start, headEnd];
  const tree = known[goal] ?? parseAs(goal, file.text.slice(from, to), from);
  known[goal] = tree;
  return tree;
}
