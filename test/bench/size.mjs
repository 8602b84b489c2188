// What the runtime adds to a page: bundled by Vite, minified, and gzipped.
// usage: node test/bench/size.mjs    (after `npm run build`)
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";

export const RUNTIME_BUDGET = 60_000;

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

/** In bytes, for everything that `odsgen/runtime` exports, the builtin dialect included. */
export async function measureRuntimeSize(source = 'export * from "odsgen/runtime";') {
  const { code } = await bundle(source);
  return { minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const only = (names) => `export { ${names} } from "odsgen/runtime";`;
  const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  for (const [label, source] of [
    ["the runtime with builtin", undefined],
    ["text and bytecode", only("Context, parse, verify, print, readBytecode, writeBytecode")],
    ["text", only("Context, parse, verify, print")],
  ]) {
    const { minified, gzipped } = await measureRuntimeSize(source);
    console.log(`${label}: ${kB(gzipped)} minified and gzipped (${kB(minified)} minified)`);
  }
}
