import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { COPY_BANNER } from "../emit/banners.js";
import { emitHooksStub, type HookModules } from "../emit/index.js";
import type { Dialect, HookState } from "../model/index.js";
import type { UpstreamDialect } from "../project/upstream.js";
import { fail } from "../support/diagnostics.js";
import { filesUnder, isWithin } from "../support/node/folders.js";
import { dependOn, isInputFile } from "../support/node/inputs.js";
import { bundled } from "../support/node/package-files.js";
import { readText } from "../support/node/read-text.js";
import { readHooksCached } from "./cached-read.js";
import { copiesToCompile, isTypeScript, placeOfCopy, specifierOf } from "./compiled-copies.js";
import { pathsOf, type WrittenHook } from "./read.js";

/** Where one dialect's hooks come from. */
export interface HookSources {
  readonly modules: HookModules;
  /** TypeScript files to put in the output, by their paths from the dialect's folder. */
  readonly copies: ReadonlyMap<string, string>;
  /** The user's file in the dialect's folder, to be created if it is not there. */
  readonly stub: { readonly file: string; readonly text: string } | undefined;
  /** The user's hooks file. It need not exist yet. */
  readonly file: string;
  /** The original path of each copy that was made from a user's file. */
  readonly originals: ReadonlyMap<string, string>;
  /** The hooks that the user's file names. */
  written(): readonly WrittenHook[];
  /** The paths of the hooks that are written, by the user or by us. */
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
  if (named !== undefined && !isInputFile(named)) return folderOfHooks(dialect, named, folder);
  const provided = upstream?.hasHooks ? upstream : undefined;
  const own = named ?? writtenIn(folder, dialect);
  if (named === undefined && target === "ts" && own?.endsWith(".js"))
    fail(`the hooks in '${own}' are JavaScript, and the target is TypeScript`, undefined, [
      { message: "rename the file to hooks.ts, or generate with --target js" },
    ]);
  const copies = provided ? copiesOfOurs(provided) : new Map<string, string>();
  const out = path.dirname(folder);
  const compiled = target === "js" && own !== undefined && isTypeScript(own) ? own : undefined;
  const originals = new Map<string, string>();
  for (const [place, { original, text }] of compiled ? copiesToCompile(compiled, out) : []) {
    const copy = path.relative(folder, place).replaceAll(path.sep, "/");
    copies.set(copy, text);
    originals.set(copy, original);
  }
  const stub = { file: `hooks.${target}`, text: emitHooksStub(dialect, target) };
  const imported = compiled ? placeOfCopy(compiled, out) : (named ?? path.join(folder, stub.file));
  const written = (): WrittenHook[] => (own ? readHooksCached(own) : []);
  return {
    modules: { provided: provided && PROVIDED, own: specifierOf(imported, folder) },
    copies,
    stub: named === undefined && !compiled ? stub : undefined,
    file: own ?? path.join(folder, stub.file),
    originals,
    written,
    supplied: () => new Set([...(provided ? upstreamHookPaths(provided) : []), ...pathsOf(written())]),
  };
}

/** The paths that a dialect's hooks name, stubs included. It takes only a name, since the model is not built yet. */
export function mentionedHooks(name: string, { folder, named, upstream }: Partial<HookPlace>): Map<string, HookState> {
  const file =
    named === undefined
      ? folder && writtenIn(folder, { name })
      : isInputFile(named)
        ? named
        : path.join(named, "hooks.ts");
  const own = file && isInputFile(file) ? readHooksCached(file) : [];
  const provided = upstream?.hasHooks ? upstreamHookPaths(upstream) : [];
  const stubs = own.flatMap(({ group, name, isStub }) => (isStub ? [[`${group}.${name}`, "stub"] as const] : []));
  return new Map<string, HookState>([
    ...stubs,
    ...[...provided, ...pathsOf(own)].map((each) => [each, "written"] as const),
  ]);
}

/** The hooks file in a generated folder, unless it is still as odsgen created it. */
function writtenIn(folder: string, dialect: Pick<Dialect, "name">): string | undefined {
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
    written: () => readHooksCached(file),
    supplied: () => new Set(pathsOf(readHooksCached(file))),
  };
}

function copiesOf(folder: string): Map<string, string> {
  dependOn(folder);
  const files = filesUnder(folder).filter((file) => file.endsWith(".ts") && !/\.(test|spec)\.ts$/.test(file));
  if (!files.includes("hooks.ts")) fail(`'${folder}' was given as a folder of hooks, but has no hooks.ts`);
  return new Map(files.map((file) => [`provided/${file}`, COPY_BANNER + readText(path.join(folder, file))]));
}

/** Copies our hooks for an upstream dialect, with the shared files that they use, so that its folder stands alone. */
function copiesOfOurs({ folder, sharedFiles }: UpstreamDialect): Map<string, string> {
  const shared = sharedFiles.map((file) => [file, COPY_BANNER + readText(path.join(bundled.upstream, file))] as const);
  return new Map([...copiesOf(folder), ...shared]);
}

let recordedPaths: Readonly<Record<string, unknown>> | undefined;

function upstreamHookPaths({ name, folder }: UpstreamDialect): readonly string[] {
  try {
    recordedPaths ??= JSON.parse(readFileSync(bundled.upstreamHookPaths, "utf8"));
    const recorded = recordedPaths?.[name];
    if (Array.isArray(recorded)) return recorded;
  } catch {
    // The build's list is only a cache, so the hooks file is read instead.
  }
  return pathsOf(readHooksCached(path.join(folder, "hooks.ts")));
}
