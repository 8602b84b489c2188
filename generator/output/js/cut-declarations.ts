// TypeScript to declarations by leaving out the bodies, for a module whose exports all state their types.
import type { ts } from "ts-morph";
import { tsMorph } from "../../support/node/typescript.js";
import { decline, prunedImport, unlessDeclined } from "./cutting.js";

export function cutDeclarations(tree: ts.SourceFile): string | undefined {
  return unlessDeclined(() => new DeclarationCutter(tree).run());
}

const ONLY_IN_CODE = new Set(["override", "async", "declare", "public"]);

class DeclarationCutter {
  private readonly ts = tsMorph().ts;
  /** The identifiers in what is kept. */
  private readonly used = new Set<string>();
  private readonly dropped: string[] = [];

  constructor(private readonly tree: ts.SourceFile) {}

  run(): string {
    const { ts, tree, used } = this;
    const isLocalType = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
      (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && !node.modifiers;
    const body = tree.statements.map((each) =>
      ts.isImportDeclaration(each) || isLocalType(each) ? "" : this.statement(each),
    );
    // A type that is not exported stays only if something that stays uses it.
    for (let known = -1; known !== used.size; ) {
      known = used.size;
      for (const [index, each] of tree.statements.entries())
        if (isLocalType(each) && used.has(each.name.text)) body[index] = this.statement(each);
    }
    if (this.dropped.some((name) => used.has(name))) decline();
    const imports = tree.statements
      .filter(ts.isImportDeclaration)
      .map((each) => prunedImport(each, tree, (name) => used.has(name)));
    // Without the last line, a declaration file exports even what it does not mark.
    return `${imports.filter(Boolean).join("\n")}${body.join("")}\nexport {};\n`;
  }

  private keep(node: ts.Node | undefined): string {
    const { ts, used } = this;
    const note = (each: ts.Node): void => {
      if (ts.isIdentifier(each)) used.add(each.text);
      else if (ts.isPropertySignature(each) && ts.isIdentifier(each.name) && each.type) note(each.type);
      else if (ts.isParameter(each) && each.type) note(each.type);
      else ts.forEachChild(each, note);
    };
    if (node) note(node);
    return node?.getText(this.tree) ?? "";
  }

  /** The comments and the space before a node. */
  private lead(node: ts.Node): string {
    return this.tree.text.slice(node.pos, node.getStart(this.tree));
  }

  private modifiers(node: ts.HasModifiers): string[] {
    return (node.modifiers ?? []).map((each) => each.getText(this.tree)).filter((word) => !ONLY_IN_CODE.has(word));
  }

  private statement(node: ts.Statement): string {
    const { ts, tree } = this;
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isExportDeclaration(node))
      return this.lead(node) + this.keep(node);
    if (!ts.isVariableStatement(node) && !ts.isFunctionDeclaration(node) && !ts.isClassDeclaration(node))
      return decline();
    const declared = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
    const names = declared.map(({ name }) => (name && ts.isIdentifier(name) ? name.text : decline()));
    const modifiers = this.modifiers(node).join(" ");
    if (modifiers === "") {
      this.dropped.push(...names);
      return "";
    }
    if (modifiers !== "export" || names.length > 1) decline();
    const start = `${this.lead(node)}export declare`;
    if (ts.isFunctionDeclaration(node)) return `${start} function ${names[0]}${this.signature(node)};`;
    if (ts.isVariableStatement(node)) {
      const { declarationList } = node;
      const keyword = tree.text.slice(declarationList.getStart(tree), declarationList.declarations.pos);
      return `${start} ${keyword} ${names[0]}: ${this.keep(declarationList.declarations[0].type ?? decline())};`;
    }
    const heritage = (node.heritageClauses ?? []).map((clause) =>
      clause.types.every(({ expression }) => ts.isIdentifier(expression)) ? ` ${this.keep(clause)}` : decline(),
    );
    const members = node.members.map((member) => this.lead(member) + this.member(member));
    return `${start} class ${names[0]}${this.generics(node)}${heritage.join("")} {${members.join("")}\n}`;
  }

  private member(node: ts.ClassElement): string {
    const { ts, tree } = this;
    if (!ts.canHaveModifiers(node) || (node.name && !ts.isIdentifier(node.name))) return decline();
    const modifiers = this.modifiers(node);
    const accessor = ts.isGetAccessor(node) ? ["get"] : ts.isSetAccessor(node) ? ["set"] : [];
    const start = [...modifiers, ...accessor, node.name?.getText(tree) ?? "constructor"].join(" ");
    const isPrivate = modifiers.includes("private");
    if (ts.isPropertyDeclaration(node)) {
      const mark = node.questionToken ? "?" : "";
      return isPrivate ? `${start}${mark};` : `${start}${mark}: ${this.keep(node.type ?? decline())};`;
    }
    if (ts.isConstructorDeclaration(node) && isPrivate && !node.parameters.some((each) => each.modifiers))
      return `${start}();`;
    const isFunction = ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node) || ts.isAccessor(node);
    return isFunction && !isPrivate ? `${start}${this.signature(node)};` : decline();
  }

  private generics({ typeParameters }: ts.FunctionLikeDeclaration | ts.ClassDeclaration): string {
    return typeParameters ? `<${typeParameters.map((each) => this.keep(each)).join(", ")}>` : "";
  }

  /** A parameter's name, or its destructuring pattern without the defaults. */
  private parameterName(name: ts.BindingName): string {
    const { ts } = this;
    if (ts.isIdentifier(name)) return name.text;
    if (!ts.isObjectBindingPattern(name)) return decline();
    const fields = name.elements.map((each) =>
      each.dotDotDotToken
        ? decline()
        : [each.propertyName?.getText(this.tree) ?? [], this.parameterName(each.name)].flat().join(": "),
    );
    return `{ ${fields.join(", ")} }`;
  }

  private signature(node: ts.FunctionLikeDeclaration): string {
    const { ts } = this;
    if (!node.body || node.questionToken) decline();
    const parameters = node.parameters.map((parameter, index) => {
      const name = this.parameterName(parameter.name);
      const isOptional = ({ initializer, questionToken }: ts.ParameterDeclaration) => initializer ?? questionToken;
      if (parameter.modifiers) decline();
      if (
        parameter.initializer &&
        !node.parameters.slice(index).every((each) => isOptional(each) ?? each.dotDotDotToken)
      )
        decline();
      const type = this.keep(parameter.type ?? decline());
      return `${parameter.dotDotDotToken ? "..." : ""}${name}${isOptional(parameter) ? "?" : ""}: ${type}`;
    });
    const hasNoResult = ts.isSetAccessor(node) || ts.isConstructorDeclaration(node);
    const result = hasNoResult ? "" : `: ${this.keep(node.type ?? decline())}`;
    return `${this.generics(node)}(${parameters.join(", ")})${result}`;
  }
}
