// Results that need the TypeScript compiler, which is slow to load, are kept in the user's cache folder.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { statOf } from "./descriptors.js";
import { digest } from "./digest.js";
import { packageVersion } from "./package-files.js";

const nameFor = (key: readonly string[]): string => digest("sealed", packageVersion(), ...key);
const fileNamed = (name: string): string =>
  path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "odsgen", name);

/** An entry opens with a digest of its name and its text, so one that was cut, changed or swapped counts as missing. */
const seal = (name: string, text: string): string => `${digest(name, text)}\n${text}`;

export function readCache(key: readonly string[]): string | undefined {
  try {
    const name = nameFor(key);
    const entry = statOf(fileNamed(name))?.isFile() ? readFileSync(fileNamed(name), "utf8") : "";
    const text = entry.slice(entry.indexOf("\n") + 1);
    return entry === seal(name, text) ? text : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(key: readonly string[], text: string): string {
  try {
    const name = nameFor(key);
    const [file, temporary] = [name, `${name}.${process.pid}`].map(fileNamed);
    mkdirSync(path.dirname(file), { recursive: true });
    try {
      writeFileSync(temporary, seal(name, text), { flag: "wx" });
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // Without a cache, the next run is only slower.
  }
  return text;
}
