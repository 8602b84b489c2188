// Loads generated bindings of either target, a dialect at a time, so that a run pays only for those that it uses.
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

/** A dialect as one folder has it. */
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
      // Node knows a module by its real path.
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
   * The dialects whose names the input holds, as text or as bytecode. It may hold a name for another reason. With them
   * come all copies of those that they depend on, since the copy beside a dialect may be only a part.
   */
  async mentionedIn(input: Uint8Array): Promise<Dialect[]> {
    const names = new Set(namesIn(input, [...this.copies.keys()]));
    const dialects: Dialect[] = [];
    // The loop also visits what it adds.
    for (const name of names) {
      const copies = await this.load(name);
      dialects.push(...copies);
      for (const dependency of copies.flatMap((each) => each.dependencies())) names.add(dependency.name);
    }
    return dialects;
  }

  /** Those of every dialect, since a pattern may bring in ops that the input does not name. */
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
          // Bindings of an earlier release do not call this themselves.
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

/** Whether Node can import a folder with no help, and gives it the runtime that is running. */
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
    // The package is not installed there, which the module loader makes up for.
    return undefined;
  }
}

function isModuleFolder(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"));
  return path.dirname(folder) !== folder && isModuleFolder(path.dirname(folder));
}
