import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { memoryFileSystem } from "../../generator/support/file-system.js";
import { compile, compiledFiles } from "../../loaders.config.mjs";
import { root } from "../support.js";

const PAGE = `
  import { emitDialect } from "./generator/emit/index.js";
  import { buildModel } from "./generator/model/index.js";
  import { memoryFileSystem } from "./generator/support/file-system.js";
  import { loadRecords } from "./generator/tablegen/index.js";

  const records = loadRecords(memoryFileSystem(files), "examples/lights/Lights.td", {
    includeDirs: ["prelude", "extensions"],
    defines: ["ODSGEN"],
  });
  const { dialects } = buildModel([records], { definesBuiltin: false });
  const lights = dialects.find(({ name }) => name === "lights");
  done(emitDialect(lights, dialects, { provided: "./provided/hooks.js" }).get("ops.ts"));`;

it("the pipeline runs on files in memory, with nothing of Node's", async () => {
  const load = ({ path }) => ({ contents: compile(readFileSync(path, "utf8"), path) });
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: root },
    bundle: true,
    write: false,
    platform: "browser",
    plugins: [{ name: "precompile", setup: (builder) => builder.onLoad({ filter: compiledFiles }, load) }],
  });
  const names = readdirSync(path.join(root, "defs"), { recursive: true }).filter((name) => name.endsWith(".td"));
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(path.join(root, "defs", name), "utf8")]));
  const text = await new Promise((done) =>
    runInNewContext(outputFiles[0].text, { files, done, TextEncoder, TextDecoder }),
  );
  expect(text).toBe(readFileSync(path.join(root, "generated/lights/ops.ts"), "utf8"));
});

it("files in memory are found by any path, and read as those on disk are", () => {
  const { readText, isFile, folderOf } = memoryFileSystem({ "a/b.td": "\ufeffx\r\ny" });
  expect(readText("./a/c/../b.td")).toBe("x\ny");
  expect([isFile("/a/b.td"), isFile("a"), folderOf("a/b.td"), folderOf("b.td")]).toEqual([true, false, "a", "."]);
  expect(() => readText("c.td")).toThrow("cannot read 'c.td': there is no such file");
});
