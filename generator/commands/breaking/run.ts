import { loadDefinitions } from "../../hooks/load.js";
import { requireDialects } from "../../output/draft.js";
import type { Settings } from "../../project/config/index.js";
import { ensureModuleHooks } from "../opt/module-hooks.js";
import type { Impact } from "./comparison.js";
import { IMPACTS } from "./comparison.js";
import { compareDefinitions } from "./index.js";
import { loadOld } from "./old-definitions.js";
import { isBreak, report } from "./report.js";

export interface BreakingFlags {
  readonly against: string;
  readonly only?: readonly Impact[];
}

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
