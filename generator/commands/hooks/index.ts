import { existsSync } from "node:fs";
import path from "node:path";
import { emitHooksStub } from "../../emit/index.js";
import { specifierOf } from "../../hooks/compiled-copies.js";
import { EditableFile } from "../../hooks/editable-file.js";
import { HookTypes } from "../../hooks/hook-types.js";
import { StubInserter } from "../../hooks/insert-stubs.js";
import { loadDefinitions } from "../../hooks/load.js";
import { UNNEEDED } from "../../hooks/misspelt.js";
import type { Dialect } from "../../model/index.js";
import { draftBindings } from "../../output/draft.js";
import type { Gap } from "../../output/gaps.js";
import { readManifest } from "../../output/manifest.js";
import { openProject } from "../../output/typecheck/project.js";
import { selectDialects } from "../../project/load.js";
import type { GenerateOptions } from "../../project/options.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import { replaceFile } from "../../support/node/replace-file.js";
import { didYouMean } from "../../support/suggest.js";
import { ParseCache } from "../../tablegen/index.js";
import { type GenerateResult, regenerate } from "../generate/index.js";

export interface AddHookStubsOptions extends Omit<GenerateOptions, "check" | "typecheck" | "reportOn"> {
  /** The dialects to add stubs for. Defaults to your own, or to those in `upstream` if you have none. */
  readonly dialects?: readonly string[];
}

export interface AddHookStubsResult {
  /** For each dialect, its hooks file and the paths of the stubs that it got. */
  readonly files: readonly { readonly file: string; readonly added: readonly string[] }[];
  /** About hooks that no definition needs, and stubs that could not be inserted. */
  readonly warnings: readonly Diagnostic[];
  readonly bindings: GenerateResult;
}

/** Regenerates the bindings, and adds a stub for each missing hook to the user's files. Removes nothing from them. */
export function addHookStubs(given: AddHookStubsOptions): AddHookStubsResult {
  const options = { ...given, target: given.target ?? readManifest(given.out)?.target };
  const cache = new ParseCache();
  const definitions = loadDefinitions(options, cache);
  const dialects = selectDialects(definitions, options);
  for (const dialect of dialects) createNamedFile(dialect, options);
  const draft = draftBindings(definitions, options);
  const project = openProject(draft, options.out);
  // Generate first: that creates the hooks files in the output folder, which are edited below.
  let bindings = regenerate(options, cache);

  const warnings: Diagnostic[] = [];
  const edits = [...draft.hooks]
    .filter(([dialect]) => dialects.includes(dialect))
    .map(([dialect, { file }]) => {
      const inserter = new StubInserter(new EditableFile(file));
      const types = new HookTypes(project, path.join(options.out, dialect.name));
      const gaps = draft.gaps.filter((gap) => gap.dialect === dialect.name);
      warnings.push(...unneededHooks(dialect, inserter, types));
      return { file, inserter, added: insertStubs(gaps, inserter, types, warnings) };
    });
  for (const { inserter } of edits) inserter.save();
  // Some hooks files are copied into the output, so editing them makes the output stale.
  if (
    edits.some(({ added }) => added.length > 0) &&
    [...draft.hooks.values()].some(({ originals }) => originals.size > 0)
  )
    bindings = regenerate(options, cache);
  return { files: edits.map(({ file, added }) => ({ file, added })), warnings, bindings };
}

function createNamedFile(dialect: Dialect, { hooks = {}, out }: AddHookStubsOptions): void {
  const file = Object.hasOwn(hooks, dialect.name) ? hooks[dialect.name] : "";
  if (!/\.m?[jt]s$/.test(file) || existsSync(file)) return;
  const types = specifierOf(path.join(out, dialect.name, "hook-types.ts"), path.dirname(file));
  const text = emitHooksStub(dialect, file.endsWith("ts") ? "ts" : "js");
  replaceFile(
    file,
    text.replace('"./hook-types.js"', () => JSON.stringify(types)),
  );
}

function insertStubs(gaps: readonly Gap[], inserter: StubInserter, types: HookTypes, warnings: Diagnostic[]): string[] {
  const present = new Set(inserter.named().map(({ group, name }) => `${group}.${name}`));
  const groups = new Map<string, Gap[]>();
  for (const gap of gaps.filter(({ hook }) => !present.has(hook))) {
    const [group] = gap.hook.split(".");
    groups.set(group, [...(groups.get(group) ?? []), gap]);
  }
  return [...groups].flatMap(([group, missing]) => {
    const lines = missing.flatMap(({ hook, reason }) => {
      const name = hook.slice(group.length + 1);
      const { lines, signatures } = types.stub(group, name);
      const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
      const comments = [`Needed because ${reason}.`, ...signatures].map(
        (text) => `// ${text.replace(/[^ -~]+/g, " ")}`,
      );
      return [...comments, ...`${key}: ${inserter.todo}(${lines.join("\n")}),`.split("\n")];
    });
    const paths = missing.map(({ hook }) => hook);
    const location = inserter.add(group, lines);
    if (!location) return paths;
    const message = `cannot add stubs to what is not a plain object in 'hooks': write ${paths.join(", ")} here by hand`;
    warnings.push({ severity: "warning", message, location });
    return [];
  });
}

/** Warns of hooks that no definition needs. Standard hooks such as `verify` always run, so they never count. */
function unneededHooks(dialect: Dialect, inserter: StubInserter, types: HookTypes): Diagnostic[] {
  const traits = [...dialect.ops, ...dialect.attributes, ...dialect.types].flatMap((each) => each.traits);
  const requested = new Set(dialect.hooks.map(({ group, name }) => `${group}.${name}`));
  const groups = types.names();
  return inserter.named().flatMap(({ group, name, location }): Diagnostic[] => {
    const names = group === "traits" ? traits : types.names(group);
    if (names.includes(name) || requested.has(`${group}.${name}`) || (name === "*" && groups.includes(group)))
      return [];
    const notes = groups.includes(group) ? didYouMean(name, names) : didYouMean(group, groups);
    const subject = name === "*" ? `the hooks of '${group}'` : `the hook '${group}.${name}'`;
    return [{ severity: "warning", message: `${UNNEEDED} ${subject}`, location, notes }];
  });
}
