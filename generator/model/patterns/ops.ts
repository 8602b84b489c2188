// An op as a pattern sees it: one list of arguments, in which operands and attributes are mixed.

import { type ClassInfo, findRuntimeClass, type Typed, type ValueType } from "../../cpp/index.js";
import type { Code } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { fullOpName, opCppName } from "../catalog.js";
import { classOf } from "../classes.js";
import { child, children, dagArguments, isDef, text } from "../fields.js";
import type { OpAttribute, ValueGroup } from "../model.js";
import { type OpParts, partsOf } from "../op/parts.js";
import type { DialectScope, Workspace } from "../scope.js";
import { traitsOf } from "../traits.js";
import { listOf, optionalOf, runtimeObject } from "../value-types.js";
import { mistake, type Node } from "./nodes.js";

export type Argument = ValueGroup | OpAttribute;

export interface PatternOp extends OpParts {
  /** With the dialect's prefix. */
  readonly name: string;
  readonly owner: DialectScope;
  readonly class: ClassInfo;
  readonly arguments: readonly Argument[];
  readonly traits: ReadonlySet<string>;
  readonly hasCustomBuilders: boolean;
}

export const VALUE = runtimeObject("mlir::Value");
export const TYPE = runtimeObject("mlir::Type");
export const ATTRIBUTE = runtimeObject("mlir::Attribute");

export const isOperand = (argument: Argument): argument is ValueGroup => "role" in argument;
export const isVariadic = ({ arity }: ValueGroup): boolean => arity === "variadic" || arity === "nested";

export function groupType(group: ValueGroup): ValueType {
  return isVariadic(group) ? listOf(VALUE) : group.arity === "optional" ? optionalOf(VALUE) : VALUE;
}

export function readGroup(receiver: Code, group: ValueGroup): Typed {
  return { code: `${receiver}.${group.member}${group.arity === "nested" ? ".flat()" : ""}`, type: groupType(group) };
}

export function findOp(workspace: Workspace, { def, location }: Node): PatternOp | undefined {
  if (!def?.isA("Op")) return undefined;
  // Each entry file has its own copy of the records that it includes.
  const dialect = workspace.catalog.dialects.get(text(child(def, "opDialect") ?? def, "name"));
  const original = dialect?.ops.find((each) => fullOpName(each) === fullOpName(def));
  if (!dialect || !original) return mistake(`'${def.name}' belongs to no dialect`, location);
  return workspace.scopeOf(dialect).memo(describeOp, original);
}

function describeOp(owner: DialectScope, def: Def): PatternOp {
  const parts = partsOf(owner, def);
  const operands = [...parts.operands];
  return {
    ...parts,
    owner,
    name: fullOpName(def),
    class: findRuntimeClass(opCppName(def)) ?? classOf(owner, def),
    traits: traitsOf(owner, def).names,
    hasCustomBuilders: children(def, "builders").length > 0,
    arguments: dagArguments(def, "arguments").flatMap(({ value, name }): Argument | [] => {
      const isValue = isDef(value) && (child(value, "constraint") ?? value).isA("TypeConstraint");
      return (isValue ? operands.shift() : parts.attributes.find((each) => each.name === name)) ?? [];
    }),
  };
}

export function checkArgumentCount(op: PatternOp, count: number, { location }: Node): void {
  const wanted = op.arguments.length;
  if (count === wanted) return;
  const names = op.arguments.map(({ name }) => `$${name}`).join(", ");
  mistake(
    `'${op.name}' takes ${wanted} argument${wanted === 1 ? "" : "s"}, but is given ${count}`,
    location,
    wanted > 0 ? `give one for each of ${names}` : undefined,
  );
}
