// Gives depfiles to Make and Ninja themselves.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { writeDepfile } from "../../generator/output/depfile.js";
import { scratch } from "../support.js";

const BUILD_FILES = {
  Makefile: "out/odsgen.manifest.json:\n\t@echo RAN; touch $@\n-include written.d\n",
  "build.ninja": `rule r\n  command = echo RAN; cp written.d read.d; touch $out\n  description = r\n  depfile = read.d\nbuild out/odsgen.manifest.json: r\n`,
};

function project(names, tool) {
  const cwd = scratch({ ...BUILD_FILES, "out/odsgen.manifest.json": "" });
  const touch = (name, time) => utimesSync(path.join(cwd, name), time, time);
  // A wildcard that is taken for one would match the last.
  for (const name of [...names, "first", "aXb"]) {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), "");
    touch(name, 1e9);
  }
  const write = () => {
    const before = process.cwd();
    process.chdir(cwd);
    try {
      return writeDepfile("written.d", "out", [...names, "first"], tool).map(({ message }) => message);
    } finally {
      process.chdir(before);
    }
  };
  return { cwd, touch, write };
}

/** Whether the tool runs the command: when nothing changed, when the file did, and when it is gone. */
function rebuilds(tool, name, asked) {
  const { cwd, touch, write } = project([name], asked);
  const warnings = write();
  const run = () => {
    const { status, stdout } = spawnSync(tool, [], { cwd, encoding: "utf8" });
    return status === 0 ? stdout.includes("RAN") : "failed";
  };
  run();
  touch("aXb", 4e9);
  const unchanged = run();
  touch(name, 4e9);
  const changed = run();
  rmSync(path.join(cwd, name));
  return { warnings, runs: [unchanged, changed, run()] };
}

const between = (characters) => [...characters].map((character) => `a${character}b`);
const SHARED = [
  ...between(" !#$%()+,-.:@[\\]_{}~é🙂"),
  "a\\ b",
  "a: b",
  "c:b",
  "[id]/a",
  "a%20b/c%d",
  "~",
  "~root/a",
  "$(a)b",
];
const RIGHT = { warnings: [], runs: [false, true, true] };

describe.each(["make", "ninja"])("%s", (tool) => {
  const own = tool === "make" ? [...between("\"&'*;<>?^`|"), "a&", "a:", "a\\$b"] : ["a(b)", "a "];

  it.each(SHARED)("reads %j as it is written by default", (name) => {
    expect(rebuilds(tool, name)).toEqual(RIGHT);
  });

  it.each([...SHARED, ...own, "a=b", "a[X]b", "a\\#b", "a\\:b"])("reads %j as it is written for it", (name) => {
    expect(rebuilds(tool, name, tool)).toEqual(RIGHT);
  });

  it("sees a change to a=b by default", () => {
    expect(rebuilds(tool, "a=b").runs.slice(0, 2)).toEqual([false, true]);
  });
});

it("writes for the one tool that can read a name, and says so", () => {
  expect(rebuilds("make", "a;b")).toEqual({ ...RIGHT, warnings: [expect.stringContaining("the depfile is for Make")] });
  expect(rebuilds("ninja", "a[X]b")).toEqual({
    ...RIGHT,
    warnings: [expect.stringContaining("the depfile is for Ninja")],
  });
  expect(rebuilds("make", "a'b")).toEqual({ ...RIGHT, warnings: [expect.stringContaining("only from version 1.12")] });
});

it.each([
  ["a\nb", undefined, 'Make has no way to name "a\\nb", and Ninja has no way'],
  ["a;b", "ninja", 'Ninja has no way to name "a;b"'],
  ["a(b)", "make", 'Make has no way to name "a(b)"'],
])("refuses %j for %s, and leaves the target out of date", (name, tool, message) => {
  const { cwd, write } = project([name], tool);
  expect(write).toThrow(message);
  expect(() => readFileSync(path.join(cwd, "written.d"))).toThrow("ENOENT");
  expect(statSync(path.join(cwd, "out/odsgen.manifest.json")).mtimeMs).toBe(1000);
});
