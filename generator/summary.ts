import type { GenerateResult } from "./generate.js";

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** One line on what a run made. */
export function summarize({ dialects, changed }: GenerateResult, out: string): string {
  const total = (key: "ops" | "attributes" | "types"): string =>
    count(
      dialects.reduce((sum, dialect) => sum + dialect[key], 0),
      key.slice(0, -1),
    );
  const subject = dialects.length > 4 ? count(dialects.length, "dialect") : dialects.map(({ name }) => name).join(", ");
  return `${subject}: ${total("ops")}, ${total("attributes")}, ${total("types")} in ${out} (${count(changed.length, "file")} changed)`;
}

export function summarizeGaps({ gaps }: GenerateResult): string {
  const kinds = [...new Set(gaps.map(({ kind }) => kind))]
    .sort()
    .map((kind) => `${gaps.filter((gap) => gap.kind === kind).length} ${kind}`);
  return `${count(gaps.length, "hook")} missing (${kinds.join(", ")})`;
}
