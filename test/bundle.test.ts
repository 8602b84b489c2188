import path from "node:path";
import { expect, it } from "vitest";
import { bundle, measureSizes, RUNTIME_BUDGET } from "./bench/size.mjs";
import { root } from "./support.js";

it("the runtime with builtin fits its budget", async () => {
  expect((await measureSizes()).runtime).toBeLessThanOrEqual(RUNTIME_BUDGET);
});

it("importing one dialect pulls in no unrelated one, and no rewriter", async () => {
  const { code, files } = await bundle(`export * from ${JSON.stringify(path.join(root, "generated/synth/index.ts"))};`);
  const dialects = files.flatMap((file) => /^generated\/(\w+)\//.exec(path.relative(root, file))?.[1] ?? []);
  expect([...new Set(dialects)]).toEqual(["synth"]);
  expect(code).toContain("synth.osc");
  expect(code).not.toMatch(/lights\.|func\.call|applyPatterns/);
});
