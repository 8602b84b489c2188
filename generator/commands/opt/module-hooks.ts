// Installs module-loader.ts in the way that the running Node offers.
import { spawnSync } from "node:child_process";
import module from "node:module";
import { constants } from "node:os";
import type { LoaderData } from "./module-loader.js";

const LOADER = new URL("module-loader.js", import.meta.url).href;
const LOADER_FLAG = `--experimental-loader=${LOADER}`;

/** `registerHooks` exists from Node 22.15. Node 26 warns about the older `register`. */
const registerHooks: ((hooks: object) => void) | undefined = Reflect.get(module, "registerHooks");
let isInstalled = process.execArgv.includes(LOADER_FLAG);

/**
 * Before Node 20.6, only a command-line flag can install module hooks. On those versions this reruns the whole command
 * with the flag and never returns, so call it before reading standard input or printing.
 */
export function ensureModuleHooks(): void {
  if (isInstalled || registerHooks || typeof module.register === "function") return;
  const args = [...process.execArgv, "--no-warnings", LOADER_FLAG, ...process.argv.slice(1)];
  const { status, signal, error } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (error) throw error;
  process.exit(signal ? 128 + constants.signals[signal] : (status ?? 1));
}

/** Lets `import` load these modules, with `odsgen` in them resolving to the running package. */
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
  // The hooks run in another thread. Importing a specifier is the only way to send them data in every Node version.
  await import(`odsgen-modules:${JSON.stringify(data)}`);
}
