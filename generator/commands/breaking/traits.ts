import type { Dialect, Op } from "../../model/index.js";
import { type Comparison, locateWord, type Pair, STORED } from "./comparison.js";

const names = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The native traits that make the verifier stricter. */
const DEMANDING = names(`Elementwise FunctionOpInterface IsIsolatedFromAbove IsTerminator NoRegionArguments
  ResultsAreBoolLike ResultsAreFloatLike ResultsAreSignlessIntegerLike ResultsBroadcastableShape
  SameOperandsAndResultElementType SameOperandsAndResultRank SameOperandsAndResultShape SameOperandsAndResultType
  SameOperandsElementType SameOperandsShape SameTypeOperands SingleBlock SymbolOpInterface SymbolTable`);
/** The native traits that make the verifier more lenient. */
const PERMITTING = names("HasOnlyGraphRegion IsTerminator NoTerminator SymbolTable");

export function compareTraits(comparison: Comparison, dialects: Pair<Dialect>, { before, after }: Pair<Op>): void {
  const report = (what: string, word = ""): void =>
    comparison.report(word ? locateWord(after.location, word) : after.location, `'${after.name}' ${what}`, STORED);
  for (const trait of after.traits.filter((each) => DEMANDING.has(each) && !before.traits.includes(each)))
    report(`gained the trait ${trait}, which older ops may not satisfy`, trait);
  for (const trait of before.traits.filter((each) => PERMITTING.has(each) && !after.traits.includes(each)))
    report(`lost the trait ${trait}, on which older ops may rely`);

  const classOf = (dialect: Dialect, name: string | undefined) => dialect.ops.find((op) => op.name === name)?.className;
  const isSameOp = (old: string | undefined, name: string): boolean =>
    old === name || (classOf(dialects.before, old) ?? "") === classOf(dialects.after, name);
  const isAllowed = (old: string): boolean => after.parents.some((name) => isSameOp(old, name));
  if (after.parents.length > 0 && (before.parents.length === 0 || !before.parents.every(isAllowed)))
    report(`must now stand in '${after.parents.join("' or '")}'`);
  if (after.implicitTerminator && !isSameOp(before.implicitTerminator, after.implicitTerminator))
    report(`now needs its regions to end with '${after.implicitTerminator}'`);
  if (before.implicitTerminator && !after.implicitTerminator)
    comparison.report(after.location, `'${after.name}' no longer implies '${before.implicitTerminator}'`, ["text"]);
  if (before.defaultDialect && before.defaultDialect !== after.defaultDialect)
    comparison.report(after.location, `ops in '${after.name}' can no longer leave out '${before.defaultDialect}.'`, [
      "text",
    ]);
}

/** Reports each new verifier hook as an uncertain break, since the definitions do not say what it accepts. */
export function compareVerifiers(
  comparison: Comparison,
  dialects: Pair<Dialect>,
  { before, after }: Pair<Pick<Op, "className" | "name" | "location" | "traits">>,
): void {
  const verifiersOf = ({ hooks }: Dialect, { className, traits }: typeof before): string[] =>
    hooks
      .filter(
        ({ kind, group, name }) =>
          kind === "verifier" && (group === className || (group === "traits" && traits.includes(name))),
      )
      .map(({ name }) => name);
  const known = verifiersOf(dialects.before, before);
  for (const name of verifiersOf(dialects.after, after).filter((each) => !known.includes(each)))
    comparison.report(after.location, `'${after.name}' is now also checked by the hook '${name}'`, STORED, {
      isUncertain: true,
    });
}
