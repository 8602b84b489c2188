// Installs the package as a user does, outside the checkout. Needs git, and npm's cache or its registry.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { root } from "../support.js";

const home = mkdtempSync(path.join(tmpdir(), "odsgen install "));
const clone = path.join(home, "clone");
afterAll(() => rmSync(home, { recursive: true, force: true }));

// Not the settings that an outer `npm run` leaves for the checkout, nor an outer Vitest's.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_)?prefix|npm_package|VITEST)/.test(name)),
  ),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  NO_COLOR: "1",
};

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

// The working tree with nothing built, so that packing must build it and cannot disturb the checkout's dist/.
beforeAll(() => {
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root });
  for (const file of String(files).split("\0"))
    if (file && existsSync(path.join(root, file))) cpSync(path.join(root, file), path.join(clone, file));
  run(clone, "git", "init", "-q");
  run(clone, "git", "add", "-A");
  run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "snapshot");
});

const SOURCES = {
  "npm pack": () => {
    symlinkSync(path.join(root, "node_modules"), path.join(clone, "node_modules"), "junction");
    return path.join(clone, run(clone, "npm", "pack", "--silent").trim().split("\n").at(-1));
  },
  "a git URL": () => `git+${pathToFileURL(clone)}`,
};

it.each(Object.keys(SOURCES))("installed from %s, it starts a dialect that works", { timeout: 600_000 }, (source) => {
  const project = path.join(home, source);
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", SOURCES[source]());
  symlinkSync(path.join(root, "node_modules/vitest"), path.join(project, "node_modules/vitest"), "junction");
  const odsgen = (...args) => run(project, path.join(project, "node_modules/.bin/odsgen"), ...args);

  odsgen("init", "tally");
  odsgen("generate", "--typecheck");
  expect(odsgen("opt", "--bindings", "generated", "tally/example.mlir")).toContain("tally.step %0 wraps");
  const { $schema } = JSON.parse(readFileSync(path.join(project, "odsgen.config.json"), "utf8"));
  expect(existsSync(path.join(project, $schema))).toBe(true);

  writeFileSync(
    path.join(project, "vitest.config.mjs"),
    'import { odsgen } from "odsgen/plugin";\nexport default { plugins: [odsgen.vite()] };',
  );
  rmSync(path.join(project, "generated"), { recursive: true });
  expect(run(project, process.execPath, "node_modules/vitest/vitest.mjs", "run")).toContain("2 passed");

  odsgen("generate", "tally/Tally.td", "--target", "js", "--out", "js");
  writeFileSync(
    path.join(project, "library.ts"),
    'export { generate } from "odsgen";\nexport { StepOp } from "./js/tally/index.js";',
  );
  const tsc = (...args) => run(project, process.execPath, path.join(root, "node_modules/typescript/bin/tsc"), ...args);
  tsc("-p", ".");
  for (const [module, resolution] of [
    ["nodenext", "nodenext"],
    ["preserve", "bundler"],
  ])
    tsc(
      "--ignoreConfig",
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
      "generated/index.ts",
      "library.ts",
    );
});
