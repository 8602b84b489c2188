import { IMPACTS } from "../breaking/comparison.js";
import { compareDefinitions } from "../breaking/index.js";
import { loadOld } from "../breaking/old-definitions.js";
import { isBreak, report } from "../breaking/report.js";
import { requireDialects } from "../draft.js";
import { loadDefinitions } from "../load.js";
import { ensureModuleHooks } from "../opt/module-hooks.js";
import type { BreakingFlags } from "./check-flags.js";
import type { Settings } from "./settings.js";

export async function runBreaking(settings: Settings, { against, only = IMPACTS }: BreakingFlags): Promise<void> {
  ensureModuleHooks();
  const after = loadDefinitions(settings);
  requireDialects(after.dialects, settings.files);
  const { definitions: before, relabel } = loadOld(against, settings);
  if (before.dialects.length === 0) console.error(`warning: '${against}' defines no dialect, so all of them are new`);
  const findings = await compareDefinitions({ before, after });
  console.log(relabel(report(findings, only)));
  if (findings.some((finding) => isBreak(finding, only))) process.exitCode = 1;
}
