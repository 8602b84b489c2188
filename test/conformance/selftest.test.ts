// Random instances of MLIR's own ops, attributes and types: wherever MLIR accepts one, we print it as MLIR does.
import { chmodSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { HEADER, odsgen, scratch } from "../support.js";
import { includeDir, tool } from "./mlir.js";

const errorsIn = (report) =>
  report.split(/^(?=\S+: (?:error|warning): )/m).filter((entry) => /^\S+: error: /.test(entry));

it("prints the instances of the upstream dialects as MLIR does", { timeout: 900_000 }, () => {
  const flags = ["--upstream", "all", "--mlir-include", includeDir, "--count", "4", "--reference", tool("mlir-opt")];
  const { status, stdout, stderr } = odsgen(["selftest", ...flags]);
  expect(errorsIn(stdout)).toEqual([]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const [, declarative] = /\((\d+) of \d+ declarative\)/.exec(stdout);
  expect(Number(declarative)).toBeGreaterThanOrEqual(1700);
});

it("notices a format that is not the tool's, and goes on after a crash", () => {
  const cwd = scratch({
    "D.td": `${HEADER.replace('name = "d"', 'name = "ub"')}
      def Bomb : Op<D, "bomb">;
      def Unreachable : Op<D, "unreachable", [Terminator]> { let assemblyFormat = "\`here\` attr-dict"; }`,
    "tool.sh": `#!/bin/sh
      input=$(cat)
      case "$input" in *ub.bomb*) kill -SEGV $$ ;; esac
      printf '%s\\n' "$input" | "${tool("mlir-opt")}" "$@"`,
  });
  chmodSync(path.join(cwd, "tool.sh"), 0o755);
  const { status, stdout } = odsgen(["selftest", "D.td", "--count", "3", "--reference", "./tool.sh"], { cwd });
  expect(errorsIn(stdout)).toEqual([
    expect.stringMatching(/'ub.unreachable' prints differently.*is: ub.unreachable\n/s),
  ]);
  expect(stdout).toContain("found no instance of 'ub.bomb': in the reference, it crashes the tool");
  expect(status).toBe(1);
});
