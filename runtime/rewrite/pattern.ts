import { isInstance, type Kind } from "../core/casting.js";
import type { OpInfo } from "../ir/definition/op-info.js";
import { Operation } from "../ir/operation.js";
import type { Rewriter } from "./rewriter.js";

export interface Pattern {
  readonly name: string;
  readonly benefit: number;
  /** The ops that it is tried on. */
  readonly root: Kind<unknown>;
  /** Tries the pattern. It counts as applied if this returns `true`, or changes anything through the rewriter. */
  rewrite(op: Operation, rewriter: Rewriter): unknown;
}

export interface PatternOptions {
  /** The pattern's name in results and errors. By default it comes from the function's name, or else the root's. */
  readonly name?: string;
  /** Patterns with a higher benefit are tried first. Default 1. */
  readonly benefit?: number;
}

/**
 * A pattern for the ops of a class or an interface, or for every `Operation`. `rewrite` gets a rewriter that inserts
 * before the op, with the op's location.
 */
export function pattern<T>(
  root: Kind<T>,
  rewrite: (op: T & Operation, rewriter: Rewriter) => unknown,
  { name = rewrite.name || `a pattern on ${root.name}`, benefit = 1 }: PatternOptions = {},
): Pattern {
  return { name, benefit, root, rewrite: (op, rewriter) => isInstance(op, root) && rewrite(op, rewriter) };
}

const isOpClass = (root: unknown): boolean => typeof root === "function" && root !== Operation;

/** Finds the patterns to try on an op: by benefit, then those for its own class, then in the order given. */
export class PatternIndex {
  private readonly ordered: readonly Pattern[];
  private readonly byInfo = new Map<OpInfo, readonly Pattern[]>();

  constructor(patterns: readonly Pattern[]) {
    this.ordered = patterns.toSorted(
      (a, b) => b.benefit - a.benefit || Number(isOpClass(b.root)) - Number(isOpClass(a.root)),
    );
  }

  candidatesFor(op: Operation): readonly Pattern[] {
    let candidates = this.byInfo.get(op.info);
    if (!candidates) {
      // An interface or other guard may depend on more than the op's class, so it is tested on each op later.
      candidates = this.ordered.filter(({ root }) => !isOpClass(root) || op instanceof root);
      this.byInfo.set(op.info, candidates);
    }
    return candidates;
  }
}
