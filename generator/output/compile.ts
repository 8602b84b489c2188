import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { tsMorph } from "../typescript.js";
import { digest, type Manifest } from "./manifest.js";

/** One TypeScript module as JavaScript. */
export function stripTypes(source: string, fileName: string): string {
  const { ts } = tsMorph();
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    useDefineForClassFields: false,
    newLine: ts.NewLineKind.LineFeed,
  };
  return ts.transpileModule(source, { fileName, compilerOptions }).outputText;
}

function declarationsOf(source: string, fileName: string): string {
  const { ts } = tsMorph();
  return ts.transpileDeclaration(source, {
    fileName,
    compilerOptions: { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed },
  }).outputText;
}

/** The `.js` and `.d.ts` files for TypeScript sources. What `folder` already holds for an unchanged source is reused. */
export function compileToJs(
  sources: ReadonlyMap<string, string>,
  folder: string,
  previous: Manifest | undefined,
): { files: Map<string, string>; compiled: Record<string, string> } {
  const files = new Map<string, string>();
  const compiled: Record<string, string> = {};
  for (const [name, source] of sources) {
    const outputs = [name.replace(/\.ts$/, ".js"), name.replace(/\.ts$/, ".d.ts")];
    const existing = outputs
      .map((output) => path.join(folder, output))
      .map((file) => (existsSync(file) ? readFileSync(file, "utf8") : ""));
    const isFresh = previous?.compiled?.[name] === digest(source, ...existing);
    const texts = isFresh ? existing : [stripTypes(source, name), declarationsOf(source, name)];
    compiled[name] = digest(source, ...texts);
    for (const [index, output] of outputs.entries()) files.set(output, texts[index]);
  }
  return { files, compiled };
}
