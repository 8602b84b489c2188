import { digest } from "../support/node/digest.js";
import { isInputFile, trackInputs } from "../support/node/inputs.js";
import { readText } from "../support/node/read-text.js";
import { readCache, writeCache } from "../support/node/user-cache.js";
import { readHooks, type WrittenHook } from "./read.js";

interface Reading {
  readonly hooks: WrittenHook[];
  /** A digest of each file that was consulted, or "" for one that was not there. */
  readonly files: Record<string, string>;
}

const stateOf = (file: string): string => (isInputFile(file) ? digest(readText(file)) : "");

/** `readHooks`, without loading the compiler while the hooks stay as they are. */
export function readHooksCached(file: string): WrittenHook[] {
  const key = ["hooks", process.cwd(), file];
  const known: Reading | null = JSON.parse(readCache(key) ?? "null");
  if (known && Object.entries(known.files).every(([name, state]) => stateOf(name) === state)) return known.hooks;
  const consulted = new Set<string>();
  const hooks = trackInputs(
    (name) => consulted.add(name),
    () => readHooks(file),
  );
  const reading: Reading = { hooks, files: Object.fromEntries([...consulted].map((name) => [name, stateOf(name)])) };
  writeCache(key, JSON.stringify(reading));
  return hooks;
}
