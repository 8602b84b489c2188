// TypeScript to JavaScript by deleting the types, which keeps the layout and the comments.
import type { ts } from "ts-morph";
import { tsMorph } from "../../support/node/typescript.js";
import { decline, prunedImport, unlessDeclined } from "./cutting.js";

export function cutTypes(tree: ts.SourceFile): string | undefined {
  return unlessDeclined(() => new TypeCutter(tree).run());
}

class TypeCutter {
  private readonly ts = tsMorph().ts;
  private readonly Kind = this.ts.SyntaxKind;
  private readonly cuts: { readonly start: number; readonly end: number; readonly text?: string }[] = [];
  /** Every identifier outside a type. An imported name that is not here is only a type. */
  private readonly used = new Set<string>();

  constructor(private readonly tree: ts.SourceFile) {}

  run(): string {
    const { ts, tree, cuts } = this;
    for (const statement of tree.statements) if (!ts.isImportDeclaration(statement)) this.visit(statement, tree);
    for (const node of tree.statements.filter(ts.isImportDeclaration)) {
      const text = prunedImport(node, tree, (name, isTypeOnly) => !isTypeOnly && this.used.has(name));
      cuts.push({ start: node.getStart(tree), end: node.end + (!text && tree.text[node.end] === "\n" ? 1 : 0), text });
    }
    let result = "";
    let position = 0;
    for (const { start, end, text = "" } of cuts.sort((a, b) => a.start - b.start)) {
      result += tree.text.slice(position, start) + text;
      position = Math.max(position, end);
    }
    result += tree.text.slice(position);
    return /^\s*(import|export) /m.test(result) ? result : `${result}export {};\n`;
  }

  private cut(start: number, end: number): void {
    this.cuts.push({ start, end });
  }

  private visit(node: ts.Node, parent: ts.Node): void {
    const { ts, tree } = this;
    const { Kind } = this;
    switch (node.kind) {
      case Kind.Identifier:
        this.used.add((node as ts.Identifier).text);
        return;
      case Kind.PropertyAccessExpression:
        this.visit((node as ts.PropertyAccessExpression).expression, node);
        return;
      case Kind.InterfaceDeclaration:
      case Kind.TypeAliasDeclaration:
      case Kind.IndexSignature:
        this.cut(node.pos, node.end);
        return;
      case Kind.ReadonlyKeyword:
      case Kind.OverrideKeyword:
      case Kind.PublicKeyword:
      case Kind.ProtectedKeyword:
      case Kind.PrivateKeyword:
        if (ts.isParameter(parent)) decline();
        this.cut(node.getStart(tree), node.end + 1);
        return;
      case Kind.EnumDeclaration:
      case Kind.ModuleDeclaration:
      case Kind.ImportEqualsDeclaration:
      case Kind.ExportAssignment:
      case Kind.TypeAssertionExpression:
      case Kind.Decorator:
      case Kind.AbstractKeyword:
      case Kind.AccessorKeyword:
      case Kind.DeclareKeyword:
        decline();
        break;
      case Kind.ExpressionStatement:
      case Kind.VariableStatement:
      case Kind.ReturnStatement:
      case Kind.ThrowStatement:
        // Without its semicolon, a statement could run into the next once the types between them are removed.
        if (tree.text[node.end - 1] !== ";") decline();
        break;
      default:
        if (!this.cutParts(node, parent)) return;
    }
    ts.forEachChild(node, (child) => {
      const isType = child.kind >= Kind.FirstTypeNode && child.kind <= Kind.LastTypeNode;
      if (!isType && child.kind !== Kind.TypeParameter) this.visit(child, node);
    });
  }

  /** Returns whether there is code left in the node. */
  private cutParts(node: ts.Node, parent: ts.Node): boolean {
    const { ts, tree } = this;
    if (
      ts.isCallExpression(node) ||
      ts.isNewExpression(node) ||
      ts.isTaggedTemplateExpression(node) ||
      ts.isExpressionWithTypeArguments(node)
    ) {
      this.cutAngles(node.typeArguments);
    } else if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) {
      if (ts.isBinaryExpression(node.expression) && ts.isBinaryExpression(parent)) decline();
      this.cut(node.expression.end, node.end);
    } else if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
      return this.cutAnnotation(node);
    } else if (ts.isFunctionLike(node)) {
      if (!("body" in node && node.body) || node.questionToken) decline();
      this.cutAngles(node.typeParameters);
      if (node.type) this.cut(tree.text.lastIndexOf(":", node.type.pos - 1), node.type.end);
    } else if (ts.isClassLike(node)) {
      this.cutAngles(node.typeParameters);
    } else if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) {
      this.cut(node.pos, node.end);
      return false;
    } else if (ts.isExportDeclaration(node)) {
      return this.cutExport(node);
    }
    return true;
  }

  private cutAngles(list: ts.NodeArray<ts.Node> | undefined): void {
    if (!list) return;
    if (this.tree.text[list.end] !== ">") decline();
    this.cut(list.pos - 1, list.end + 1);
  }

  private cutAnnotation(node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration): boolean {
    const { ts, tree } = this;
    if (ts.isPropertyDeclaration(node)) {
      const isStatic = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
      // An instance field's initializer must move into the constructor, which is left to the compiler.
      if (ts.isPrivateIdentifier(node.name) || (node.initializer && !isStatic)) decline();
      if (!node.initializer) {
        this.cut(node.pos, node.end);
        return false;
      }
    }
    if (ts.isIdentifier(node.name) && node.name.text === "this") {
      this.cut(
        node.pos,
        node.end + (tree.text.startsWith(", ", node.end) ? 2 : tree.text[node.end] === ")" ? 0 : decline()),
      );
      return false;
    }
    const end = node.type?.end ?? (ts.isVariableDeclaration(node) ? undefined : node.questionToken?.end);
    if (end !== undefined) this.cut(node.name.end, end);
    return true;
  }

  private cutExport(node: ts.ExportDeclaration): boolean {
    const { ts, tree } = this;
    if (node.isTypeOnly) this.cut(node.pos, node.end);
    const names = node.exportClause && ts.isNamedExports(node.exportClause) ? node.exportClause.elements : [];
    const isType = ({ isTypeOnly, name, propertyName = name }: ts.ExportSpecifier): boolean =>
      isTypeOnly ||
      tree.statements.some(
        (each) =>
          (ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each)) && each.name.text === propertyName.text,
      );
    if (!node.isTypeOnly && names.some(isType)) decline();
    return !node.isTypeOnly;
  }
}
