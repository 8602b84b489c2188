import path from "node:path";
import { type Diagnostic, fail } from "./diagnostics.js";
import { mentionedHooks } from "./hooks/sources.js";
import { bundled, holdsMlirPrelude, includePath } from "./locations.js";
import { buildModel, type Dialect, dialectsNamedIn } from "./model/index.js";
import { underTodaysNames } from "./release/former-names.js";
import { Headers } from "./release/headers.js";
import { UpstreamReader } from "./release/upstream-reader.js";
import type { SourceFile } from "./source.js";
import { didYouMean } from "./suggest.js";
import { loadRecords, ParseCache, type Records, type TableGenLimits } from "./tablegen/index.js";
import { findMlirInclude, selectUpstream, type UpstreamDialect, upstreamDialect, upstreamNames } from "./upstream.js";

export interface IncludeOptions {
  /** Searched for includes, before the bundled prelude. One that holds MLIR's own prelude replaces ours. */
  readonly includeDirs?: readonly string[];
  /** Macros for `#ifdef`, beside `ODSGEN`. */
  readonly defines?: readonly string[];
  readonly limits?: Partial<TableGenLimits>;
}

/** Which definitions to read. */
export interface DefinitionOptions extends IncludeOptions {
  /** Entry `.td` files. Those that define parts of one dialect merge. */
  readonly files?: readonly string[];
  /** Dialects that ship with MLIR. Those that they depend on are added. */
  readonly upstream?: "all" | readonly string[];
  /** MLIR's include folder, for `upstream`. By default it is found through `llvm-config`. */
  readonly mlirInclude?: string;
  /** Told of each step as it begins, in words for a person. */
  readonly onProgress?: (step: string) => void;
}

/** Where the user's hooks are, for a command that knows. */
interface HookPlaces {
  readonly out?: string;
  readonly hooks?: Readonly<Record<string, string>>;
}

export interface Definitions {
  readonly dialects: readonly Dialect[];
  /** Those of them that are MLIR's own, and so get our hooks. */
  readonly upstream: ReadonlyMap<string, UpstreamDialect>;
  /** MLIR's builtin dialect was asked for. */
  readonly aliasesBuiltin: boolean;
  readonly warnings: readonly Diagnostic[];
  /** The `.td` files that `files` name or include. */
  readonly ownFiles: readonly SourceFile[];
}

export function readRecords(
  file: string,
  options: IncludeOptions,
  report: (note: Diagnostic) => void,
  cache?: ParseCache,
  text?: string,
): Records {
  const { includeDirs = [], defines = [], limits } = options;
  return loadRecords(file, {
    includeDirs: includePath(includeDirs),
    defines: ["ODSGEN", ...defines],
    limits,
    cache,
    text,
    report,
  });
}

/** Reads and checks definitions. Throws a `DefinitionError` with every mistake. */
export function loadDefinitions(options: DefinitionOptions & HookPlaces, cache = new ParseCache()): Definitions {
  const { files = [], upstream: selection = [] } = options;
  const ownDirs = options.includeDirs ?? [];
  const needsMlir = options.mlirInclude !== undefined || (selection.length > 0 && !ownDirs.some(holdsMlirPrelude));
  const includeDirs = needsMlir ? [...ownDirs, findMlirInclude(options.mlirInclude)] : ownDirs;
  const notes: Diagnostic[] = [];
  const load = (file: string, text?: string): Records =>
    underTodaysNames(readRecords(file, { ...options, includeDirs }, (note) => notes.push(note), cache, text));

  const own = files.map((file) => load(file));
  const headers = new Headers(includeDirs.find(holdsMlirPrelude) ?? bundled.prelude);
  const upstream = new UpstreamReader(headers, load, options.onProgress);
  upstream.addSelection(selection);
  for (const name of coveredUpstream(own, new Set(upstreamNames()))) upstream.add(name, false);

  const definesBuiltin = files.some((file) => path.resolve(file) === bundled.builtin);
  options.onProgress?.("checking the definitions");
  const isWritten = writtenHooks(options, upstream.dialects);
  const { dialects, warnings } = upstream.buildModel((loads) =>
    buildModel([...own, ...loads], { definesBuiltin, isWritten }),
  );
  const ownFiles = new Map(own.flatMap((records) => records.files.map((file) => [file.path, file] as const)));
  return {
    dialects,
    upstream: upstream.dialects,
    aliasesBuiltin: selection === "all" || selection.some((name) => name === "all" || name === "builtin"),
    // Nobody who asks for MLIR's dialects can act on a warning about them.
    warnings: [
      ...notes,
      ...upstream.warnings,
      ...warnings.filter(({ location }) => !location || ownFiles.has(location.file.path)),
    ],
    ownFiles: [...ownFiles.values()],
  };
}

/** A hook that is written stays a hook, even where its C++ would translate. */
function writtenHooks(
  { out, hooks = {} }: HookPlaces,
  upstream: ReadonlyMap<string, UpstreamDialect>,
): (dialect: string, path: string) => boolean {
  const known = new Map<string, ReadonlySet<string>>();
  return (name, hook) => {
    const named = Object.hasOwn(hooks, name) ? hooks[name] : undefined;
    const place = { folder: out === undefined ? undefined : path.join(out, name), named, upstream: upstream.get(name) };
    const paths = known.get(name) ?? mentionedHooks(name, place);
    known.set(name, paths);
    return paths.has(hook);
  };
}

/** The dialects that a command is about: those named; or else the user's own; or else those asked of MLIR. */
export function selectDialects(
  { dialects, upstream }: Definitions,
  options: DefinitionOptions & { readonly dialects?: readonly string[] },
): Dialect[] {
  const known = dialects.map(({ name }) => name);
  for (const name of options.dialects ?? [])
    if (!known.includes(name)) fail(`no dialect is named '${name}'`, undefined, didYouMean(name, known));
  const asked = options.upstream ? selectUpstream(options.upstream, [...upstream.keys()]) : known;
  const own = options.files?.length ? known.filter((name) => !upstream.has(name)) : [];
  const wanted = options.dialects ?? (own.length > 0 ? own : asked);
  return dialects.filter(({ name }) => wanted.includes(name));
}

/** MLIR's dialects that the user's files include whole. Our hooks fit those just as well. */
function coveredUpstream(loads: readonly Records[], known: ReadonlySet<string>): string[] {
  const paths = loads.flatMap((records) => records.files.map((file) => path.resolve(file.path).replaceAll("\\", "/")));
  const isLoaded = (file: string): boolean => paths.some((each) => each.endsWith(`/${file}`));
  const named = [...new Set(loads.flatMap(dialectsNamedIn))].filter((name) => known.has(name)).map(upstreamDialect);
  let covered = named.filter(({ mlirFiles }) => mlirFiles.length > 0 && mlirFiles.every(isLoaded));
  for (let count = -1; count !== covered.length; ) {
    count = covered.length;
    const names = new Set(covered.map(({ name }) => name));
    covered = covered.filter(({ hookDependencies }) => hookDependencies.every((name) => names.has(name)));
  }
  return covered.map(({ name }) => name);
}
