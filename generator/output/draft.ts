import path from "node:path";
import { emitBuiltinAlias, emitDialect, emitRootIndex } from "../emit/index.js";
import { warnOfMisspeltHooks } from "../hooks/misspelt.js";
import { pathsOf } from "../hooks/read.js";
import { findHookSources, type HookSources } from "../hooks/sources.js";
import type { Dialect } from "../model/index.js";
import type { Definitions } from "../project/load.js";
import type { GenerateOptions } from "../project/options.js";
import { type Diagnostic, fail } from "../support/diagnostics.js";
import { didYouMean } from "../support/suggest.js";
import { fitHooks, warnOfLostHooks } from "./fit-hooks.js";
import type { Gap } from "./gaps.js";
import { gapsOf } from "./gaps.js";

/** The bindings as TypeScript in memory, by paths within the output folder. */
export interface Draft {
  readonly sources: Map<string, string>;
  /** The initial content of the user's hooks files. */
  readonly stubs: ReadonlyMap<string, string>;
  readonly hooks: ReadonlyMap<Dialect, HookSources>;
  readonly gaps: readonly Gap[];
  /** About hooks that nothing would call, and about our own hooks that do not fit MLIR's headers. */
  readonly warnings: readonly Diagnostic[];
}

export function draftBindings({ dialects, upstream, aliasesBuiltin }: Definitions, options: GenerateOptions): Draft {
  const { out, target = "ts", hooks: places = {} } = options;
  if (!aliasesBuiltin) requireDialects(dialects, options.files);
  checkNames(dialects, Object.keys(places));
  const sources = new Map([["index.ts", emitRootIndex(dialects)]]);
  const stubs = new Map<string, string>();
  const hooks = new Map<Dialect, HookSources>();
  const warnings: Diagnostic[] = [];
  if (aliasesBuiltin) sources.set("builtin/index.ts", emitBuiltinAlias());
  for (const [index, dialect] of dialects.entries()) {
    const { name } = dialect;
    options.onProgress?.(`generating ${name} (${index + 1} of ${dialects.length})`);
    const found = findHookSources(dialect, {
      folder: path.join(out, name),
      target,
      named: Object.hasOwn(places, name) ? places[name] : undefined,
      upstream: upstream.get(name),
    });
    hooks.set(dialect, found);
    for (const [file, text] of [...emitDialect(dialect, dialects, found.modules), ...found.copies])
      sources.set(path.posix.join(name, file), text);
    if (found.stub) stubs.set(`${name}/${found.stub.file}`, found.stub.text);
    warnings.push(...warnOfMisspeltHooks(dialect, found.written()));
  }
  const withOurHooks = [...hooks].flatMap(([{ name }, { modules }]) =>
    modules.provided && modules.own ? (upstream.get(name) ?? []) : [],
  );
  const fitted = fitHooks(withOurHooks, sources, options.onProgress);
  for (const [file, text] of Object.entries(fitted.files)) sources.set(file, text);
  const gaps = [...hooks].flatMap(([dialect, found]) => {
    if (dialect.hooks.length === 0) return [];
    const kept = fitted.dialects[dialect.name]?.kept;
    return gapsOf(dialect, kept ? new Set([...kept, ...pathsOf(found.written())]) : found.supplied());
  });
  return { sources, stubs, hooks, gaps, warnings: [...warnOfLostHooks(fitted), ...warnings] };
}

export function requireDialects(dialects: readonly Dialect[], files: readonly string[] = []): void {
  if (dialects.length > 0) return;
  fail(`no dialect is defined in ${files.map((file) => `'${file}'`).join(", ") || "the input"}`, undefined, [
    { message: "give the file that has, or includes, a `def ... : Dialect`" },
  ]);
}

function checkNames(dialects: readonly Dialect[], withHooks: readonly string[]): void {
  const names = dialects.map(({ name }) => name);
  for (const name of withHooks.filter((each) => !names.includes(each)))
    fail(`hooks were given for '${name}', but no dialect has that name`, undefined, didYouMean(name, names));
  for (const { name, location } of dialects) {
    const twin = names.find((other) => other < name && other.toLowerCase() === name.toLowerCase());
    if (twin)
      fail(`the dialects '${twin}' and '${name}' would share a folder on Windows and macOS`, location, [
        { message: "generate them into different output folders" },
      ]);
  }
}
