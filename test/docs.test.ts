// Runs the examples of the docs. A block with a file name is written there, and a `console` block is run.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { root, scratch, typeErrors } from "./support.js";

const pages = ["README.md", ...readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`)];
const read = (file) => readFileSync(path.join(root, file), "utf8");
const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```$/gm), ([, language, file, text]) => ({
    language,
    file,
    text,
  }));

/** What a command prints, both streams in their order. */
function run(command, cwd) {
  const [, script] = /^npx tsx (\S+)$/.exec(command) ?? [];
  const outfile = path.join(cwd, "script.mjs");
  if (script)
    buildSync({
      entryPoints: [path.join(cwd, script)],
      bundle: true,
      format: "esm",
      external: ["odsgen", "node:*"],
      outfile,
    });
  const line = script
    ? `"${process.execPath}" script.mjs`
    : command.replace(/^(npx )?odsgen/, `"${process.execPath}" "${path.join(root, "dist/cli.js")}"`);
  return spawnSync(`${line} 2>&1`, { cwd, shell: true, encoding: "utf8" }).stdout;
}

const asPattern = (text) =>
  new RegExp(
    `^${text
      .split("(...)")
      .map((part) => part.replace(/[^\w\s]/g, "\\$&"))
      .join("[^]*")}$`,
  );

describe.each(pages)("%s", (page) => {
  const blocks = blocksOf(page);

  it.runIf(blocks.some(({ file }) => file))("has examples that do what it says", () => {
    const folder = scratch();
    for (const { language, file, text } of blocks) {
      if (file) mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      if (file) writeFileSync(path.join(folder, file), text);
      for (const step of language === "console" ? text.split(/^\$ /m).slice(1) : []) {
        const [command, ...expected] = step.split("\n");
        expect(run(command.replaceAll("node_modules/odsgen/", root), folder).trimEnd()).toMatch(
          asPattern(expected.join("\n").trimEnd()),
        );
      }
    }
    if (blocks.some(({ file }) => file.endsWith(".ts"))) expect(typeErrors(folder)).toEqual([]);
  });

  it("links to pages that exist", () => {
    const targets = Array.from(read(page).matchAll(/\]\((?!http)([^)#]+)/g), ([, target]) => target);
    expect(targets.filter((target) => !existsSync(path.join(root, path.dirname(page), target)))).toEqual([]);
  });
});

it("the demo builds, prints and reads back a program", () => {
  const output = execFileSync("npm", ["run", "-s", "demo:run"], { cwd: root, encoding: "utf8" });
  expect(output).toContain(
    "%2 = synth.gain %1 by 2.500000e-01 envelope<attack = 20, release = 300> : !synth.signal<2>",
  );
  expect(output).toContain("read back: a square wave of 440 Hz on 2 channels");
});
