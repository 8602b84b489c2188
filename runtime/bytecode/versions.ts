import type { Operation } from "../ir/operation.js";

/** `[1, 12]` is version 1.12. A file holds each number as a varint. */
export type DialectVersion = readonly number[];

/** A number that is left out counts as zero. */
export function isOlder(version: DialectVersion, other: DialectVersion): boolean {
  for (let index = 0; index < Math.max(version.length, other.length); index++) {
    const difference = (version[index] ?? 0) - (other[index] ?? 0);
    if (difference !== 0) return difference < 0;
  }
  return false;
}

/** For each op that was read from a file: the versions of the dialects that were not loaded, to be written back. */
export const foreignVersions: WeakMap<Operation, ReadonlyMap<string, Uint8Array>> = new WeakMap();
