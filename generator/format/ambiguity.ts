// Refuses the two ambiguous op formats that mlir-tblgen refuses. `reading-plan.ts` copes with all others.
import type { FormatReporter } from "./syntax.js";
import type { OpElement } from "./tree.js";

function mayPrintNothing(element: OpElement): boolean {
  if (element.kind === "optional") return element.absent.length === 0;
  if (element.kind === "operand") return element.group.arity !== "single";
  return element.kind === "whitespace" || element.kind === "attr-dict";
}

/** The elements that may print the first token of `sequence`. `after` has those for what follows the sequence. */
function openers(sequence: readonly OpElement[], after: readonly OpElement[]): readonly OpElement[] {
  const found: OpElement[] = [];
  for (const element of sequence) {
    if (element.kind === "optional") found.push(...openers(element.present, []), ...openers(element.absent, []));
    else found.push(element);
    if (!mayPrintNothing(element)) return found;
  }
  return [...found, ...after];
}

/** Whether an attribute is parsed without knowing its class, and so always consumes a following `: type`. */
function takesAnyType(element: OpElement): boolean {
  if (element.kind !== "attribute") return false;
  const { syntax, storage } = element.attribute;
  if (!("takesAnyType" in syntax) || syntax.valueType) return false;
  return syntax.kind === "stripped" ? element.qualified : syntax.takesAnyType && storage.cppName === "mlir::Attribute";
}

export function checkOpAmbiguity(
  sequence: readonly OpElement[],
  report: FormatReporter,
  after: readonly OpElement[] = [],
): void {
  sequence.forEach((element, index) => {
    const followers = (): readonly OpElement[] => openers(sequence.slice(index + 1), after);
    if (element.kind === "optional") {
      for (const branch of [element.present, element.absent]) checkOpAmbiguity(branch, report, followers());
    } else if (element.kind === "attr-dict" && !element.withKeyword) {
      if (!followers().some((each) => each.kind === "region" && !each.part.isAll)) return;
      const message = "this format is ambiguous: the '{' of the region would be read as the start of 'attr-dict'";
      report.error(message, element.offset, "use 'attr-dict-with-keyword', or put 'attr-dict' after the region");
    } else if (element.kind === "attribute" && takesAnyType(element)) {
      if (!followers().some((each) => each.kind === "literal" && each.text === ":")) return;
      const message = `this format is ambiguous: the \`:\` after '$${element.attribute.name}' would be read as the start of the attribute's own type`;
      const fix = "put a closing literal between them, or give the attribute a constraint with one type";
      report.error(message, element.offset, fix);
    }
  });
}
