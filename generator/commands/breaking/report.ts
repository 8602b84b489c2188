import { formatDiagnostic } from "../../support/diagnostics.js";
import type { Finding, Impact } from "./comparison.js";

const NOUNS = { bytecode: "stored bytecode", text: "stored text", typescript: "TypeScript callers" };

export const isBreak = ({ breaks, isUncertain }: Finding, guarded: readonly Impact[]): boolean =>
  !isUncertain && breaks.some((each) => guarded.includes(each));

/** Formats the findings in source order, then the totals. Only a break of something in `guarded` is an error. */
export function report(findings: readonly Finding[], guarded: readonly Impact[]): string {
  const sorted = findings.toSorted(({ location: a }, { location: b }) =>
    a.file.path === b.file.path ? a.offset - b.offset : a.file.path < b.file.path ? -1 : 1,
  );
  const entries = sorted.map((finding) => {
    const { location, breaks, isUncertain, coveredBy, hint } = finding;
    const effect = `${isUncertain ? "may break" : "breaks"} ${breaks
      .map((each) => NOUNS[each])
      .join(", ")
      .replace(/, (?!.*,)/, " and ")}`;
    const cover = coveredBy && `bytecode is covered by the upgrade to ${coveredBy.since.join(".")}`;
    const verdict = [...(breaks.length > 0 ? [effect] : []), ...(cover ? [cover] : [])].join("; ");
    const severity = isBreak(finding, guarded) ? "error" : breaks.length > 0 ? "warning" : "note";
    // Drops the include chain, which would be repeated for each finding.
    const place = { ...location, file: { ...location.file, includedFrom: undefined } };
    return formatDiagnostic({
      severity,
      message: `${finding.message} [${verdict}]`,
      location: place,
      notes: hint ? [{ message: hint }] : [],
    });
  });
  const totals = guarded.map((impact) => {
    const count = findings.filter((finding) => isBreak(finding, [impact])).length;
    return `${NOUNS[impact]}: ${count === 0 ? "no breaks" : count === 1 ? "1 break" : `${count} breaks`}`;
  });
  return [...entries, totals.join("; ")].join("\n");
}
