import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

// This file is one folder deep both in the source and in the build.
const root = fileURLToPath(new URL("..", import.meta.url));

/** What ships with the package. */
export const bundled = {
  root,
  prelude: path.join(root, "defs", "prelude"),
  extensions: path.join(root, "defs", "extensions"),
  builtin: path.join(root, "defs", "builtin", "Builtin.td"),
  upstream: path.join(root, "defs", "upstream"),
  configSchema: path.join(root, "odsgen.schema.json"),
  /** Written by the build, so that generating need not parse our own hooks. */
  upstreamHookPaths: path.join(root, "dist", "upstream-hooks.json"),
};

let version: string | undefined;

export function packageVersion(): string {
  version ??= String(JSON.parse(readFileSync(path.join(root, "package.json"), "utf8")).version);
  return version;
}

export const holdsMlirPrelude = (folder: string): boolean => existsSync(path.join(folder, "mlir", "IR", "OpBase.td"));

/** The user's folders, then ours. Where one of theirs holds MLIR's prelude, ours stays out. */
export function includePath(includeDirs: readonly string[]): string[] {
  return [...includeDirs, ...(includeDirs.some(holdsMlirPrelude) ? [] : [bundled.prelude]), bundled.extensions];
}

/** The files under a folder, as sorted paths from it with forward slashes. */
export function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(path.join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .sort();
}

/** Whether `inner` is `folder`, or is under it. */
export function isWithin(folder: string, inner: string): boolean {
  const relative = path.relative(folder, inner);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
