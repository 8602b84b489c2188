// Takes out comments and directives, as a release build would. Each line keeps its number.
import { expandMacros, type FindMacro, type Macro, parseDefinition } from "./macros.js";
import { parseAs } from "./parse.js";
import { unlessRefused } from "./refusal.js";
import type { Expression } from "./tree.js";

export interface Surroundings {
  /** The macros of the project's headers. */
  readonly shared?: ReadonlyMap<string, Macro>;
  /** The text of an included file that is no header, such as a table of macro calls. */
  include?(path: string): string | undefined;
}

const NOTHING: Macro = { body: "" };
const NO_CALL: Macro = { parameters: ["..."], body: "" };
const each = (names: string, macro: Macro): [string, Macro][] => names.split(" ").map((name) => [name, macro]);

const PREDEFINED = new Map([
  ...each(
    "NDEBUG LLVM_ATTRIBUTE_UNUSED LLVM_ATTRIBUTE_ALWAYS_INLINE LLVM_ATTRIBUTE_NOINLINE LLVM_DUMP_METHOD",
    NOTHING,
  ),
  ...each("LLVM_FALLTHROUGH LLVM_NODISCARD LLVM_ABI", NOTHING),
  ...each("assert static_assert LLVM_DEBUG DEBUG_WITH_TYPE LLVM_DEPRECATED __attribute__ alignas", NO_CALL),
  ...each(
    "MLIR_DECLARE_EXPLICIT_TYPE_ID MLIR_DEFINE_EXPLICIT_TYPE_ID MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID",
    NO_CALL,
  ),
  ...each("LLVM_LIKELY LLVM_UNLIKELY", { parameters: ["test"], body: "(test)" }),
]);

const LITERAL_OR_NOISE =
  /R"(\w*)\(([\s\S]*?)\)\1"|"(?:[^"\\\n]|\\.)*"|\b\d[\w']*|'(?:[^'\\\n]|\\.)+'|`[^`\n]*`|\/\/.*|\/\*[\s\S]*?\*\/|\[\[[a-z][\w:]*(?:\([^\]]*\))?\]\]/g;
const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)[ \t]*((?:.*\\\r?\n)*.*)/gm;
const DEEPEST_INCLUDE = 4;

const newlinesOf = (text: string): string => text.replace(/[^\n]+/g, "");

function withoutComments(source: string): string {
  return source.replace(LITERAL_OR_NOISE, (found: string, _: unknown, raw: string | undefined) => {
    if (raw !== undefined) return JSON.stringify(raw) + newlinesOf(raw);
    return found[0] === "/" || found[0] === "[" ? ` ${newlinesOf(found)}` : found;
  });
}

const joinLines = (text: string): string => text.replace(/\\\r?\n/g, " ").trim();

/** The macros that are still defined at the end of a header. */
export function macrosOf(header: string): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  if (!/#[ \t]*define[ \t]+\w+[ \t(]/.test(header)) return macros;
  for (const [, word, rest] of withoutComments(header).matchAll(DIRECTIVE)) {
    const definition = word === "define" ? parseDefinition(joinLines(rest)) : undefined;
    if (definition) macros.set(...definition);
    if (word === "undef") macros.delete(rest.trim());
  }
  return macros;
}

export function preprocess(source: string, surroundings: Surroundings = {}): string {
  return process(source, surroundings, new Map(PREDEFINED), 0);
}

function process(source: string, surroundings: Surroundings, own: Map<string, Macro>, depth: number): string {
  const text = withoutComments(source);
  const find: FindMacro = (name) => own.get(name) ?? surroundings.shared?.get(name);
  const branches: ("taken" | "waiting" | "done")[] = [];
  const isActive = (): boolean => branches.every((branch) => branch === "taken");
  const captured = (part: string): string => (isActive() ? expandMacros(part, find) : newlinesOf(part));
  let result = "";
  let copied = 0;
  for (const { 0: line, 1: word, 2: operands, index } of text.matchAll(DIRECTIVE)) {
    result += captured(text.slice(copied, index));
    copied = index + line.length;
    const rest = joinLines(operands);
    if (word.startsWith("if")) branches.push(holds(word, rest, own, find) ? "taken" : "waiting");
    else if (word === "endif") branches.pop();
    else if (word === "else" || word === "elif") {
      const isWaiting = branches.pop() === "waiting";
      branches.push(!isWaiting ? "done" : word === "else" || holds(word, rest, own, find) ? "taken" : "waiting");
    } else if (isActive()) {
      const definition = word === "define" ? parseDefinition(rest) : undefined;
      const included = word === "include" && depth < DEEPEST_INCLUDE && surroundings.include?.(rest.slice(1, -1));
      if (definition) own.set(...definition);
      if (word === "undef") own.delete(rest);
      if (included) result += process(included, surroundings, own, depth + 1).replaceAll("\n", " ");
    }
    result += newlinesOf(line);
  }
  return result + captured(text.slice(copied));
}

/** Evaluates an `#if`. Only the file's own macros count as defined, since the shared ones include header guards. */
function holds(word: string, test: string, own: ReadonlyMap<string, Macro>, find: FindMacro): boolean {
  if (word === "ifdef" || word === "ifndef") return own.has(test) === (word === "ifdef");
  const known = test.replace(/defined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, a, b) => (own.has(a ?? b) ? "1" : "0"));
  return Boolean(unlessRefused(() => numberOf(parseAs("expression", expandMacros(known, find)))));
}

function numberOf(node: Expression): number {
  if (node.kind === "integer") return Number(node.digits);
  if (node.kind === "unary" && node.operator === "!") return Number(!numberOf(node.operand));
  if (node.kind !== "binary") return 0;
  const [a, b] = [numberOf(node.left), numberOf(node.right)];
  const results = {
    "&&": a && b,
    "||": a || b,
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b,
  };
  return Number(Reflect.get(results, node.operator) ?? 0);
}
