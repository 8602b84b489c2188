// Finds which hooks a file supplies, without running it.
import path from "node:path";
import type { ts } from "ts-morph";
import { isInputFile } from "../support/node/inputs.js";
import { readText } from "../support/node/read-text.js";
import { tsMorph } from "../support/node/typescript.js";

export interface Expression {
  readonly node: ts.Node;
  readonly file: ts.SourceFile;
  /** For the value of a property: its name. */
  readonly key?: ts.Node;
}

interface Place {
  readonly file: string;
  readonly offset: number;
}

/** A hook that a file names. A group or a name is `*` if only running the code could tell it. */
export interface WrittenHook {
  readonly group: string;
  readonly name: string;
  readonly isStub: boolean;
  readonly place: Place;
  readonly groupPlace: Place;
}

/** Where a hooks file may take its helpers from. The second has them as deprecated names. */
const HOOK_MODULES = ["odsgen/hooks", "odsgen/runtime"];

/** The members of the exported `hooks`. */
export function readHooks(file: string): WrittenHook[] {
  const reader = new HookReader();
  const root = reader.find(reader.open(file), "hooks");
  const placeOf = ({ node, key = node, file }: Expression): Place => ({
    file: file.fileName,
    offset: key.getStart(file),
  });
  return (root ? reader.entries(root) : []).flatMap(([group, value]) => {
    const members: [string, Expression][] = group === "*" ? [["*", value]] : reader.entries(value);
    const groupPlace = placeOf(value);
    return members.map(([name, hook]) => ({
      group,
      name,
      isStub: reader.isStub(hook),
      place: placeOf(hook),
      groupPlace,
    }));
  });
}

/** The hooks' paths, as `Group.hook`, without the stubs. */
export const pathsOf = (hooks: readonly WrittenHook[]): string[] =>
  hooks.flatMap(({ group, name, isStub }) => (isStub ? [] : [`${group}.${name}`]));

export const readHookPaths = (file: string): string[] => pathsOf(readHooks(file));

export function suppliesHook(paths: ReadonlySet<string>, group: string, name: string): boolean {
  return paths.has(`${group}.${name}`) || paths.has(`${group}.*`) || paths.has("*.*");
}

export class HookReader {
  private readonly ts = tsMorph().ts;
  private readonly files = new Map<string, ts.SourceFile>();
  private steps = 0;

  /** Parses a file. If `text` is given, it is used in place of the file on disk. */
  open(file: string, text?: string): ts.SourceFile {
    const { ts } = this;
    const source = this.files.get(file) ?? ts.createSourceFile(file, text ?? readText(file), ts.ScriptTarget.Latest);
    this.files.set(file, source);
    return source;
  }

  isStub({ node, file }: Expression): boolean {
    const { ts } = this;
    if (!ts.isCallExpression(node)) return ts.isIdentifier(node) && node.text === "undefined";
    const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    return ts.isIdentifier(callee) && callee.text === (this.nameOfTodo(file) ?? "todo");
  }

  /** The local name of the runtime's `todo` in a file, if the file imports it. */
  nameOfTodo(file: ts.SourceFile): string | undefined {
    const { ts } = this;
    const fromRuntime = ({ moduleSpecifier: from }: ts.ImportDeclaration): boolean =>
      ts.isStringLiteral(from) && HOOK_MODULES.includes(from.text);
    return file.statements
      .filter(ts.isImportDeclaration)
      .filter(fromRuntime)
      .map(({ importClause }) => importClause?.namedBindings)
      .flatMap((bindings) => (bindings && ts.isNamedImports(bindings) ? bindings.elements : []))
      .find(({ name, propertyName = name }) => propertyName.text === "todo")?.name.text;
  }

  /** The properties of an object, through names, imports, spreads and functions that return a literal. */
  entries(expression: Expression): [string, Expression][] {
    const { ts } = this;
    const { node, file } = this.resolve(expression);
    // An object from the runtime supplies only `parse` and `print`. Counting it as `*` would hide a missing verifier.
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
            key: property.name,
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
      const isRenamedHere = binding?.propertyName && !statement.moduleSpecifier;
      if (binding && (from || isRenamedHere) && this.steps++ < 100_000)
        return this.find(from ?? file, (binding.propertyName ?? binding.name).text);
    }
    return undefined;
  }

  private isFromRuntime({ node, file }: Expression): boolean {
    const { ts } = this;
    return (
      ts.isIdentifier(node) &&
      file.statements.filter(ts.isImportDeclaration).some(({ moduleSpecifier: from, importClause }) => {
        const bindings = ts.isStringLiteral(from) && HOOK_MODULES.includes(from.text) && importClause?.namedBindings;
        return bindings && ts.isNamedImports(bindings) && bindings.elements.some(({ name }) => name.text === node.text);
      })
    );
  }

  private follow(from: ts.SourceFile, specifier: string): ts.SourceFile | undefined {
    const target = path.resolve(path.dirname(from.fileName), specifier);
    const candidates = [target.replace(/\.([cm]?)js$/, ".$1ts"), target, `${target}.ts`, path.join(target, "index.ts")];
    const file = specifier.startsWith(".") ? candidates.find(isInputFile) : undefined;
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
