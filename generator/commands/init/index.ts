import { lstatSync } from "node:fs";
import path from "node:path";
import { load } from "../../emit/templates.js";
import { applyChanges } from "../../output/write.js";
import { CONFIG_FILE } from "../../project/config/index.js";
import { fail } from "../../support/diagnostics.js";
import { nameFromWords } from "../../support/names.js";
import { attempt } from "../../support/node/replace-file.js";
import config from "./templates/config.hbs";
import definitions from "./templates/definitions.hbs";
import example from "./templates/example.hbs";
import hooks from "./templates/hooks.hbs";
import packageFile from "./templates/package.hbs";
import test from "./templates/test.hbs";
import tsconfig from "./templates/tsconfig.hbs";

/** Starts a dialect in a project's folder, and returns the files that it wrote. Writes nothing if a name is taken. */
export function initProject(name: string, folder: string): string[] {
  const prefix = nameFromWords(name);
  const exists = (file: string): boolean =>
    attempt("write", folder, () => lstatSync(path.join(folder, file), { throwIfNoEntry: false })) !== undefined;
  const own = Object.entries({
    [CONFIG_FILE]: config,
    [`${name}/${prefix}.td`]: definitions,
    [`${name}/hooks.ts`]: hooks,
    [`${name}/example.mlir`]: example,
    [`${name}/${name}.test.ts`]: test,
  });
  // Generating into a folder that has other bindings would remove those.
  const taken = [...own.map(([file]) => file), "generated"].filter(exists);
  if (taken.length > 0)
    fail(`will not overwrite ${taken.map((file) => `'${path.join(folder, file)}'`).join(", ")}`, undefined, [
      { message: "nothing was written; start in another folder with --dir" },
    ]);
  const shared = Object.entries({ "package.json": packageFile, "tsconfig.json": tsconfig });
  const files = [...own, ...shared.filter(([file]) => !exists(file))];
  const writes = new Map(files.map(([file, template]) => [file, load(template)({ name, prefix })]));
  applyChanges(folder, { writes, removals: [] });
  return [...writes.keys()].map((file) => path.join(folder, file));
}
