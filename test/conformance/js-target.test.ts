import path from "node:path";
import { generate } from "odsgen";
import { expect, it } from "vitest";
import { bothWays } from "../generator/output/compare-cuts.js";
import { scratch, snapshot } from "../support.js";
import { includeDir } from "./mlir.js";

it("cutting the types out of MLIR's dialects and our hooks gives what the compiler gives", { timeout: 900_000 }, () => {
  const out = path.join(scratch(), "out");
  generate({ upstream: process.env.ODSGEN_DIALECTS?.split(",") ?? ["scf", "ptr"], mlirInclude: includeDir, out });
  const declined = [];
  for (const [name, source] of Object.entries(snapshot(out)).filter(([name]) => name.endsWith(".ts"))) {
    for (const [kind, pair] of Object.entries(bothWays(source))) {
      if (pair) expect.soft(pair[0].split(/(?<=[;}])/), `${kind} of ${name}`).toEqual(pair[1].split(/(?<=[;}])/));
      else if (!name.includes("/provided/")) declined.push(`${kind} of ${name}`);
    }
  }
  // What is declined is still right, but slow.
  expect(declined).toEqual([]);
});
