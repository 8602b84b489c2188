import type { Pair } from "./comparison.js";

export interface Pairing<T> {
  /** In the old order. */
  readonly pairs: readonly Pair<T>[];
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** Matches old items with new ones. An earlier rule wins over a later one. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  ...rules: readonly ((before: T, after: T) => boolean)[]
): Pairing<T> {
  const partners = new Map<T, T>();
  const free = new Set(after);
  for (const rule of rules) {
    for (const item of before.filter((each) => !partners.has(each))) {
      const partner = [...free].find((each) => rule(item, each));
      if (partner === undefined) continue;
      partners.set(item, partner);
      free.delete(partner);
    }
  }
  return {
    pairs: before.flatMap((item) => {
      const partner = partners.get(item);
      return partner === undefined ? [] : [{ before: item, after: partner }];
    }),
    removed: before.filter((item) => !partners.has(item)),
    added: [...free],
  };
}

export const sameName = (before: { readonly name: string }, after: { readonly name: string }): boolean =>
  before.name === after.name;

/** The new name of each old item. */
export function newNames(...pairings: readonly Pairing<{ readonly name: string }>[]): Map<string, string> {
  return new Map(pairings.flatMap(({ pairs }) => pairs.map(({ before, after }) => [before.name, after.name] as const)));
}
