// Table entries are numbered in the same order as in MLIR, so that both tools write the same bytes.
import type { FileDialect } from "./dialects.js";

/** An attribute, a type or an op name. */
export class Entry<T> {
  uses = 1;
  number = 0;

  constructor(
    readonly value: T,
    readonly dialect: FileDialect,
  ) {}
}

/**
 * Numbers the entries, and returns them in order. The most used get the shortest varints. Entries whose varints have
 * about the same length are grouped by dialect.
 */
export function numberEntries<E extends Entry<unknown>>(all: readonly E[]): E[] {
  // Most are used once, and need no sorting.
  const ordered = all.filter(({ uses }) => uses > 1).sort((a, b) => b.uses - a.uses);
  let next = ordered.length;
  ordered.length = all.length;
  for (const entry of all) if (entry.uses === 1) ordered[next++] = entry;

  for (let bits = 7, size = 0, start = 0; start < all.length; bits += 7, start += size) {
    // `| 0` keeps the numbers small integers, which an engine stores unboxed.
    size = Math.min(2 ** bits - size, all.length) | 0;
    const continued = ordered[start - 1]?.dialect.number ?? 0;
    const rankOf = ({ dialect }: E): number => (dialect.number === continued ? 0 : dialect.number + 1);
    const run = ordered.slice(start, start + size);
    if (run.some((entry) => entry.dialect !== run[0].dialect)) run.sort((a, b) => rankOf(a) - rankOf(b));
    run.forEach((entry, index) => {
      entry.number = start + index;
      ordered[entry.number] = entry;
    });
  }
  return ordered;
}
