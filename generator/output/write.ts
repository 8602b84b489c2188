import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { fail } from "../diagnostics.js";
import { separatorHint } from "../read-text.js";
import { MANIFEST_FILE } from "./manifest.js";

/** By paths within a folder. */
export interface Changes {
  readonly writes: ReadonlyMap<string, string | Uint8Array>;
  readonly removals: readonly string[];
}

const besidePlace = (file: string): string => `${file}.${process.pid}.tmp`;

/**
 * Writes every file beside its place before any is moved into it, so that a failure leaves the old output whole. The
 * manifest moves last: a run that is killed on the way leaves the old one, and the next run finishes the job.
 */
export function applyChanges(folder: string, { writes, removals }: Changes): void {
  const move = (name: string): void => {
    const file = path.join(folder, name);
    attempt("write", file, () => renameSync(besidePlace(file), file));
  };
  const staged: string[] = [];
  try {
    for (const [name, content] of writes) {
      const file = path.join(folder, name);
      attempt("write", file, () => {
        mkdirSync(path.dirname(file), { recursive: true });
        staged.push(name);
        stage(file, content);
      });
    }
    for (const name of staged) if (name !== MANIFEST_FILE) move(name);
    for (const name of removals) remove(folder, name);
    if (writes.has(MANIFEST_FILE)) move(MANIFEST_FILE);
  } catch (error) {
    for (const name of staged) if (existsSync(besidePlace(path.join(folder, name)))) remove(folder, besidePlace(name));
    throw error;
  }
}

function stage(file: string, content: string | Uint8Array): void {
  // Never through a link that has the temporary name.
  rmSync(besidePlace(file), { force: true });
  writeFileSync(besidePlace(file), content, { flag: "wx" });
}

/** With the folders that it leaves empty. */
function remove(folder: string, name: string): void {
  attempt("remove", path.join(folder, name), () => {
    rmSync(path.join(folder, name));
    for (let parent = path.dirname(name); parent !== "."; parent = path.dirname(parent)) {
      const place = path.join(folder, parent);
      if (readdirSync(place).length > 0 || lstatSync(place).isSymbolicLink()) break;
      rmdirSync(place);
    }
  });
}

/** Writes one file whole or not at all. One that exists keeps its mode, and a link to it stays a link. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  attempt("write", file, () => {
    const old = statSync(file, { throwIfNoEntry: false });
    // A device, such as /dev/null, is written to and not replaced.
    if (old && !old.isFile()) return writeFileSync(file, content);
    const real = old ? realpathSync(file) : file;
    mkdirSync(path.dirname(real), { recursive: true });
    try {
      stage(real, content);
      if (old) chmodSync(besidePlace(real), old.mode);
      renameSync(besidePlace(real), real);
    } finally {
      rmSync(besidePlace(real), { force: true });
    }
  });
}

/** Turns a failure of the file system into a diagnostic. */
export function attempt<T>(verb: string, file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    return fail(
      `cannot ${verb} '${file}': ${/^\w+: ([^,]*)/.exec(error.message)?.[1] ?? error.message}${separatorHint(file)}`,
    );
  }
}
