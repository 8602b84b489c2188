import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fail } from "../diagnostics.js";
import { emitHooksStub, type HookModules } from "../emit/index.js";
import { dependOn, isInputFile } from "../inputs.js";
import { bundled, filesUnder, isWithin } from "../locations.js";
import type { Dialect } from "../model/index.js";
import { BANNER, COPY_BANNER } from "../output/manifest.js";
import { readText } from "../read-text.js";
import type { UpstreamDialect } from "../upstream.js";
import { recallHookPaths } from "./recall.js";

/** Where one dialect's hooks come from. */
export interface HookSources {
  readonly modules: HookModules;
  /** TypeScript files to put in the dialect's folder, by their path in it. */
  readonly copies: ReadonlyMap<string, string>;
  /** The user's file in the dialect's folder, to be created if it is not there. */
  readonly stub: { readonly file: string; readonly text: string } | undefined;
  /** The file that the user writes them in. It need not exist yet. */
  readonly file: string;
  /** The user's file behind each of the copies that are theirs. */
  readonly originals: ReadonlyMap<string, string>;
  /** The paths of the hooks that are written. */
  supplied(): ReadonlySet<string>;
}

export interface HookPlace {
  /** The dialect's generated folder. */
  readonly folder: string;
  readonly target: "ts" | "js";
  /** A file or a folder that the user named for this dialect. */
  readonly named: string | undefined;
  readonly upstream: UpstreamDialect | undefined;
}

const PROVIDED = "./provided/hooks.js";
const COMPILED = "compiled-hooks.ts";

export function findHookSources(dialect: Dialect, { folder, target, named, upstream }: HookPlace): HookSources {
  if (named !== undefined && !isInputFile(named)) return folderOfHooks(dialect, named, folder);
  const provided = upstream?.hasHooks ? upstream : undefined;
  const own = named ?? writtenIn(folder, dialect);
  if (named === undefined && target === "ts" && own?.endsWith(".js"))
    fail(`the hooks in '${own}' are JavaScript, and the target is TypeScript`, undefined, [
      { message: "rename the file to hooks.ts, or generate with --target js" },
    ]);
  const copies = provided ? copiesOf(provided.folder) : new Map<string, string>();
  // JavaScript cannot import the user's TypeScript, so that is compiled beside it.
  const compiled = target === "js" && named === undefined && own?.endsWith(".ts") ? own : undefined;
  const originals = new Map(compiled ? [[COMPILED, compiled]] : []);
  // The loop also visits what it adds.
  for (const [copy, original] of originals) {
    const text = readText(original);
    copies.set(copy, COPY_BANNER + text);
    for (const file of ownImportsOf(original, text, folder))
      originals.set(path.relative(folder, file).replaceAll("\\", "/"), file);
  }
  const specifier = named === undefined ? `./${compiled ? "compiled-hooks" : "hooks"}.js` : specifierOf(named, folder);
  const stub = { file: `hooks.${target}`, text: emitHooksStub(dialect, target) };
  return {
    modules: { provided: provided && PROVIDED, own: specifier },
    copies,
    stub: named === undefined && !compiled ? stub : undefined,
    file: own ?? path.join(folder, stub.file),
    originals,
    supplied: () => new Set([...(provided ? upstreamHookPaths(provided) : []), ...(own ? recallHookPaths(own) : [])]),
  };
}

/** The TypeScript files of the user's, in a generated folder, that one of them imports. */
function ownImportsOf(importer: string, text: string, folder: string): string[] {
  return Array.from(text.matchAll(/\b(?:from|import) ["'](\.\.?\/.*?)\.js["']/g))
    .map(([, stem]) => path.join(path.dirname(importer), `${stem}.ts`))
    .filter((file) => isWithin(folder, file) && isInputFile(file) && !BANNER.test(readText(file)));
}

/** The hooks file in a generated folder, unless it is still as odsgen created it. */
function writtenIn(folder: string, dialect: Dialect): string | undefined {
  const fileOf = (language: string): string => path.join(folder, `hooks.${language}`);
  const written = (["ts", "js"] as const).find(
    (language) => isInputFile(fileOf(language)) && readText(fileOf(language)) !== emitHooksStub(dialect, language),
  );
  return written && fileOf(written);
}

function folderOfHooks({ name }: Dialect, named: string, generated: string): HookSources {
  if (!existsSync(named) || !statSync(named).isDirectory())
    fail(`cannot read the hooks of '${name}': there is no '${named}'`, undefined, [
      { message: "'odsgen hooks' creates a hooks file that is named and missing" },
    ]);
  if (isWithin(named, generated))
    fail(`the folder of hooks '${named}' holds the output, so it cannot be copied into it`, undefined, [
      { message: "name its hooks.ts instead" },
    ]);
  const copies = copiesOf(named);
  const file = path.join(named, "hooks.ts");
  return {
    modules: { provided: PROVIDED, own: undefined },
    copies,
    stub: undefined,
    file,
    originals: new Map([...copies.keys()].map((copy) => [copy, path.join(named, path.relative("provided", copy))])),
    supplied: () => new Set(recallHookPaths(file)),
  };
}

export function specifierOf(file: string, folder: string): string {
  const relative = path
    .relative(folder, file)
    .replaceAll("\\", "/")
    .replace(/\.([cm]?)ts$/, ".$1js");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

function copiesOf(folder: string): Map<string, string> {
  dependOn(folder);
  const files = filesUnder(folder).filter((file) => file.endsWith(".ts") && !/\.(test|spec)\.ts$/.test(file));
  if (!files.includes("hooks.ts")) fail(`'${folder}' was given as a folder of hooks, but has no hooks.ts`);
  return new Map(files.map((file) => [`provided/${file}`, COPY_BANNER + readText(path.join(folder, file))]));
}

function upstreamHookPaths({ name, folder }: UpstreamDialect): readonly string[] {
  const recorded: Record<string, string[]> = existsSync(bundled.upstreamHookPaths)
    ? JSON.parse(readFileSync(bundled.upstreamHookPaths, "utf8"))
    : {};
  return recorded[name] ?? recallHookPaths(path.join(folder, "hooks.ts"));
}
