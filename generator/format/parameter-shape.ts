import {
  ANY_KEYWORD,
  anyIsNext,
  ITEM,
  ITEM_COMMA,
  type Outline,
  type Taken,
  UNKNOWN,
  UNKNOWN_OUTLINE,
} from "./outline.js";
import { planReading, type ReadingPlan } from "./reading-plan.js";
import { type Shape, ShapeBuilder } from "./shape.js";
import type { Parameter, ParameterSyntax } from "./signature.js";
import {
  firstParsed,
  type ListEntry,
  type OptionalGroup,
  type ParameterFormatElement,
  parametersOf,
  syntaxOf,
} from "./tree.js";

type Element = ParameterFormatElement;

export function planParameterFormat(elements: readonly Element[], family: "attribute" | "type"): ReadingPlan {
  const builder = new ParameterShapeBuilder();
  return planReading(builder.sequence(elements), builder, family);
}

export function outlineOfSyntax(syntax: ParameterSyntax, qualified: boolean): Outline {
  if (syntax.kind === "value") return syntax.outline(qualified);
  const item = outlineOfSyntax(syntax.element, qualified);
  return { ...item, takes: [...item.takes, ITEM_COMMA] };
}

const outlineOfEntry = (entry: ListEntry): Outline =>
  entry.kind === "custom" ? UNKNOWN_OUTLINE : outlineOfSyntax(syntaxOf(entry), entry.qualified);
const isList = (entry: ListEntry): boolean => entry.kind === "parameter" && entry.parameter.syntax.kind === "list";
const hasDefault = (entry: ListEntry): boolean => parametersOf(entry).every(({ defaultValue }) => defaultValue);
const takesComma = (takes: readonly Taken[]): boolean => takes.includes(",") || takes.includes(UNKNOWN);

/** Whether a list may differ from its default and yet be empty. */
function mayShowEmpty({ syntax, defaultValue, type }: Parameter): boolean {
  return syntax.kind === "list" && (type.kind === "optional" || (defaultValue?.(() => "") ?? "[]") !== "[]");
}

const BRACKET_PAIRS = /<>|\(\)|\[\]|\{\}/g;

function withoutPairs(brackets: string): string {
  const rest = brackets.replace(BRACKET_PAIRS, "");
  return rest === brackets ? rest : withoutPairs(rest);
}

/** The brackets that elements leave unpaired, or `?` where that depends on a group. */
function bracketsOf(elements: readonly Element[]): string {
  const parts = elements.map((element) => {
    if (element.kind === "literal") return /^[<>()[\]{}]$/.test(element.text) ? element.text : "";
    if (element.kind !== "optional") return "";
    const taken = bracketsOf(element.present);
    return taken === bracketsOf(element.absent) ? taken : "?";
  });
  return withoutPairs(parts.join(""));
}

class ParameterShapeBuilder extends ShapeBuilder {
  sequence(elements: readonly Element[]): Shape[] {
    // The parser finds the end of the text by counting brackets, so they must be balanced.
    this.mayLoseData ||= bracketsOf(elements) !== "";
    return this.branch(elements, undefined);
  }

  /** `certain` is the element that is known to print. */
  private branch(elements: readonly Element[], certain: Element | undefined): Shape[] {
    return this.inOrder(elements, (element) => {
      if (element.kind === "literal") return [this.literal(element)];
      if (element.kind === "whitespace") return this.whitespace(element);
      if (element.kind === "optional") return [this.group(element)];
      if (element.kind !== "list") return [this.entry(element, element === certain)];
      if (element.entries.length === 0) return [];
      return element.keyed ? [this.struct(element, element === certain)] : this.params(element, element === certain);
    });
  }

  private entry(entry: ListEntry, isCertain: boolean): Shape {
    const piece = this.piece(entry, outlineOfEntry(entry));
    if (entry.kind === "custom") return piece;
    const { parameter, qualified } = entry;
    const { syntax, defaultValue, type } = parameter;
    if (syntax.kind === "list") {
      const { takes } = outlineOfSyntax(syntax.element, qualified);
      this.needsBacktracking ||= takesComma(takes) || takes.includes(ITEM_COMMA);
      this.mayLoseData ||= mayShowEmpty(parameter);
    }
    if (defaultValue ? !isCertain : type.kind === "optional") return this.optional(piece);
    return syntax.kind === "list" && !defaultValue ? this.optional(piece, [ITEM]) : piece;
  }

  private group(group: OptionalGroup<Element>): Shape {
    const { anchor, inverted, present, absent } = group;
    const anchors = parametersOf(anchor);
    const first = firstParsed(present);
    const isSelfEvident = first?.kind === "literal" || first?.kind === "custom" || first === anchor;
    if (!isSelfEvident || parametersOf(group).some((each) => !anchors.includes(each))) this.mayLoseData = true;
    // The first branch does not affect the spacing of the second, or of what follows the group.
    const { glues } = this;
    const taken = this.branch(present, first?.kind === "literal" && !inverted ? anchor : first);
    this.glues = glues;
    const otherwise = this.branch(absent, anchor);
    return { kind: "choice", element: group, taken, otherwise, opening: first?.kind === "custom" ? [] : undefined };
  }

  private struct(element: Element & { kind: "list" }, isCertain: boolean): Shape {
    const { entries } = element;
    const start = this.piece(element, UNKNOWN_OUTLINE);
    const takes = entries.flatMap((entry) => {
      const shape = this.entry(entry, true);
      const opening = shape.kind === "choice" ? (shape.opening ?? outlineOfEntry(entry).first) : [];
      return [...outlineOfEntry(entry).takes, ...opening, ...(isList(entry) ? [ITEM] : [])];
    });
    this.needsBacktracking ||= entries.length > 1 && takesComma(takes);
    const outline = {
      first: [ANY_KEYWORD],
      isNext: "parser.atStructKey()",
      takes: [",", ...takes],
      mayEndInName: true,
    };
    const piece = { ...start, outline };
    return entries.every(hasDefault) && !isCertain ? this.optional(piece) : piece;
  }

  private params(element: Element & { kind: "list" }, isCertain: boolean): Shape[] {
    const { entries } = element;
    if (!entries.some(hasDefault)) {
      const comma = (): Shape => this.literal({ kind: "literal", text: ",", isKeyword: false, offset: element.offset });
      return entries.flatMap((entry, index) => [...(index > 0 ? [comma()] : []), this.entry(entry, true)]);
    }
    const outlines = entries.map(outlineOfEntry);
    const takes = outlines.flatMap((each) => each.takes);
    // Entries are known by position, so only the last can be left out without ambiguity.
    this.needsBacktracking ||= entries.slice(0, -1).some(hasDefault) || takes.includes(ITEM_COMMA) || takesComma(takes);
    const isHardToSee = ({ first }: Outline): boolean => first.includes("loc") || first.includes(UNKNOWN);
    this.mayLoseData ||= entries.some((entry, index) => hasDefault(entry) && isHardToSee(outlines[index]));
    const leading = outlines.slice(0, entries.findIndex((entry) => !hasDefault(entry)) + 1 || undefined);
    const piece = this.piece(element, {
      first: leading.flatMap((each) => each.first),
      isNext: anyIsNext(leading),
      takes: entries.length > 1 ? [",", ...takes] : takes,
      mayEndInName: true,
    });
    return [entries.every(hasDefault) && !isCertain ? this.optional(piece) : piece];
  }
}
