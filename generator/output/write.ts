import { closeSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import path from "node:path";
import { statOf } from "../support/node/descriptors.js";
import { createBeside, followLinks, writeAll } from "../support/node/destination.js";
import { attempt, bytesOf } from "../support/node/replace-file.js";
import { MANIFEST_FILE } from "./manifest.js";

/** By paths within a folder. */
export interface Changes {
  readonly writes: ReadonlyMap<string, string | Uint8Array>;
  readonly removals: readonly string[];
}

/**
 * Writes every file beside its place before any is moved into it, so that a failure leaves the old output whole. The
 * manifest moves last: a run that is killed on the way leaves the old one, and the next run finishes the job. A file
 * keeps its mode, and a link stays a link.
 */
export function applyChanges(folder: string, { writes, removals }: Changes): void {
  const staged = new Map<string, { readonly from: string; readonly to: string }>();
  const move = (name: string): void => {
    const { from, to } = staged.get(name) ?? {};
    if (from && to) attempt("write", path.join(folder, name), () => renameSync(from, to));
    staged.delete(name);
  };
  try {
    for (const [name, content] of writes) {
      const file = path.join(folder, name);
      attempt("write", file, () => {
        mkdirSync(path.dirname(file), { recursive: true });
        const old = statOf(file);
        const to = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ? String(followLinks(file)) : file;
        const { path: from, descriptor } = createBeside(to, old);
        staged.set(name, { from, to });
        try {
          writeAll(descriptor, bytesOf(content));
        } finally {
          closeSync(descriptor);
        }
      });
    }
    for (const name of writes.keys()) if (name !== MANIFEST_FILE) move(name);
    for (const name of removals) remove(folder, name);
    move(MANIFEST_FILE);
  } catch (error) {
    for (const [name, { from }] of staged) {
      rmSync(from, { force: true });
      removeEmptyFolders(folder, name);
    }
    throw error;
  }
}

function remove(folder: string, name: string): void {
  attempt("remove", path.join(folder, name), () => {
    rmSync(path.join(folder, name));
    removeEmptyFolders(folder, name);
  });
}

/** Removes the empty folders that contain `name`, up to `folder`. */
function removeEmptyFolders(folder: string, name: string): void {
  for (let parent = path.dirname(name); parent !== "."; parent = path.dirname(parent)) {
    const place = path.join(folder, parent);
    if (readdirSync(place).length > 0 || lstatSync(place).isSymbolicLink()) break;
    rmdirSync(place);
  }
}
