import { closeSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeSync } from "node:fs";
import path from "node:path";
import { stringToBytes } from "odsgen/runtime";
import { attempt } from "../output/write.js";

/** Where output goes. A file appears whole when it is committed, or not at all. */
export interface Sink {
  write(chunk: string | Uint8Array): void;
  finish(succeeded: boolean): void;
}

const pause = new Int32Array(new SharedArrayBuffer(4));

function writeAll(descriptor: number, chunk: string | Uint8Array): void {
  const bytes = typeof chunk === "string" ? stringToBytes(chunk) : chunk;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = error instanceof Error && "code" in error ? error.code : undefined;
      // A reader that has seen enough, such as `head`, is no failure; one that is slow is waited for.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

export function openSink(file: string | undefined): Sink {
  if (file === undefined || file === "-")
    return { write: (chunk) => attempt("write", "standard output", () => writeAll(1, chunk)), finish() {} };
  // A device, such as /dev/null, is written to and not replaced.
  const isDevice = attempt("write", file, () => statSync(file, { throwIfNoEntry: false })?.isFile() === false);
  const temporary = isDevice ? file : `${file}.${process.pid}.tmp`;
  let descriptor: number | undefined;
  const open = (): number => {
    if (descriptor === undefined) mkdirSync(path.dirname(file), { recursive: true });
    descriptor ??= openSync(temporary, "w");
    return descriptor;
  };
  return {
    write: (chunk) => attempt("write", file, () => writeAll(open(), chunk)),
    finish: (succeeded) =>
      attempt("write", file, () => {
        if (!succeeded && descriptor === undefined) return;
        closeSync(open());
        if (isDevice) return;
        if (succeeded) renameSync(temporary, file);
        else rmSync(temporary);
      }),
  };
}
