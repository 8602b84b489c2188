// Builds a release from git's history.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "./project.mjs";

/** A shallow clone may lack it. */
export const hasCommit = (commit) =>
  spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: root }).status === 0;

/** The folder of the built package, which is kept for next time. Needs npm's cache or its registry. */
export function buildRelease(commit) {
  const folder = path.join(root, ".scratch/releases", commit);
  const stamp = path.join(folder, "built");
  if (existsSync(stamp)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync("git", ["archive", commit], { cwd: root, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["-xf", "-"], { cwd: folder, input });
  // Not the settings that an outer `npm run` leaves for the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package)/.test(name)),
  );
  // This builds it too.
  execFileSync("npm", ["ci", "--prefer-offline", "--no-audit"], { cwd: folder, env });
  writeFileSync(stamp, "");
  return folder;
}
