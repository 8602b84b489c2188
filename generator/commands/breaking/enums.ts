import type { ValueType } from "../../cpp/index.js";
import type { Dialect, Enum } from "../../model/index.js";
import { type Comparison, IMPACTS, type Impact, locateWord, type Pair } from "./comparison.js";
import { type Pairing, pairUp, sameName } from "./pairing.js";
import { formsOf, mayBeText } from "./values.js";

export function pairEnums({ before, after }: Pair<Dialect>): Pairing<Enum> {
  const casesOf = ({ info }: Enum): string => info.cases.map(({ spelling, value }) => `${spelling}=${value}`).join();
  return pairUp(before.enums, after.enums, sameName, (a, b) => casesOf(a) === casesOf(b));
}

/** Which stored forms (text, bytecode) hold an enum's numbers, and which hold its spellings. */
function usesOf(dialects: readonly Dialect[], { info }: Enum): { numbers: Impact[]; spellings: Impact[] } {
  const holds = (type: ValueType | undefined): boolean =>
    type?.kind === "enum"
      ? type.enum.cppName === info.cppName
      : type?.kind === "array"
        ? holds(type.element)
        : type?.kind === "optional" && holds(type.value);
  const isInteger = dialects.some(({ ops }) =>
    ops.some(({ attributes }) =>
      attributes.some(
        ({ view, syntax }) => holds(view?.type) && (syntax.kind === "enum" || syntax.kind === "property"),
      ),
    ),
  );
  const forms = dialects.flatMap((dialect) =>
    [...dialect.attributes, ...dialect.types]
      .filter(({ parameters }) => parameters.some(({ type }) => holds(type)))
      .map((each) => formsOf(dialect, each)),
  );
  // An enum that no parameter uses may still be stored in a list of integer attributes.
  const numbers: Impact[] =
    isInteger || forms.length === 0 ? ["bytecode", "text"] : forms.some((each) => each.length > 0) ? ["bytecode"] : [];
  return { numbers, spellings: forms.some(mayBeText) ? ["bytecode", "text"] : ["text"] };
}

export function compareEnums(
  comparison: Comparison,
  oldDialects: readonly Dialect[],
  { before, after }: Pair<Enum>,
): void {
  const { name, location } = after;
  const { numbers, spellings } = usesOf(oldDialects, before);
  const report = (what: string, breaks: readonly Impact[], word = name): void =>
    comparison.report(locateWord(location, word), `the enum ${name} ${what}`, breaks);
  if (before.name !== name) report(`was named ${before.name}`, ["typescript"]);
  if (before.info.isBitEnum !== after.info.isBitEnum)
    report(`is ${after.info.isBitEnum ? "now" : "no longer"} a set of flags`, IMPACTS);
  if (before.width !== after.width && numbers.includes("text"))
    report(`had ${before.width} bits, and now has ${after.width}`, numbers);
  if (before.separator.trim() !== after.separator.trim() || before.quotesFlags !== after.quotesFlags)
    report("joins its flags in another way", spellings);
  const { pairs, removed } = pairUp(
    before.info.cases,
    after.info.cases,
    (a, b) => a.spelling === b.spelling,
    (a, b) => a.symbol === b.symbol,
    (a, b) => a.value === b.value,
  );
  for (const { spelling } of removed) report(`lost the case '${spelling}'`, IMPACTS);
  for (const { before: old, after: each } of pairs) {
    if (old.spelling !== each.spelling)
      report(`spells '${old.spelling}' as '${each.spelling}'`, [...spellings, "typescript"], each.symbol);
    if (old.value !== each.value)
      report(`numbers '${each.spelling}' ${each.value}, and no longer ${old.value}`, numbers, each.symbol);
  }
}
