// Writes a report of each entry point's API from dist/, so that a change to the API shows in a commit's diff.
// usage: node test/api/report.mjs [--check]    (with --check it writes nothing, and fails if a report is stale)
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { entryPointsOf } from "./declarations.mjs";
import { renderReports } from "./render.mjs";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = path.join(root, "test/api/reports");

const reports = new Map(
  Array.from(renderReports(entryPointsOf(root)), ([name, text]) => [`${name.replaceAll("/", "-")}.txt`, text]),
);
const committed = existsSync(folder) ? readdirSync(folder) : [];
for (const name of new Set([...reports.keys(), ...committed])) {
  const file = path.join(folder, name);
  const before = committed.includes(name) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : undefined;
  const after = reports.get(name);
  if (before === after) continue;
  if (check) {
    console.error([`${path.relative(".", file)} is stale:`, ...changedLines(before, after)].join("\n"));
    process.exitCode = 1;
  } else if (after === undefined) rmSync(file);
  else {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, after);
  }
}
if (process.exitCode) console.error("If the API was meant to change, run `npm run api` and commit the reports.");

/** The first few lines of the declarations that differ. Each comes after the first line of its declaration. */
function changedLines(before = "", after = "") {
  const placed = (text) =>
    text.split("\n\n").flatMap((block) => {
      const lines = block.split("\n");
      const head = lines.find((line) => /^\w/.test(line));
      return lines.map((line) => (line === head ? line : `${head ?? ""} ... ${line.trim()}`));
    });
  const only = (sign, own, other) => own.filter((line) => !other.includes(line)).map((line) => `  ${sign} ${line}`);
  const [old, current] = [placed(before), placed(after)];
  return [...only("-", old, current).slice(0, 20), ...only("+", current, old).slice(0, 20)];
}
