// Building an op: `create`, its defaults, and the result types that follow from the rest.

import type { Op, OpAttribute, Part, ValueGroup } from "../../model/index.js";
import { type Code, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { call, type FunctionView, fn, ifThen, present, withContext } from "../statements.js";
import { attributeInput, shapedType } from "./accessors.js";
import {
  append,
  concatenate,
  itemsOf,
  setSegmentSizes,
  TypeResolver,
  type Types,
  typesOfValues,
} from "./type-sources.js";

interface Field {
  readonly name: string;
  readonly summary: string;
  readonly type: Code;
  readonly isOptional: boolean;
}

/**
 * The attributes that `create` takes. The sizes of a nested group are computed from the group, so they are left out.
 */
function givenAttributes(op: Op): OpAttribute[] {
  return op.attributes.filter(
    ({ name }) => ![...op.operands, ...op.results].some((group) => group.sizesAttribute === name),
  );
}

const mayOmitAttribute = ({ isOptional, defaultValue }: OpAttribute): boolean =>
  isOptional || defaultValue !== undefined;
const mayOmitResult = (op: Op, result: ValueGroup): boolean =>
  op.infersResults || result.arity !== "single" || result.builtType !== undefined;

export function opFields(op: Op): Field[] {
  const field = (name: string, summary: string, type: Code, isOptional: boolean): Field => ({
    name,
    summary,
    isOptional,
    type: isOptional && !type.endsWith("| undefined") ? `${type} | undefined` : type,
  });
  const partType = ({ role, isVariadic }: Part): Code =>
    shapedType(runtimeType(role === "region" ? "Region" : "Block"), { arity: isVariadic ? "variadic" : "single" });
  return [
    ...op.operands.map((group) =>
      field(group.field, group.summary, shapedType(runtimeType("Value"), group), group.arity !== "single"),
    ),
    ...givenAttributes(op).map((each) =>
      field(each.member, each.summary, attributeInput(each).type, mayOmitAttribute(each)),
    ),
    ...op.results.map((group) =>
      field(
        group.field,
        op.infersResults ? "Inferred if left out." : group.summary,
        shapedType(group.typeClass.type, group),
        mayOmitResult(op, group),
      ),
    ),
    ...op.regions.map((part) =>
      field(
        part.member,
        part.isVariadic
          ? part.summary
          : `By default, a new region with ${part.hasOneBlock ? "one empty" : "no"} block.`,
        partType(part),
        true,
      ),
    ),
    ...op.successors.map((part) => field(part.member, part.summary, partType(part), part.isVariadic)),
  ];
}

function given(group: ValueGroup): Types {
  const isList = group.arity === "variadic" || group.arity === "nested";
  return itemsOf(isList ? `(fields.${group.field} ?? [])` : `fields.${group.field}`, group);
}

function addGroups(op: Op, role: "operand" | "result", groups: readonly ValueGroup[], items: readonly Types[]): Code[] {
  return [
    ...items.flatMap((each) =>
      append(role === "operand" ? "operands" : "resultTypes", {
        ...each,
        code: each.code.replace(/^\((.*\?\? \[\])\)$/, "$1"),
      }),
    ),
    ...(op.segmentation[role] === "sized" ? [setSegmentSizes(role, items)] : []),
    ...groups.flatMap(({ sizesAttribute, field }) =>
      sizesAttribute
        ? [`state.setProperty(${quote(sizesAttribute)}, ${call("segmentSizes", "context", `fields.${field} ?? []`)});`]
        : [],
    ),
  ];
}

function addResults(op: Op): Code[] {
  const items = op.results.map((result): Types => {
    const types = given(result);
    if (result.arity !== "single" || !mayOmitResult(op, result) || (op.infersResults && op.results.length === 1))
      return types;
    return {
      ...types,
      code: result.builtType ? `${types.code} ?? ${result.builtType}` : present(types.code, `'${result.field}'`),
    };
  });
  const add = addGroups(op, "result", op.results, items);
  if (!op.infersResults) return add;
  return ifThen(op.results.map(({ field }) => `fields.${field}`).join(" || "), add, ["state.inferResultTypes = true;"]);
}

function setAttribute(attribute: OpAttribute): Code[] {
  const value = `fields.${attribute.member}`;
  // A JavaScript caller may omit a required field. Unchecked, `undefined` would be built into a real-looking attribute.
  const isBuilt = attribute.view?.build && attribute.view.type.kind !== "boolean";
  const given = isBuilt && !mayOmitAttribute(attribute) ? present(value, `'${attribute.member}'`) : value;
  const set = `state.setProperty(${quote(attribute.name)}, ${attributeInput(attribute).build(given)});`;
  return mayOmitAttribute(attribute) ? ifThen(`${value} !== undefined`, [set]) : [set];
}

function addRegion({ member, isVariadic, hasOneBlock }: Part): Code[] {
  if (isVariadic) return [`for (const region of fields.${member} ?? []) state.addRegion(region);`];
  const add = `state.addRegion(fields.${member});`;
  return hasOneBlock ? [`if (fields.${member}) ${add}`, "else state.addRegion().addBlock();"] : [add];
}

export function createFunction(op: Op, fields: readonly Field[]): FunctionView {
  const successors = op.successors.map(({ member, isVariadic }) =>
    isVariadic ? `...(fields.${member} ?? [])` : `fields.${member}`,
  );
  const head = `static create(builder: ${runtimeType("Builder")}, fields: ${op.fieldsName}${fields.every(({ isOptional }) => isOptional) ? " = {}" : ""}): ${op.className}`;
  return fn(
    head,
    withContext("builder", [
      `const state = builder.begin(${op.className}, fields);`,
      ...addGroups(op, "operand", op.operands, op.operands.map(given)),
      ...givenAttributes(op).flatMap(setAttribute),
      ...addResults(op),
      ...op.regions.flatMap(addRegion),
      ...(successors.length > 0 ? [`state.successors = [${successors.join(", ")}];`] : []),
      "return builder.finish(state);",
    ]),
  );
}

export function defaultsFunction(op: Op): FunctionView[] {
  const setDefault = (name: string, value: Code): Code[] =>
    ifThen(`!op.getProperty(${quote(name)})`, [`op.setProperty(${quote(name)}, ${value});`]);
  const body = op.attributes.flatMap(({ name, syntax, isOptional, defaultValue, syntaxHooks }) => {
    if (syntax.kind !== "property") return defaultValue && !isOptional ? setDefault(name, defaultValue.code) : [];
    // A property whose codec is a hook keeps the value that it was given.
    return syntaxHooks.length > 0
      ? []
      : [`${call("initProperty", "op", quote(name), syntax.codec, ...(defaultValue ? [defaultValue.code] : []))};`];
  });
  for (const [role, groups] of [
    ["operand", op.operands],
    ["result", op.results],
  ] as const) {
    const zeros = `${runtimeValue("DenseI32ArrayAttr")}.get(context, [${groups.map(() => 0).join(", ")}])`;
    if (op.segmentation[role] === "sized") body.push(...setDefault(`${role}SegmentSizes`, zeros));
  }
  return body.length === 0 ? [] : [fn(`static populateDefaults(op: ${op.className}): void`, withContext("op", body))];
}

export function inferenceFunction(op: Op): FunctionView[] {
  const head = `static inferResultTypes(op: ${op.className}): readonly ${runtimeType("Type")}[]`;
  if (op.writtenInference) return [fn(head, withContext("op", op.writtenInference))];
  if (!op.resultSources) return [];
  const resolver = new TypeResolver(op.resultSources, typesOfValues, ({ name }) => `op.getProperty(${quote(name)})`);
  const types = concatenate(op.results.map((result) => resolver.typesOf(result)));
  return [fn(head, withContext("op", [`return ${types};`]))];
}
