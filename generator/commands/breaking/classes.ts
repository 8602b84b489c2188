// Compares what ops, attributes and types have in common: their class, its methods, and their rules.
import type { ClassDefinition, MethodSignature } from "../../model/index.js";
import type { SourceLocation } from "../../support/source.js";
import { type Comparison, type Pair, STORED } from "./comparison.js";
import { type Pairing, pairUp, sameName } from "./pairing.js";

/** Compares two versions of a class. `parts` are the operands, attributes or parameters that its rules may name. */
export function compareClasses(
  comparison: Comparison,
  { before, after }: Pair<ClassDefinition>,
  parts: readonly Pairing<{ readonly member: string }>[],
): void {
  const { name, location } = after;
  if (before.className !== after.className)
    comparison.report(location, `the class of '${name}' was renamed from ${before.className} to ${after.className}`, [
      "typescript",
    ]);
  const interfacesOf = ({ interfaces }: ClassDefinition) => interfaces.map((each) => each.interface);
  const lost = pairUp(interfacesOf(before), interfacesOf(after), sameName).removed;
  for (const each of lost) comparison.report(location, `'${name}' no longer implements ${each.name}`, ["typescript"]);
  const inherited = (definitions: ReturnType<typeof interfacesOf>) => definitions.flatMap(({ methods }) => methods);
  const own = before.methods.filter(
    (method) => !inherited(interfacesOf(before)).some((each) => sameName(each, method)),
  );
  compareMethods(comparison, location, after.className, {
    before: own,
    after: [...after.methods, ...inherited(interfacesOf(after))],
  });

  const members = new Map(parts.flatMap(({ pairs }) => pairs.map((pair) => [pair.before.member, pair.after.member])));
  const renamed = (code: string): string =>
    code.replace(/\b(op|value)\.(\w+?)(Attr)?\b/g, (whole, holder, member, suffix = "") =>
      members.has(member) ? `${holder}.${members.get(member)}${suffix}` : whole,
    );
  const known = new Set(before.checks.map(({ passes }) => renamed(comparison.spell("before", passes))));
  for (const { summary, passes } of after.checks)
    if (!known.has(comparison.spell("after", passes)))
      comparison.report(location, `'${name}' has a new rule: ${summary}`, STORED);
}

export function compareMethods(
  comparison: Comparison,
  location: SourceLocation,
  owner: string,
  methods: Pair<readonly MethodSignature[]>,
): void {
  const typeOf = ({ parameters, result }: MethodSignature): string =>
    `(${parameters.map(({ type }) => type).join(", ")}) => ${result}`;
  const { pairs, removed } = pairUp(methods.before, methods.after, sameName);
  for (const { name } of removed) comparison.report(location, `${owner} no longer has '${name}'`, ["typescript"]);
  for (const { before, after } of pairs) {
    if (comparison.differs(typeOf(before), typeOf(after)))
      comparison.report(
        location,
        `'${after.name}' of ${owner} was ${comparison.spell("before", typeOf(before))}, and has another type`,
        ["typescript"],
      );
  }
}
