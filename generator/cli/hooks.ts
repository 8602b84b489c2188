import { formatDiagnostic } from "../diagnostics.js";
import { type AddHookStubsOptions, addHookStubs } from "../hooks/index.js";
import { count, summarizeGaps } from "../summary.js";
import { withProgress } from "./progress.js";

export function runHooks(options: AddHookStubsOptions): void {
  const { files, warnings, bindings } = withProgress((onProgress) => addHookStubs({ ...options, onProgress }));
  for (const warning of [...bindings.warnings, ...warnings]) console.error(formatDiagnostic(warning));
  for (const { file, added } of files) {
    const list = added.length > 0 && added.length <= 8 ? `: ${added.join(", ")}` : "";
    console.error(`${file}: added ${count(added.length, "stub")}${list}`);
  }
  if (bindings.gaps.length > 0) console.error(`${summarizeGaps(bindings)}; a stub counts until its todo(...) is gone`);
}
