import path from "node:path";
import { type Diagnostic, fail } from "./diagnostics.js";
import { emitBuiltinAlias, emitDialect, emitRootIndex } from "./emit/index.js";
import { suppliesHook } from "./hooks/read.js";
import { findHookSources } from "./hooks/sources.js";
import { type DefinitionOptions, loadDefinitions } from "./load.js";
import type { Dialect, HookKind } from "./model/index.js";
import { compileToJs } from "./output/compile.js";
import { MANIFEST_FILE, type Manifest, readManifest } from "./output/manifest.js";
import { applyChanges, planChanges } from "./output/write.js";
import type { SourceLocation } from "./source.js";

export interface GenerateOptions extends DefinitionOptions {
  /** Gets a folder for each dialect, and an index of them. */
  readonly out: string;
  /** `ts`, or ES modules with declarations. Default `ts`. */
  readonly target?: "ts" | "js";
  /**
   * Where a dialect's hooks are, by its name, if not in its generated folder. A file is imported from where it is; a
   * folder with a `hooks.ts` is copied into the output.
   */
  readonly hooks?: Readonly<Record<string, string>>;
  /** Write nothing, and only say what would change. */
  readonly check?: boolean;
}

/** A hook that the definitions call for and that is not written. */
export interface Gap {
  readonly dialect: string;
  /** Its path in the hooks: `ForOp.parse`. */
  readonly hook: string;
  readonly kind: HookKind;
  readonly reason: string;
  readonly location: SourceLocation;
}

export interface GenerateResult {
  readonly dialects: readonly {
    readonly name: string;
    readonly ops: number;
    readonly attributes: number;
    readonly types: number;
  }[];
  /** The files that were written or removed, or with `check` would be. */
  readonly changed: readonly string[];
  /** Every `.td` file that was read. */
  readonly inputs: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly gaps: readonly Gap[];
  /** How many distinct predicates the definitions use, and how many of them need no hook. */
  readonly predicates: { readonly total: number; readonly translated: number };
}

/** Generates bindings. Throws a `DefinitionError`, and changes nothing, if the definitions have a mistake. */
export function generate(options: GenerateOptions): GenerateResult {
  const { out, target = "ts", hooks = {} } = options;
  const { dialects, upstream, aliasesBuiltin, warnings, inputs } = loadDefinitions(options);
  if (dialects.length === 0 && !aliasesBuiltin) {
    fail(
      `no dialect is defined in ${(options.files ?? []).map((file) => `'${file}'`).join(", ") || "the input"}`,
      undefined,
      [{ message: "give the file that has, or includes, a `def ... : Dialect`" }],
    );
  }
  for (const name of Object.keys(hooks).filter((each) => !dialects.some((dialect) => dialect.name === each))) {
    fail(`hooks were given for '${name}', but no dialect has that name`);
  }

  const sources = new Map([["index.ts", emitRootIndex(dialects)]]);
  const stubs = new Map<string, string>();
  const gaps: Gap[] = [];
  if (aliasesBuiltin) sources.set("builtin/index.ts", emitBuiltinAlias());
  for (const dialect of dialects) {
    const { name } = dialect;
    const named = Object.hasOwn(hooks, name) ? hooks[name] : undefined;
    const { modules, copies, stub, supplied } = findHookSources(dialect, {
      folder: path.join(out, name),
      target,
      named,
      upstream: upstream.get(name),
    });
    for (const [file, text] of [...emitDialect(dialect, dialects, modules), ...copies])
      sources.set(`${name}/${file}`, text);
    if (stub) stubs.set(`${name}/${stub.file}`, stub.text);
    if (dialect.hooks.length > 0) gaps.push(...gapsOf(dialect, supplied()));
  }

  const previous = readManifest(out);
  const { files, compiled } =
    target === "js" ? compileToJs(sources, out, previous) : { files: sources, compiled: undefined };
  const identifiers = Object.fromEntries(dialects.map(({ name, identifier }) => [name, identifier]));
  const manifest: Manifest = { version: 1, target, dialects: identifiers, files: [...files.keys()].sort(), compiled };
  files.set(MANIFEST_FILE, `${JSON.stringify(manifest, undefined, 2)}\n`);
  const changes = planChanges(out, { files, stubs }, previous);
  if (!options.check) applyChanges(out, changes);

  const predicates = new Map(dialects.flatMap((dialect) => [...dialect.predicates]));
  return {
    dialects: dialects.map(({ name, ops, attributes, types }) => ({
      name,
      ops: ops.length,
      attributes: attributes.length,
      types: types.length,
    })),
    changed: [...changes.writes.keys(), ...changes.removals].sort().map((name) => path.join(out, name)),
    inputs,
    warnings,
    gaps,
    predicates: { total: predicates.size, translated: [...predicates.values()].filter(Boolean).length },
  };
}

function gapsOf(dialect: Dialect, supplied: ReadonlySet<string>): Gap[] {
  // An interface's method may be written once for the interface, and not for each class.
  const isShared = (name: string): boolean => dialect.interfaces.some((each) => supplied.has(`${each.name}.${name}`));
  return dialect.hooks
    .filter(({ group, name, kind }) => !suppliesHook(supplied, group, name) && !(kind === "method" && isShared(name)))
    .map(({ group, name, kind, reason, location }) => ({
      dialect: dialect.name,
      hook: `${group}.${name}`,
      kind,
      reason,
      location,
    }));
}
