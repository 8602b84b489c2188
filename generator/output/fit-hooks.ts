// Our hooks are written for one MLIR release. With another release's headers, only those that type-check are kept.
import path from "node:path";
import { COPY_BANNER } from "../emit/banners.js";
import { HookReader } from "../hooks/read.js";
import type { UpstreamDialect } from "../project/upstream.js";
import type { Diagnostic } from "../support/diagnostics.js";
import { digest } from "../support/node/digest.js";
import { bundled } from "../support/node/package-files.js";
import { readCache, writeCache } from "../support/node/user-cache.js";
import { prune } from "./prune-hooks.js";
import { openProject } from "./typecheck/project.js";

type Sources = ReadonlyMap<string, string>;

export interface FittedHooks {
  /** The files that take the place of those in `sources`. */
  readonly files: Readonly<Record<string, string>>;
  /** For each dialect that was checked, the paths of the hooks that it keeps, and the groups and hooks that it loses. */
  readonly dialects: Readonly<Record<string, { readonly kept: string[]; readonly lost: string[] } | undefined>>;
}

/** `dialects` are those whose `provided` folder in `sources` is a copy of our hooks. */
export function fitHooks(
  dialects: readonly UpstreamDialect[],
  sources: Sources,
  onProgress?: (step: string) => void,
): FittedHooks {
  const isInDoubt = ({ isOfAnotherRelease, hookDependencies }: UpstreamDialect): boolean =>
    isOfAnotherRelease || hookDependencies.some((name) => !sources.has(`${name}/index.ts`));
  const doubtful = new Set(dialects.filter(isInDoubt).map(({ name }) => name));
  if (doubtful.size === 0) return { files: {}, dialects: {} };
  for (const name of doubtful)
    for (const other of dialects) if (other.hookDependencies.includes(name)) doubtful.add(other.name);
  onProgress?.("checking which hooks fit these headers");
  const key = ["fitted hooks", ...doubtful, ...Array.from(sources, (entry) => digest(...entry))];
  return JSON.parse(readCache(key) ?? writeCache(key, JSON.stringify(check([...doubtful], sources))));
}

export function warnOfLostHooks({ dialects }: FittedHooks): Diagnostic[] {
  const notes = Object.entries(dialects).flatMap(([name, hooks]) =>
    hooks?.lost.length ? [{ message: `${name}: ${hooks.lost.join(", ")}` }] : [],
  );
  const message = "left out those of odsgen's hooks that do not fit these headers";
  return notes.length === 0 ? [] : [{ severity: "warning", message, notes }];
}

function check(dialects: readonly string[], sources: Sources): FittedHooks {
  // Nothing is written to this path. It is chosen so that no file of the user's can shadow a generated one.
  const out = path.join(bundled.root, "dist", "fitted");
  const place = (name: string): string => path.join(out, name).replaceAll(path.sep, "/");
  const copiesOf = (dialect: string): string[] =>
    [...sources.keys()].filter((name) => name.startsWith(`${dialect}/provided/`));
  const copies = dialects.flatMap(copiesOf);
  const project = openProject({ sources: new Map(sources), stubs: new Map(), hooks: new Map() }, out);
  prune(project, copies.map(place));
  const pruned = new Map(copies.map((name) => [name, project.getSourceFileOrThrow(place(name)).getFullText()]));

  const compare = (dialect: string): { kept: string[]; lost: string[] } => {
    const [before, kept] = [sources, pruned].map((texts) => hookPathsIn(dialect, copiesOf(dialect), texts));
    const groupOf = (hook: string): string => hook.split(".")[0];
    const groups = new Set(kept.map(groupOf));
    const lost = before
      .filter((hook) => !kept.includes(hook))
      .map((hook) => (groups.has(groupOf(hook)) ? hook : groupOf(hook)));
    return { kept, lost: [...new Set(lost)] };
  };
  return {
    files: Object.fromEntries([...pruned].map(([name, text]) => [name, text + standIns(name, text, sources)])),
    dialects: Object.fromEntries(dialects.map((dialect) => [dialect, compare(dialect)])),
  };
}

function hookPathsIn(dialect: string, copies: readonly string[], texts: Sources): string[] {
  const reader = new HookReader();
  const original = (copy: string): string => path.join(bundled.upstream, copy.replace("/provided/", "/"));
  for (const copy of copies) reader.open(original(copy), texts.get(copy));
  const root = reader.find(reader.open(original(`${dialect}/provided/hooks.ts`)), "hooks");
  return (root ? reader.entries(root) : []).flatMap(([group, hooks]) =>
    reader.entries(hooks).map(([name]) => `${group}.${name}`),
  );
}

/** Stand-ins for pruned exports that generated code imports: `hooks`, and `TSImport` names. Such a function throws. */
function standIns(copy: string, text: string, sources: Sources): string {
  const [dialect, , file] = copy.split("/");
  const importing = new RegExp(`^import (type )?\\{([^}]*)\\} from "\\./provided/${path.parse(file).name}\\.js"`, "gm");
  const added = new Set<string>();
  for (const [name, source] of sources) {
    if (path.posix.dirname(name) !== dialect) continue;
    for (const [, onlyTypes, list] of source.matchAll(importing)) {
      for (const [, isType = onlyTypes, member] of list.matchAll(/(type )?(\w+)(?: as \w+)?/g)) {
        if (new RegExp(`^export \\w+ ${member}\\b`, "m").test(text)) continue;
        const refusal = `throw new Error("'${member}' of the '${dialect}' dialect does not fit this release of MLIR");`;
        if (member === "hooks") added.add("export const hooks = {};\n");
        else if (isType) added.add(`export type ${member} = unknown;\n`);
        else added.add(`export function ${member}(..._: unknown[]): never {\n  ${refusal}\n}\n`);
      }
    }
  }
  return added.size > 0 ? `\n${[...added].join("")}` : text.trim() === COPY_BANNER.trim() ? "export {};\n" : "";
}
