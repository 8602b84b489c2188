import { utimesSync } from "node:fs";
import path from "node:path";
import { isWithin } from "../locations.js";
import { MANIFEST_FILE } from "./manifest.js";
import { attempt, replaceFile } from "./write.js";

function spell(file: string): string {
  const short = isWithin(".", file) ? path.relative(".", file) : file;
  return short
    .replaceAll(path.sep, "/")
    .replace(/[ #]|(?<!^[A-Za-z]):/g, "\\$&")
    .replaceAll("$", "$$$$");
}

/** Writes the rule that Make and Ninja read. Its target is the manifest, which stands for the whole output. */
export function writeDepfile(depfile: string, out: string, inputs: readonly string[]): void {
  const manifest = path.join(out, MANIFEST_FILE);
  const names = [...new Set(inputs.map(spell))].sort();
  const rule = [`${spell(manifest)}:`, ...names].join(" \\\n  ");
  // A rule of its own for each input keeps Make going when that file is deleted.
  replaceFile(depfile, `${rule}\n\n${names.map((name) => `${name}:\n`).join("")}`);
  // Left older than an edit that changed no output, it would be out of date for ever.
  attempt("write", manifest, () => utimesSync(manifest, new Date(), new Date()));
}
