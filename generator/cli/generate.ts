import { formatDiagnostic } from "../diagnostics.js";
import { type GenerateOptions, type GenerateResult, generate } from "../generate.js";
import { describeLocation } from "../source.js";
import type { GenerateFlags } from "./generate-flags.js";

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

export function runGenerate(options: GenerateOptions, flags: GenerateFlags): void {
  const result = generate({ ...options, check: flags.check });
  for (const warning of result.warnings) console.error(formatDiagnostic(warning));
  if (flags.report) console.log(report(result));
  if (!flags.check) console.error(summary(result, options.out, flags));
  else if (result.changed.length > 0) {
    for (const file of result.changed) console.error(`${file}: error: this file is stale`);
    console.error("note: run the same command without --check");
    process.exitCode = 1;
  }
}

function summary({ dialects, changed, gaps }: GenerateResult, out: string, { report }: GenerateFlags): string {
  const total = (key: "ops" | "attributes" | "types"): string =>
    count(
      dialects.reduce((sum, dialect) => sum + dialect[key], 0),
      key.slice(0, -1),
    );
  const subject = dialects.length > 4 ? count(dialects.length, "dialect") : dialects.map(({ name }) => name).join(", ");
  const made = `${subject}: ${total("ops")}, ${total("attributes")}, ${total("types")} in ${out} (${count(changed.length, "file")} changed)`;
  if (gaps.length === 0) return made;
  const kinds = [...new Set(gaps.map(({ kind }) => kind))]
    .sort()
    .map((kind) => `${gaps.filter((gap) => gap.kind === kind).length} ${kind}`);
  return `${made}\n${count(gaps.length, "hook")} missing (${kinds.join(", ")})${report ? "" : "; --report lists each"}`;
}

function report({ gaps, predicates: { total, translated } }: GenerateResult): string {
  const lines = gaps.map(
    ({ dialect, hook, kind, reason, location }) =>
      `${describeLocation(location)}: ${dialect}: missing ${kind} hook '${hook}': ${reason}`,
  );
  const share = total === 0 ? "" : ` (${((100 * translated) / total).toFixed(1)}%)`;
  return [...lines, `${translated} of ${count(total, "distinct predicate")} translated${share}`].join("\n");
}
