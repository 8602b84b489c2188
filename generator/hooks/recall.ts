import { isInputFile, trackInputs } from "../inputs.js";
import { digest } from "../output/manifest.js";
import { readText } from "../read-text.js";
import { recall, remember } from "../user-cache.js";
import { readHooks, type WrittenHook } from "./read.js";

interface Reading {
  readonly hooks: WrittenHook[];
  /** A digest of each file that was consulted, or "" for one that was not there. */
  readonly files: Record<string, string>;
}

const stateOf = (file: string): string => (isInputFile(file) ? digest(readText(file)) : "");

/** `readHooks`, without loading the compiler while the hooks stay as they are. */
export function recallHooks(file: string): WrittenHook[] {
  const key = ["hooks", process.cwd(), file];
  const known: Reading | null = JSON.parse(recall(key) ?? "null");
  if (known && Object.entries(known.files).every(([name, state]) => stateOf(name) === state)) return known.hooks;
  const consulted = new Set<string>();
  const hooks = trackInputs(
    (name) => consulted.add(name),
    () => readHooks(file),
  );
  const reading: Reading = { hooks, files: Object.fromEntries([...consulted].map((name) => [name, stateOf(name)])) };
  remember(key, JSON.stringify(reading));
  return hooks;
}
