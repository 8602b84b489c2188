import path from "node:path";
import type { Diagnostic } from "./diagnostics.js";
import { draftBindings } from "./draft.js";
import { isInputFile, trackInputs } from "./inputs.js";
import { type DefinitionOptions, loadDefinitions, selectDialects } from "./load.js";
import type { HookKind } from "./model/index.js";
import { compileToJs } from "./output/compile.js";
import { MANIFEST_FILE, type Manifest, readManifest } from "./output/manifest.js";
import { planChanges } from "./output/plan.js";
import { applyChanges } from "./output/write.js";
import type { SourceLocation } from "./source.js";
import { ParseCache } from "./tablegen/index.js";
import { typecheck } from "./typecheck/index.js";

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
  /** Type-check the output and the hooks first. An error in a snippet is reported at its place in the `.td`. */
  readonly typecheck?: boolean;
  /** The dialects whose `gaps` and `predicates` the result gives. By default all. */
  readonly reportOn?: readonly string[];
}

/** A hook that the definitions call for and that is not written. */
export interface Gap {
  readonly dialect: string;
  /** Its path in the hooks: `ForOp.parse`. */
  readonly hook: string;
  readonly kind: HookKind;
  readonly reason: string;
  readonly location: SourceLocation;
  /** Whether one of MLIR's own definitions calls for it, and not one of yours. */
  readonly isUpstream?: boolean;
}

/** Something of a definition that gets neither code nor a hook, such as a method whose types only C++ has. */
export interface Omission {
  readonly dialect: string;
  readonly name: string;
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
  /** Every file that was read: definitions and hooks. */
  readonly inputs: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly gaps: readonly Gap[];
  readonly omissions: readonly Omission[];
  /** How many distinct predicates the definitions use, and how many of them need no hook. */
  readonly predicates: { readonly total: number; readonly translated: number };
}

/** Generates bindings. Throws a `DefinitionError`, and changes nothing, if the definitions have a mistake. */
export function generate(options: GenerateOptions): GenerateResult {
  return regenerate(options, new ParseCache());
}

/** The same, for a process that runs it again and again. */
export function regenerate(options: GenerateOptions, cache: ParseCache): GenerateResult {
  const { out, target = "ts" } = options;
  const consulted = new Set<string>();
  const { definitions, draft } = trackInputs(
    (file) => consulted.add(file),
    () => {
      const definitions = loadDefinitions(options, cache);
      const draft = draftBindings(definitions, options);
      if (options.typecheck) typecheck(definitions, draft, options);
      return { definitions, draft };
    },
  );
  const { dialects, warnings } = definitions;
  const reported = options.reportOn ? selectDialects(definitions, { dialects: options.reportOn }) : dialects;

  const previous = readManifest(out);
  const { files, compiled } =
    target === "js" ? compileToJs(draft, options, previous) : { files: draft.sources, compiled: undefined };
  const identifiers = Object.fromEntries(dialects.map(({ name, identifier }) => [name, identifier]));
  const manifest: Manifest = { version: 1, target, dialects: identifiers, files: [...files.keys()].sort(), compiled };
  files.set(MANIFEST_FILE, `${JSON.stringify(manifest, undefined, 2)}\n`);
  const changes = planChanges(out, { files, stubs: draft.stubs }, previous);
  if (!options.check) applyChanges(out, changes);

  const predicates = new Map(reported.flatMap((dialect) => [...dialect.predicates]));
  return {
    dialects: dialects.map(({ name, ops, attributes, types }) => ({
      name,
      ops: ops.length,
      attributes: attributes.length,
      types: types.length,
    })),
    changed: [...changes.writes.keys(), ...changes.removals].sort().map((name) => path.join(out, name)),
    inputs: [...new Set([...consulted].filter(isInputFile).map((file) => path.normalize(file)))],
    warnings: [...warnings, ...draft.warnings],
    gaps: draft.gaps.filter((gap) => reported.some(({ name }) => name === gap.dialect)),
    omissions: reported.flatMap(({ name, omissions }) => omissions.map((each) => ({ dialect: name, ...each }))),
    predicates: { total: predicates.size, translated: [...predicates.values()].filter(Boolean).length },
  };
}
