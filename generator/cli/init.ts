import { createRequire } from "node:module";
import path from "node:path";
import { initProject } from "../init/index.js";
import { bundled } from "../locations.js";

const forShell = (word: string): string => (/^[\w./:@-]+$/.test(word) ? word : `"${word}"`);

export function runInit(name: string, folder: string): void {
  for (const file of initProject(name, folder)) console.error(`wrote ${file}`);
  const isInstalled = (dependency: string): boolean => {
    try {
      return Boolean(createRequire(path.resolve(folder, "index.js")).resolve(`${dependency}/package.json`));
    } catch {
      return false;
    }
  };
  const steps = [
    path.relative(".", folder) !== "" && `cd ${forShell(folder)}`,
    !isInstalled("odsgen") && `npm install ${forShell(path.resolve(bundled.root))}`,
    !isInstalled("vitest") && "npm install --save-dev vitest@4",
    "npx odsgen generate",
    `npx odsgen opt --bindings generated ${name}/example.mlir`,
    "npx vitest run",
  ];
  console.error(["next:", ...steps.filter(Boolean)].join("\n  "));
}
