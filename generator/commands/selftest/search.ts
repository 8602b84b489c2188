import { DiagnosticError, type ModuleOp, print, verify } from "odsgen/runtime";
import { Choices, type Random, type Recipe } from "./choices.js";

/** Builds a module around one op, attribute or type, or throws if the choices do not fit together. */
export type Draw = (choices: Choices) => ModuleOp;

export interface Instance {
  readonly module: ModuleOp;
  readonly recipe: Recipe;
  /** An exception from a verifier, other than a diagnostic. */
  readonly crash?: string;
}

const BOLDNESS = [0.1, 0.3, 0.5, 0.8];
/** How many attempts in a row may find nothing new: before the first instance, and after it. */
const patience = (hasFound: boolean, count: number): number =>
  hasFound ? Math.min(20 + 2 * count, 100) : Math.min(50 * count, 2000);

export const messageOf = (error: unknown): string =>
  error instanceof DiagnosticError ? error.diagnostics[0].message : String(error);

/** The instance, or why it is not valid. */
function tryDraw(draw: Draw, choices: Choices): Instance | string {
  let module: ModuleOp | undefined;
  // Most attempts throw, and capturing the stack trace would take longer than the attempt.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    module = draw(choices);
    verify(module);
    return { module, recipe: choices.recipe };
  } catch (error) {
    if (!module || error instanceof DiagnosticError) return messageOf(error);
    return { module, recipe: choices.recipe, crash: messageOf(error) };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * Finds distinct valid instances. Hand-written verifiers are opaque, so a new kind of error message (a complaint)
 * counts as progress, and the attempt that caused it is varied further.
 */
export class Search {
  /** The newest kind of complaint. */
  obstacle = "";
  private readonly seen = new Set<string>();
  private readonly complaints = new Set<string>();
  private readonly promising: Recipe[] = [];
  private readonly valid: Recipe[] = [];
  private attempts = 0;

  constructor(
    private readonly draw: Draw,
    private readonly random: Random,
    /** Whether a complaint is about the definition under test, and not about the ops around it. */
    private readonly matters: (message: string) => boolean,
  ) {}

  get hasFound(): boolean {
    return this.seen.size > 0;
  }

  /** Up to `count` instances that were not found before. */
  find(count: number): Instance[] {
    const found: Instance[] = [];
    for (let misses = 0; found.length < count && misses < patience(this.hasFound, count); misses++) {
      const choices = this.nextChoices();
      const result = tryDraw(this.draw, choices);
      if (typeof result === "string") this.refuse(choices.recipe, result);
      else if (this.isNew(result)) {
        found.push(result);
        misses = 0;
      }
    }
    return found;
  }

  /** Steers the search by a complaint, which may also be another tool's. */
  refuse(recipe: Recipe, message: string): void {
    const kind = message.replace(/(?<!\w)'[^']*[<\d][^']*'|\S*[<>\d]\S*/g, "");
    this.obstacle ||= message;
    if (this.complaints.has(kind) || !this.matters(message)) return;
    this.complaints.add(kind);
    this.promising.push(recipe);
    this.obstacle = message;
  }

  private nextChoices(): Choices {
    const { random, valid, promising } = this;
    if (this.attempts++ === 0) return Choices.from(new Map());
    const flagProbability = BOLDNESS[Math.floor(random() * BOLDNESS.length)];
    const bases = valid.length > 0 && (promising.length === 0 || random() < 0.7) ? valid : promising;
    if (this.attempts < 6 || random() < 0.4) return Choices.from(new Map(), random, flagProbability);
    const base = bases[Math.floor((1 - random() ** 2) * bases.length)] ?? new Map<string, number>();
    const share = (1 + 3 * random()) / base.size;
    return Choices.from(new Map([...base].filter(() => random() > share)), random, Math.max(flagProbability, 0.5));
  }

  private isNew({ module, recipe }: Instance): boolean {
    const text = textOf(module) ?? [...recipe].join();
    if (this.seen.has(text)) return false;
    this.seen.add(text);
    this.valid.push(recipe);
    return true;
  }
}

function textOf(module: ModuleOp): string | undefined {
  try {
    return print(module, { generic: true, localScope: true });
  } catch {
    // The round trip reports a printer that throws.
    return undefined;
  }
}

/** Simplifies a failing instance by lowering its choices, for as long as it still fails. */
export function shrink(draw: Draw, failing: Instance, fails: (instance: Instance) => boolean): Instance {
  const weightOf = ({ recipe }: Instance): number => [...recipe.values()].reduce((sum, each) => sum + 1 + each, 0);
  let best = failing;
  const tryOut = (change: (key: string, value: number) => number): void => {
    const recipe = new Map([...best.recipe].map(([key, value]) => [key, change(key, value)]));
    const result = tryDraw(draw, Choices.from(recipe));
    if (typeof result !== "string" && weightOf(result) < weightOf(best) && fails(result)) best = result;
  };
  for (let before: Instance | undefined; before !== best; ) {
    before = best;
    const keys = [...best.recipe].flatMap(([key, value]) => (value > 0 ? [key] : []));
    const parts = keys.flatMap((key) => Array.from(key.matchAll(/\//g), ({ index }) => key.slice(0, index + 1)));
    for (const part of new Set(parts)) tryOut((key, value) => (key.startsWith(part) ? 0 : value));
    for (const lowered of keys) {
      for (const lower of [() => 0, (value: number) => value >> 1, (value: number) => value - 1])
        if (best.recipe.get(lowered)) tryOut((key, value) => (key === lowered ? lower(value) : value));
    }
  }
  return best;
}
