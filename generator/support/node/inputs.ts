// Which files a run depends on. Generation is synchronous, so one listener at a time sees exactly its own run, and it
// learns the files even when the run fails.
import { statOf } from "./descriptors.js";

type Listener = (path: string) => void;

let listener: Listener | undefined;

/** Call this before reading a path, and before looking for one: a file that appears there changes the result too. */
export function dependOn(path: string): void {
  listener?.(path);
}

export function isInputFile(path: string): boolean {
  dependOn(path);
  try {
    return statOf(path)?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function trackInputs<T>(onInput: Listener, action: () => T): T {
  const outer = listener;
  listener = (path) => {
    outer?.(path);
    onInput(path);
  };
  try {
    return action();
  } finally {
    listener = outer;
  }
}
