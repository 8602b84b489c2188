// Loads generated bindings of either target, a dialect at a time, so that a run pays only for those that it uses.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import module from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Pattern } from "odsgen/rewrite";
import type { Dialect } from "odsgen/runtime";
import { fail } from "../diagnostics.js";
import { readManifest } from "../output/manifest.js";
import { namesIn } from "./mentions.js";
import type { LoaderData } from "./module-loader.js";

type Load = () => Promise<Dialect>;

export class Bindings {
  private readonly loaders = new Map<string, Load>();
  private readonly patternFiles: string[] = [];

  /** Of two folders that have one dialect, the first wins. Both win over the bundled dialects. */
  constructor(folders: readonly string[]) {
    const foreign = folders.filter((folder) => !this.addFolder(folder));
    if (!this.loaders.has("func")) this.loaders.set("func", async () => (await import("odsgen/func")).func);
    if (foreign.length === 0) return;
    const data: LoaderData = {
      folders: foreign.map((folder) => `${pathToFileURL(realpathSync(folder))}/`),
      ownUrl: import.meta.url,
    };
    module.register(new URL("module-loader.js", import.meta.url), { data });
  }

  /** The dialects whose names the input holds, as text or as bytecode. It may hold a name for another reason. */
  async mentionedIn(input: Uint8Array): Promise<Dialect[]> {
    const found = namesIn(input, [...this.loaders.keys()]);
    return Promise.all(found.flatMap((name) => this.loaders.get(name)?.() ?? []));
  }

  /** Those of every dialect, since a pattern may bring in ops that the input does not name. */
  async patterns(): Promise<Pattern[]> {
    const load = (file: string): Promise<readonly Pattern[]> =>
      import(pathToFileURL(file).href).then(
        (exports) => exports.patterns,
        (error) => fail(`cannot load the patterns in '${file}': ${error instanceof Error ? error.message : error}`),
      );
    return (await Promise.all(this.patternFiles.map(load))).flat();
  }

  /** Returns whether Node can import the folder as it is. */
  private addFolder(folder: string): boolean {
    const manifest = readManifest(folder);
    if (!manifest)
      fail(`'${folder}' holds no bindings`, undefined, [
        { message: "give the folder that was the --out of 'odsgen generate'" },
      ]);
    for (const [name, identifier] of Object.entries(manifest.dialects)) {
      if (name === "builtin" || this.loaders.has(name)) continue;
      const file = path.resolve(folder, name, `index.${manifest.target}`);
      const patterns = `${name}/patterns.${manifest.target}`;
      if (manifest.files.includes(patterns)) this.patternFiles.push(path.resolve(folder, patterns));
      let loading: Promise<Dialect> | undefined;
      this.loaders.set(name, () => {
        loading ??= import(pathToFileURL(file).href).then(
          (exports) => exports[identifier],
          (error) =>
            fail(
              `cannot load the '${name}' dialect from '${folder}': ${error instanceof Error ? error.message : error}`,
            ),
        );
        return loading;
      });
    }
    return (
      manifest.target === "js" &&
      isModuleFolder(path.resolve(folder)) &&
      runtimeFrom(path.resolve(folder, "index.js")) === runtimeFrom(import.meta.url)
    );
  }
}

function runtimeFrom(importer: string): string | undefined {
  try {
    return module.createRequire(importer).resolve("odsgen/runtime");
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
