// What every part of a comparison shares: the findings so far, and how old code reads in the new names.

import type { Change, Dialect, OpAttribute } from "../../model/index.js";
import { type Code, replaceReferences } from "../../support/code.js";
import type { SourceLocation } from "../../support/source.js";

export const IMPACTS = ["bytecode", "text", "typescript"] as const;
export type Impact = (typeof IMPACTS)[number];
export const STORED: readonly Impact[] = ["bytecode", "text"];

export interface Finding {
  /** In the new definitions, unless what it is about is gone from them. */
  readonly location: SourceLocation;
  readonly message: string;
  readonly breaks: readonly Impact[];
  /** The definitions alone do not tell whether it does break those. */
  readonly isUncertain?: boolean;
  /** The declared change that keeps stored bytecode readable. */
  readonly coveredBy?: Change;
  readonly hint?: string;
  /** The hint if it breaks bytecode. */
  readonly upgradeHint?: string;
}

export interface Pair<T> {
  readonly before: T;
  readonly after: T;
}

/** A constraint whose code has changed, which only running it can judge. */
export interface ChangedConstraint {
  readonly dialects: Pair<Dialect>;
  readonly probes: Pair<readonly Code[]>;
  readonly family: "types" | "attributes";
  /** The old attribute, if it is one of an op. */
  readonly attribute?: OpAttribute;
  readonly location: SourceLocation;
  readonly subject: string;
}

export class Comparison {
  readonly findings: Finding[] = [];
  readonly constraints: ChangedConstraint[] = [];
  private readonly newNames = new Map<string, string>();

  constructor(private readonly all: Pair<readonly Dialect[]>) {}

  /** A change that breaks nothing, and that nothing had to cover, is not worth a word. */
  report(location: SourceLocation, message: string, breaks: readonly Impact[], more: Partial<Finding> = {}): void {
    const left = IMPACTS.filter((each) => breaks.includes(each) && !(each === "bytecode" && more.coveredBy));
    const hint = more.hint ?? (left.includes("bytecode") ? more.upgradeHint : undefined);
    if (left.length > 0 || more.coveredBy) this.findings.push({ ...more, location, message, breaks: left, hint });
  }

  noteRename(dialect: string, before: string, after: string): void {
    this.newNames.set(`${dialect} ${before}`, after);
  }

  /** Code in a form that is equal on both sides if it does the same: in the new names, with shared constants written out. */
  spell(side: keyof Pair<unknown>, code: Code | undefined): string {
    return replaceReferences(code ?? "", ({ module, name }) => {
      const [dialect, file] = module.split("/");
      const shared =
        file === "constraints" &&
        this.all[side].find((each) => each.name === dialect)?.shared.find((each) => each.name === name);
      if (shared) return this.spell(side, shared.value.replace(/^ *summary: ".*\n/m, ""));
      return (side === "before" && this.newNames.get(`${dialect} ${name}`)) || name;
    }).replace(/\s*\n\s*/g, " ");
  }

  differs(before: Code | undefined, after: Code | undefined): boolean {
    return this.spell("before", before) !== this.spell("after", after);
  }
}

/** `word`, if it stands in the text of the record at `location`; or else the record. */
export function locateWord(location: SourceLocation, word: string): SourceLocation {
  const { file, offset } = location;
  const rest = file.text.slice(offset);
  const end = rest.search(/\n\s*(def|defm|class)\b/);
  const found = (end === -1 ? rest : rest.slice(0, end)).search(new RegExp(`${word.replace(/\W/g, "\\$&")}\\b`));
  return found === -1 ? location : { file, offset: offset + found };
}
