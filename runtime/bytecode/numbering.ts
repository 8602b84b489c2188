// The order of a file's tables is MLIR's, so that both write the same bytes.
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
 * Numbers entries, and returns them in order. The most used get the shortest varints; among those whose varints are of
 * about one length, each dialect's stay together.
 */
export function numberEntries<E extends Entry<unknown>>(all: readonly E[]): E[] {
  // Most are used once, and need no sorting.
  const byUses = all.filter(({ uses }) => uses > 1).sort((a, b) => b.uses - a.uses);
  for (const entry of all) if (entry.uses === 1) byUses.push(entry);

  const ordered: E[] = [];
  for (let bits = 7, size = 0; ordered.length < byUses.length; bits += 7) {
    size = 2 ** bits - size;
    const continued = ordered.at(-1)?.dialect.number ?? 0;
    const groups: E[][] = [];
    for (const entry of byUses.slice(ordered.length, ordered.length + size)) {
      const rank = entry.dialect.number === continued ? 0 : entry.dialect.number + 1;
      groups[rank] ??= [];
      groups[rank].push(entry);
    }
    for (const group of groups.filter(Boolean)) for (const entry of group) entry.number = ordered.push(entry) - 1;
  }
  return ordered;
}
