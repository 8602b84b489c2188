import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fail } from "../diagnostics.js";
import { emitHooksStub, type HookModules } from "../emit/index.js";
import { bundled, filesUnder } from "../locations.js";
import type { Dialect } from "../model/index.js";
import { readText } from "../read-text.js";
import type { UpstreamDialect } from "../upstream.js";
import { readHookPaths } from "./read.js";

/** Where one dialect's hooks come from. */
export interface HookSources {
  readonly modules: HookModules;
  /** TypeScript files to put in the dialect's folder, by their path in it. */
  readonly copies: ReadonlyMap<string, string>;
  /** The user's file in the dialect's folder, to be created if it is not there. */
  readonly stub: { readonly file: string; readonly text: string } | undefined;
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

export function findHookSources(dialect: Dialect, { folder, target, named, upstream }: HookPlace): HookSources {
  if (named !== undefined && !existsSync(named))
    fail(`cannot read the hooks of '${dialect.name}': there is no '${named}'`);
  if (named !== undefined && statSync(named).isDirectory()) {
    const supplied = (): Set<string> => new Set(readHookPaths(path.join(named, "hooks.ts")));
    return { modules: { provided: PROVIDED, own: undefined }, copies: copiesOf(named), stub: undefined, supplied };
  }
  const provided = upstream?.hasHooks ? upstream : undefined;
  const own = named ?? [`hooks.${target}`, "hooks.ts"].map((file) => path.join(folder, file)).findLast(existsSync);
  const stub = { file: `hooks.${target}`, text: emitHooksStub(dialect, target) };
  const copies = provided ? copiesOf(provided.folder) : new Map<string, string>();
  // JavaScript cannot import the user's TypeScript, so that is compiled beside it.
  const compiled = target === "js" && named === undefined && own?.endsWith(".ts") ? own : undefined;
  if (compiled) copies.set("compiled-hooks.ts", readText(compiled));
  const specifier = named === undefined ? `./${compiled ? "compiled-hooks" : "hooks"}.js` : specifierOf(named, folder);
  return {
    modules: { provided: provided && PROVIDED, own: specifier },
    copies,
    stub: named === undefined && !compiled ? stub : undefined,
    supplied: () =>
      new Set([
        ...(provided ? upstreamHookPaths(provided) : []),
        ...(own && readText(own) !== stub.text ? readHookPaths(own) : []),
      ]),
  };
}

function specifierOf(file: string, folder: string): string {
  const relative = path
    .relative(folder, file)
    .replaceAll("\\", "/")
    .replace(/\.([cm]?)ts$/, ".$1js");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

function copiesOf(folder: string): Map<string, string> {
  const banner = "// Copied here by odsgen. Do not edit: the next run replaces it.\n";
  const files = filesUnder(folder).filter((file) => file.endsWith(".ts"));
  if (!files.includes("hooks.ts")) fail(`'${folder}' was given as a folder of hooks, but has no hooks.ts`);
  return new Map(files.map((file) => [`provided/${file}`, banner + readText(path.join(folder, file))]));
}

function upstreamHookPaths({ name, folder }: UpstreamDialect): readonly string[] {
  const recorded: Record<string, string[]> = existsSync(bundled.upstreamHookPaths)
    ? JSON.parse(readFileSync(bundled.upstreamHookPaths, "utf8"))
    : {};
  return recorded[name] ?? readHookPaths(path.join(folder, "hooks.ts"));
}
