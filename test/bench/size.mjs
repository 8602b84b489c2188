// What the runtime adds to a page: bundled by Vite, minified, and gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";

export const RUNTIME_BUDGET = 68_000;

/** Bundles a module's text, whose imports resolve from the checkout. Gives the code, and the files that went into it. */
export async function bundle(source) {
  const entry = fileURLToPath(new URL("entry.js", import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [
      { name: "entry", resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry, preserveEntrySignatures: "strict" } },
  });
  return { code: output[0].code, files: Object.keys(output[0].modules) };
}

const only = (names) => `export { ${names} } from "odsgen/runtime";`;

const USES = {
  /** With the builtin dialect: building, parsing, verifying and printing, and bytecode both ways. The budget is for this. */
  runtime: only("Builder, Context, builtin, parse, verify, print, readBytecode, writeBytecode"),
  textOnly: only("Context, parse, verify, print"),
  /** Also the helpers that only some dialects' code and hooks call, which a bundler otherwise leaves out. */
  everyExport: 'export * from "odsgen/runtime";',
};

/** For each of `USES`, the bytes of its bundle, minified and gzipped. */
export async function measureSizes() {
  const sizes = {};
  for (const [use, source] of Object.entries(USES))
    sizes[use] = gzipSync((await bundle(source)).code, { level: 9 }).length;
  return sizes;
}
