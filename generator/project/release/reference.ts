// The MLIR release that defs/upstream is written for. Digests identify it, since a patched copy has the same version.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { isWithin } from "../../support/node/folders.js";
import { bundled } from "../../support/node/package-files.js";
import type { Records } from "../../tablegen/index.js";

export interface Reference {
  readonly version: string;
  /** For each dialect, a digest of all the headers that its entries read. */
  readonly digests: Readonly<Record<string, string>>;
}

export const readReference = (): Reference =>
  JSON.parse(readFileSync(path.join(bundled.upstream, "release.json"), "utf8"));

export function digestOfHeaders(loads: readonly Records[]): string {
  const hash = createHash("sha1");
  for (const file of loads.flatMap(({ files }) => files))
    if (![bundled.upstream, bundled.extensions].some((ours) => isWithin(ours, file.path))) hash.update(file.text);
  return hash.digest("base64url").slice(0, 12);
}
