import { createRequire } from "node:module";
import path from "node:path";
import { bundled } from "../../support/node/package-files.js";
import { readText } from "../../support/node/read-text.js";
import { initProject } from "./index.js";

const forShell = (word: string): string => (/^[\w./:@-]+$/.test(word) ? word : `"${word}"`);

function declaresModules(manifest: string): boolean {
  try {
    return JSON.parse(readText(manifest)).type === "module";
  } catch {
    return false;
  }
}

export function runInit(name: string, folder: string): void {
  for (const file of initProject(name, folder)) console.error(`wrote ${file}`);
  const manifest = path.join(folder, "package.json");
  const needsType = !declaresModules(manifest);
  if (needsType) {
    console.error(`warning: '${manifest}' does not have "type": "module", and the bindings and odsgen are ES modules`);
    console.error("note: if the project must stay CommonJS, start in a folder of its own with --dir");
  }
  const isInstalled = (dependency: string): boolean => {
    try {
      return Boolean(createRequire(path.resolve(folder, "index.js")).resolve(`${dependency}/package.json`));
    } catch {
      return false;
    }
  };
  const steps = [
    path.relative(".", folder) !== "" && `cd ${forShell(folder)}`,
    needsType && "npm pkg set type=module",
    !isInstalled("odsgen") && `npm install ${forShell(path.resolve(bundled.root))}`,
    !isInstalled("vitest") && "npm install --save-dev vitest@4",
    "npx odsgen generate",
    `npx odsgen opt --bindings generated ${name}/example.mlir`,
    "npx vitest run",
  ];
  console.error(["next:", ...steps.filter(Boolean)].join("\n  "));
}
