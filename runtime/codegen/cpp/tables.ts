// Maps and sets whose keys are compared by content, as C++ compares them. They keep the order of insertion.
import { Interned } from "../../core/interned.js";
import { hashValue } from "../../core/structural.js";
import { Cursor } from "./lists.js";
import { Copyable, copyOf, equal } from "./values.js";

abstract class Table<Key, Item> extends Copyable {
  protected list: Item[] = [];
  /** Indices into `list`, grouped by the key or its hash. */
  private places = new Map<unknown, number[]>();

  protected abstract keyOf(item: Item): Key;

  protected indexOf(key: Key): number {
    return this.places.get(bucketOf(key))?.find((index) => equal(this.keyOf(this.list[index]), key)) ?? -1;
  }

  protected push(item: Item): void {
    const bucket = bucketOf(this.keyOf(item));
    this.places.set(bucket, [...(this.places.get(bucket) ?? []), this.list.push(item) - 1]);
  }

  has(key: Key): boolean {
    return this.indexOf(key) !== -1;
  }

  find(key: Key): Cursor<Item> {
    const index = this.indexOf(key);
    return new Cursor(this.list, index === -1 ? this.list.length : index);
  }

  delete(key: Key): boolean {
    const index = this.indexOf(key);
    if (index === -1) return false;
    const others = this.list.filter((_, at) => at !== index);
    this.clear();
    for (const item of others) this.push(item);
    return true;
  }

  clear(): void {
    this.list = [];
    this.places = new Map();
  }
}

function bucketOf(key: unknown): unknown {
  const hasIdentity = typeof key !== "object" || key === null || key instanceof Interned;
  return hasIdentity || !(Array.isArray(key) || key.constructor === Object || "hashCode" in key) ? key : hashValue(key);
}

export class ValueSet<T> extends Table<T, T> {
  constructor(items: readonly T[] = []) {
    super();
    this.addAll(items);
  }

  protected keyOf(item: T): T {
    return item;
  }

  get items(): readonly T[] {
    return this.list;
  }

  /** Adds `item`, and returns whether it was new. */
  add(item: T): boolean {
    const isNew = !this.has(item);
    if (isNew) this.push(copyOf(item));
    return isNew;
  }

  addAll(items: readonly T[]): void {
    for (const item of items) this.add(item);
  }

  equals(other: ValueSet<T>): boolean {
    return this.list.length === other.list.length && this.list.every((item) => other.has(item));
  }

  copy(): ValueSet<T> {
    return new ValueSet(this.list);
  }
}

export class ValueMap<Key, Value> extends Table<Key, [Key, Value]> {
  constructor(entries: readonly [Key, Value][] = []) {
    super();
    for (const entry of entries) this.insert(entry);
  }

  protected keyOf([key]: [Key, Value]): Key {
    return key;
  }

  get entries(): readonly [Key, Value][] {
    return this.list;
  }

  get(key: Key): Value | undefined {
    return this.list[this.indexOf(key)]?.[1];
  }

  /** Adds the entry unless its key is present. Returns a cursor at that key's entry, and whether it was added. */
  insert([key, value]: [Key, Value]): [Cursor<[Key, Value]>, boolean] {
    const isNew = !this.has(key);
    if (isNew) this.push([copyOf(key), copyOf(value)]);
    return [this.find(key), isNew];
  }

  entryOf(key: Key, blank: Value): [Key, Value] {
    return this.list[this.insert([key, blank])[0].index];
  }

  copy(): ValueMap<Key, Value> {
    return new ValueMap(this.list);
  }
}
