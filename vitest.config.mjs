import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { compile, compiledFiles } from "./loaders.config.mjs";

const source = (file) => fileURLToPath(new URL(file, import.meta.url));

export default defineConfig({
  plugins: [{ name: "precompile", transform: (code, id) => (compiledFiles.test(id) ? compile(code, id) : undefined) }],
  resolve: {
    alias: [
      { find: /^odsgen$/, replacement: source("generator/index.ts") },
      { find: /^odsgen\/runtime$/, replacement: source("runtime/index.ts") },
      { find: /^odsgen\/(hooks|codegen|rewrite)$/, replacement: source("runtime/$1/index.ts") },
      { find: /^odsgen\/(builtin|func)$/, replacement: source("generated/$1/index.ts") },
    ],
  },
  test: {
    // By default one core is left to the runner, which has little to do.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/conformance/**"] } },
      // These compare with an installed MLIR 22.
      { extends: true, test: { name: "conformance", include: ["test/conformance/**/*.test.ts"] } },
    ],
  },
});
