import { fail } from "../../support/diagnostics.js";
import type { SourceFile, SourceLocation } from "../../support/source.js";
import { describeExcess, isStackOverflow, type TableGenLimits } from "../limits.js";
import { parse } from "./grammar.peggy";
import type { Tokens } from "./lexer.js";
import { failToRead, type Inclusion } from "./preprocessor.js";
import { describeSyntaxError, isSyntaxError } from "./syntax-errors.js";
import type { Statement } from "./tree.js";

/**
 * A file's statements. An include is a statement too, so that a file is parsed once for all who include it. Only an
 * include in the middle of a statement is spliced in as tokens, at positions past the end of the including file.
 */
export class ParsedFile {
  readonly statements: readonly Statement[];
  /** What the include statements refer to. */
  readonly includes: Inclusion[] = [];
  private readonly spliced = new Set<Inclusion>();
  private spans: { readonly file: SourceFile; readonly base: number }[] = [];

  constructor(
    private readonly inclusion: Inclusion,
    private readonly limits: TableGenLimits,
  ) {
    const { runs, scanned } = inclusion;
    const key = runs.map((run) => run.start).join();
    const cached = scanned.trees.get(key);
    if (cached) for (const { included } of runs) if (included) this.includes.push(included);
    this.statements = cached ?? this.parse();
    if (this.spliced.size === 0) scanned.trees.set(key, this.statements);
  }

  locate(position: number): SourceLocation {
    const span = this.spans.length > 1 ? this.spans.findLast(({ base }) => base <= position) : undefined;
    return span ? { file: span.file, offset: position - span.base } : { file: this.inclusion.file, offset: position };
  }

  private parse(): readonly Statement[] {
    for (;;) {
      this.includes.length = 0;
      this.spans = [];
      const tokens = joinTokens(this.collect(this.inclusion));
      const { outline, positions, values } = tokens;
      if (outline === "") return [];
      try {
        return parse(outline, { positions, values });
      } catch (error) {
        if (isStackOverflow(error)) fail(describeExcess("nesting", this.limits), this.locate(deepestPosition(tokens)));
        if (!isSyntaxError(error)) throw error;
        const index = error.location.start.offset;
        if (outline[index] === "@") this.spliced.add(this.includes[Number(values[index])]);
        else {
          const position = positions[index] ?? this.inclusion.file.text.trimEnd().length;
          failToRead(describeSyntaxError(error, tokens), this.locate(position));
        }
      }
    }
  }

  private collect({ file, scanned, runs }: Inclusion): Tokens[] {
    const last = this.spans.at(-1);
    const base = last ? last.base + last.file.text.length + 1 : 0;
    this.spans.push({ file, base });
    return runs.flatMap(({ start, included }) => {
      const { tokens, directive } = scanned.runAt(start);
      const own = base === 0 ? tokens : { ...tokens, positions: tokens.positions.map((position) => position + base) };
      if (!included || !directive) return [own];
      if (this.spliced.has(included)) return [own, ...this.collect(included)];
      return [own, { outline: "@", positions: [base + directive.at], values: [this.includes.push(included) - 1] }];
    });
  }
}

function joinTokens(parts: readonly Tokens[]): Tokens {
  const joined: Tokens = { outline: parts.map((part) => part.outline).join(""), positions: [], values: [] };
  let { positions, values } = joined;
  // In batches, because a call takes only so many arguments.
  for (let start = 0; start < parts.length; start += 1000) {
    const batch = parts.slice(start, start + 1000);
    positions = positions.concat(...batch.map((part) => part.positions));
    values = values.concat(...batch.map((part) => part.values));
  }
  return { ...joined, positions, values };
}

function deepestPosition({ outline, positions }: Tokens): number {
  let depth = 0;
  let greatest = 0;
  let position = positions[0];
  for (let index = 0; index < outline.length; index++) {
    if ("([{<".includes(outline[index])) depth++;
    else if (")]}>".includes(outline[index])) depth--;
    if (depth > greatest) [greatest, position] = [depth, positions[index]];
  }
  return position;
}
