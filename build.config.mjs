// Builds dist/. The generator comes first and needs nothing of the runtime, so a broken generated/ can be rebuilt.
// usage: node build.config.mjs [generator | code]    (by default: both of those, and the type declarations)
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { compile, compiledFiles } from "./loaders.config.mjs";

process.chdir(import.meta.dirname ?? path.dirname(new URL(import.meta.url).pathname));
const stage = process.argv[2] ?? "all";
const node = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

const precompile = {
  name: "precompile",
  setup(builder) {
    builder.onLoad({ filter: compiledFiles }, ({ path }) => ({ contents: compile(readFileSync(path, "utf8"), path) }));
    // The package imports its own entry points by name, as its users do.
    // The shared hooks that runtime/deprecated.ts exports become part of the runtime, which must not import itself.
    builder.onResolve({ filter: /^odsgen(\/|$)/ }, ({ path, importer }) =>
      /upstream.shared/.test(importer) ? undefined : { path, external: true },
    );
  },
};
const common = {
  bundle: true,
  splitting: true,
  format: "esm",
  target: "node20",
  outdir: "dist",
  plugins: [precompile],
};

/**
 * esbuild calls a class that mentions itself `_Name`, and the second of two with one name `Name2`. Users would see those.
 * Its `keepNames` would mend that too, but stops their bundlers from dropping unused classes.
 */
function restoreClassNames(file) {
  const code = readFileSync(file, "utf8");
  const classes = Array.from(code.matchAll(/^var (\w+) = class\b/gm), ([, name]) => name);
  const isShared = (name) => classes.includes(name) && classes.includes(`${name}2`);
  // Where two share a name, one may extend the other, and so must not hide it.
  const restored = code
    .replace(/(?<![\w$])_([A-Z]\w*)/g, (whole, name) => (classes.includes(name) && !isShared(name) ? name : whole))
    .replace(/^var (\w+?)\d* = class\b.*\{$/gm, (head, name) =>
      isShared(name) ? `${head}\n  static name = "${name}";` : head,
    );
  writeFileSync(file, restored);
}

if (stage === "all") rmSync("dist", { recursive: true, force: true });

await build({
  ...common,
  platform: "node",
  external: ["commander", "ts-morph", "unplugin"],
  entryPoints: {
    cli: "generator/cli/main.ts",
    generator: "generator/index.ts",
    plugin: "generator/plugin.ts",
    "module-loader": "generator/commands/opt/module-loader.ts",
    "record-upstream": "generator/hooks/record-upstream.ts",
  },
});
node("dist/record-upstream.js");

if (stage !== "generator") {
  const { metafile } = await build({
    ...common,
    metafile: true,
    platform: "neutral",
    entryPoints: {
      runtime: "runtime/index.ts",
      hooks: "runtime/hooks/index.ts",
      codegen: "runtime/codegen/index.ts",
      rewrite: "runtime/rewrite/index.ts",
      builtin: "generated/builtin/index.ts",
      func: "generated/func/index.ts",
    },
  });
  for (const file of Object.keys(metafile.outputs)) restoreClassNames(file);
}

if (stage === "all") {
  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  node(path.join(path.dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.tsc), "--emitDeclarationOnly");
}
