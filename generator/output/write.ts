import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { fail } from "../diagnostics.js";
import { MANIFEST_FILE, type Manifest } from "./manifest.js";

/** What an output folder should hold, by paths within it. */
export interface Output {
  readonly files: ReadonlyMap<string, string>;
  /** The user's own files: created where they are missing, and never changed. */
  readonly stubs: ReadonlyMap<string, string>;
}

export interface Changes {
  readonly writes: ReadonlyMap<string, string>;
  readonly removals: readonly string[];
}

const GENERATED_BANNER = /^\/\/ (Generated|Copied here) by odsgen\./;

/** What must change in `folder`. Throws if that would replace a file that odsgen did not write. */
export function planChanges(folder: string, { files, stubs }: Output, previous: Manifest | undefined): Changes {
  const owned = new Set([MANIFEST_FILE, ...(previous?.files ?? [])]);
  const writes = new Map([...stubs].filter(([name]) => !existsSync(path.join(folder, name))));
  for (const [name, text] of files) {
    const file = path.join(folder, name);
    const existing = existsSync(file) ? attempt("read", file, () => readFileSync(file, "utf8")) : undefined;
    // A checkout may have changed the line endings, which makes nothing stale.
    if (existing === text || existing?.replaceAll("\r\n", "\n") === text) continue;
    if (existing !== undefined && !owned.has(name) && !GENERATED_BANNER.test(existing)) {
      fail(`will not overwrite '${file}', which odsgen did not write`, undefined, [
        { message: "move it away, or choose another output folder" },
      ]);
    }
    writes.set(name, text);
  }
  return {
    writes,
    removals: [...owned].filter((name) => !files.has(name) && !stubs.has(name) && existsSync(path.join(folder, name))),
  };
}

/** Writes every file beside its place before any is moved into it, so that a failure leaves the old output whole. */
export function applyChanges(folder: string, { writes, removals }: Changes): void {
  const staged = [...writes].map(([name, text]) => ({
    file: path.join(folder, name),
    temporary: path.join(folder, `${name}.${process.pid}.tmp`),
    text,
  }));
  try {
    for (const { file, temporary, text } of staged) {
      attempt("write", file, () => {
        mkdirSync(path.dirname(file), { recursive: true });
        writeFileSync(temporary, text);
      });
    }
    for (const { file, temporary } of staged) attempt("write", file, () => renameSync(temporary, file));
  } finally {
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
  }
  for (const name of removals) {
    attempt("remove", path.join(folder, name), () => rmSync(path.join(folder, name)));
    for (
      let parent = path.dirname(name);
      parent !== "." && readdirSync(path.join(folder, parent)).length === 0;
      parent = path.dirname(parent)
    ) {
      rmdirSync(path.join(folder, parent));
    }
  }
}

/** Turns a failure of the file system into a diagnostic. */
export function attempt<T>(verb: string, file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    return fail(`cannot ${verb} '${file}': ${/^\w+: ([^,]*)/.exec(error.message)?.[1] ?? error.message}`);
  }
}
