import { compareVersions } from "../../model/bytecode/versions.js";
import type { Change, Dialect, Version } from "../../model/index.js";
import type { Comparison, Pair } from "./comparison.js";

type Rename = Extract<Change, { readonly to: string }>;

/** The declared changes that are applied when the new bindings read a file of the old version. */
export class Upgrades {
  private readonly version: Version;
  private readonly changes: readonly Change[];

  constructor(private readonly dialects: Pair<Dialect>) {
    const { before, after } = dialects;
    this.version = before.bytecode.version ?? after.bytecode.version?.map(() => 0) ?? [];
    this.changes = after.bytecode.changes.filter(({ since }) => this.isBefore(since));
  }

  /** Whether the old files are older than `version`. */
  isBefore(version: Version): boolean {
    return compareVersions(this.version, version) < 0;
  }

  /** The changes to one class, oldest first. */
  of(className: string): Change[] {
    return this.changes.filter((change) => change.className === className);
  }

  /** The first in a chain of declared renames that leads from `before` to `after`, if there is such a chain. */
  renaming(className: string, before: string, after: string): Change | undefined {
    let name = before;
    const steps = this.of(className).filter((change): change is Rename => {
      if (!("to" in change) || change.from !== name) return false;
      name = change.to;
      return true;
    });
    return name === after ? steps[0] : undefined;
  }

  adding(className: string, name: string): Change | undefined {
    return this.of(className).find(
      (change) => "name" in change && (change.name === name || this.renaming(className, change.name, name)),
    );
  }

  /** The advice to declare a change. */
  hint(className: string): string {
    const { version } = this.dialects.before.bytecode;
    return `declare it with ${className}, ${version ? `in a version after ${version.join(".")}` : "and give the dialect a DialectVersion"}`;
  }
}

export function compareHistories(comparison: Comparison, { before, after }: Pair<Dialect>): void {
  const [old, current] = [before.bytecode.version, after.bytecode.version];
  if (old && (!current || compareVersions(current, old) < 0)) {
    const message = `'${after.name}' was at version ${old.join(".")}, and now ${current ? `is at ${current.join(".")}` : "has none"}`;
    comparison.report(after.location, message, ["bytecode"]);
    return;
  }
  const classes = [...after.ops, ...after.attributes, ...after.types];
  const keyOf = ({ location, className, ...facts }: Change): string => JSON.stringify(facts);
  const kept = new Set(after.bytecode.changes.map(keyOf));
  for (const change of before.bytecode.changes) {
    if (kept.has(keyOf(change)) || !classes.some(({ className }) => className === change.className)) continue;
    const message = `this change is no longer declared, and files from before version ${change.since.join(".")} need it`;
    comparison.report(change.location, message, ["bytecode"]);
  }
}
