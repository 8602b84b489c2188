import type { Gap } from "../../output/gaps.js";
import type { GenerateResult } from "./index.js";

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

/** Counts the missing hooks. The user's own dialects come first, since users are expected to write those hooks. */
export function summarizeGaps({ gaps }: GenerateResult): string {
  const [own, upstream] = [false, true].map((wanted) => gaps.filter(({ isUpstream = false }) => isUpstream === wanted));
  const parts = [
    own.length > 0 && `${count(own.length, "hook")} missing (${byKind(own)})`,
    upstream.length > 0 && `MLIR's own dialects lack ${count(upstream.length, "hook")} (${byKind(upstream)})`,
  ];
  return parts.filter(Boolean).join("; ");
}

function byKind(gaps: readonly Gap[]): string {
  const kinds = [...new Set(gaps.map(({ kind }) => kind))].sort();
  return kinds.map((kind) => `${gaps.filter((gap) => gap.kind === kind).length} ${kind}`).join(", ");
}
