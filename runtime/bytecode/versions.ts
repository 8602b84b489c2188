import type { Operation } from "../ir/operation.js";

/** `[1, 12]` is version 1.12. A file holds each number as a varint. */
export type DialectVersion = readonly number[];

/** Whether `version` is older than `other`. Missing numbers count as zero, so `[1]` equals `[1, 0]`. */
export function isOlder(version: DialectVersion, other: DialectVersion): boolean {
  for (let index = 0; index < Math.max(version.length, other.length); index++) {
    const difference = (version[index] ?? 0) - (other[index] ?? 0);
    if (difference !== 0) return difference < 0;
  }
  return false;
}

/**
 * For each module read from bytecode, the raw versions of dialects that were not loaded. They are written back as is.
 */
export const foreignVersions: WeakMap<Operation, ReadonlyMap<string, Uint8Array>> = new WeakMap();
