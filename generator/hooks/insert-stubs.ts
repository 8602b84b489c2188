// Finds the places for stubs in a hooks file. It only ever inserts, so the user's code and comments stay as they are.
import type { ts } from "ts-morph";
import { fail } from "../support/diagnostics.js";
import { syntaxErrorsOf, tsMorph } from "../support/node/typescript.js";
import type { SourceLocation } from "../support/source.js";
import type { EditableFile } from "./editable-file.js";
import { type Expression, HookReader } from "./read.js";

export class StubInserter {
  private readonly ts = tsMorph().ts;
  private readonly reader = new HookReader();
  private readonly tree: ts.SourceFile;
  private readonly root: Expression;
  private readonly indentation: string;
  private readonly newGroups: string[] = [];
  private needsImport = false;
  /** The local name of the runtime's `todo` in this file. */
  readonly todo: string;

  constructor(private readonly file: EditableFile) {
    const { ts, reader } = this;
    this.tree = reader.open(file.path, file.text);
    const [error] = syntaxErrorsOf(this.tree);
    if (error)
      fail(ts.flattenDiagnosticMessageText(error.messageText, "\n"), this.locate(this.tree, error.start), [
        { message: "stubs can be added when the file parses" },
      ]);
    this.root =
      reader.find(this.tree, "hooks") ??
      fail(`'${file.path}' has no 'hooks' to add stubs to`, undefined, [
        { message: "write `export const hooks: Hooks = {};` in it" },
      ]);
    this.indentation = /^(\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[1] ?? "  ";
    const usesTodo = (node: ts.Node): boolean =>
      (ts.isIdentifier(node) && node.text === "todo") || (ts.forEachChild(node, usesTodo) ?? false);
    this.todo = reader.nameOfTodo(this.tree) ?? (usesTodo(this.tree) ? "todoHook" : "todo");
  }

  /** Every hook that the file names, whether written or a stub. */
  named(): { readonly group: string; readonly name: string; readonly location: SourceLocation }[] {
    const { reader } = this;
    return reader.entries(this.root).flatMap(([group, value]) =>
      (group === "*" ? [] : reader.entries(value)).map(([name, { node, file }]) => ({
        group,
        name,
        location: this.locate(file, node.getStart(file)),
      })),
    );
  }

  /** Adds properties, as lines indented with tabs. If the group cannot be edited, returns its location. */
  add(group: string, lines: readonly string[]): SourceLocation | undefined {
    const { ts, tree, file } = this;
    const root = this.literalOf(this.root);
    const written = this.reader.entries(this.root).findLast(([name]) => name === group)?.[1];
    const property = root?.properties.find(
      (each) => written && written.file === tree && each.pos <= written.node.pos && written.node.end <= each.end,
    );
    const isPlain = property && (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property));
    if (!root || (written && !isPlain)) {
      const { node, file: holder } = written ?? this.root;
      return this.locate(holder, node.getStart(holder));
    }
    this.needsImport = true;
    if (!written || !property) {
      this.newGroups.push(`${group}: {`, ...lines.map((line) => `\t${line}`), "},");
      return undefined;
    }
    const literal = this.unwrap(written.node);
    if (ts.isObjectLiteralExpression(literal)) {
      this.addTo(literal, lines);
      return undefined;
    }
    // The group's value may be shared with other groups, so it is spread into a new object and not edited.
    const margin = this.marginAt(property.getStart(tree));
    const opening = `{${this.indented([...lines, "..."], margin)}`;
    if (ts.isShorthandPropertyAssignment(property)) file.insert(property.end, `: ${opening}${group}`);
    else file.insert(written.node.getStart(tree), opening);
    file.insert(property.end, `,\n${margin}}`);
    return undefined;
  }

  save(): void {
    const root = this.literalOf(this.root);
    if (root && this.newGroups.length > 0) this.addTo(root, this.newGroups);
    if (this.needsImport && !this.reader.nameOfTodo(this.tree)) this.importTodo();
    this.file.save();
  }

  private addTo(literal: ts.ObjectLiteralExpression, lines: readonly string[]): void {
    const { ts, file, tree } = this;
    const { properties } = literal;
    const margin = this.marginAt(literal.getStart(tree));
    // Stubs go before a spread. A stub is `undefined`, and would override a hook that the spread supplies later.
    const goesFirst = properties.length === 0 || properties.some(ts.isSpreadAssignment);
    if (!goesFirst && !properties.hasTrailingComma) file.insert(properties.end, ",");
    const after = goesFirst ? properties.pos : properties.end;
    const at = ts.getTrailingCommentRanges(file.text, after)?.at(-1)?.end ?? after;
    const endsLine = /^[ \t]*[\r\n]/.test(file.text.slice(at, literal.end));
    const next = goesFirst && properties.length > 0 ? margin + this.indentation : margin;
    file.insert(at, this.indented(lines, margin) + (endsLine ? "" : `\n${next}`));
  }

  private importTodo(): void {
    const { ts, tree, file } = this;
    const name = this.todo === "todo" ? "todo" : `todo as ${this.todo}`;
    const statement = `import { ${name} } from "odsgen/hooks";`;
    const imports = tree.statements.filter(ts.isImportDeclaration);
    for (const { importClause: clause, moduleSpecifier } of imports) {
      const bindings = clause && !clause.isTypeOnly ? clause.namedBindings : undefined;
      const last = bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
      if (last && moduleSpecifier.getText(tree).slice(1, -1) === "odsgen/hooks") {
        file.insert(last.end, `, ${name}`);
        return;
      }
    }
    const [first] = tree.statements;
    // The import goes after the file's header comment, which ends at an empty line, and before a statement's own
    // comment.
    const heading = /^(?:[\s\S]*\n\r?\n|\ufeff)?/.exec(file.text.slice(0, first.getStart(tree)))?.[0] ?? "";
    file.insert(
      first === imports[0] ? first.getStart(tree) : heading.length,
      `${statement}\n${first === imports[0] ? "" : "\n"}`,
    );
  }

  private indented(lines: readonly string[], margin: string): string {
    return lines
      .map((line) => `\n${margin}${`\t${line}`.replace(/^\t+/, (tabs) => this.indentation.repeat(tabs.length))}`)
      .join("");
  }

  private marginAt(offset: number): string {
    const { text } = this.file;
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))?.[0] ?? "";
  }

  private unwrap(node: ts.Node): ts.Node {
    const { ts } = this;
    const isWrapper = ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node) || ts.isAsExpression(node);
    return isWrapper ? this.unwrap(node.expression) : node;
  }

  private literalOf({ node, file }: Expression): ts.ObjectLiteralExpression | undefined {
    const inner = this.unwrap(node);
    return file === this.tree && this.ts.isObjectLiteralExpression(inner) ? inner : undefined;
  }

  private locate({ fileName, text }: ts.SourceFile, offset: number): SourceLocation {
    const plain = (part: string): string => part.replace(/^\ufeff|\r/g, "");
    return { file: { path: fileName, text: plain(text) }, offset: plain(text.slice(0, offset)).length };
  }
}
