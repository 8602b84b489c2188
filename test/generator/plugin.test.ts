import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { build, createLogger, createServer } from "vite";
import { expect, it, onTestFinished, vi } from "vitest";
import { odsgen } from "../../generator/plugin.js";
import { HEADER, root, scratch } from "../support.js";

const op = (name) => `def AOp : Op<D, "${name}">;`;
const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 100 });

function project(files = {}) {
  const folder = scratch({
    "odsgen.config.json": '{ "files": ["D.td"], "out": "gen" }',
    "D.td": `${HEADER} include "Ops.td"`,
    "Ops.td": op("first"),
    "main.ts": 'import { AOp } from "./gen/d/index.js";\nexport const name = AOp.definition.name;',
    ...files,
  });
  return { folder, edit: (text) => writeFileSync(path.join(folder, "Ops.td"), text) };
}

it("a Vite build generates first, and fails at the line of a mistake", async () => {
  const { folder, edit } = project();
  const bundle = () =>
    build({
      root: folder,
      configFile: false,
      logLevel: "silent",
      plugins: [odsgen.vite()],
      build: {
        write: false,
        lib: { entry: "main.ts", formats: ["es"], fileName: "x" },
        rolldownOptions: { external: [/^odsgen/] },
      },
    });
  expect((await bundle())[0].output[0].code).toContain("d.first");
  edit("def AOp : Op<");
  await expect(bundle()).rejects.toThrow(/Ops.td:1:\d+: error/);
});

it("Vite's server regenerates on an edit, and survives a mistake", async () => {
  const { folder, edit } = project({ "Ops.td": "def AOp : Nope;" });
  const errors = [];
  const server = await createServer({
    root: folder,
    configFile: false,
    customLogger: { ...createLogger("silent"), error: (message) => errors.push(message) },
    plugins: [odsgen.vite()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  await eventually(() => expect(errors).toEqual([expect.stringContaining("Nope")]));
  await eventually(() => expect(server.watcher.getWatched()[folder]).toContain("Ops.td"));
  edit(op("second"));
  await eventually(() => expect(readFileSync(path.join(folder, "gen/d/ops.ts"), "utf8")).toContain("d.second"));
});

it("Vitest runs a test again when a .td changes", async () => {
  const { folder, edit } = project({
    "vitest.config.mjs": 'import { odsgen } from "odsgen/plugin";\nexport default { plugins: [odsgen.vite()] };',
    "a.test.ts":
      'import { it } from "vitest";\nimport { name } from "./main.js";\nit("names", () => console.log("saw", name));',
  });
  const child = spawn(
    process.execPath,
    [path.join(root, "node_modules/vitest/vitest.mjs"), "--watch", "--reporter=verbose"],
    { cwd: folder },
  );
  onTestFinished(() => void child.kill());
  let said = "";
  child.stdout.on("data", (chunk) => {
    said += chunk;
  });
  await eventually(() => expect(said).toMatch(/saw d.first.*Waiting for file changes/s));
  edit(op("second"));
  await eventually(() => expect(said).toContain("saw d.second"));
});

it("esbuild's watch mode follows the definitions", async () => {
  const { folder, edit } = project();
  let latest;
  const context = await esbuild.context({
    absWorkingDir: folder,
    entryPoints: ["main.ts"],
    bundle: true,
    write: false,
    external: ["odsgen"],
    logLevel: "silent",
    plugins: [
      odsgen.esbuild(),
      {
        name: "observe",
        setup: (builder) =>
          builder.onEnd(({ errors, outputFiles }) => {
            latest = errors[0]?.text ?? outputFiles[0].text;
          }),
      },
    ],
  });
  onTestFinished(() => context.dispose());
  await context.watch();
  await eventually(() => expect(latest).toContain("d.first"));
  edit(op("second"));
  await eventually(() => expect(latest).toContain("d.second"));
});
