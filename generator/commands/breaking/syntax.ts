// Checks that a new format parses all that an old one prints. `Item` describes op and value formats alike.

export type Item =
  | {
      readonly kind: "token";
      /** Two tokens have the same key if they hold the same data. */
      readonly key: string;
      /** Equal for tokens that a parser cannot tell apart by how they start. */
      readonly start: string;
      readonly mayBeEmpty?: boolean;
      /** It is printed without its dialect's prefix, so the parser must expect that form. */
      readonly isStripped?: boolean;
    }
  | { readonly kind: "choice"; readonly present: readonly Item[]; readonly absent: readonly Item[] }
  /** An `oilist` or a `struct`: entries in any order. */
  | { readonly kind: "set"; readonly separator?: string; readonly entries: ReadonlyMap<string, readonly Item[]> };

export const literal = (text: string): Item => ({ kind: "token", key: `\`${text}\``, start: text });

export function readsAll(before: readonly Item[], after: readonly Item[]): boolean {
  const ids = new Map<Item, number>();
  const idOf = (item: Item): number => ids.get(item) ?? ids.set(item, ids.size).size - 1;
  const known = new Map<string, boolean>();

  const reads = (printed: readonly Item[], parsed: readonly Item[]): boolean => {
    const key = `${printed.map(idOf)};${parsed.map(idOf)}`;
    const answer = known.get(key) ?? decide(printed, parsed);
    known.set(key, answer);
    return answer;
  };

  const decide = (printed: readonly Item[], parsed: readonly Item[]): boolean => {
    const [[given, ...printedRest], [wanted, ...parsedRest]] = [printed, parsed];
    if (parsed.length === 0) return printed.length === 0;
    if (printed.length > 0 && matches(given, wanted) && reads(printedRest, parsedRest)) return true;
    if (given?.kind === "choice")
      return [given.present, given.absent].every((branch) => reads([...branch, ...printedRest], parsed));
    if (wanted.kind === "choice" && reads(printed, [...wanted.present, ...parsedRest])) return true;
    // The parser skips an optional item only if that item cannot start like the next printed one.
    if (printed.length > 0 && startsOf(wanted).some((start) => startsOf(given).includes(start))) return false;
    if (wanted.kind === "choice") return reads(printed, [...wanted.absent, ...parsedRest]);
    return (wanted.kind === "set" || wanted.mayBeEmpty === true) && reads(printed, parsedRest);
  };

  const matches = (given: Item, wanted: Item): boolean => {
    if (given.kind === "token" && wanted.kind === "token")
      return given.key === wanted.key && (!given.isStripped || wanted.isStripped === true);
    if (given.kind === "choice" && wanted.kind === "choice")
      return reads(given.present, wanted.present) && reads(given.absent, wanted.absent);
    if (given.kind !== "set" || wanted.kind !== "set") return false;
    if (given.separator !== wanted.separator && given.entries.size > 1) return false;
    return [...given.entries].every(
      ([key, items]) => wanted.entries.has(key) && reads(items, wanted.entries.get(key) ?? []),
    );
  };

  return reads(before, after);
}

function startsOf(item: Item): string[] {
  if (item.kind === "choice") return item.present.slice(0, 1).flatMap(startsOf);
  return item.kind === "set" ? [...item.entries.keys()] : [item.start];
}
