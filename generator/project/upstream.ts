// The dialects that ship with MLIR. Each has a folder in defs/upstream, with .td files that include MLIR's, and hooks.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { fail } from "../support/diagnostics.js";
import { filesUnder } from "../support/node/folders.js";
import { bundled, holdsMlirPrelude } from "../support/node/package-files.js";
import { closest } from "../support/suggest.js";

export interface UpstreamDialect {
  readonly name: string;
  readonly folder: string;
  readonly entries: readonly string[];
  /** The files of MLIR that the entries include, as they name them. Bytecode tables, which stand alone, are left out. */
  readonly mlirFiles: readonly string[];
  readonly hasHooks: boolean;
  /** The other dialects whose generated code the hooks import. */
  readonly hookDependencies: readonly string[];
  /** The files of `shared/` that the hooks import, by their paths from defs/upstream. */
  readonly sharedFiles: readonly string[];
  /** Set if its headers are not those that the hooks are written for. */
  readonly isOfAnotherRelease?: boolean;
}

/** The folder of the syntax that a few dialects have in common. */
const SHARED = "shared";

export function upstreamNames(): string[] {
  return readdirSync(bundled.upstream, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() && entry.name !== SHARED ? [entry.name] : []))
    .sort();
}

export function upstreamDialect(name: string): UpstreamDialect {
  const folder = path.join(bundled.upstream, name);
  const files = filesUnder(folder);
  const withEnding = (ending: string): string[] =>
    files.filter((file) => file.endsWith(ending)).map((file) => path.join(folder, file));
  const matches = (ending: string, pattern: RegExp): string[] =>
    withEnding(ending).flatMap((file) => Array.from(readFileSync(file, "utf8").matchAll(pattern), (match) => match[1]));
  return {
    name,
    folder,
    entries: withEnding(".td"),
    mlirFiles: matches(".td", /^include "(mlir\/Dialect\/.*)"/gm).filter((file) => !file.endsWith("Bytecode.td")),
    hasHooks: files.includes("hooks.ts"),
    hookDependencies: [...new Set(matches(".ts", /from "\.\.\/\.\.\/(\w+)\//g))],
    sharedFiles: [...new Set(matches(".ts", /from "\.\.\/shared\/(.*)\.js"/g))].map((stem) => `${SHARED}/${stem}.ts`),
  };
}

/** The names that `--upstream` asks for, checked. `others` are dialects that only another release has. */
export function selectUpstream(selection: "all" | readonly string[], others: readonly string[]): string[] {
  const known = [...new Set(["builtin", ...upstreamNames(), ...others])];
  if (selection === "all" || selection.includes("all")) return known;
  for (const name of selection.filter((each) => !known.includes(each))) {
    const guess = closest(name, known);
    fail(`MLIR has no dialect named '${name}'`, undefined, [
      { message: guess ? `did you mean '${guess}'?` : `its dialects are ${known.join(", ")}` },
    ]);
  }
  return [...selection];
}

/** MLIR's include folder: the one given, or that of the newest `llvm-config` on PATH that has MLIR's definitions. */
export function findMlirInclude(given: string | undefined): string {
  if (given !== undefined)
    return holdsMlirPrelude(given)
      ? given
      : fail(`'${given}' is not MLIR's include folder: it has no mlir/IR/OpBase.td`);
  for (const tool of llvmConfigs()) {
    // Tries the usual folder first, since running llvm-config takes a tenth as long as generating a dialect.
    const usual = path.resolve(tool, "../../include");
    const folder = holdsMlirPrelude(usual) ? usual : ask(tool, "--includedir");
    if (folder && holdsMlirPrelude(folder)) return folder;
  }
  return fail("cannot find MLIR's .td files, which --upstream reads", undefined, [
    { message: "install them (on Debian: libmlir-22-dev and llvm-22), or name their folder with --mlir-include" },
  ]);
}

const ask = (tool: string, flag: string): string | undefined =>
  spawnSync(tool, [flag], { encoding: "utf8" }).stdout?.trim();

function llvmConfigs(): string[] {
  const versions = new Map<string, number>();
  const asked = new Set<string>();
  for (const folder of (process.env.PATH ?? "").split(path.delimiter)) {
    for (const file of folder && existsSync(folder) ? readFolder(folder) : []) {
      const match = /^llvm-config(?:-(\d+))?(?:\.exe)?$/.exec(file);
      if (!match || asked.has(file) || !existsSync(path.join(folder, file))) continue;
      asked.add(file);
      const tool = realpathSync(path.join(folder, file));
      const named = match[1] ?? /llvm-(\d+)\/bin\/[^/]*$/.exec(tool)?.[1];
      versions.set(tool, Number.parseInt(named ?? ask(tool, "--version") ?? "0", 10) || 0);
    }
  }
  return [...versions].sort(([, a], [, b]) => b - a).map(([tool]) => tool);
}

function readFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // PATH often names what cannot be read.
    return [];
  }
}
