// Writes the table of docs/upstream.md (`npm run docs:upstream`), and otherwise fails if it is stale.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { loadDefinitions } from "../../generator/hooks/load.js";
import { readHookPaths, suppliesHook } from "../../generator/hooks/read.js";
import { root } from "../support.js";
import { includeDir } from "./mlir.js";

const PAGE = path.join(root, "docs/upstream.md");
const HOOK_COLUMNS = { inference: "inference", names: "names", verifiers: "verifier", folds: "fold" };

function share(items, works) {
  const count = items.filter(works).length;
  return items.length === 0 ? "" : count === items.length ? `${count}` : `${count} of ${items.length}`;
}

function rowOf(dialect, { folder, hasHooks }) {
  const supplied = new Set(hasHooks ? readHookPaths(path.join(folder, "hooks.ts")) : []);
  const isReadable = ({ syntaxHooks }) => syntaxHooks.every((hook) => suppliesHook(supplied, ...hook.split(".")));
  const isWritten = ({ group, name }) => suppliesHook(supplied, group, name);
  const hooksOf = (kind) => dialect.hooks.filter((hook) => hook.kind === kind);
  return [
    `\`${dialect.name}\``,
    ...[dialect.ops, dialect.attributes, dialect.types].map((definitions) => share(definitions, isReadable)),
    ...Object.values(HOOK_COLUMNS).map((kind) => share(hooksOf(kind), isWritten)),
  ];
}

function markdown(heading, rows) {
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |\n`;
  return [heading, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("");
}

it("docs/upstream.md says what works in each dialect (if not: npm run docs:upstream)", async () => {
  const { dialects, upstream } = loadDefinitions({ upstream: "all", mlirInclude: includeDir });
  const rows = dialects
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((dialect) => rowOf(dialect, upstream.get(dialect.name)));
  const table = markdown(["dialect", "ops", "attributes", "types", ...Object.keys(HOOK_COLUMNS)], rows);
  const [page, oldTable] = [readFileSync(PAGE, "utf8"), /^\| dialect .*\n(\|.*\n)*/m];
  expect(page).toMatch(oldTable);
  await expect(page.replace(oldTable, () => table)).toMatchFileSnapshot(PAGE);
});
