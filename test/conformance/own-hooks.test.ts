// The example of docs/upstream.md, which needs MLIR and so cannot run with the other pages'.
import { readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { expect, it } from "vitest";
import { odsgen, root, scratch } from "../support.js";
import { includeDir } from "./mlir.js";

it("a user's hook lies over ours, and leaves the rest", () => {
  const [, hooks] = /^```ts\n([\s\S]*?)^```$/m.exec(readFileSync(path.join(root, "docs/upstream.md"), "utf8"));
  const out = scratch({ "shard/hooks.ts": hooks });
  const { gaps } = generate({ upstream: ["shard"], mlirInclude: includeDir, out });
  expect(gaps.filter(({ hook }) => hook === "GridOp.verify")).toEqual([]);
  const input = "shard.grid @a(shape = 2x2)\n// -----\nshard.grid @b(shape = [])\n";
  const { stdout, stderr } = odsgen(["opt", "--bindings", out, "--split-input-file"], { input });
  expect(stdout).toContain("shard.grid @a(shape = 2x2)");
  expect(stderr).toContain("needs at least one axis");
});
