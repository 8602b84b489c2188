// The state of a comparison: the findings so far, and the renames that old code must go through.

import type { Change, Dialect, OpAttribute } from "../../model/index.js";
import { type Code, replaceReferences } from "../../support/code.js";
import type { SourceLocation } from "../../support/source.js";

export const IMPACTS = ["bytecode", "text", "typescript"] as const;
export type Impact = (typeof IMPACTS)[number];
export const STORED: readonly Impact[] = ["bytecode", "text"];

export interface Finding {
  /** Points into the new definitions, or into the old ones for something that was removed. */
  readonly location: SourceLocation;
  readonly message: string;
  readonly breaks: readonly Impact[];
  /** The definitions alone do not show whether the change really causes the `breaks`. */
  readonly isUncertain?: boolean;
  /** The declared change that keeps stored bytecode readable. */
  readonly coveredBy?: Change;
  readonly hint?: string;
  /** Used as the hint if the change breaks bytecode. */
  readonly upgradeHint?: string;
}

export interface Pair<T> {
  readonly before: T;
  readonly after: T;
}

/** A constraint whose code changed. Only running both versions can tell whether that breaks anything. */
export interface ChangedConstraint {
  readonly dialects: Pair<Dialect>;
  readonly probes: Pair<readonly Code[]>;
  readonly family: "types" | "attributes";
  /** The old attribute, if the constraint is on an op's attribute. */
  readonly attribute?: OpAttribute;
  readonly location: SourceLocation;
  readonly subject: string;
}

export class Comparison {
  readonly findings: Finding[] = [];
  readonly constraints: ChangedConstraint[] = [];
  private readonly newNames = new Map<string, string>();

  constructor(private readonly all: Pair<readonly Dialect[]>) {}

  /** Records a finding, unless it breaks nothing and no declared change covers it. */
  report(location: SourceLocation, message: string, breaks: readonly Impact[], more: Partial<Finding> = {}): void {
    const left = IMPACTS.filter((each) => breaks.includes(each) && !(each === "bytecode" && more.coveredBy));
    const hint = more.hint ?? (left.includes("bytecode") ? more.upgradeHint : undefined);
    if (left.length > 0 || more.coveredBy) this.findings.push({ ...more, location, message, breaks: left, hint });
  }

  noteRename(dialect: string, before: string, after: string): void {
    this.newNames.set(`${dialect} ${before}`, after);
  }

  /** Normalizes code so that old and new can be compared: applies renames, and inlines shared constraints and functions. */
  spell(side: keyof Pair<unknown>, code: Code | undefined, callers: readonly string[] = []): string {
    return replaceReferences(code ?? "", ({ module, name }) => {
      const [dialect, file] = module.split("/");
      const owner = this.all[side].find((each) => each.name === dialect);
      const shared = file === "constraints" && owner?.shared.find((each) => each.name === name);
      if (shared) return this.spell(side, shared.value.replace(/^ *summary: ".*\n/m, ""), callers);
      const called = file === "functions" && owner && !callers.includes(name) && namelessFunction(owner, name);
      if (called) return this.spell(side, called, [...callers, name]);
      return (side === "before" && this.newNames.get(`${dialect} ${name}`)) || name;
    }).replace(/\s*\n\s*/g, " ");
  }

  differs(before: Code | undefined, after: Code | undefined): boolean {
    return this.spell("before", before) !== this.spell("after", after);
  }
}

/** The location of `word` within the record at `location`. Falls back to the record's own location. */
export function locateWord(location: SourceLocation, word: string): SourceLocation {
  const { file, offset } = location;
  const rest = file.text.slice(offset);
  const end = rest.search(/\n\s*(def|defm|class)\b/);
  const found = (end === -1 ? rest : rest.slice(0, end)).search(new RegExp(`${word.replace(/\W/g, "\\$&")}\\b`));
  return found === -1 ? location : { file, offset: offset + found };
}

/** A translated function without its name, and with its parameters numbered, since neither changes what it does. */
function namelessFunction({ functions }: Dialect, name: string): Code | undefined {
  const opening = `export function ${name}(`;
  const text = functions.find((each) => each.includes(opening));
  if (!text) return undefined;
  const rest = text.slice(text.indexOf(opening) + opening.length - 1);
  const parameters: readonly string[] = rest.split("\n")[0].match(/(?<=\(|, )\w+(?=: )/g) ?? [];
  return rest.replace(/"(?:\\.|[^"\\])*"|(?<![\w.\p{Cc}])\w+/gu, (word) =>
    parameters.includes(word) ? `$${parameters.indexOf(word)}` : word,
  );
}
