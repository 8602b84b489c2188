import { type Context, invalid } from "../ir/index.js";

export interface ResourceBlob {
  /** A power of two. Bytecode places the data at a multiple of it. */
  readonly alignment: number;
  readonly data: Uint8Array;
}

interface KeyTable {
  readonly taken: Set<string>;
  /** For each wanted key, the last suffix that it was given. */
  readonly suffixes: Map<string, number>;
}

const keyTables = new WeakMap<Context, KeyTable>();

/** A named blob that attributes refer to. A file may name one without giving its data. */
export class Resource {
  /** Unique in its context. If the requested key is taken, a suffix such as `_1` is added. */
  readonly key: string;

  constructor(
    context: Context,
    key: string,
    public blob: ResourceBlob | undefined = undefined,
  ) {
    const table = keyTables.get(context) ?? { taken: new Set(), suffixes: new Map() };
    keyTables.set(context, table);
    let suffix = table.suffixes.get(key) ?? 0;
    this.key = key;
    while (table.taken.has(this.key)) this.key = `${key}_${++suffix}`;
    table.taken.add(this.key);
    table.suffixes.set(key, suffix);
  }

  hashCode(): number {
    return [...this.key].reduce((hash, character) => Math.imul(hash, 31) + character.charCodeAt(0), 0) | 0;
  }

  equals(other: unknown): boolean {
    return other === this;
  }
}

export function resourceData({ key, blob }: Resource): Uint8Array {
  if (!blob) throw invalid(`the resource '${key}' has no data`);
  return blob.data;
}
