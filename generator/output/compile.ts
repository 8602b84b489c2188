import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { GenerateOptions } from "../generate.js";
import { packageVersion } from "../locations.js";
import { tsMorph } from "../typescript.js";
import { cutDeclarations } from "./cut-declarations.js";
import { cutTypes } from "./cut-types.js";
import { parseForCutting } from "./cutting.js";
import { digest, type Manifest } from "./manifest.js";
import { attempt } from "./write.js";

/** One TypeScript module as JavaScript. */
export function stripTypes(source: string, fileName: string): string {
  const tree = parseForCutting(source, fileName);
  return (tree && cutTypes(tree)) ?? emitJs(source, fileName);
}

export function emitJs(source: string, fileName: string): string {
  const { ts } = tsMorph();
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    useDefineForClassFields: false,
    newLine: ts.NewLineKind.LineFeed,
  };
  return ts.transpileModule(source, { fileName, compilerOptions }).outputText;
}

export function emitDeclarations(source: string, fileName: string): string {
  const { ts } = tsMorph();
  return ts.transpileDeclaration(source, {
    fileName,
    compilerOptions: { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed },
  }).outputText;
}

/** Cutting the text of one syntax tree is several times faster than the compiler's emitters, which do the rest. */
function compile(source: string, name: string): string[] {
  const tree = parseForCutting(source, name);
  const banner = source.slice(0, source.indexOf("\n") + 1);
  return [
    (tree && cutTypes(tree)) ?? emitJs(source, name),
    (tree && cutDeclarations(tree)) ?? emitDeclarations(source, name),
  ].map((text) => (text.startsWith(banner) ? text : banner + text));
}

/** The `.js` and `.d.ts` files for TypeScript sources. What `out` already holds for an unchanged source is reused. */
export function compileToJs(
  sources: ReadonlyMap<string, string>,
  { out, onProgress }: GenerateOptions,
  previous: Manifest | undefined,
): { files: Map<string, string>; compiled: Record<string, string> } {
  const files = new Map<string, string>();
  const compiled: Record<string, string> = {};
  for (const [index, [name, source]] of [...sources].entries()) {
    if (name.endsWith(".d.ts")) {
      files.set(name, source);
      continue;
    }
    onProgress?.(`compiling ${name} (${index + 1} of ${sources.size})`);
    const outputs = [name.replace(/\.ts$/, ".js"), name.replace(/\.ts$/, ".d.ts")];
    const existing = outputs
      .map((output) => path.join(out, output))
      .map((file) => (existsSync(file) ? attempt("read", file, () => readFileSync(file, "utf8")) : ""));
    const stamp = (texts: readonly string[]): string => digest(packageVersion(), source, ...texts);
    const known = previous?.compiled?.[name];
    const texts = known !== undefined && known === stamp(existing) ? existing : compile(source, name);
    compiled[name] = texts === existing && known ? known : stamp(texts);
    for (const [position, output] of outputs.entries()) files.set(output, texts[position]);
  }
  return { files, compiled };
}
