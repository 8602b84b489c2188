// TypeScript inside C++: `@ts<cppType>{ ... }@`, which may hold C++ again as `@cpp{ ... }@`.
import type { Code } from "../code.js";
import { refuse, unlessRefused } from "./refusal.js";
import { resolveType } from "./resolve.js";
import { arrow, isPath, parenthesize, wordsOf } from "./syntax.js";
import { closed, type Env, freshName, open, type Term } from "./terms.js";
import { type Island, parsePieces } from "./tree.js";
import type { ValueType } from "./types.js";

/** Replaces text as `SubstLeaves` does. Inside an island the replacement stays C++. */
export function substitute(source: string, pattern: string, replacement: string): string {
  if (pattern === "") return source;
  const pieces = (source.includes("@ts<") && unlessRefused(() => parsePieces(source))) || [source];
  const inPart = ({ kind, text }: Island["parts"][number]): string => {
    if (kind === "cpp") return `@cpp{${substitute(text, pattern, replacement)}}@`;
    return kind === "literal" ? text : text.split(pattern).join(`@cpp{${replacement}}@`);
  };
  return pieces
    .map((piece) =>
      typeof piece === "string"
        ? piece.split(pattern).join(replacement)
        : `@ts<${piece.cppType}>{${piece.parts.map(inPart).join("")}}@`,
    )
    .join("");
}

const PLACEHOLDER = /(?<![\w$]|[^.]\.)\$\w+/g;
/** Stands for a piece of C++ while the names around it are linked. */
const HOLE = /\$\$(\d+)\$/g;

export function translateIsland(island: Island, env: Env, translate: (cpp: string) => Term): Term {
  const holes: Code[] = [];
  const hole = (cpp: string): string => `$$${holes.push(closed(translate(cpp)).code) - 1}$`;
  const source = island.parts
    .map(({ kind, text }) => (kind === "cpp" ? hole(text) : kind === "code" ? text.replace(PLACEHOLDER, hole) : text))
    .join("")
    .trim();
  if (source === "") refuse("the TypeScript is empty");

  // TypeScript narrows a variable, but not a call that is written twice.
  const repeated = new Set(holes.filter((code, index) => holes.indexOf(code) < index && !isPath(code)));
  const names = new Map<Code, string>();
  let inner: Env = { ...env, bound: [...env.bound, ...wordsOf(source)] };
  for (const code of repeated) {
    const [name, next] = freshName("subject", inner);
    names.set(code, name);
    inner = next;
  }
  const filled = env.declarations
    .linkSnippet(source)
    .replace(HOLE, (whole, index: string) => names.get(holes[+index]) ?? parenthesize(holes[+index] ?? whole));
  const last = island.parts.findLast(({ text }) => text.trim() !== "");
  const body = last?.kind === "literal" && last.text.startsWith("//") ? `(${filled}\n)` : filled;
  const code = names.size === 0 ? body : `(${arrow([...names.values()], body)})(${[...repeated].join(", ")})`;

  const facts = holes.filter(isPath).map((subject) => ({ subject }));
  const as = (type: ValueType): Term => ({ code, type, whenTrue: facts, whenFalse: facts });
  if (island.cppType.trim() === "") return { ...open("the TypeScript needs a C++ type to be used here", as), code };
  return as(resolveType(island.cppType, env) ?? refuse(`the type '${island.cppType}' is not known`));
}
