import type { Settings } from "../../project/config/index.js";
import { ensureModuleHooks } from "../opt/module-hooks.js";
import { selftest } from "./index.js";
import { report } from "./report.js";

export interface SelftestFlags {
  readonly seed: number;
  readonly count: number;
  readonly only?: string[];
  readonly reference?: string;
}

export async function runSelftest(settings: Settings, { seed, count, only, reference }: SelftestFlags): Promise<void> {
  ensureModuleHooks();
  const options = { ...settings, seed, count, only, reference };
  const outcomes = await selftest(options);
  console.log(report(outcomes, options));
  if (outcomes.some(({ failure }) => failure && !failure.isShared)) process.exitCode = 1;
}
