import { UNNEEDED } from "../../hooks/misspelt.js";
import { formatDiagnostic } from "../../support/diagnostics.js";
import { count, summarizeGaps } from "../generate/summary.js";
import { withProgress } from "../progress.js";
import { type AddHookStubsOptions, addHookStubs } from "./index.js";

export function runHooks(options: AddHookStubsOptions): void {
  const { files, warnings, bindings } = withProgress((onProgress) => addHookStubs({ ...options, onProgress }));
  // Drops the warnings of `generate` about unneeded hooks, because this command has its own, complete list.
  const general = bindings.warnings.filter(({ message }) => !message.startsWith(UNNEEDED));
  for (const warning of [...general, ...warnings]) console.error(formatDiagnostic(warning));
  for (const { file, added } of files) {
    const list = added.length > 0 && added.length <= 8 ? `: ${added.join(", ")}` : "";
    console.error(`${file}: added ${count(added.length, "stub")}${list}`);
  }
  if (bindings.gaps.length > 0) console.error(`${summarizeGaps(bindings)}; a stub counts until its todo(...) is gone`);
}
