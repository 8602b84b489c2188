import type { BuildTool } from "../../output/depfile.js";
import { writeDepfile } from "../../output/depfile.js";
import type { OutSettings } from "../../project/config/index.js";
import { DefinitionError, formatDiagnostic } from "../../support/diagnostics.js";
import { describeLocation } from "../../support/source.js";
import { Progress, withProgress } from "../progress.js";
import { tuneEngine } from "../v8-flags.js";
import { type GenerateResult, generate } from "./index.js";
import { count, summarize, summarizeGaps } from "./summary.js";

export interface GenerateFlags {
  readonly check?: boolean;
  readonly report?: boolean;
  readonly typecheck?: boolean;
  readonly watch?: boolean;
  readonly depfile?: string;
  readonly depfileFor?: BuildTool;
  readonly dialect?: string[];
}

export function runGenerate(settings: OutSettings, flags: GenerateFlags): void {
  const { check, typecheck, dialect: reportOn } = flags;
  // Runs that load the TypeScript compiler are long enough to gain from V8's default inlining.
  if (settings.target !== "js" && !typecheck) tuneEngine("generating");
  const result = withProgress((onProgress) => generate({ ...settings, check, typecheck, reportOn, onProgress }));
  announce(result, settings, flags);
}

export async function runWatch(readSettings: () => OutSettings, flags: GenerateFlags): Promise<void> {
  const { watch } = await import("./watch.js");
  const progress = new Progress();
  let settings: OutSettings;
  let started = 0;
  const options = () => {
    started = performance.now();
    settings = readSettings();
    return { ...settings, typecheck: flags.typecheck, reportOn: flags.dialect, onProgress: progress.show };
  };
  watch(options, (outcome) => {
    progress.clear();
    try {
      if (outcome instanceof DefinitionError) throw outcome;
      announce(outcome, settings, flags);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      console.error(error.message);
    }
    const ending =
      outcome instanceof DefinitionError
        ? "the output is as it was"
        : `done in ${Math.round(performance.now() - started)} ms`;
    console.error(`${ending}; watching for changes`);
  });
}

function announce(result: GenerateResult, { out, configFile }: OutSettings, flags: GenerateFlags): void {
  for (const warning of result.warnings) console.error(formatDiagnostic(warning));
  if (flags.report) console.log(report(result));
  if (flags.check) {
    reportStale(result.changed);
    return;
  }
  const inputs = configFile ? [configFile, ...result.inputs] : result.inputs;
  for (const warning of flags.depfile ? writeDepfile(flags.depfile, out, inputs, flags.depfileFor) : [])
    console.error(formatDiagnostic(warning));
  console.error(summarize(result, out));
  if (result.gaps.length > 0) console.error(summarizeGaps(result) + (flags.report ? "" : "; --report lists each"));
}

export function reportStale(files: readonly string[]): void {
  if (files.length === 0) return;
  for (const file of files) console.error(`${file}: error: this file is stale`);
  console.error("note: run the same command without --check");
  process.exitCode = 1;
}

function report({ gaps, omissions, predicates: { total, translated } }: GenerateResult): string {
  const lines = gaps.map(
    ({ dialect, hook, kind, reason, location }) =>
      `${describeLocation(location)}: ${dialect}: missing ${kind} hook '${hook}': ${reason}`,
  );
  for (const { dialect, name, reason, location } of omissions)
    lines.push(`${describeLocation(location)}: ${dialect}: left out '${name}': ${reason}`);
  const share = total === 0 ? "" : ` (${((100 * translated) / total).toFixed(1)}%)`;
  return [...lines, `${translated} of ${count(total, "distinct predicate")} translated${share}`].join("\n");
}
