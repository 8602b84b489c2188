// A report holds signatures and `@deprecated` marks. It holds no other comment, no private member and no path, and is
// sorted by name, so that only a change to the API changes it.
import { ts } from "ts-morph";
import { byName, deprecationOf, isPrivate, readExports } from "./declarations.mjs";

/** Takes the file of each entry point's declarations, and gives its report. */
export function renderReports(entryPoints) {
  const { checker, resolve, modules } = readExports(entryPoints);
  const all = [...modules].flatMap(([module, exports]) => exports.map((each) => ({ ...each, module })));
  /** Where a declaration is written out: at its first export, unless another is more fit to be used. */
  const homeOf = (symbol) => {
    const exports = all.filter((each) => each.symbol === symbol);
    return exports.find((each) => !each.deprecation) ?? exports[0];
  };

  const render = (module, exports) => {
    const unexported = new Set();
    const noteUses = (node) => {
      if (ts.isClassElement(node) && isPrivate(node)) return;
      const used = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = used && resolve(used);
      if (symbol?.declarations?.some(isOwnStatement) && !homeOf(symbol)) unexported.add(symbol);
      ts.forEachChild(node, noteUses);
    };
    const declare = (symbol, prefix) => {
      for (const node of symbol.declarations) noteUses(node);
      return symbol.declarations.map((node) => printDeclaration(node, prefix)).join("\n");
    };

    const own = [];
    const others = [];
    for (const { name, symbol, isValue, deprecation } of exports) {
      const home = homeOf(symbol);
      const mark = deprecation ? `/** ${deprecation} */\n` : "";
      const hidesValue = !isValue && symbol.flags & ts.SymbolFlags.Value;
      const reexport = (from) =>
        `${mark}export ${hidesValue ? "type " : ""}{ ${from}${from === name ? "" : ` as ${name}`} }`;
      if (home.module !== module || home.name !== name) others.push(`${reexport(home.name)} from "${home.module}";`);
      else if (name === symbol.name && !hidesValue) own.push(mark + declare(symbol, "export "));
      else own.push(`${declare(symbol, "")}\n${reexport(symbol.name)};`);
    }
    // The set grows as it is walked.
    const reached = [];
    for (const symbol of unexported) reached.push({ name: symbol.name, text: declare(symbol, "") });

    return [
      `// The API of "${module}". Written by \`npm run api\`.\n`,
      section("Exports", own.join("\n\n")),
      section("Exports that another entry point describes", others.join("\n")),
      section(
        "Not exported, but part of these signatures",
        reached
          .sort(byName)
          .map(({ text }) => text)
          .join("\n\n"),
      ),
    ].join("");
  };
  return new Map(Array.from(modules, ([module, exports]) => [module, render(module, exports)]));
}

const section = (title, code) => (code ? `\n// ---- ${title}\n\n${code}\n` : "");

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

function isOwnStatement(node) {
  const { parent } = statementOf(node);
  return Boolean(parent) && ts.isSourceFile(parent) && !parent.fileName.includes("/node_modules/");
}

const printer = ts.createPrinter(
  { removeComments: true, newLine: ts.NewLineKind.LineFeed },
  { substituteNode: (_, node) => (ts.isTupleTypeNode(node) ? ts.setEmitFlags(node, ts.EmitFlags.SingleLine) : node) },
);

function printDeclaration(declaration, prefix) {
  const print = (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile())
      .replace(/import\("(\.|odsgen\b)[^"]*"\)\./g, "")
      .replace(/^( {4})+/gm, (indent) => " ".repeat(indent.length / 2));
  const marked = (node, text) => (deprecationOf(node) ? `/** ${deprecationOf(node)} */\n${text}` : text);
  const whole = prefix + print(statementOf(declaration)).replace(/^(export )?(declare )?/, "");
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) return marked(declaration, whole);

  // A private constructor stays, since it says that there is no other.
  const members = declaration.members
    .filter((member) => !isPrivate(member) || ts.isConstructorDeclaration(member))
    .map((member) => ({ name: sortKeyOf(member), text: marked(member, print(member)).replace(/^/gm, "  ") }))
    .sort(byName);
  // Only the heading's lines and the closing brace start at the margin.
  const heading = whole.match(/^.*^\S[^\n]*\{$/ms)[0];
  return marked(declaration, [heading, ...members.map(({ text }) => text), "}"].join("\n"));
}

/** Constructors and signatures, then static members, then the rest. Overloads keep their order. */
function sortKeyOf(member) {
  if (!member.name) return "0";
  return `${ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ? 1 : 2}${member.name.getText()}`;
}
