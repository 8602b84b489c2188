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

it.each([
  ["# of lanes in tensor<*xf32>", "\\# of lanes in tensor\\<\\*xf32>"],
  ["1. _a_ snake_case [b](c) &amp; ~d~", "1\\. \\_a\\_ snake_case \\[b](c) \\&amp; \\~d\\~"],
  ["``` \\<b> `<kept>` ``a`<b>``", "\\`\\`\\` \\\\\\<b> `<kept>` ``a`<b>``"],
])("escapes the summary %s wherever it stands", (summary, expected) => {
  const text = JSON.stringify(summary);
  const folder = scratch({
    "D.td": `${HEADER.replace("let name", `let summary = ${text}; let name`)}
      def C : Type<CPred<"true">, ${text}>;
      def E : I32Enum<"E", ${text}, [I32EnumCase<"A", 0>]>;
      def T : TypeDef<D, "T"> { let mnemonic = "t"; let parameters = (ins TypeParameter<"int", ${text}>:$n); let assemblyFormat = "$n"; }
      def AOp : Op<D, "a", [PredOpTrait<${text}, CPred<"$_op.getNumOperands() == 1">>]> { let summary = ${text}; let arguments = (ins C:$x); }`,
  });
  // The dialect, a constraint, a parameter and a rule once each; the op and the enum in a list and under a heading.
  expect(
    document({ files: [path.join(folder, "D.td")] })
      .get("d")
      .split(expected),
  ).toHaveLength(8 + 1);
});

it("warns of text that is not UTF-8", () => {
  const cwd = scratch({ "D.td": Buffer.from(`${HEADER} def AOp : Op<D, "a"> { let summary = "café"; }`, "latin1") });
  expect(odsgen(["doc", "D.td"], { cwd }).stderr).toContain("warning: this is not UTF-8");
});
