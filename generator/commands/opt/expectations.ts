// `// expected-error @+1 {{part of the message}}`, as mlir-opt reads it under --verify-diagnostics.
import type { Diagnostic } from "odsgen/runtime";

interface Expectation {
  readonly severity: string;
  /** Undefined for `@unknown`. */
  readonly line: number | undefined;
  readonly text: string;
  readonly isPattern: boolean;
  /** Where the `expected-` comment is written. */
  readonly place: { readonly line: number; readonly column: number; readonly excerpt: string };
}

const EXPECTATION = /expected-(error|warning|remark|note)(-re)? *(?:@([+-]\d+|above|below|unknown))? *\{\{(.*)\}\}\s*$/;

function findExpectations(lines: readonly string[], firstLine: number): Expectation[] {
  const matches = lines.map((line) => EXPECTATION.exec(line));
  const nearestPlain = (from: number, step: number): number =>
    matches[from + step] ? nearestPlain(from + step, step) : from + step;
  return matches.flatMap((match, index) => {
    if (!match) return [];
    const [, severity, pattern, where = "0", text] = match;
    const target =
      where === "above" || where === "below" ? nearestPlain(index, where === "above" ? -1 : 1) : index + Number(where);
    const place = {
      line: firstLine + index,
      column: match.index + 1,
      excerpt: `${lines[index]}\n${" ".repeat(match.index)}^`,
    };
    return [
      {
        severity,
        line: where === "unknown" ? undefined : firstLine + target,
        text,
        isPattern: pattern !== undefined,
        place,
      },
    ];
  });
}

function matchesText({ text, isPattern }: Expectation, message: string): boolean {
  if (!isPattern) return message.includes(text);
  const source = text
    .split(/\{\{(.*?)\}\}/)
    .map((part, index) => (index % 2 ? `(${part})` : part.replace(/[^\w\s]/g, "\\$&")));
  try {
    return new RegExp(source.join("")).test(message);
  } catch {
    // An invalid regular expression matches nothing, so the expectation is reported as unmet.
    return false;
  }
}

/** The errors to report: each diagnostic that was not expected, and each expectation that was not met. */
export function checkExpectations(
  text: string,
  {
    filename,
    firstLine,
    onlyExpected,
  }: { readonly filename: string; readonly firstLine: number; readonly onlyExpected: boolean },
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  const expectations = findExpectations(text.split(/\r?\n/), firstLine);
  const unmet = new Set(expectations);
  const faults: Diagnostic[] = [];
  for (const { severity, message, position, excerpt } of diagnostics.flatMap((each) => [each, ...(each.notes ?? [])])) {
    const line = position?.filename === filename ? position.line : undefined;
    const met = expectations.filter(
      (each) => each.line === line && each.severity === severity && matchesText(each, message),
    );
    for (const each of met) unmet.delete(each);
    // A note with no position is only advice, and no `expected-note` could point at it.
    if (met.length > 0 || onlyExpected || (severity === "note" && !position)) continue;
    faults.push({ severity: "error", message: `unexpected ${severity}: ${message}`, position, excerpt });
  }
  for (const { severity, text: expected, place } of unmet) {
    const { excerpt, ...position } = place;
    faults.push({
      severity: "error",
      message: `the expected ${severity} "${expected}" did not occur`,
      position: { filename, ...position },
      excerpt,
    });
  }
  return faults;
}
