// JavaScript cannot import TypeScript. So for the `js` target, the user's hooks and the TypeScript files that they
// import are copied in among the generated files, and compiled with them.
import path from "node:path";
import type { ts } from "ts-morph";
import { BANNER, COPY_BANNER } from "../emit/banners.js";
import { isWithin } from "../support/node/folders.js";
import { isInputFile } from "../support/node/inputs.js";
import { readText } from "../support/node/read-text.js";
import { tsMorph } from "../support/node/typescript.js";
import { readCache, writeCache } from "../support/node/user-cache.js";

/** No dialect can have this name. */
const COMPILED = "compiled-hooks";

export const isTypeScript = (file: string): boolean => /(?<!\.d)\.m?ts$/.test(file);

export interface Copy {
  readonly original: string;
  readonly text: string;
}

/** The path of a file's TypeScript copy. Only the `.js` and `.d.ts` compiled from it are written to disk. */
export function placeOfCopy(file: string, out: string): string {
  const parts = path.relative(out, file.replace(/\.mts$/, ".m.ts")).split(path.sep);
  if (!isWithin(out, file))
    return path.join(out, COMPILED, ...parts.map((part) => (part === ".." ? "_" : part.replace(":", ""))));
  // A dialect's `hooks.ts` gets another name, since `hooks.js` in that folder is reserved for the user.
  return parts.length === 2 && parts[1] === "hooks.ts"
    ? path.join(out, parts[0], `${COMPILED}.ts`)
    : path.join(out, ...parts);
}

/** The copies, by path. Their imports are rewritten to reach other copies, or the same files as before. */
export function copiesToCompile(hooksFile: string, out: string): Map<string, Copy> {
  const originals = new Map([[placeOfCopy(hooksFile, out), hooksFile]]);
  const copies = new Map<string, Copy>();
  // The loop also visits the files that it adds.
  for (const [place, original] of originals) {
    let text = readText(original);
    for (const { start, end, specifier, isTypeOnly } of relativeImportsOf(text).toReversed()) {
      const written = path.join(path.dirname(original), specifier);
      const source = sourceOf(written);
      const isCopied = source !== undefined && (!isTypeOnly || isWithin(out, source) || source === hooksFile);
      if (isCopied) originals.set(placeOfCopy(source, out), source);
      const target = isCopied ? placeOfCopy(source, out) : (source ?? withExtension(written, out));
      text = text.slice(0, start) + JSON.stringify(specifierOf(target, path.dirname(place))) + text.slice(end);
    }
    copies.set(place, { original, text: COPY_BANNER + text });
  }
  return copies;
}

/** The user's TypeScript file that an import means, as the compiler finds it. */
function sourceOf(written: string): string | undefined {
  const file = [written.replace(/\.(m?)js$/, ".$1ts"), `${written}.ts`, path.join(written, "index.ts")].find(
    (each) => isTypeScript(each) && isInputFile(each),
  );
  return file && !BANNER.test(readText(file)) ? file : undefined;
}

/** Adds the extension that a bundler lets an import omit, since Node needs it. Generated files may not exist yet. */
function withExtension(written: string, out: string): string {
  if (isInputFile(written) || /\.(m?[jt]s|json)$/.test(written)) return written;
  const isFolder = isWithin(out, written)
    ? !path.relative(out, written).includes(path.sep)
    : !isInputFile(`${written}.js`);
  return isFolder && path.basename(written) !== "index" ? path.join(written, "index.js") : `${written}.js`;
}

export function specifierOf(file: string, folder: string): string {
  const relative = path
    .relative(folder, file)
    .replaceAll("\\", "/")
    .replace(/\.([cm]?)ts$/, ".$1js");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

interface Import {
  /** The offset of the specifier, including its quotes. */
  readonly start: number;
  readonly end: number;
  readonly specifier: string;
  readonly isTypeOnly: boolean;
}

/** The relative imports, in order. They are cached, so the compiler is loaded only for new text. */
function relativeImportsOf(text: string): Import[] {
  const key = ["imports", text];
  return JSON.parse(readCache(key) ?? writeCache(key, JSON.stringify(findImports(text))));
}

function findImports(text: string): Import[] {
  const { ts } = tsMorph();
  const tree = ts.createSourceFile("hooks.ts", text, ts.ScriptTarget.Latest);
  const imports: Import[] = [];
  const add = (node: ts.Node | undefined, isTypeOnly = false): void => {
    if (node && ts.isStringLiteralLike(node) && /^\.\.?(\/|$)/.test(node.text))
      imports.push({ start: node.getStart(tree), end: node.end, specifier: node.text, isTypeOnly });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly);
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
    else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) add(node.argument.literal, true);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) add(node.arguments[0]);
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return imports.sort((a, b) => a.start - b.start);
}
