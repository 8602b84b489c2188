// The greedy driver. It visits ops in MLIR's order, because the order can decide which of two patterns applies.
import { type Diagnostic, plural, withPlace } from "../core/diagnostics.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import { ConstantPool } from "./constants.js";
import { eraseDeadValues, eraseUnreachableBlocks } from "./dead-code.js";
import { isDead } from "./effects.js";
import { constantValueOf, foldOp } from "./fold.js";
import { type Pattern, PatternIndex } from "./pattern.js";
import { type RewriteListener, Rewriter } from "./rewriter.js";
import { Worklist } from "./worklist.js";

export interface GreedyOptions {
  /** How many passes over a region may be made. The last must change nothing. Default 10. */
  readonly maxIterations?: number;
  /** How many patterns and folds may apply in one pass. By default 100,000, and 10 more for each op. */
  readonly maxRewrites?: number;
  /** Start at the first op, not at the last. Default false. */
  readonly topDown?: boolean;
  /** Run `fold` hooks and the folds of traits. Default true. */
  readonly fold?: boolean;
  /** Merge equal constants, and move them to the top of their region. Default true. */
  readonly mergeConstants?: boolean;
  /** After each pass, erase dead block arguments and dead cycles. Default true. */
  readonly simplifyRegions?: boolean;
  readonly listener?: RewriteListener;
  /** Whether reaching a limit throws, or returns with `converged` false. Default "throw". */
  readonly onLimit?: "throw" | "return";
}

export interface GreedyResult {
  readonly changed: boolean;
  /** False if a limit was reached. The IR is then as the last whole rewrite left it. */
  readonly converged: boolean;
  /** How often each pattern and fold applied, by name. */
  readonly applied: ReadonlyMap<string, number>;
  /** The names of the patterns and folds that were still applying when a limit was reached. */
  readonly stillApplying: readonly string[];
}

/** Applies patterns and folds to the ops inside `root`, and erases dead ones, until nothing changes. */
export function applyPatterns(
  root: Operation,
  patterns: readonly Pattern[],
  options: GreedyOptions = {},
): GreedyResult {
  const index = new PatternIndex(patterns);
  const applied = new Map<string, number>();
  const stillApplying = new Set<string>();
  let [changed, converged] = [false, true];
  for (const region of root.regions) {
    const driver = new Driver(region, index, options, applied);
    const limit = driver.run();
    changed ||= driver.changed;
    if (limit === undefined) continue;
    converged = false;
    const notes: Diagnostic[] = Array.from(driver.recent, ([name, op]) =>
      op.note(`'${name}' kept applying, last to this op`),
    );
    if (options.onLimit !== "return") throw root.error(`was still changing after ${limit}`, ...notes);
    for (const name of driver.recent.keys()) stillApplying.add(name);
  }
  return { changed, converged, applied, stillApplying: [...stillApplying] };
}

/** When a pass hits `maxRewrites`, the error names the patterns of roughly this many final rewrites. */
const RECENT_REWRITES = 1000;

class Driver {
  changed = false;
  /** What applied lately, and the last op that it applied to. */
  readonly recent = new Map<string, Operation>();
  private readonly worklist: Worklist;
  private readonly rewriter: Rewriter;
  private rewritesLeft = 0;

  constructor(
    private readonly region: Region,
    private readonly patterns: PatternIndex,
    private readonly options: GreedyOptions,
    private readonly applied: Map<string, number>,
  ) {
    this.worklist = new Worklist(region, options.listener ?? {});
    this.rewriter = new Rewriter(region.context, this.worklist);
  }

  /** Returns the limit that it reached, if any. */
  run(): string | undefined {
    const { region, rewriter, worklist } = this;
    const { maxIterations = 10, maxRewrites, simplifyRegions = true } = this.options;
    for (let iteration = 0; iteration < maxIterations; iteration++) {
      this.recent.clear();
      this.fillWorklist();
      const budget = maxRewrites ?? 100_000 + 10 * worklist.size;
      this.rewritesLeft = budget;
      let changed = eraseUnreachableBlocks(region, rewriter);
      for (let op = worklist.pop(); op; op = worklist.pop()) {
        if (this.rewritesLeft <= 0) return plural(budget, "rewrite");
        if (this.visit(op)) changed = true;
      }
      if (simplifyRegions && eraseUnreachableBlocks(region, rewriter)) changed = true;
      if (simplifyRegions && eraseDeadValues(region, rewriter)) changed = true;
      if (!changed) return undefined;
      this.changed = true;
      while (worklist.pop());
    }
    return plural(maxIterations, "iteration");
  }

  private fillWorklist(): void {
    const { topDown = false, mergeConstants = true } = this.options;
    const pool = new ConstantPool(this.region, this.rewriter);
    const add = (op: Operation): void => {
      const value = mergeConstants ? constantValueOf(op) : undefined;
      if (!value || pool.add(op, value)) this.worklist.add(op);
    };
    const order = { order: topDown ? "pre" : "post" } as const;
    for (const block of this.region.blocks) for (const op of block.ops) op.walk(add, order);
    if (topDown) this.worklist.reverse();
    this.changed ||= pool.changed;
  }

  /** Returns whether anything changed. */
  private visit(op: Operation): boolean {
    const { rewriter, worklist } = this;
    if (isDead(op)) {
      rewriter.eraseOp(op);
      return true;
    }
    let culprit: Pattern | undefined;
    try {
      const folded = this.options.fold === false ? undefined : foldOp(op, rewriter);
      if (folded) this.count(`the fold of ${op.name}`, op);
      if (folded === "replaced") return true;
      for (const candidate of this.patterns.candidatesFor(op)) {
        const { changes } = worklist;
        culprit = candidate;
        rewriter.before(op).location = op.location;
        if (candidate.rewrite(op, rewriter) !== true && worklist.changes === changes) continue;
        this.count(candidate.name, op);
        return true;
      }
      return folded !== undefined;
    } catch (error) {
      const failure = culprit ? `cannot be rewritten by '${culprit.name}'` : "cannot be folded";
      throw withPlace(error, (message) => op.error(`${failure}: ${message}`));
    }
  }

  private count(name: string, op: Operation): void {
    this.changed = true;
    this.applied.set(name, (this.applied.get(name) ?? 0) + 1);
    if (--this.rewritesLeft === RECENT_REWRITES) this.recent.clear();
    this.recent.set(name, op);
  }
}
