import { DefinitionError, type Diagnostic, type Note } from "../support/diagnostics.js";
import type { SourceFile, SourceLocation } from "../support/source.js";
import { closest } from "../support/suggest.js";
import type { Rehearsal } from "./by-products.js";
import type { Instance } from "./instance.js";
import { describeExcess, type TableGenLimits } from "./limits.js";
import type { Multiclass } from "./multiclasses.js";
import type { Records } from "./records.js";
import type { RecordClass } from "./template.js";
import type { Expression, Stage } from "./values/expression.js";
import { Identities } from "./values/identities.js";
import type { Type } from "./values/types.js";
import type { BitString, DagValue, List } from "./values/values.js";

/** Something that is being instantiated, for the notes of an error. */
export interface Activity {
  readonly keyword: "def" | "class" | "multiclass";
  readonly name: string;
  readonly location: SourceLocation;
}

const MAX_ERRORS = 20;
const MAX_NOTES = 12;

/** The state of one load. */
export class Database implements Records {
  readonly defs = new Map<string, Instance>();
  readonly classes = new Map<string, RecordClass>();
  readonly multiclasses = new Map<string, Multiclass>();
  readonly typeAliases = new Map<string, Type>();
  /** Top-level `defvar`s and `defset`s. */
  readonly globals = new Map<string, Expression>();
  /** `Class<...>` values, by their class and arguments. */
  readonly instances = new Map<string, Instance>();
  readonly identities = new Identities();
  readonly rehearsals: Rehearsal[] = [];
  /** What is being instantiated, outermost first. It is not unwound when an error is thrown. */
  readonly activities: Activity[] = [];
  /** The errors that did not stop evaluation. */
  readonly errors: Diagnostic[] = [];
  /** The def whose fields are being evaluated, which can already be found by name. */
  currentDef: Instance | undefined;
  /** During a rehearsal, only this many of the records are visible: those that existed when it was queued. */
  visibleRecordCount = Number.POSITIVE_INFINITY;
  /** Whether the last error must end the load, wherever it arose. */
  exhausted = false;
  private anonymousCount = 0;
  private steps = 0;

  constructor(
    readonly files: readonly SourceFile[],
    readonly limits: TableGenLimits,
    readonly report: (diagnostic: Diagnostic) => void,
  ) {}

  derivedFrom(className: string): readonly Instance[] {
    const found: Instance[] = [];
    for (const def of this.defs.values()) if (def.isA(className)) found.push(def);
    return found;
  }

  findDef(name: string, stage: Stage): Instance | undefined {
    const def = this.defs.get(name);
    if (stage !== "final") return def && def.order < this.visibleRecordCount ? def : undefined;
    return def ?? (this.currentDef?.name === name ? this.currentDef : undefined);
  }

  add(record: Instance): void {
    if (this.defs.size >= this.limits.records) this.exceed("records", record.location);
    record.order = this.defs.size;
    this.defs.set(record.name, record);
  }

  newAnonymousName(): string {
    for (;;) {
      const name = `anonymous_${this.anonymousCount++}`;
      if (!this.defs.has(name)) return name;
    }
  }

  enter(activity: Activity): void {
    if (this.activities.length > this.limits.instantiationDepth) this.exceed("instantiationDepth", activity.location);
    this.activities.push(activity);
  }

  leave(): void {
    this.activities.pop();
  }

  spend(steps: number, location: SourceLocation): void {
    this.steps += steps;
    if (this.steps > this.limits.steps) this.exceed("steps", location);
  }

  /** Call before making a list of that size. */
  checkSize(size: number | bigint, location: SourceLocation): void {
    if (size > this.limits.listSize) this.exceed("listSize", location);
  }

  /** Call before making a string of that length. */
  checkLength(length: number, location: SourceLocation): void {
    if (length > this.limits.stringLength) this.exceed("stringLength", location);
    this.spend(length >> 5, location);
  }

  /** Checks a new value against the limits, and counts the steps that it took. */
  admit<Made extends List | DagValue | BitString>(value: Made, location: SourceLocation): Made {
    if (value.depth > this.limits.nesting) this.exceed("nesting", location);
    this.checkSize(value.size, location);
    if (value.characters > this.limits.stringLength) this.exceed("stringLength", location);
    this.spend(value.kind === "list" ? value.items.length : value.size, location);
    return value;
  }

  exceed(limit: keyof TableGenLimits, location: SourceLocation): never {
    this.exhausted = true;
    this.fail(describeExcess(limit, this.limits), location);
  }

  /** Notes an error, to be thrown when the load ends. */
  complain(message: string, location: SourceLocation | undefined, notes: readonly Note[] = []): void {
    this.errors.push(this.diagnose(message, location, notes));
    this.exhausted ||= this.errors.length >= MAX_ERRORS;
    if (this.exhausted) this.throwErrors();
  }

  throwErrors(): void {
    if (this.errors.length > 0) throw new DefinitionError(this.errors);
  }

  fail(message: string, location: SourceLocation | undefined, notes: readonly Note[] = []): never {
    throw new DefinitionError([...this.errors, this.diagnose(message, location, notes)]);
  }

  failUnknown(what: string, name: string, location: SourceLocation, known: Iterable<string>): never {
    const guess = closest(name, known);
    this.fail(`unknown ${what} '${name}'${guess === undefined ? "" : `; did you mean '${guess}'?`}`, location);
  }

  private diagnose(message: string, location: SourceLocation | undefined, notes: readonly Note[]): Diagnostic {
    const chain: Note[] = this.activities
      .filter((activity) => activity.location !== location)
      .map((activity) => ({
        message: `while instantiating ${activity.keyword} '${activity.name}'`,
        location: activity.location,
      }))
      .reverse();
    const omitted = chain.length - MAX_NOTES;
    if (omitted > 0) chain.splice(MAX_NOTES / 2, omitted, { message: `${omitted} more instantiations are left out` });
    return { severity: "error", message, location, notes: [...notes, ...chain] };
  }
}
