import type { OpAttribute, OpSignature, ValueGroup } from "./signature.js";
import type { FormatReporter } from "./syntax.js";
import type { OpFormat, OpVariable, TypeSource } from "./tree.js";

/**
 * Finds a source for each wanted type: first a rule from something that is given, then the constraint's only type,
 * then a rule from anything found so far.
 */
export function deriveTypes(
  op: OpSignature,
  given: ReadonlySet<ValueGroup | OpAttribute>,
  wanted: readonly ValueGroup[],
): Map<ValueGroup, TypeSource> {
  const sources = new Map<ValueGroup, TypeSource>();
  const applyRules = (known: ReadonlySet<ValueGroup | OpAttribute>): void => {
    for (const group of wanted) {
      const rules = op.typeRules.filter(({ from, to }) => to === group && known.has(from));
      // A source that is always there is better than one that may be empty.
      const rule = rules.find(({ from }) => !("arity" in from) || from.arity === "single") ?? rules[0];
      if (rule && !sources.has(group))
        sources.set(group, { kind: "derived", from: rule.from, transform: rule.transform });
    }
  };
  applyRules(given);
  for (const group of wanted) {
    if (group.builtType && !sources.has(group)) sources.set(group, { kind: "built", code: group.builtType });
  }
  for (let found = 0; found < sources.size; ) {
    found = sources.size;
    applyRules(new Set([...given, ...sources.keys()]));
  }
  return sources;
}

export function resolveTypes(
  op: OpSignature,
  variables: readonly OpVariable[],
  report: FormatReporter,
): Pick<OpFormat, "typeSources" | "infersResults"> {
  const given = new Set<ValueGroup | OpAttribute>();
  for (const variable of variables) {
    if (variable.kind === "type") given.add(variable.group);
    if (variable.kind === "attribute") given.add(variable.attribute);
  }
  const unspelt = (groups: readonly ValueGroup[], all: ValueGroup): ValueGroup[] =>
    given.has(all) ? [] : groups.filter((group) => !given.has(group));
  const operands = unspelt(op.operands, op.all.operands);
  const results = unspelt(op.results, op.all.results);
  const typeSources = deriveTypes(op, given, [...operands, ...results]);

  const noResultIsSpelt = results.length > 0 && results.length === op.results.length;
  const canDerive = results.every((result) => typeSources.has(result) && result.arity === "single");
  const infersResults = noResultIsSpelt && !canDerive && op.infersResults;
  for (const group of infersResults ? operands : [...operands, ...results]) {
    if (typeSources.has(group)) continue;
    const fix = `add 'type($${group.name})' to the format, or a trait such as AllTypesMatch that ties it to a type that is there`;
    report.error(`the type of ${group.role} '${group.name}' cannot be inferred`, 0, fix);
  }
  return { typeSources, infersResults };
}
