import { formatDiagnostic } from "../../support/diagnostics.js";
import { describeLocation } from "../../support/source.js";
import type { Outcome, SessionOptions } from "./session.js";

const counted = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** The failures with their smallest instances, then what was not tested, then the totals. */
export function report(outcomes: readonly Outcome[], { seed, reference }: SessionOptions): string {
  const failed = outcomes.filter(({ failure }) => failure);
  const shown = failed.filter(
    (outcome) => !failed.some((other) => explains(other, outcome) && !explains(outcome, other)),
  );
  const errors = shown.filter(({ failure }) => !failure?.isShared).length;
  const tested = outcomes.filter(({ instances }) => instances > 0);
  const instances = tested.reduce((sum, each) => sum + each.instances, 0);
  return [
    ...shown.flatMap(describeFailure),
    ...outcomes.flatMap(describeGap),
    ...(reference === undefined ? [] : [describeAgreement(outcomes)]),
    `${counted(instances, "instance")} of ${tested.length} of ${counted(outcomes.length, "definition")}, with seed ${seed}: ${errors === 0 ? "no failures" : counted(errors, "failure")}`,
  ].join("\n");
}

/** Whether this failure accounts for `other`, whose instance may fail only because of a parent or a terminator. */
function explains({ definition, failure }: Outcome, other: Outcome): boolean {
  if (!other.failure?.ops.has(definition.name) || failure?.isShared !== other.failure.isShared) return false;
  return other.failure.culprit === undefined || other.failure.culprit === definition.name;
}

function describeFailure({ definition: { name, location }, failure }: Outcome): string[] {
  if (!failure) return [];
  const { headline, cause, text, isShared } = failure;
  const message = `'${name}' ${headline}${isShared ? ", and the reference cannot read its own text back" : ""}`;
  const notes = [{ message: cause }, ...(text ? [{ message: `the smallest instance is\n${text.trimEnd()}` }] : [])];
  return [formatDiagnostic({ severity: isShared ? "warning" : "error", message, location, notes })];
}

function describeGap({ definition: { name, location }, instances, obstacle, missingHook }: Outcome): string[] {
  if (instances > 0 && !missingHook) return [];
  const gap =
    instances > 0
      ? `the custom form of '${name}' needs the hook '${missingHook}'`
      : `found no instance of '${name}': ${obstacle}`;
  return [`${describeLocation(location)}: warning: ${gap}`];
}

function describeAgreement(outcomes: readonly Outcome[]): string {
  const ops = outcomes.filter(({ definition }) => "operands" in definition);
  const declarative = ops.filter(
    ({ definition: { assemblyFormat } }) => assemblyFormat && !/\bcustom\s*</.test(assemblyFormat),
  );
  const share = (some: readonly Outcome[]): string =>
    `${some.filter(({ agreed }) => agreed > 0).length} of ${some.length}`;
  const values = outcomes.filter(({ definition }) => "family" in definition);
  return `printed as in the reference: ${share(ops)} ops (${share(declarative)} declarative), ${share(values)} attributes and types`;
}
