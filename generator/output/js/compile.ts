import { readFileSync } from "node:fs";
import path from "node:path";
import type { Project } from "ts-morph";
import { COPY_BANNER } from "../../emit/banners.js";
import type { GenerateOptions } from "../../project/options.js";
import { fail } from "../../support/diagnostics.js";
import { statOf } from "../../support/node/descriptors.js";
import { digest } from "../../support/node/digest.js";
import { packageVersion } from "../../support/node/package-files.js";
import { attempt } from "../../support/node/replace-file.js";
import { tsMorph } from "../../support/node/typescript.js";
import type { Draft } from "../draft.js";
import type { Manifest } from "../manifest.js";
import { openProject } from "../typecheck/project.js";
import { cutDeclarations } from "./cut-declarations.js";
import { cutTypes } from "./cut-types.js";
import { parseForCutting } from "./cutting.js";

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

/** A module's declarations, or undefined if an export's type would have to be inferred. */
export function emitDeclarations(source: string, fileName: string): string | undefined {
  const { ts } = tsMorph();
  const { outputText, diagnostics } = ts.transpileDeclaration(source, {
    fileName,
    reportDiagnostics: true,
    compilerOptions: { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed },
  });
  return diagnostics?.length ? undefined : outputText;
}

interface Compiled {
  readonly files: Map<string, string>;
  /** For the manifest. */
  readonly compiled: Record<string, string>;
}

/**
 * The `.js` and `.d.ts` files for a draft. What `out` already holds for an unchanged source is reused. Cutting the text of
 * one syntax tree is several times faster than the compiler's emitters, which do what is left.
 */
export function compileToJs(
  draft: Draft,
  { out, onProgress }: GenerateOptions,
  previous: Manifest | undefined,
): Compiled {
  const { sources } = draft;
  const result: Compiled = { files: new Map(), compiled: {} };
  let project: Project | undefined;
  const infer = (name: string): string => {
    project ??= openProject(draft, out);
    const output = project.getLanguageService().compilerObject.getEmitOutput(path.resolve(out, name), true, true);
    return output.outputFiles[0]?.text ?? fail(`TypeScript gives no declarations for '${path.join(out, name)}'`);
  };

  const compile = (name: string, source: string, withDeclarations: boolean): void => {
    const outputs = (withDeclarations ? [".js", ".d.ts"] : [".js"]).map((ending) => name.replace(/\.ts$/, ending));
    const stamp = (texts: readonly string[]): string => digest(packageVersion(), source, ...texts);
    const known = previous?.compiled?.[name];
    let texts = known === undefined ? [] : outputs.map((output) => readIfThere(path.join(out, output)));
    if (known !== undefined && known === stamp(texts)) result.compiled[name] = known;
    else {
      const tree = parseForCutting(source, name);
      const declared = withDeclarations ? ((tree && cutDeclarations(tree)) ?? emitDeclarations(source, name)) : "";
      const banner = source.slice(0, source.indexOf("\n") + 1);
      texts = [(tree && cutTypes(tree)) ?? emitJs(source, name), declared ?? infer(name)]
        .slice(0, outputs.length)
        .map((text) => (text.startsWith(banner) ? text : banner + text));
      // Inferred declarations depend on other files too, so they are never reused.
      if (declared !== undefined) result.compiled[name] = stamp(texts);
    }
    for (const [position, output] of outputs.entries()) result.files.set(output, texts[position]);
  };

  // Hooks are no part of the API, so a copy gets declarations only if other declarations import it.
  const declared = new Set([...sources].flatMap(([name, source]) => (source.startsWith(COPY_BANNER) ? [] : [name])));
  for (const name of declared) {
    onProgress?.(`compiling ${name} (${Math.floor(result.files.size / 2) + 1} of ${declared.size})`);
    compile(name, sources.get(name) ?? "", true);
    const declarations = result.files.get(name.replace(/\.ts$/, ".d.ts")) ?? "";
    for (const [, stem] of declarations.matchAll(/(?:from |import\()["'](\.\.?\/.*?)\.js["']/g)) {
      const imported = path.posix.join(path.posix.dirname(name), `${stem}.ts`);
      if (sources.has(imported)) declared.add(imported);
    }
  }
  for (const [name, source] of sources) {
    if (name.endsWith(".d.ts")) result.files.set(name, source);
    else if (!declared.has(name)) compile(name, source, false);
  }
  return result;
}

const readIfThere = (file: string): string =>
  attempt("read", file, () => (statOf(file)?.isFile() ? readFileSync(file, "utf8") : ""));
