// What the two cutters share. Each handles the plain TypeScript that odsgen emits, and declines anything else.

import type { ts } from "ts-morph";
import { syntaxErrorsOf, tsMorph } from "../../support/node/typescript.js";

/** Returns undefined if the source has a syntax error. */
export function parseForCutting(source: string, fileName: string): ts.SourceFile | undefined {
  const { ts } = tsMorph();
  const options = { languageVersion: ts.ScriptTarget.ES2022, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const tree = ts.createSourceFile(fileName, source, options);
  return syntaxErrorsOf(tree).length === 0 ? tree : undefined;
}

class Declined extends Error {}

export function decline(): never {
  throw new Declined();
}

export function unlessDeclined(cut: () => string): string | undefined {
  try {
    return cut();
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

/** The import of the named bindings that are kept, or "" if there is none. */
export function prunedImport(
  node: ts.ImportDeclaration,
  tree: ts.SourceFile,
  keeps: (name: string, isTypeOnly: boolean) => boolean,
): string {
  const { ts } = tsMorph();
  const clause = node.importClause;
  if (!clause) return node.getText(tree);
  const bindings = clause.namedBindings;
  if (clause.name || node.attributes || !bindings || !ts.isNamedImports(bindings)) return decline();
  const kept = bindings.elements.filter((each) => keeps(each.name.text, each.isTypeOnly || clause.isTypeOnly));
  const names = kept.map((each) => each.getText(tree));
  const list =
    names.join(", ").length < 80 ? ` ${names.join(", ")} ` : `\n${names.map((each) => `  ${each},\n`).join("")}`;
  return kept.length === 0
    ? ""
    : `import ${clause.isTypeOnly ? "type " : ""}{${list}} from ${node.moduleSpecifier.getText(tree)};`;
}
