// Run by the build: lists our own hooks, so that generating need not load a TypeScript parser to count the gaps.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { upstreamDialect, upstreamNames } from "../project/upstream.js";
import { bundled } from "../support/node/package-files.js";
import { readHookPaths } from "./read.js";

const withHooks = upstreamNames()
  .map(upstreamDialect)
  .filter(({ hasHooks }) => hasHooks);
const entries = withHooks.map(({ name, folder }) => [name, readHookPaths(path.join(folder, "hooks.ts"))]);
writeFileSync(bundled.upstreamHookPaths, JSON.stringify(Object.fromEntries(entries)));
