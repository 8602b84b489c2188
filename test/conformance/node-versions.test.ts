// Runs the commands on the oldest Node that `engines` allows, on each whose module hooks differ, and on the newest.
// Needs npm's cache or its registry, which has Node as the package `node`.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { root, scratch } from "../support.js";

function install(version) {
  const folder = path.join(root, ".scratch/node", version);
  const binary = path.join(folder, "node_modules/node/bin/node");
  if (existsSync(binary)) return binary;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "package.json"), "{}");
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix/.test(name)),
  );
  execFileSync("npm", ["install", "--no-audit", `node@${version}`], { cwd: folder, env });
  return binary;
}

it.each(["20.0.0", "20.6.0", "22.15.0", "24", "26"])("Node %s runs each command with no warning", (version) => {
  const node = install(version);
  const cwd = scratch({
    "main.js": 'import "odsgen";\nimport "odsgen/plugin";\nimport "odsgen/rewrite";\nimport "./js/index.js";',
  });
  const run = (args, input, expected = 0) => {
    const env = { ...process.env, XDG_CACHE_HOME: path.join(cwd, "cache") };
    const { status, stdout, stderr } = spawnSync(node, args, { cwd, env, input, encoding: "utf8" });
    expect([status, stderr], args.join(" ")).toEqual([expected, expect.not.stringMatching(/warning|\n\s+at /i)]);
    return stdout;
  };
  const odsgen = (command, ...rest) => run([path.join(root, "dist/cli.js"), ...command.split(" ")], ...rest);
  odsgen("init tally");
  mkdirSync(path.join(cwd, "node_modules"));
  symlinkSync(root, path.join(cwd, "node_modules/odsgen"));
  odsgen("generate --depfile bindings.d");
  odsgen("generate --target js --out js");
  for (const folder of ["generated", "js"]) {
    expect(odsgen(`opt --bindings ${folder} --verify-roundtrip`, "%0 = tally.start 3 : !tally.counter<10>")).toContain(
      "tally.start 3",
    );
    odsgen(`opt --bindings ${folder}`, "%0 = tally.start 12 : !tally.counter<10>", 1);
  }
  for (const command of ["doc", "selftest --count 2", "breaking --against ."]) odsgen(command);
  run(["main.js"]);
});
