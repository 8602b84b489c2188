import type { ClassInfo } from "../cpp/index.js";
import { type Outline, outline, TYPE_OUTLINE, tokenOutline, UNKNOWN_OUTLINE } from "./outline.js";
import { planReading, type ReadingPlan } from "./reading-plan.js";
import { type Shape, ShapeBuilder } from "./shape.js";
import type { OpSignature } from "./signature.js";
import {
  type AttributeElement,
  anchorVariables,
  canBeAbsent,
  firstParsed,
  impliedUnit,
  type OpElement,
  type OpFormat,
  type OptionalGroup,
  type OpVariable,
  variablesOf,
} from "./tree.js";

/** Gives the outlines of the attributes and types in an op's format. */
export interface Outlines {
  ofAttribute(element: AttributeElement): Outline;
  ofClass(info: ClassInfo): Outline;
}

export function planOpFormat(op: OpSignature, format: Omit<OpFormat, "plan">, outlines: Outlines): ReadingPlan {
  const builder = new OpShapeBuilder(outlines);
  const shapes = builder.sequence(format.elements, new Set());
  builder.mayLoseData ||= mayLoseTypes(op, format);
  return planReading(shapes, builder, "op");
}

/** Whether deriving the unspelt types may fail: the number of values is unknown, or a type's source may be absent. */
function mayLoseTypes(op: OpSignature, { elements, typeSources, infersResults }: Omit<OpFormat, "plan">): boolean {
  const hasAllOperands = elements.flatMap(variablesOf).some((each) => each.kind === "operand" && each.group.isAll);
  return [...typeSources].some(([{ role, arity }, source]) => {
    if (role === "result" && infersResults) return false;
    if (source.kind === "derived" && source.transform?.givesList) return false;
    if (arity !== "single" && (role === "result" || (hasAllOperands && op.operands.length > 1))) return true;
    return (
      source.kind === "derived" && ("arity" in source.from ? source.from.arity !== "single" : source.from.isOptional)
    );
  });
}

/** The operand, result, attribute, region or successor that a variable refers to. */
function subjectOf(variable: OpVariable): object {
  if ("group" in variable) return variable.group;
  return "part" in variable ? variable.part : "attribute" in variable ? variable.attribute : variable;
}

/** The operands, attributes and so on that are known to be present in the current branch. */
type Present = ReadonlySet<object>;

class OpShapeBuilder extends ShapeBuilder {
  constructor(private readonly outlines: Outlines) {
    super();
  }

  sequence(elements: readonly OpElement[], present: Present, skipped?: OpElement): Shape[] {
    return this.inOrder(elements, (element) => (element === skipped ? [] : this.element(element, present)));
  }

  private element(element: OpElement, present: Present): Shape[] {
    switch (element.kind) {
      case "literal":
        // On a new line, `%name =` looks like the next op.
        this.mayLoseData ||= this.hasLineBreak && element.text === "=";
        return [this.literal(element)];
      case "whitespace":
        return this.whitespace(element);
      case "optional":
        return [this.group(element, present)];
      case "oilist":
        return [this.oilist(element)];
      case "custom":
        return [this.piece(element, UNKNOWN_OUTLINE)];
      case "functional-type":
        return [this.piece(element, { ...TYPE_OUTLINE, first: ["("] })];
      case "attr-dict":
      case "prop-dict": {
        const opening = element.kind === "prop-dict" ? "<" : element.withKeyword ? "attributes" : "{";
        // A dictionary prints its own leading space, and does not change the printer's spacing state.
        return [this.optional({ kind: "piece", element, outline: tokenOutline(opening), isGlued: false })];
      }
      default: {
        const piece = this.piece(element, this.outlineOf(element));
        const mayBeEmpty =
          element.kind === "attribute"
            ? element.attribute.isOptional
            : "part" in element
              ? element.part.isVariadic
              : element.group.arity !== "single";
        return [mayBeEmpty && !present.has(subjectOf(element)) ? this.optional(piece) : piece];
      }
    }
  }

  private outlineOf(variable: Exclude<OpVariable, { kind: "attr-dict" | "prop-dict" }>): Outline {
    if (variable.kind === "attribute") return this.outlines.ofAttribute(variable);
    if ("part" in variable)
      return tokenOutline(variable.kind === "region" ? "{" : "^id", ...(variable.part.isVariadic ? [","] : []));
    const { arity, stripsType, typeClass } = variable.group;
    if (arity === "nested") return tokenOutline("(", ",");
    if (variable.kind === "operand")
      return arity === "variadic" ? tokenOutline("%id", [",", "%id"]) : outline(["%id"], "parser.atOperand()");
    if (arity === "variadic") return { ...TYPE_OUTLINE, takes: [","] };
    return stripsType && arity === "single" && !variable.qualified ? this.outlines.ofClass(typeClass) : TYPE_OUTLINE;
  }

  private group(group: OptionalGroup<OpElement>, outer: Present): Shape {
    const { anchor, inverted } = group;
    const anchors = anchorVariables(group).filter(canBeAbsent).map(subjectOf);
    const present = new Set([...outer, ...(new Set(anchors).size === 1 ? anchors : [])]);
    const own = inverted ? group.absent : group.present;
    const first = firstParsed(group.present);
    const showsAnchor = !inverted && first && variablesOf(first).some((each) => present.has(subjectOf(each)));
    if (first?.kind !== "literal" && first?.kind !== "custom" && !showsAnchor) this.mayLoseData = true;
    const branch = (elements: readonly OpElement[], known: Present): Shape[] =>
      this.sequence(
        elements,
        elements === own ? new Set([...known, ...present]) : known,
        impliedUnit(elements, anchor),
      );
    // The parser takes the branch only if it sees the first element.
    const seen = first && first.kind !== "custom" ? variablesOf(first).map(subjectOf) : [];
    return {
      kind: "choice",
      element: group,
      taken: branch(group.present, new Set([...outer, ...seen])),
      otherwise: branch(group.absent, outer),
      opening: first?.kind === "custom" ? [] : undefined,
    };
  }

  private oilist(element: OpElement & { kind: "oilist" }): Shape {
    const clauses = element.clauses.map(({ keyword, elements }) => {
      const variables = elements.flatMap(variablesOf);
      if (variables.some(canBeAbsent) && !variables.every(canBeAbsent)) this.mayLoseData = true;
      const subjects = new Set(variables.map(subjectOf));
      const unit = elements.length === 1 ? impliedUnit(elements, elements[0], true) : undefined;
      return this.sequence([keyword, ...elements], subjects.size === 1 ? subjects : new Set(), unit);
    });
    const { glues } = this;
    const separator = element.separator && this.literal(element.separator);
    this.glues = glues;
    return { kind: "clauses", element, clauses, separator };
  }
}
