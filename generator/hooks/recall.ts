import { isInputFile, trackInputs } from "../inputs.js";
import { digest } from "../output/manifest.js";
import { readText } from "../read-text.js";
import { recall, remember } from "../user-cache.js";
import { readHookPaths } from "./read.js";

interface Reading {
  readonly paths: string[];
  /** A digest of each file that was consulted, or "" for one that was not there. */
  readonly files: Record<string, string>;
}

const stateOf = (file: string): string => (isInputFile(file) ? digest(readText(file)) : "");

/** `readHookPaths`, without loading the compiler while the hooks stay as they are. */
export function recallHookPaths(file: string): string[] {
  const key = ["hook paths", process.cwd(), file];
  const known = parseReading(recall(key));
  if (known && Object.entries(known.files).every(([name, state]) => stateOf(name) === state)) return known.paths;
  const consulted = new Set<string>();
  const paths = trackInputs(
    (name) => consulted.add(name),
    () => readHookPaths(file),
  );
  const reading: Reading = { paths, files: Object.fromEntries([...consulted].map((name) => [name, stateOf(name)])) };
  remember(key, JSON.stringify(reading));
  return paths;
}

function parseReading(text: string | undefined): Reading | undefined {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}
