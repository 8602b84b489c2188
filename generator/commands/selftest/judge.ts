import { type ModuleOp, print } from "odsgen/runtime";
import { ask } from "./reference.js";
import { type Fault, genericText, meansOther, roundTrip } from "./round-trip.js";
import type { Instance } from "./search.js";
import type { Workbench } from "./workbench.js";

export interface Verdict {
  /** Why the reference tool rejects the instance. */
  readonly refusal?: string;
  readonly fault?: Fault;
  /** The reference tool also fails to read back its own text for the instance. */
  readonly isShared?: boolean;
  /** Our custom form prints the same as the reference tool's. */
  readonly agrees?: boolean;
}

export interface Entry {
  readonly instance: Instance;
  readonly group: unknown;
}

export async function judge(
  bench: Workbench,
  entries: readonly Entry[],
  reference: string | undefined,
): Promise<Verdict[]> {
  if (reference === undefined) return entries.map(({ instance }) => ({ fault: roundTrip(bench, instance) }));
  const questions = entries.map(({ instance, group }) => ({ text: genericText(instance.module), group }));
  const answers = await ask(reference, questions);
  const verdicts = entries.map(({ instance }, index): Verdict => {
    const { text, refusal } = answers[index];
    if (text === undefined) return instance.crash ? { fault: roundTrip(bench, instance) } : { refusal };
    const fault = roundTrip(bench, instance);
    if (fault || !hasAllSyntax(instance.module)) return { fault };
    const difference = compare(print(instance.module).trim(), text);
    return { fault: difference, agrees: !difference };
  });

  const doubtful = verdicts.flatMap(({ fault }, index) => (fault && !entries[index].instance.crash ? [index] : []));
  const twice = doubtful.flatMap((index) =>
    [questions[index].text, answers[index].text ?? ""].map((text) => ({ text, group: index })),
  );
  const generic = await ask(reference, twice, ["--mlir-print-op-generic"]);
  for (const [at, index] of doubtful.entries()) {
    const [before, after] = [generic[2 * at].text, generic[2 * at + 1].text];
    // An attribute whose printer drops a parameter drops it in the generic form too, so equal text proves nothing.
    const isShared =
      after === undefined || before !== after || meansOther(bench, entries[index].instance.module, after);
    verdicts[index] = { ...verdicts[index], isShared };
  }
  return verdicts;
}

/** An op that lacks a hook for its syntax prints generically, which `generate` has already reported. */
function hasAllSyntax(module: ModuleOp): boolean {
  return module.walk((op) => (op.info.missingSyntaxHook ? "stop" : undefined));
}

function compare(ours: string, theirs: string): Fault | undefined {
  if (ours === theirs) return undefined;
  const [lines, otherLines] = [ours.split("\n"), theirs.split("\n")];
  const index = Math.max(
    lines.findIndex((line, at) => line !== otherLines[at]),
    0,
  );
  return {
    headline: "prints differently in the reference",
    cause: `there, line ${index + 1} is: ${otherLines[index]?.trim()}`,
    text: ours,
  };
}
