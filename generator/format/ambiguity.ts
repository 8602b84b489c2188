// Finds formats whose printed text would be read back in another way.
import type { FormatReporter } from "./syntax.js";
import { firstParsed, type OpElement, type ParameterFormatElement } from "./tree.js";

type Element = OpElement | ParameterFormatElement;

function mayPrintNothing(element: Element): boolean {
  if (element.kind === "optional") return element.absent.length === 0;
  if (element.kind === "operand" || element.kind === "type") return element.group.arity !== "single";
  return ["whitespace", "attr-dict", "prop-dict", "oilist"].includes(element.kind);
}

/** The elements that may print the first token of a sequence, which `after` follows. */
function openers(sequence: readonly Element[], after: readonly Element[]): readonly Element[] {
  const found: Element[] = [];
  for (const element of sequence) {
    if (element.kind === "optional") found.push(...openers(element.present, []), ...openers(element.absent, []));
    else if (element.kind === "oilist") found.push(...element.clauses.map((clause) => clause.keyword));
    else found.push(element);
    if (!mayPrintNothing(element)) return found;
  }
  return [...found, ...after];
}

/** Visits each element with those that may come straight after it. */
function forEachWithFollowers(
  sequence: readonly Element[],
  after: readonly Element[],
  visit: (element: Element, followers: readonly Element[]) => void,
): void {
  sequence.forEach((element, index) => {
    if (element.kind === "literal" || element.kind === "whitespace") return;
    const followers = openers(sequence.slice(index + 1), after);
    visit(element, followers);
    if (element.kind === "optional") {
      forEachWithFollowers(element.present, followers, visit);
      forEachWithFollowers(element.absent, followers, visit);
    } else if (element.kind === "oilist") {
      for (const clause of element.clauses) forEachWithFollowers(clause.elements, followers, visit);
    }
  });
}

const includesLiteral = (elements: readonly Element[], text: string): boolean =>
  elements.some((element) => element.kind === "literal" && element.text === text);

function checkGroupOpening(element: Element, followers: readonly Element[], report: FormatReporter): void {
  if (element.kind !== "optional" || element.absent.length > 0) return;
  const first = firstParsed<Element>(element.present);
  if (first?.kind !== "literal" || !includesLiteral(followers, first.text)) return;
  const message = `this format is ambiguous: where this group is left out, the next \`${first.text}\` is read as its start`;
  report.warn(message, element.offset, "start the group with a token of its own, or use 'oilist'");
}

export function checkOpAmbiguity(elements: readonly OpElement[], report: FormatReporter): void {
  forEachWithFollowers(elements, [], (element, followers) => {
    checkGroupOpening(element, followers, report);
    if (element.kind === "attr-dict" && !element.withKeyword && followers.some(({ kind }) => kind === "region")) {
      const message = "this format is ambiguous: the '{' of the region would be read as the start of 'attr-dict'";
      report.error(message, element.offset, "use 'attr-dict-with-keyword', or put 'attr-dict' after the region");
    }
    if (element.kind !== "attribute" || !includesLiteral(followers, ":")) return;
    const { name, syntax } = element.attribute;
    // Other kinds either never take a type or always print theirs.
    if (!("takesAnyType" in syntax) || syntax.valueType) return;
    if (!syntax.takesAnyType && !(syntax.kind === "stripped" && element.qualified)) return;
    const message = `this format is ambiguous: the \`:\` after '$${name}' would be read as the start of the attribute's own type`;
    const fix = "put a closing literal between them, or give the attribute a constraint with one type";
    report.error(message, element.offset, fix);
  });
}

export function checkParameterAmbiguity(elements: readonly ParameterFormatElement[], report: FormatReporter): void {
  const isBareList = (element: Element): boolean =>
    element.kind === "parameter" && element.parameter.syntax.kind === "list";
  forEachWithFollowers(elements, [], (element, followers) => {
    checkGroupOpening(element, followers, report);
    const comma = followers.find((follower) => follower.kind === "literal" && follower.text === ",");
    const inParams = element.kind === "list" && !element.keyed && element.entries.slice(0, -1).some(isBareList);
    const at = inParams ? element : isBareList(element) && comma;
    if (!at || !("offset" in at)) return;
    const message = "this format is ambiguous: the comma after an array would be read as part of it";
    report.warn(message, at.offset, "put the array between `[` and `]`");
  });
}
