// Finds which hooks a file supplies, without running it.
import { existsSync } from "node:fs";
import path from "node:path";
import type { ts } from "ts-morph";
import { readText } from "../read-text.js";
import { tsMorph } from "../typescript.js";

interface Expression {
  readonly node: ts.Node;
  readonly file: ts.SourceFile;
}

/** The paths (`Group.hook`) of the exported `hooks`. A name that cannot be told without running the code is `*`. */
export function readHookPaths(file: string): string[] {
  const reader = new HookReader();
  const root = reader.find(reader.open(file), "hooks");
  return (root ? reader.entries(root) : []).flatMap(([group, value]) => {
    const members = group === "*" ? [] : reader.entries(value);
    return group === "*"
      ? ["*.*"]
      : members.flatMap(([name, hook]) => (reader.isStub(hook) ? [] : [`${group}.${name}`]));
  });
}

export function suppliesHook(paths: ReadonlySet<string>, group: string, name: string): boolean {
  return paths.has(`${group}.${name}`) || paths.has(`${group}.*`) || paths.has("*.*");
}

class HookReader {
  private readonly ts = tsMorph().ts;
  private readonly files = new Map<string, ts.SourceFile>();
  private steps = 0;

  open(file: string): ts.SourceFile {
    const source = this.files.get(file) ?? this.ts.createSourceFile(file, readText(file), this.ts.ScriptTarget.Latest);
    this.files.set(file, source);
    return source;
  }

  isStub({ node }: Expression): boolean {
    const { ts } = this;
    const name = ts.isCallExpression(node) ? node.expression : node;
    return ts.isIdentifier(name) && name.text === (name === node ? "undefined" : "todo");
  }

  /** The properties of an object, through names, imports, spreads and functions that return a literal. */
  entries(expression: Expression): [string, Expression][] {
    const { ts } = this;
    const { node, file } = this.resolve(expression);
    // The runtime's shared shapes are syntax, and must not hide a missing verifier.
    if (this.isFromRuntime({ node, file })) return ["parse", "print"].map((name) => [name, expression]);
    if (!ts.isObjectLiteralExpression(node)) return [["*", expression]];
    return node.properties.flatMap((property): [string, Expression][] => {
      if (ts.isSpreadAssignment(property)) return this.entries({ node: property.expression, file });
      const name = ts.isComputedPropertyName(property.name) ? "*" : property.name.text;
      return [
        [
          name,
          {
            node: ts.isPropertyAssignment(property)
              ? property.initializer
              : ts.isShorthandPropertyAssignment(property)
                ? property.name
                : property,
            file,
          },
        ],
      ];
    });
  }

  /** What a top-level name of a file stands for. */
  find(file: ts.SourceFile, name: string): Expression | undefined {
    const { ts } = this;
    for (const statement of file.statements) {
      if (ts.isFunctionDeclaration(statement) && statement.name?.text === name) return { node: statement, file };
      const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
      const node = declarations.find((each) => ts.isIdentifier(each.name) && each.name.text === name)?.initializer;
      if (node) return { node, file };
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const bindings = ts.isImportDeclaration(statement)
        ? statement.importClause?.namedBindings
        : statement.exportClause;
      const binding =
        bindings && "elements" in bindings ? [...bindings.elements].find((each) => each.name.text === name) : undefined;
      const from =
        binding && statement.moduleSpecifier && ts.isStringLiteral(statement.moduleSpecifier)
          ? this.follow(file, statement.moduleSpecifier.text)
          : undefined;
      if (from && binding && this.steps++ < 100_000)
        return this.find(from, (binding.propertyName ?? binding.name).text);
    }
    return undefined;
  }

  private isFromRuntime({ node, file }: Expression): boolean {
    const { ts } = this;
    return (
      ts.isIdentifier(node) &&
      file.statements.filter(ts.isImportDeclaration).some(({ moduleSpecifier: from, importClause }) => {
        const bindings = ts.isStringLiteral(from) && from.text === "odsgen/runtime" && importClause?.namedBindings;
        return bindings && ts.isNamedImports(bindings) && bindings.elements.some(({ name }) => name.text === node.text);
      })
    );
  }

  private follow(from: ts.SourceFile, specifier: string): ts.SourceFile | undefined {
    const target = path.resolve(path.dirname(from.fileName), specifier);
    const file = specifier.startsWith(".") ? [target.replace(/\.js$/, ".ts"), target].find(existsSync) : undefined;
    return file ? this.open(file) : undefined;
  }

  private resolve(start: Expression): Expression {
    let current = start;
    for (let depth = 0, next = this.step(start); next && depth < 100; next = this.step(next), depth++) current = next;
    return current;
  }

  private step({ node, file }: Expression): Expression | undefined {
    const { ts } = this;
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isAsExpression(node) ||
      ts.isCallExpression(node)
    ) {
      return { node: node.expression, file };
    }
    if (ts.isIdentifier(node)) return this.find(file, node.text);
    const body = ts.isArrowFunction(node) || ts.isFunctionDeclaration(node) ? node.body : undefined;
    const result = body && ts.isBlock(body) ? body.statements.findLast(ts.isReturnStatement)?.expression : body;
    return result && { node: result, file };
  }
}
