// Every dialect that ships with MLIR generates, with our hooks, into code that type-checks.
import { readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { beforeAll, expect, it } from "vitest";
import { filesUnder } from "../../generator/support/node/folders.js";
import { scratch, typeErrors } from "../support.js";
import { includeDir } from "./mlir.js";

const out = scratch();
let result;
beforeAll(() => {
  result = generate({ upstream: "all", mlirInclude: includeDir, out });
});

it("gives a class for each op", () => {
  // The builtin dialect, with its two ops, is the runtime's own; defs/upstream declares some that exist only in C++.
  expect(result.dialects.length).toBe(48);
  expect(result.dialects.reduce((sum, { ops }) => sum + ops, 0)).toBeGreaterThanOrEqual(2631);
});

it("passes tsc --strict, with no escape from it", () => {
  expect(typeErrors(out)).toEqual([]);
  const code = (file) =>
    readFileSync(path.join(out, file), "utf8").replace(
      /"(?:\\.|[^"\\\n])*"|`[^`\n]*`|\/\*\*[\s\S]*?\*\/|\/\/ (?!@ts).*/g,
      "",
    );
  expect(filesUnder(out).filter((file) => file.endsWith(".ts") && /(: |as |<)any\b|@ts-/.test(code(file)))).toEqual([]);
});

it("holds no path of this machine", () => {
  expect(filesUnder(out).filter((file) => readFileSync(path.join(out, file), "utf8").includes(includeDir))).toEqual([]);
});

it("translates at least 95% of the predicates", () => {
  expect(result.predicates.translated / result.predicates.total).toBeGreaterThanOrEqual(0.95);
});

it("lacks no syntax hook", () => {
  const gaps = result.gaps.filter(({ kind }) => ["syntax", "inference", "names"].includes(kind));
  expect(gaps.map(({ dialect, hook }) => `${dialect} ${hook}`)).toEqual([]);
});
