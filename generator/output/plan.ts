// Decides what may change in an output folder. It trusts neither the names that it is given nor the manifest.
import { existsSync, lstatSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { BANNER } from "../emit/banners.js";
import { emitHooksStub } from "../emit/index.js";
import { fail } from "../support/diagnostics.js";
import { statOf } from "../support/node/descriptors.js";
import { followLinks } from "../support/node/destination.js";
import { isWithin } from "../support/node/folders.js";
import { attempt } from "../support/node/replace-file.js";
import { MANIFEST_FILE, type Manifest, staysInside } from "./manifest.js";
import type { Changes } from "./write.js";

/** What an output folder should hold, by paths within it. */
export interface Output {
  readonly files: ReadonlyMap<string, string>;
  /** The user's own files: created where they are missing, and never changed. */
  readonly stubs?: ReadonlyMap<string, string>;
}

/** What must change in `folder`. Throws if that would replace a file that odsgen did not write, or leave the folder. */
export function planChanges(folder: string, { files, stubs = new Map() }: Output, previous?: Manifest): Changes {
  const isTaken = (name: string): boolean => {
    const file = path.join(folder, name);
    return attempt("write", file, () => lstatSync(file, { throwIfNoEntry: false })) !== undefined;
  };
  const read = (name: string): string | undefined => {
    const file = path.join(folder, name);
    const stats = attempt("write", file, () => statOf(file));
    if (stats && !stats.isFile())
      fail(`will not write '${file}', which is ${stats.isDirectory() ? "a folder" : "a device or a pipe"}`, undefined, [
        { message: "move it away, or choose another output folder" },
      ]);
    // A checkout may have changed the line endings, which makes nothing stale.
    return stats && attempt("read", file, () => readFileSync(file, "utf8")).replaceAll("\r\n", "\n");
  };
  const isFile = (name: string): boolean =>
    existsSync(path.join(folder, name)) && lstatSync(path.join(folder, name)).isFile();

  const owned = new Set([MANIFEST_FILE, ...(previous?.files ?? [])]);
  const writes = new Map([...stubs].filter(([name]) => !isTaken(name)));
  for (const [name, text] of files) {
    const existing = read(name);
    if (existing === text) continue;
    // Being in the manifest is not enough for a link, since the file that it leads to may be the user's.
    const isOwned = owned.has(name) && (name === MANIFEST_FILE || isFile(name));
    if (existing !== undefined && !isOwned && !BANNER.test(existing)) {
      fail(`will not overwrite '${path.join(folder, name)}', which odsgen did not write`, undefined, [
        { message: "move it away, or choose another output folder" },
      ]);
    }
    writes.set(name, text);
  }
  for (const name of writes.keys()) {
    if (!isInside(folder, name))
      fail(`will not write '${path.join(folder, name)}', which leads out of '${folder}'`, undefined, [
        { message: "remove the link, or give the folder that it leads to as the output" },
      ]);
  }

  const isLeftOver = (name: string): boolean =>
    !files.has(name) && !stubs.has(name) && isFile(name) && isInside(folder, name);
  const generated = [...owned].filter((name) => isLeftOver(name) && BANNER.test(read(name) ?? ""));
  // A removed dialect's hooks file is deleted if it was never edited, since it would no longer compile.
  const untouched = Object.keys(previous?.dialects ?? {}).flatMap((name) =>
    (["ts", "js"] as const).flatMap((target) => {
      const file = `${name}/hooks.${target}`;
      return isLeftOver(file) && read(file) === emitHooksStub({ name }, target) ? [file] : [];
    }),
  );
  return { writes, removals: [...generated, ...untouched] };
}

function isInside(folder: string, name: string): boolean {
  if (!staysInside(name)) return false;
  const file = path.join(folder, name);
  if (lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
    const target = followLinks(file);
    return typeof target === "string" && isWithin(realpathSync(folder), target);
  }
  for (let parent = path.dirname(name); parent !== "."; parent = path.dirname(parent)) {
    const place = path.join(folder, parent);
    if (existsSync(place)) return isWithin(realpathSync(folder), realpathSync(place));
  }
  return true;
}
