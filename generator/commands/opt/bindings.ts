// Loads generated bindings of either target, one dialect at a time, so that a run loads only those that it uses.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { defineDialect } from "odsgen/codegen";
import type { Pattern } from "odsgen/rewrite";
import type { Dialect } from "odsgen/runtime";
import { findClash } from "../../../runtime/core/dialects/twins.js";
import { type Manifest, readManifest } from "../../output/manifest.js";
import { fail } from "../../support/diagnostics.js";
import { namesIn } from "./mentions.js";
import { addModules } from "./module-hooks.js";

/** One folder's bindings for a dialect. Several folders may have the same dialect. */
interface Copy {
  load(): Promise<Dialect>;
  readonly patternsFile?: string;
}

export class Bindings {
  private readonly copies = new Map<string, Copy[]>();

  private constructor() {}

  /** A context gets the copies of a dialect in the order of the folders. Any of them replaces a bundled dialect. */
  static async open(folders: readonly string[]): Promise<Bindings> {
    const bindings = new Bindings();
    const manifests = new Map<string, Manifest>();
    for (const folder of folders) {
      const manifest =
        readManifest(folder) ??
        fail(`'${folder}' holds no bindings`, undefined, [
          { message: "give the folder that was the --out of 'odsgen generate'" },
        ]);
      // Node identifies a module by its real path.
      const real = realpathSync(folder);
      if (!manifests.has(real)) bindings.addFolder(folder, real, manifest);
      manifests.set(real, manifest);
    }
    if (!bindings.copies.has("func"))
      bindings.copies.set("func", [{ load: async () => (await import("odsgen/func")).func }]);
    if ([...manifests].some(([folder, manifest]) => !loadsAsItIs(folder, manifest)))
      await addModules({ folders: [...manifests.keys()].map((folder) => `${pathToFileURL(folder)}/`) });
    return bindings;
  }

  /**
   * Loads the dialects whose names occur in the input, even by chance. It also loads every copy of their dependencies,
   * since the copy in a dialect's own folder may be partial.
   */
  async mentionedIn(input: Uint8Array): Promise<Dialect[]> {
    const names = new Set(namesIn(input, [...this.copies.keys()]));
    const dialects: Dialect[] = [];
    // The loop also visits the names that it adds.
    for (const name of names) {
      const copies = await this.load(name);
      dialects.push(...copies);
      for (const dependency of copies.flatMap((each) => each.dependencies())) names.add(dependency.name);
    }
    return dialects;
  }

  /** The patterns of every dialect, since a pattern may create ops that the input does not name. */
  async patterns(): Promise<Pattern[]> {
    const patterns: Pattern[] = [];
    for (const copies of this.copies.values()) {
      for (const { patternsFile: file, load } of copies) {
        if (!file || (load !== copies[0].load && findClash(await copies[0].load(), await load()))) continue;
        const exports = await import(pathToFileURL(file).href).catch((error) =>
          fail(`cannot load the patterns in '${file}': ${messageOf(error)}`),
        );
        patterns.push(...exports.patterns);
      }
    }
    return patterns;
  }

  private load(name: string): Promise<Dialect[]> {
    return Promise.all((this.copies.get(name) ?? []).map((copy) => copy.load()));
  }

  private addFolder(folder: string, real: string, { dialects, files, target }: Manifest): void {
    for (const [name, identifier] of Object.entries(dialects)) {
      if (name === "builtin") continue;
      const refuse = (cause: string): never => fail(`cannot load the '${name}' dialect from '${folder}': ${cause}`);
      let loading: Promise<Dialect> | undefined;
      const load = (): Promise<Dialect> => {
        loading ??= import(pathToFileURL(path.join(real, name, `index.${target}`)).href).then(
          // Bindings from an earlier release do not call `defineDialect` themselves.
          (exports) => defineDialect(exports[identifier] ?? refuse("its files are damaged; generate them again")),
          (error) => refuse(messageOf(error)),
        );
        return loading;
      };
      const patterns = `${name}/patterns.${target}`;
      const patternsFile = files.includes(patterns) ? path.join(real, patterns) : undefined;
      this.copies.set(name, [...(this.copies.get(name) ?? []), { load, patternsFile }]);
    }
  }
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Whether Node can import the folder without our loader, and resolves `odsgen` there to the running package. */
function loadsAsItIs(folder: string, { target }: Manifest): boolean {
  return (
    target === "js" &&
    isModuleFolder(folder) &&
    runtimeFrom(path.join(folder, "index.js")) === runtimeFrom(import.meta.url)
  );
}

function runtimeFrom(importer: string): string | undefined {
  try {
    return createRequire(importer).resolve("odsgen/runtime");
  } catch {
    // odsgen is not installed there, so the module loader will supply it.
    return undefined;
  }
}

function isModuleFolder(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"));
  return path.dirname(folder) !== folder && isModuleFolder(path.dirname(folder));
}
