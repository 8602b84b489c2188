import path from "node:path";
import { loadDefinitions } from "../../hooks/load.js";
import { draftBindings } from "../../output/draft.js";
import type { Gap } from "../../output/gaps.js";
import { compileToJs } from "../../output/js/compile.js";
import { MANIFEST_FILE, type Manifest, readManifest } from "../../output/manifest.js";
import { planChanges } from "../../output/plan.js";
import { typecheck } from "../../output/typecheck/index.js";
import { applyChanges } from "../../output/write.js";
import { selectDialects } from "../../project/load.js";
import type { GenerateOptions } from "../../project/options.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import { isInputFile, trackInputs } from "../../support/node/inputs.js";
import type { SourceLocation } from "../../support/source.js";
import { ParseCache } from "../../tablegen/index.js";

/** A part of a definition that gets neither code nor a hook, such as a method with types that only C++ has. */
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

/** Like `generate`, but reuses the files that earlier runs parsed. */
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
