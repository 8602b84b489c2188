import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const root = path.dirname(createRequire(import.meta.url).resolve("odsgen/package.json"));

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

/** The user's include folders, then ours. Our prelude is left out if one of theirs holds MLIR's. */
export function includePath(includeDirs: readonly string[]): string[] {
  return [...includeDirs, ...(includeDirs.some(holdsMlirPrelude) ? [] : [bundled.prelude]), bundled.extensions];
}
