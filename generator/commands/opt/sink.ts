import { stringToBytes } from "odsgen/hooks";
import { openDestination, toDescriptor } from "../../support/node/destination.js";
import { attempt } from "../../support/node/replace-file.js";

/** Where output goes. A file is written whole when `finish(true)` is called, or not at all. */
export interface Sink {
  write(chunk: string | Uint8Array): void;
  finish(succeeded: boolean): void;
}

export function openSink(file: string | undefined): Sink {
  const isStandard = file === undefined || file === "-";
  const name = isStandard ? "standard output" : file;
  const destination = isStandard ? toDescriptor(1) : attempt("write", name, () => openDestination(file));
  return {
    write: (chunk) =>
      attempt("write", name, () => destination.write(typeof chunk === "string" ? stringToBytes(chunk) : chunk)),
    finish: (succeeded) => attempt("write", name, () => destination.finish(succeeded)),
  };
}
