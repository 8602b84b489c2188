import { type FSWatcher, statSync, watch as watchFolder } from "node:fs";
import path from "node:path";
import type { GenerateOptions } from "../../project/options.js";
import { DefinitionError } from "../../support/diagnostics.js";
import { trackInputs } from "../../support/node/inputs.js";
import { ParseCache } from "../../tablegen/index.js";
import { type GenerateResult, regenerate } from "./index.js";

function stampOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}

/** Runs `generate` repeatedly, and tracks whether an input has changed since the last run. */
export class Session {
  private readonly cache = new ParseCache();
  /** A stamp for each input, taken before the file is read so that an edit during a run is noticed. */
  private stamps: Map<string, string> | undefined;

  /** `options` is called on each run, and the files that it reads count as inputs. */
  constructor(private readonly options: () => GenerateOptions) {}

  /** The paths that the last run read, or looked for and did not find. */
  get paths(): string[] {
    return [...(this.stamps?.keys() ?? [])];
  }

  get existingPaths(): string[] {
    return this.paths.filter((file) => this.stamps?.get(file));
  }

  isStale(): boolean {
    return !this.stamps || [...this.stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  }

  run(): GenerateResult | DefinitionError {
    const stamps = new Map<string, string>();
    this.stamps = stamps;
    const note = (file: string): void => {
      const absolute = path.resolve(file);
      if (!stamps.has(absolute)) stamps.set(absolute, stampOf(absolute));
    };
    try {
      const result = trackInputs(note, () => regenerate(this.options(), this.cache));
      for (const file of result.changed.map((each) => path.resolve(each)))
        if (stamps.has(file)) stamps.set(file, stampOf(file));
      return result;
    } catch (error) {
      if (error instanceof DefinitionError) return error;
      throw error;
    }
  }
}

/** An editor may save a file in several steps. */
const SETTLE_MS = 10;
/** Polling catches changes that raise no event: in a link's target, a new folder, or a network drive. */
const POLL_MS = 500;

/** Runs the session whenever it is stale. Returns a function that stops it. */
function follow(session: Session, onOutcome: (outcome: GenerateResult | DefinitionError) => void): () => void {
  let watchers: FSWatcher[] = [];
  let isScheduled = false;
  let isStopped = false;
  const schedule = (): void => {
    if (!isScheduled) setTimeout(update, SETTLE_MS);
    isScheduled = true;
  };
  const rewatch = (): void => {
    for (const watcher of watchers) watcher.close();
    // Watches folders, since an editor that saves by renaming would end a watch on the file itself.
    const folders = new Set(isStopped ? [] : session.existingPaths.map((file) => path.dirname(file)));
    watchers = [...folders].flatMap((folder) => {
      try {
        return [watchFolder(folder, schedule).on("error", schedule)];
      } catch {
        // Polling still notices changes in a folder that cannot be watched.
        return [];
      }
    });
  };
  function update(): void {
    isScheduled = false;
    if (isStopped || !session.isStale()) return;
    const outcome = session.run();
    rewatch();
    onOutcome(outcome);
    schedule();
  }
  const polling = setInterval(schedule, POLL_MS);
  rewatch();
  schedule();
  return () => {
    isStopped = true;
    clearInterval(polling);
    rewatch();
  };
}

/**
 * Generates soon, and again whenever a definition, an include or a hook changes. To follow a config file too, pass
 * `options` as a function, which is called before each run. Returns the function that stops watching.
 */
export function watch(
  options: GenerateOptions | (() => GenerateOptions),
  onOutcome: (outcome: GenerateResult | DefinitionError) => void,
): () => void {
  return follow(new Session(typeof options === "function" ? options : () => options), onOutcome);
}
