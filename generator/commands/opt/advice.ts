// What to tell someone whose input uses a dialect that no --bindings has.
import { readdirSync } from "node:fs";
import path from "node:path";
import { readManifest } from "../../output/manifest.js";
import { upstreamNames } from "../../project/upstream.js";

/** How deep below the working folder to look for bindings, and in how many folders at most. */
const SEARCH = { depth: 3, folders: 500 };

export function adviseLoading(dialect: string, given: readonly string[]): string {
  const folder = findBindings(dialect);
  if (folder !== undefined)
    return `load its bindings with --bindings ${/^[\w./@+-]+$/.test(folder) ? folder : JSON.stringify(folder)}`;
  const source = upstreamNames().includes(dialect) ? `--upstream ${dialect}` : "FILE.td";
  const advice = `load its bindings with --bindings DIR, after 'odsgen generate ${source} --out DIR'`;
  return given.length === 0 ? advice : `${advice} (they are not in ${given.map((each) => `'${each}'`).join(" or ")})`;
}

/** Searches below the working folder, breadth first, for bindings that have the dialect. */
function findBindings(dialect: string): string | undefined {
  const folders = ["."];
  // The loop also visits the folders that it appends.
  for (const folder of folders) {
    try {
      const manifest = readManifest(folder);
      if (manifest && Object.hasOwn(manifest.dialects, dialect)) return folder;
      if (manifest || folder.split(path.sep).length >= SEARCH.depth) continue;
      const inner = readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
        .map(({ name }) => path.join(folder, name));
      folders.push(...inner.sort().slice(0, SEARCH.folders - folders.length));
    } catch {
      // Skips unreadable folders, since the search is only for a hint.
    }
  }
  return undefined;
}
