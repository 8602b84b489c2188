// Results that need the TypeScript compiler, which is slow to load, are kept in the user's cache folder.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { packageVersion } from "./locations.js";
import { digest } from "./output/manifest.js";

const fileFor = (key: readonly string[]): string =>
  path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "odsgen", digest(packageVersion(), ...key));

export function recall(key: readonly string[]): string | undefined {
  try {
    return readFileSync(fileFor(key), "utf8");
  } catch {
    return undefined;
  }
}

export function remember(key: readonly string[], text: string): string {
  try {
    const file = fileFor(key);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, text);
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // Without a cache, the next run is only slower.
  }
  return text;
}
