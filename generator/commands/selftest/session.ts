import type { AttrOrType, Dialect, Op } from "../../model/index.js";
import { seededRandom } from "./choices.js";
import { judge } from "./judge.js";
import type { Pool } from "./pool.js";
import { type Fault, roundTrip } from "./round-trip.js";
import { heldBy } from "./scene.js";
import { type Draw, type Instance, Search, shrink } from "./search.js";

export interface SessionOptions {
  readonly seed: number;
  /** How many instances of each definition to test. */
  readonly count: number;
  /** A tool like `mlir-opt`, which decides what is valid and how it prints. */
  readonly reference?: string;
}

export interface Failure extends Fault {
  /** The reference fails in the same way. */
  readonly isShared: boolean;
  /** The names of the ops in the instance. */
  readonly ops: ReadonlySet<string>;
}

export interface Outcome {
  readonly definition: Op | AttrOrType;
  instances: number;
  /** How many of the instances print the same in the reference tool. */
  agreed: number;
  /** The smallest failure that was found. */
  failure?: Failure;
  /** Why there is no instance. */
  obstacle?: string;
  /** The hook without which its custom form cannot be tested. */
  readonly missingHook: string | undefined;
}

/** The state of testing one definition. */
interface Trial {
  readonly outcome: Outcome;
  readonly dialect: Dialect;
  readonly draw: Draw;
  readonly search: Search;
}

/** How many more instances to try in each round, while the reference tool rejects all of an op's instances. */
const RETRIES = [4, 8, 16];

export class Session {
  constructor(
    private readonly pool: Pool,
    private readonly options: SessionOptions,
  ) {}

  begin(dialect: Dialect, definition: Op | AttrOrType, draw: Draw): Trial {
    const hooks = this.pool.bench.context.getDialect(dialect.name)?.hooks();
    const missingHook = definition.syntaxHooks.find(
      (hook) => !hook.split(".").reduce<unknown>((holder, key) => Object(holder)[key], hooks),
    );
    const needsOthers = "parents" in definition && (definition.parents.length > 0 || definition.regions.length > 0);
    const matters = (message: string): boolean =>
      needsOthers || (/'([^']+)' op /.exec(message)?.[1] ?? definition.name) === definition.name;
    const search = new Search(draw, seededRandom(`${this.options.seed} ${definition.name}`), matters);
    return { outcome: { definition, instances: 0, agreed: 0, missingHook }, dialect, draw, search };
  }

  /** Tests attributes and types in rounds. They nest, so each round can use those that passed earlier. */
  async testValues(all: readonly Trial[]): Promise<void> {
    const { count } = this.options;
    for (const { outcome } of all)
      outcome.obstacle = outcome.missingHook && `it needs the hook '${outcome.missingHook}'`;
    const trials = all.filter(({ outcome }) => !outcome.missingHook);
    const untested = (): Trial[] => trials.filter(({ outcome }) => outcome.instances === 0);
    await this.stock(trials, Math.floor(count / 2));
    await this.stock(trials, Math.ceil(count / 2));
    for (let left = Infinity; untested().length < left; await this.stock(untested(), count)) left = untested().length;
  }

  async testOps(trials: readonly Trial[]): Promise<void> {
    await this.test(trials, this.options.count);
    for (const count of RETRIES)
      await this.test(
        trials.filter(({ outcome, search }) => outcome.instances === 0 && search.hasFound),
        count,
      );
  }

  private async stock(trials: readonly Trial[], count: number): Promise<void> {
    for (const [{ dialect }, instances] of await this.test(trials, count))
      if (dialect.name !== "builtin")
        this.pool.add(
          dialect.name,
          instances.map(({ module }) => heldBy(module)),
        );
  }

  /** Returns the new instances that have no fault. */
  private async test(trials: readonly Trial[], count: number): Promise<Map<Trial, Instance[]>> {
    const entries = trials.flatMap((group) => group.search.find(count).map((instance) => ({ instance, group })));
    const verdicts = await judge(this.pool.bench, entries, this.options.reference);
    const passed = new Map<Trial, Instance[]>();
    for (const [index, { instance, group: trial }] of entries.entries()) {
      const { refusal, fault, isShared = false, agrees } = verdicts[index];
      if (refusal) trial.search.refuse(instance.recipe, `in the reference, ${refusal}`);
      else trial.outcome.instances++;
      if (agrees) trial.outcome.agreed++;
      if (fault) this.record(trial, instance, fault, isShared);
      else if (!refusal) passed.set(trial, [...(passed.get(trial) ?? []), instance]);
    }
    for (const { outcome, search } of trials) outcome.obstacle = search.obstacle;
    return passed;
  }

  private record({ outcome, draw }: Trial, found: Instance, fault: Fault, isShared: boolean): void {
    const { bench } = this.pool;
    const known = outcome.failure;
    // Shrinking would run the reference tool at every step. So with a reference, the shortest failure is kept instead.
    const shrinks = this.options.reference === undefined;
    const isWorse = known?.isShared === isShared ? !shrinks && fault.text.length < known.text.length : !isShared;
    if (known && !isWorse) return;
    const instance = shrinks
      ? shrink(draw, found, (each) => roundTrip(bench, each)?.headline === fault.headline)
      : found;
    const ops = new Set<string>();
    instance.module.walk(({ name }) => void ops.add(name));
    outcome.failure = { ...((shrinks && roundTrip(bench, instance)) || fault), isShared, ops };
  }
}
