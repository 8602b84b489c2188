// Reading files and pipes alike, on every version of Node.
import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";

/** The most bytes that one system call reads or writes. */
export const MAX_TRANSFER = 2 ** 30;

export const codeOf = (error: unknown): string => (error instanceof Error && "code" in error ? String(error.code) : "");

/**
 * Node keeps the result of the last `stat` in one shared array. While that describes a pipe, its `realpath` follows no
 * links, so a linked package would load a second time. This overwrites the array with a plain file's result.
 */
function forgetLastStat(): void {
  statSync(process.execPath, { throwIfNoEntry: false });
}

/** `statSync` for a path that may name a pipe. Nothing if there is no file. */
export function statOf(file: string | number): Stats | undefined {
  const stats = typeof file === "number" ? fstatSync(file) : statSync(file, { throwIfNoEntry: false });
  if (stats?.isFIFO() || stats?.isSocket()) forgetLastStat();
  return stats;
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Waits for a descriptor that another process has made non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** All the bytes of a file or an open descriptor, or nothing if there are more than `limit`. */
export function readAtMost(file: string | number, limit: number): Buffer | undefined {
  const descriptor = typeof file === "number" ? file : openSync(file, "r");
  try {
    const stats = statOf(descriptor);
    const expected = stats?.isFile() ? stats.size : 0;
    if (expected > limit) return undefined;
    // One spare byte lets the read find the end of the file without growing the buffer.
    let buffer = Buffer.allocUnsafeSlow(expected > 0 ? expected + 1 : Math.min(2 ** 16, limit + 1));
    for (let size = 0; size <= limit; ) {
      if (size === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * size, limit + 1));
      const count = readSome(descriptor, buffer.subarray(size, size + MAX_TRANSFER));
      if (count === 0) return buffer.subarray(0, size);
      size += count;
    }
    return undefined;
  } finally {
    if (descriptor !== file) closeSync(descriptor);
  }
}

function readSome(descriptor: number, into: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, into));
  } catch (error) {
    // This is how a pipe ends on Windows.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}
