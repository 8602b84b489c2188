// Installs module-loader.ts in the way that the running Node offers.
import { spawnSync } from "node:child_process";
import module from "node:module";
import { constants } from "node:os";
import type { LoaderData } from "./module-loader.js";

const LOADER = new URL("module-loader.js", import.meta.url).href;
const LOADER_FLAG = `--experimental-loader=${LOADER}`;

/** From Node 22.15. Node 26 warns of the older `register`. */
const registerHooks: ((hooks: object) => void) | undefined = Reflect.get(module, "registerHooks");
let isInstalled = process.execArgv.includes(LOADER_FLAG);

/**
 * Before Node 20.6, only a flag installs hooks. There this runs the whole command again with it, and does not return.
 * So call it before reading standard input or printing.
 */
export function ensureModuleHooks(): void {
  if (isInstalled || registerHooks || typeof module.register === "function") return;
  const args = [...process.execArgv, "--no-warnings", LOADER_FLAG, ...process.argv.slice(1)];
  const { status, signal, error } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (error) throw error;
  process.exit(signal ? 128 + constants.signals[signal] : (status ?? 1));
}

/** From now on, `import` loads these modules, and gives them this very package as `odsgen`. */
export async function addModules(data: LoaderData): Promise<void> {
  ensureModuleHooks();
  const wasInstalled = isInstalled;
  isInstalled = true;
  if (registerHooks) {
    const { resolve, load, receive }: typeof import("./module-loader.js") = await import(LOADER);
    if (!wasInstalled) registerHooks({ resolve, load });
    return receive(data);
  }
  if (!wasInstalled) module.register(LOADER);
  // The hooks are in another thread, and a specifier is the one way to reach it in every version.
  await import(`odsgen-modules:${JSON.stringify(data)}`);
}
