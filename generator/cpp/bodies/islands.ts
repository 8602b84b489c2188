// TypeScript inside C++: `@ts<cppType>{ ... }@`, which may hold C++ again as `@cpp{ ... }@`.
import type { Code } from "../../support/code.js";
import { castTo, isAnyOf } from "../calls/casts.js";
import { findLibraryClass, resolveType } from "../names/resolve.js";
import { shownType } from "../names/shown-types.js";
import { parseExpression, parsePieces, parseType } from "../syntax/parse.js";
import { refuse, unlessRefused } from "../syntax/refusal.js";
import type { Island } from "../syntax/tree.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert } from "../values/conversions.js";
import { closed, ranked, type Term } from "../values/terms.js";
import { isPath, parenthesize } from "../values/typescript.js";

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
/** The placeholder for a piece of embedded C++, while the TypeScript around it is linked. */
const HOLE = /\$\$(\d+)\$/g;
/** Match `isa` and `cast` of a hole. The translator tracks these, so that one test narrows the type for the next. */
const CLASS_TEST = /^isa\(\$\$(\d+)\$, (\w+)\)$/;
const CAST = /(?<![\w.])cast\(\$\$(\d+)\$, (\w+)\)/g;

export function translateIsland(island: Island, body: Body): Term {
  const holes: Term[] = [];
  const hole = (cpp: string): string => {
    const term = closed(body.evaluate(parseExpression(cpp)));
    const shown = shownType(term.type);
    // The snippet sees a value in the type that a generated signature would show. Integers and lists stay as they are.
    const value =
      shown && term.type.kind !== "integer" && term.type.kind !== "array" ? convert(term, shown, body) : term;
    const known = holes.findIndex(({ code }) => code === value.code);
    return `$$${known === -1 ? holes.push(value) - 1 : known}$`;
  };
  const written = island.parts
    .map(({ kind, text }) => (kind === "cpp" ? hole(text) : kind === "code" ? text.replace(PLACEHOLDER, hole) : text))
    .join("")
    .trim();
  if (written === "") refuse("the TypeScript is empty");
  const classOf = (index: string, name: string) =>
    T.classOf(T.required(holes[+index].type)) ? findLibraryClass(name) : undefined;
  const [, tested, testedClass] = CLASS_TEST.exec(written) ?? [];
  const target = tested ? classOf(tested, testedClass) : undefined;
  if (target) return isAnyOf(holes[+tested], [target], body);
  const source = written.replace(CAST, (whole, index: string, name: string) => {
    const to = classOf(index, name);
    return to && castTo(holes[+index], to, "surely", body).code === holes[+index].code ? `$$${index}$` : whole;
  });

  // A hole that is used twice goes into a variable, since TypeScript narrows variables but not repeated calls.
  const codes = holes.map(
    (term, index) => (source.split(`$$${index}$`).length > 2 ? body.pin(term, "subject") : term).code,
  );
  const filled = body.env.scope.symbols
    .linkSnippet(source)
    .replace(HOLE, (whole, index: string, offset: number, text: string) => {
      const standsAlone = /(\(|, )$/.test(text.slice(0, offset)) && /^[,)]/.test(text.slice(offset + whole.length));
      return standsAlone ? codes[+index] : parenthesize(codes[+index] ?? whole);
    });
  const last = island.parts.findLast(({ text }) => text.trim() !== "");
  const code: Code = last?.kind === "literal" && last.text.startsWith("//") ? `(${filled}\n)` : filled;

  const facts = /instanceof|[=!]==|\.is\(/.test(source) ? codes.filter(isPath).map((subject) => ({ subject })) : [];
  // `Boolean(...)` hides the snippet's narrowing, which could make TypeScript reject a later test as impossible.
  const as = (type: ValueType): Term => ({
    code: type.kind === "boolean" && /instanceof/.test(source) && body.facts.length > 0 ? `Boolean(${code})` : code,
    type,
    whenTrue: facts,
    whenFalse: facts,
  });
  if (island.cppType.trim() === "")
    return {
      code,
      type: T.VOID,
      open: {
        reason: "the TypeScript needs a C++ type to be used here",
        to: (type) => ranked(0, () => as(shownType(type) ?? type)),
      },
    };
  const type = resolveType(parseType(island.cppType), body.env.scope);
  return as(shownType(type) ?? type);
}
