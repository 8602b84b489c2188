// Checked formats: every name is resolved, and all that a parser needs is known to be there.

import type { EnumInfo, Typed } from "../cpp/index.js";
import type { Code } from "../support/code.js";
import type { ReadingPlan } from "./reading-plan.js";
import type { OpAttribute, Parameter, ParameterSyntax, Part, ValueGroup } from "./signature.js";

export interface Literal {
  readonly kind: "literal";
  readonly text: string;
  readonly isKeyword: boolean;
  readonly offset: number;
}

export interface Whitespace {
  readonly kind: "whitespace";
  readonly text: "" | " " | "\n";
}

export interface OptionalGroup<Element> {
  readonly kind: "optional";
  readonly present: readonly Element[];
  readonly absent: readonly Element[];
  /** Its presence decides which branch is printed. */
  readonly anchor: Element;
  /** The anchor stands in the second branch. */
  readonly inverted: boolean;
  readonly offset: number;
}

/** `ref(...)`: something parsed earlier, passed in to a custom directive. */
export interface Ref<Target> {
  readonly kind: "ref";
  readonly target: Target;
}

/** A quoted C++ expression, passed to a custom directive. */
export interface Constant {
  readonly kind: "constant";
  readonly value: Typed;
}

export interface Custom<Target> {
  readonly kind: "custom";
  readonly name: string;
  readonly args: readonly (Target | Ref<Target> | Constant)[];
  readonly offset: number;
}

export interface AttributeElement {
  readonly kind: "attribute";
  readonly attribute: OpAttribute;
  readonly qualified: boolean;
  /** Under `enum(...)`: the enum whose case stands for the whole attribute. */
  readonly bareEnum?: EnumInfo;
  readonly offset: number;
}

export interface TypeElement {
  readonly kind: "type";
  readonly group: ValueGroup;
  readonly qualified: boolean;
}

/**
 * A format element that holds some of an op's data. `operands`, `results`, `regions` and `successors` stand as one
 * variadic group each.
 */
export type OpVariable =
  | AttributeElement
  | TypeElement
  | { readonly kind: "operand"; readonly group: ValueGroup }
  | { readonly kind: "region"; readonly part: Part }
  | { readonly kind: "successor"; readonly part: Part }
  | { readonly kind: "attr-dict"; readonly withKeyword: boolean; readonly offset: number }
  | { readonly kind: "prop-dict" };

export interface Clause {
  readonly keyword: Literal;
  readonly elements: readonly OpElement[];
}

export type OpElement =
  | Literal
  | Whitespace
  | OpVariable
  | { readonly kind: "functional-type"; readonly inputs: TypeElement; readonly results: TypeElement }
  | { readonly kind: "oilist"; readonly clauses: readonly Clause[]; readonly separator?: Literal }
  | Custom<OpVariable>
  | OptionalGroup<OpElement>;

/** Where the parser gets the type of an operand or a result that the format does not spell. */
export type TypeSource =
  | { readonly kind: "built"; readonly code: Code }
  | {
      readonly kind: "derived";
      readonly from: ValueGroup | OpAttribute;
      /** Undefined if the type is the same. */
      readonly transform?: {
        apply(source: Code): Code;
        readonly givesList: boolean;
        readonly hooks: readonly string[];
      };
    };

export interface OpFormat {
  readonly elements: readonly OpElement[];
  /** Ordered so that each entry needs only the types in the format and earlier entries. */
  readonly typeSources: ReadonlyMap<ValueGroup, TypeSource>;
  readonly infersResults: boolean;
  readonly plan: ReadingPlan;
}

export interface ParameterElement {
  readonly kind: "parameter";
  readonly parameter: Parameter;
  readonly qualified: boolean;
  readonly inStruct?: boolean;
}

export function syntaxOf({ parameter: { syntax }, qualified, inStruct }: ParameterElement): ParameterSyntax {
  return (inStruct && !qualified && syntax.kind === "value" && syntax.inStruct) || syntax;
}

export type ListEntry = ParameterElement | Custom<ParameterElement>;

export type ParameterFormatElement =
  | Literal
  | Whitespace
  | ListEntry
  /** `params`, or `struct(...)`. */
  | { readonly kind: "list"; readonly keyed: boolean; readonly entries: readonly ListEntry[]; readonly offset: number }
  | OptionalGroup<ParameterFormatElement>;

/** The variables that an op's element parses, at any depth. */
export function variablesOf(element: OpElement | Ref<OpVariable> | Constant): readonly OpVariable[] {
  switch (element.kind) {
    case "literal":
    case "whitespace":
    case "ref":
    case "constant":
      return [];
    case "functional-type":
      return [element.inputs, element.results];
    case "oilist":
      return element.clauses.flatMap((clause) => clause.elements.flatMap(variablesOf));
    case "custom":
      return element.args.flatMap(variablesOf);
    case "optional":
      return [...element.present, ...element.absent].flatMap(variablesOf);
    default:
      return [element];
  }
}

/** The parameters that an attribute's or a type's element parses, at any depth. */
export function parametersOf(element: ParameterFormatElement | Ref<ParameterElement> | Constant): readonly Parameter[] {
  switch (element.kind) {
    case "parameter":
      return [element.parameter];
    case "custom":
      return element.args.flatMap(parametersOf);
    case "list":
      return element.entries.flatMap(parametersOf);
    case "optional":
      return [...element.present, ...element.absent].flatMap(parametersOf);
    default:
      return [];
  }
}

/** Whether a variable has a value that stands for "not there". */
export function canBeAbsent(variable: OpVariable): boolean {
  switch (variable.kind) {
    case "attribute":
      return variable.attribute.isOptional || variable.attribute.defaultValue !== undefined;
    case "operand":
    case "type":
      return variable.group.arity !== "single";
    case "successor":
      return variable.part.isVariadic;
    default:
      return variable.kind === "region";
  }
}

export function anchorVariables({ anchor }: OptionalGroup<OpElement>): readonly OpVariable[] {
  return anchor.kind === "functional-type" ? [anchor.inputs] : variablesOf(anchor);
}

export function isUnit({ syntax }: OpAttribute): boolean {
  return syntax.kind === "unit" || (syntax.kind === "property" && syntax.isUnit);
}

/** Returns `candidate` if it is a unit attribute that is not printed, because the other elements imply it. */
export function impliedUnit(
  elements: readonly OpElement[],
  candidate: OpElement | undefined,
  mayBeFirst = false,
): AttributeElement | undefined {
  if (candidate?.kind !== "attribute" || !elements.includes(candidate)) return undefined;
  return isUnit(candidate.attribute) && (mayBeFirst || firstParsed(elements) !== candidate) ? candidate : undefined;
}

/** The element that decides whether a branch is there. */
export function firstParsed<Element extends { kind: string }>(elements: readonly Element[]): Element | undefined {
  return elements.find((element) => element.kind !== "whitespace");
}
