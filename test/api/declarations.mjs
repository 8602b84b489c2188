// What a built package's declarations export, as TypeScript sees it.
import { readFileSync } from "node:fs";
import path from "node:path";
import { Project, ts } from "ts-morph";

/** Each entry point in the `exports` of the package in `folder`: the file of its declarations, by its specifier. */
export function entryPointsOf(folder) {
  const { name, exports } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const typed = Object.entries(exports).filter(([subpath]) => subpath !== "./package.json");
  return new Map(
    typed.map(([subpath, { types }]) => {
      if (!types) throw new Error(`package.json gives no 'types' for the entry point '${subpath}'`);
      return [path.posix.join(name, subpath), path.resolve(folder, types)];
    }),
  );
}

/** Takes files by any name, and gives each one's exports under that name, sorted. */
export function readExports(files) {
  const project = new Project({ compilerOptions: { module: ts.ModuleKind.NodeNext, strict: true, types: [] } });
  for (const file of files.values()) project.addSourceFileAtPath(file);
  const program = project.getProgram().compilerObject;
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  /** From an export, through each re-export, to what is declared. */
  const chainOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? [symbol, ...chainOf(checker.getImmediateAliasedSymbol(symbol))] : [symbol];
  const describe = (exported) => {
    const symbol = resolve(exported);
    if (!symbol.declarations) throw new Error(`the export '${exported.name}' leads nowhere`);
    const reexports = chainOf(exported)
      .slice(0, -1)
      .flatMap((each) => each.declarations);
    return {
      name: exported.name,
      symbol,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value) && !reexports.some(ts.isTypeOnlyImportOrExportDeclaration),
      isType: Boolean(symbol.flags & ts.SymbolFlags.Type),
      /** That of a re-export. A declaration's own stays with it. */
      deprecation: reexports.map(deprecationOf).find(Boolean),
    };
  };
  const exportsOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(describe)
      .sort(byName);
  return { checker, resolve, modules: new Map(Array.from(files, ([name, file]) => [name, exportsOf(file)])) };
}

/** The same in every locale. */
export const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** A node's `@deprecated` mark, with its advice on one line. */
export function deprecationOf(node) {
  const tag = ts.getJSDocDeprecatedTag(node);
  if (tag) return `@deprecated ${ts.getTextOfJSDocComment(tag.comment) ?? ""}`.replace(/\s+/g, " ").trim();
  return ts.isExportSpecifier(node) ? deprecationOf(node.parent.parent) : undefined;
}

export const isPrivate = (node) =>
  Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) ||
  Boolean(node.name && ts.isPrivateIdentifier(node.name));
