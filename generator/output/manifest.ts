import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fail } from "../support/diagnostics.js";
import { statOf } from "../support/node/descriptors.js";

export const MANIFEST_FILE = "odsgen.manifest.json";

/** What an output folder records about itself. */
export interface Manifest {
  readonly version: 1;
  readonly target: "ts" | "js";
  /** The name of each dialect's folder, and of the constant that it exports. */
  readonly dialects: Readonly<Record<string, string>>;
  /** The files that odsgen wrote, and so may replace or remove. */
  readonly files: readonly string[];
  /** For the `js` target: a digest of each TypeScript source with its outputs, so that it is not compiled again. */
  readonly compiled?: Readonly<Record<string, string>>;
}

export function readManifest(folder: string): Manifest | undefined {
  const file = path.join(folder, MANIFEST_FILE);
  if (!existsSync(file)) return undefined;
  const broken = (cause: string): never =>
    fail(`cannot use '${file}': ${cause}`, undefined, [{ message: "delete it and generate again" }]);
  if (!statOf(file)?.isFile()) return broken("it is not a plain file");
  let manifest: Partial<Manifest> | null;
  try {
    manifest = JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""));
  } catch {
    return broken("it is not JSON");
  }
  const { version, target = "ts", dialects = {}, files, compiled } = manifest ?? {};
  if (version !== 1) return broken("it is not from this version of odsgen");
  if (!Array.isArray(files) || !dialects || (target !== "ts" && target !== "js")) return broken("it is damaged");
  if (![...files, ...Object.keys(dialects)].every(staysInside)) return broken("it names files outside its folder");
  return { version, target, dialects, files, compiled };
}

/** Whether a relative path is sure to stay inside its folder, on any operating system. */
export function staysInside(name: unknown): boolean {
  return typeof name === "string" && name.split("/").every((part) => !/^\.{0,2}$|[\\:\0]/.test(part));
}
