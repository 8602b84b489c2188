import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { document } from "odsgen";
import { expect, it } from "vitest";
import { HEADER, odsgen, root, scratch } from "../../support.js";

it("describes syntax, operands, results, attributes, traits and enums", () => {
  const page = document({ files: [path.join(root, "defs/examples/synth/Synth.td")] }).get("synth");
  for (const part of [
    "| [`synth.gain`](#synthgain) | Makes a signal louder or softer |",
    "```text\nsynth.mix $lhs `,` $rhs attr-dict `:` qualified(type($signal))\n```",
    "| `input` | one | `SignalType` | a stream of samples |",
    "| `envelope` | optional | `EnvelopeAttr` |",
    "`SameOperandsAndResultType`",
    "- **Parent:** `synth.patch`",
    "#### Regions",
    "| `release` | `number` | `0` |",
    "| `square` | `Square` | 1 |",
  ])
    expect(page).toContain(part);
});

it("keeps awkward text from breaking the page", () => {
  const folder = scratch({
    "D.td": `${HEADER} def AOp : Op<D, "a"> { let summary = "a | b <c> {{d}}"; let description = [{\n  # Use\n  \`\`\`\n  # code\n}]; }`,
  });
  const page = document({ files: [path.join(folder, "D.td")] }).get("d");
  expect(page).toContain("| a \\| b \\<c> {{d}} |");
  expect(page).toContain("#### Use\n```\n# code\n```\n\n- **Class:** `AOp`\n- **Syntax:** the generic form");
});

it("writes pages beside the user's, and checks them", () => {
  const cwd = scratch({ "D.td": HEADER, "odsgen.config.json": '{ "files": ["D.td"], "out": "gen" }' });
  const doc = (...args) => odsgen(["doc", ...args], { cwd });
  expect(doc().stdout).toBe("# The `d` dialect\n");
  expect(
    [doc("--out", ".", "--check"), doc("--out", "."), doc("--out", ".", "--check")].map(({ status }) => status),
  ).toEqual([1, 0, 0]);
  writeFileSync(path.join(cwd, "d.md"), "mine");
  expect(doc("--out", ".").stderr).toContain("will not overwrite");
  expect(readFileSync(path.join(cwd, "d.md"), "utf8")).toBe("mine");
});
