import { ensureModuleHooks } from "../opt/module-hooks.js";
import { selftest } from "../selftest/index.js";
import { report } from "../selftest/report.js";
import type { SelftestFlags } from "./check-flags.js";
import type { Settings } from "./settings.js";

export async function runSelftest(settings: Settings, { seed, count, only, reference }: SelftestFlags): Promise<void> {
  ensureModuleHooks();
  const options = { ...settings, seed, count, only, reference };
  const outcomes = await selftest(options);
  console.log(report(outcomes, options));
  if (outcomes.some(({ failure }) => failure && !failure.isShared)) process.exitCode = 1;
}
