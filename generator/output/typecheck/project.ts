import path from "node:path";
import type { Project } from "ts-morph";
import { bundled } from "../../support/node/package-files.js";
import { tsMorph } from "../../support/node/typescript.js";
import type { Draft } from "../draft.js";

/** A strict TypeScript project with the draft at its output paths, in which `odsgen` is the running package. */
export function openProject(
  { sources, stubs, hooks }: Pick<Draft, "sources" | "stubs" | "hooks">,
  out: string,
): Project {
  const { Project, ts } = tsMorph();
  const types = (file: string): string[] => [path.join(bundled.root, "dist", "types", file, "index.d.ts")];
  const project = new Project({
    compilerOptions: {
      strict: true,
      emitDeclarationOnly: true,
      declaration: true,
      newLine: ts.NewLineKind.LineFeed,
      allowJs: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowImportingTsExtensions: true,
      // The smallest library with what every host has: `console`, `TextEncoder`, `URL`.
      lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
      types: ["*"],
      paths: {
        "odsgen/runtime": types("runtime"),
        "odsgen/hooks": types("runtime/hooks"),
        "odsgen/codegen": types("runtime/codegen"),
        "odsgen/rewrite": types("runtime/rewrite"),
        "odsgen/builtin": types("generated/builtin"),
        "odsgen/func": types("generated/func"),
      },
    },
  });
  for (const [name, text] of sources) project.createSourceFile(path.resolve(out, name), text, { overwrite: true });
  for (const { file, originals } of hooks.values())
    if (originals.size === 0) project.addSourceFileAtPathIfExists(path.resolve(file));
  for (const [name, text] of stubs) {
    const file = path.resolve(out, name);
    if (!project.getSourceFile(file)) project.createSourceFile(file, text, { overwrite: true });
  }
  return project;
}
