// The functions that make an op print in the generic form when its custom form would not parse back.

import {
  anchorVariables,
  canBeAbsent,
  type OpElement,
  type OpFormat,
  type OpVariable,
  variablesOf,
} from "../../format/tree.js";
import { optionalHook } from "../../model/hook-table.js";
import type { Dialect, Op } from "../../model/index.js";
import { mayLackAttribute } from "../../model/op/getters.js";
import { negate } from "../../model/predicates.js";
import { type Code, runtimeType } from "../../support/code.js";
import { directiveHook } from "../class-parts.js";
import { call, type FunctionView, fn, ifThen, quoteAll, withContext } from "../statements.js";
import { anyPresent, hasImpliedBlock, isPresent, nameIfDefault, printedArgument, storedCode } from "./presence.js";
import { asList, typesOfValues } from "./type-sources.js";

export function checkFunctions(dialect: Dialect, op: Op, format: OpFormat): FunctionView[] {
  const { trailingKeywords } = format.plan;
  return [
    ...canPrintFunction(dialect, op, format),
    ...readsBackFunction(op, format),
    ...(trailingKeywords
      ? [fn("static trailingKeywords(): readonly string[]", [`return ${quoteAll(trailingKeywords)};`])]
      : []),
  ];
}

function canPrintFunction(dialect: Dialect, op: Op, format: OpFormat): FunctionView[] {
  const losses = [
    ...lossConditions(op, format),
    ...format.elements.flatMap((element) => directiveRefusals(dialect, element)),
  ];
  const body = [...losses.flatMap((loss) => ifThen(loss, ["return false;"])), "return true;"];
  return losses.length === 0 ? [] : [fn(`static canPrint(op: ${op.className}): boolean`, withContext("op", body))];
}

/** A trial parse costs far more than printing. So a proven format runs one only when an unprinted branch holds data. */
function readsBackFunction(op: Op, { elements, plan }: OpFormat): FunctionView[] {
  const doubts = elements.flatMap(hidingConditions);
  if (plan.isProven && doubts.length === 0) return [];
  const atDefault = op.attributes.filter(({ isOptional }) => isOptional).flatMap(nameIfDefault);
  const args = ["op", "printer", ...(atDefault.length > 0 ? [`[${atDefault.join(", ")}]`] : [])];
  const trial = [`return ${call("opReadsBack", ...args)};`];
  const body = plan.isProven ? [...doubts.flatMap((doubt) => ifThen(doubt, trial)), "return true;"] : trial;
  const head = `static readsBack(op: ${op.className}, printer: ${runtimeType("OpPrinter")}): boolean`;
  return [fn(head, withContext("op", body))];
}

/** The conditions under which a branch that is not printed holds data. */
function hidingConditions(element: OpElement): Code[] {
  if (element.kind === "oilist") return element.clauses.flatMap(({ elements }) => elements.flatMap(hidingConditions));
  if (element.kind !== "optional") return [];
  const anchors = anchorVariables(element).filter(canBeAbsent);
  const shown = anyPresent(anchors);
  const [own, other] = element.inverted ? [element.absent, element.present] : [element.present, element.absent];
  const holdsData = (isHidden: Code, variables: readonly OpVariable[]): Code[] => {
    if (variables.length === 0) return [];
    return [variables.every(canBeAbsent) ? `${isHidden} && (${anyPresent(variables)})` : isHidden];
  };
  const isAnchor = (variable: OpVariable): boolean => anchors.some((each) => isPresent(each) === isPresent(variable));
  return [
    ...holdsData(
      negate(shown),
      own.flatMap(variablesOf).filter((variable) => !isAnchor(variable)),
    ),
    ...holdsData(`(${shown})`, other.flatMap(variablesOf)),
    ...[...own, ...other].flatMap(hidingConditions),
  ];
}

/** The conditions under which a valid op differs from what its parser would assume. */
function lossConditions(op: Op, { elements, typeSources, infersResults }: OpFormat): Code[] {
  const typedStrings = directVariables(elements).flatMap((variable) => {
    if (variable.kind !== "attribute" || variable.attribute.storage.cppName !== "mlir::StringAttr") return [];
    const { syntax } = variable.attribute;
    if ("valueType" in syntax && !syntax.valueType) return [];
    const type = ("valueType" in syntax && syntax.valueType) || call("none", "context");
    const stored = storedCode(variable.attribute);
    return [`${mayLackAttribute(variable.attribute) ? `${stored} && ` : ""}${stored}.type !== ${type}`];
  });
  const emptyRegions = elements.flatMap((element) => {
    if (element.kind !== "region" || !hasImpliedBlock(op)) return [];
    const { member, isVariadic } = element.part;
    return [isVariadic ? `op.${member}.some((region) => region.isEmpty)` : `op.${member}.isEmpty`];
  });
  // This trait allows types to differ in dynamic dimensions, but the parser would make them all equal.
  const sources = op.traits.includes("SameOperandsAndResultType") ? [...typeSources] : [];
  const otherTypes = sources.flatMap(([group, source]) => {
    if (source.kind !== "derived" || source.transform || !("arity" in source.from)) return [];
    if (source.from.arity !== "single" || (infersResults && group.role === "result")) return [];
    const [types, wanted] = [typesOfValues(group), typesOfValues(source.from).code];
    return [
      types.shape === "one" ? `${types.code} !== ${wanted}` : `${asList(types)}.some((type) => type !== ${wanted})`,
    ];
  });
  return [...typedStrings, ...emptyRegions, ...otherTypes];
}

/** The variables that a format spells itself, and not through a custom directive. */
function directVariables(elements: readonly OpElement[]): readonly OpVariable[] {
  return elements.flatMap((element) => {
    if (element.kind === "optional") return directVariables([...element.present, ...element.absent]);
    if (element.kind === "oilist") return directVariables(element.clauses.flatMap((clause) => clause.elements));
    return element.kind === "custom" ? [] : variablesOf(element);
  });
}

/** The conditions under which a custom directive's hook says that it cannot print its arguments. */
function directiveRefusals(dialect: Dialect, element: OpElement): Code[] {
  const within = (elements: readonly OpElement[]): Code[] =>
    elements.flatMap((each) => directiveRefusals(dialect, each));
  if (element.kind === "optional") return within([...element.present, ...element.absent]);
  if (element.kind === "oilist") return within(element.clauses.flatMap(({ elements }) => elements));
  if (element.kind !== "custom") return [];
  const hook = optionalHook(dialect.name, `custom.${directiveHook(dialect, element).name}`);
  const args = element.args.flatMap((arg) => printedArgument(arg) ?? []);
  return [`${hook}?.canPrint?.(${["op", ...args].join(", ")}) === false`];
}
