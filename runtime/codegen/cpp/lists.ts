// What C++ does with vectors and ranges.
import { invalid } from "../../core/diagnostics.js";
import { copyOf, equal } from "./values.js";

type Less<T> = (a: T, b: T) => boolean;

/** A length may come from the input, so it is capped to keep bad input from exhausting memory. */
const LONGEST = 2 ** 26;

function checkLength(count: number): void {
  if (!(count <= LONGEST)) throw invalid(`a list of ${count} items is too long`);
}

export function filled<T>(count: number, item: T): T[] {
  checkLength(count);
  return Array.from({ length: count }, () => copyOf(item));
}

export function append<T>(items: T[], more: readonly T[]): void {
  for (const item of copyOf(more)) items.push(item);
}

export function insertAll<T>(items: T[], index: number, more: readonly T[]): void {
  const added = copyOf(more);
  for (const item of added.concat(items.splice(index))) items.push(item);
}

export function resize<T>(items: T[], count: number, item: T): void {
  if (count > items.length) append(items, filled(count - items.length, item));
  else items.length = count;
}

export function popped<T>(items: T[]): T {
  if (items.length === 0) throw invalid("an empty list has no last item");
  return items.splice(-1)[0];
}

export function eraseWhere<T>(items: T[], test: (item: T) => boolean): void {
  for (const item of items.splice(0)) if (!test(item)) items.push(item);
}

export function sortBy<T>(items: T[], isLess: Less<T>): void {
  items.sort((a, b) => (isLess(a, b) ? -1 : isLess(b, a) ? 1 : 0));
}

export const sliceOf = <T>(items: readonly T[], start: number, count: number): T[] => items.slice(start, start + count);
export const dropLast = <T>(items: readonly T[], count: number): T[] =>
  items.slice(0, Math.max(items.length - count, 0));
export const takeLast = <T>(items: readonly T[], count: number): T[] => items.slice(Math.max(items.length - count, 0));

/** From `first` up to `last`, which is left out. */
export function sequence<T extends number | bigint>(first: T, last: T): T[];
export function sequence(first: number | bigint, last: number | bigint): (number | bigint)[] {
  const length = Number(BigInt(last) - BigInt(first));
  checkLength(length);
  return Array.from({ length }, (_, step) => (typeof first === "number" ? first + step : first + BigInt(step)));
}

type Lists<Items> = { [At in keyof Items]: ArrayLike<Items[At]> };

/** Pairs up the items at each index, stopping at the end of the shortest list. */
export function zip<Items extends unknown[]>(...lists: Lists<Items>): Items[] {
  const length = Math.min(...lists.map((list) => list.length));
  return Array.from({ length }, (_, at) => lists.map((list) => list[at]) as Items);
}

export function enumerate<Items extends unknown[]>(...lists: Lists<Items>): [number, ...Items][] {
  return zip<Items>(...lists).map((items, at) => [at, ...items]);
}

export function interleave<T>(items: readonly T[], visit: (item: T) => void, between: () => void): void {
  for (const [at, item] of items.entries()) {
    if (at > 0) between();
    visit(item);
  }
}

export function sameItems<A, B>(first: readonly A[], second: readonly B[], isSame: (a: A, b: B) => boolean): boolean {
  return first.length === second.length && first.every((item, at) => isSame(item, second[at]));
}

export const isSorted = <T>(items: readonly T[], isLess: Less<T>): boolean =>
  items.every((item, at) => at === 0 || !isLess(item, items[at - 1]));

export const allAlike = <T>(items: readonly T[], isSame: Less<T>): boolean =>
  items.every((item, at) => at === 0 || isSame(item, items[at - 1]));

export function isPermutation<T>(first: readonly T[], second: readonly T[]): boolean {
  const count = (items: readonly T[], wanted: T): number => items.filter((item) => equal(item, wanted)).length;
  return first.length === second.length && first.every((item) => count(first, item) === count(second, item));
}

/** An iterator: a place in a list, or its end. */
export class Cursor<T> {
  constructor(
    readonly items: readonly T[],
    readonly index: number,
  ) {}

  static atEnd<T>(items: readonly T[]): Cursor<T> {
    return new Cursor(items, items.length);
  }

  static find<T>(items: readonly T[], test: (item: T, index: number) => boolean): Cursor<T> {
    const index = items.findIndex(test);
    return new Cursor(items, index === -1 ? items.length : index);
  }

  static findPair<T>(items: readonly T[], test: Less<T>): Cursor<T> {
    return Cursor.find(items, (item, at) => at + 1 < items.length && test(item, items[at + 1]));
  }

  /** The first smallest item, like `std::min_element`. */
  static least<T>(items: readonly T[], isLess: Less<T>): Cursor<T> {
    return new Cursor(
      items,
      items.reduce((best, item, at) => (isLess(item, items[best]) ? at : best), 0),
    );
  }

  static greatest<T>(items: readonly T[], isLess: Less<T>): Cursor<T> {
    return Cursor.least(items, (a, b) => isLess(b, a));
  }

  moved(count: number): Cursor<T> {
    return new Cursor(this.items, this.index + count);
  }
}

export const between = <T>(first: Cursor<T>, last: Cursor<T>): T[] => first.items.slice(first.index, last.index);
