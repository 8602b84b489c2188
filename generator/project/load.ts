import path from "node:path";
import { buildModel, type Dialect, dialectsNamedIn, type HookState } from "../model/index.js";
import { type Diagnostic, fail } from "../support/diagnostics.js";
import { disk } from "../support/node/disk.js";
import { bundled, holdsMlirPrelude, includePath } from "../support/node/package-files.js";
import type { SourceFile } from "../support/source.js";
import { didYouMean } from "../support/suggest.js";
import { loadRecords, type ParseCache, type Records } from "../tablegen/index.js";
import type { DefinitionOptions, IncludeOptions } from "./options.js";
import { underTodaysNames } from "./release/former-names.js";
import { Headers } from "./release/headers.js";
import { UpstreamReader } from "./release/upstream-reader.js";
import { findMlirInclude, selectUpstream, type UpstreamDialect, upstreamDialect, upstreamNames } from "./upstream.js";

export interface Definitions {
  readonly dialects: readonly Dialect[];
  /** The dialects that are MLIR's own, and so get our hooks. */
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
  return loadRecords(disk, file, {
    includeDirs: includePath(includeDirs),
    defines: ["ODSGEN", ...defines],
    limits,
    cache,
    text,
    report,
  });
}

/** `upstream` is set if the dialect is one of MLIR's. */
type StateOfHook = (dialect: string, hook: string, upstream: UpstreamDialect | undefined) => HookState;

/** Reads and checks definitions. Throws a `DefinitionError` with every mistake. */
export function readDefinitions(options: DefinitionOptions, cache: ParseCache, stateOfHook: StateOfHook): Definitions {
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
  const { dialects, warnings } = upstream.buildModel((loads) =>
    buildModel([...own, ...loads], {
      definesBuiltin,
      stateOfHook: (name, hook) => stateOfHook(name, hook, upstream.dialects.get(name)),
    }),
  );
  const ownFiles = new Map(own.flatMap((records) => records.files.map((file) => [file.path, file] as const)));
  return {
    dialects,
    upstream: upstream.dialects,
    aliasesBuiltin: selection === "all" || selection.some((name) => name === "all" || name === "builtin"),
    // Warnings about MLIR's own files are dropped, since the user cannot act on them.
    warnings: [
      ...notes,
      ...upstream.warnings,
      ...warnings.filter(({ location }) => !location || ownFiles.has(location.file.path)),
    ],
    ownFiles: [...ownFiles.values()],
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
