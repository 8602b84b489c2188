// Code that reads what an op holds, for both its printer and the checks in print-checks.ts.

import { type Constant, canBeAbsent, type OpVariable, type Ref } from "../../format/tree.js";
import type { Op, OpAttribute } from "../../model/index.js";
import { mayLackAttribute } from "../../model/op/getters.js";
import { type Code, quote } from "../../support/code.js";
import { call } from "../statements.js";
import { typesOfValues } from "./type-sources.js";

export const storedCode = ({ isNative, name, attrMember }: OpAttribute): Code =>
  isNative ? `op.getProperty(${quote(name)})` : `op.${attrMember}`;

/** Whether a variable has anything to print. */
export function isPresent(variable: OpVariable): Code {
  if (variable.kind === "attribute") {
    const { attribute } = variable;
    const stored = storedCode(attribute);
    const isSet = mayLackAttribute(attribute) ? [`${stored} !== undefined`] : [];
    return (
      [...isSet, ...(attribute.defaultValue ? [`${stored} !== ${attribute.defaultValue.code}`] : [])].join(" && ") ||
      "true"
    );
  }
  if ("group" in variable) {
    const { member, arity } = variable.group;
    return arity === "single" ? "true" : `op.${member}${arity === "optional" ? " !== undefined" : ".length > 0"}`;
  }
  if (!("part" in variable)) return "true";
  const { member, isVariadic } = variable.part;
  return isVariadic ? `op.${member}.length > 0` : variable.kind === "region" ? `!op.${member}.isEmpty` : "true";
}

export function anyPresent(variables: readonly OpVariable[]): Code {
  const conditions = [...new Set(variables.filter(canBeAbsent).map(isPresent))];
  return conditions.length > 1
    ? conditions.map((each) => (each.includes("&&") ? `(${each})` : each)).join(" || ")
    : (conditions[0] ?? "true");
}

/** An entry for a list of names: the attribute's name if it has its default value, and `false` otherwise. */
export function nameIfDefault(attribute: OpAttribute): Code[] {
  const { defaultValue, name } = attribute;
  return defaultValue ? [`${storedCode(attribute)} === ${defaultValue.code} && ${quote(name)}`] : [];
}

/** Whether the parser adds a block to a region that is written without one. */
export const hasImpliedBlock = (op: Op): boolean => !!op.implicitTerminator || op.traits.includes("SingleBlock");

export function printedArgument(arg: OpVariable | Ref<OpVariable> | Constant): Code | undefined {
  switch (arg.kind) {
    case "ref":
      return printedArgument(arg.target);
    case "constant":
      return arg.value.code;
    case "attribute":
      return `op.${arg.attribute.attrMember}`;
    case "operand":
      return `op.${arg.group.member}`;
    case "type":
      return arg.group.arity === "nested"
        ? `op.${arg.group.member}.map((group) => ${call("typesOf", "group")})`
        : typesOfValues(arg.group).code;
    case "region":
    case "successor":
      return `op.${arg.part.member}`;
    default:
      return undefined;
  }
}
