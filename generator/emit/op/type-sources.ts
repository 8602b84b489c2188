import type { TypeSource } from "../../format/tree.js";
import type { OpAttribute, ValueGroup } from "../../model/index.js";
import { type Code, runtimeValue } from "../../support/code.js";
import { call, ifThen, present } from "../statements.js";

/** The code of a group's types: one type, one that may be undefined, or a list. */
export interface Types {
  readonly code: Code;
  readonly shape: "one" | "maybe" | "list";
}

/** Gives the code for any group's types, from the types that are known or from a `TypeSource`. */
export class TypeResolver {
  constructor(
    private readonly sources: ReadonlyMap<ValueGroup, TypeSource>,
    private readonly known: (group: ValueGroup) => Types,
    private readonly attribute: (attribute: OpAttribute) => Code,
  ) {}

  typesOf(group: ValueGroup): Types {
    const source = this.sources.get(group);
    if (!source) return this.known(group);
    const types = source.kind === "built" ? ({ code: source.code, shape: "one" } as const) : this.derive(source);
    if (group.arity !== "single" || types.shape === "one") return types;
    return {
      code: present(types.shape === "list" ? `${types.code}[0]` : types.code, `the type of '${group.name}'`),
      shape: "one",
    };
  }

  private derive({ from, transform }: TypeSource & { kind: "derived" }): Types {
    const types = "arity" in from ? this.typesOf(from) : this.typeOfAttribute(from);
    if (!transform) return types;
    const shape = transform.givesList ? "list" : "one";
    const wantsList = "arity" in from && (from.arity === "variadic" || from.arity === "nested");
    if (wantsList || types.shape === "one")
      return { code: transform.apply(wantsList ? asList(types) : types.code), shape };
    const source = types.shape === "list" ? `${types.code}[0]` : types.code;
    const applied = transform.apply(call("present", source));
    return transform.givesList
      ? { code: `(${source} ? ${applied} : [])`, shape }
      : { code: `(${source} && ${applied})`, shape: "maybe" };
  }

  private typeOfAttribute(attribute: OpAttribute): Types {
    const holdsType = attribute.storage.cppName === "mlir::TypeAttr";
    const value = call("cast", this.attribute(attribute), runtimeValue(holdsType ? "TypeAttr" : "TypedAttr"));
    return { code: `${value}.${holdsType ? "value" : "type"}`, shape: "one" };
  }
}

export function asList({ code, shape }: Types): Code {
  return shape === "list" ? code : shape === "one" ? `[${code}]` : call("listOfOptional", code);
}

/** An array literal of all the items, in order. */
export function concatenate(items: readonly Types[]): Code {
  if (items.length === 1) return asList(items[0]);
  return `[${items.map((item) => (item.shape === "one" ? item.code : `...${asList(item)}`)).join(", ")}]`;
}

/** How many items there are. */
export function countOf({ code, shape }: Types): Code {
  return shape === "one" ? "1" : shape === "maybe" ? `${code} ? 1 : 0` : `${code}.length`;
}

/** The items of a variable that is shaped as its group is. */
export function itemsOf(code: Code, { arity }: Pick<ValueGroup, "arity">): Types {
  if (arity === "nested") return { code: `${code}.flat()`, shape: "list" };
  return { code, shape: arity === "single" ? "one" : arity === "optional" ? "maybe" : "list" };
}

/** Appends to the state's operands or result types. */
export function append(list: "operands" | "resultTypes", items: Types): Code[] {
  if (items.shape === "one") return [`state.${list}.push(${items.code});`];
  if (items.shape === "maybe" && /^[\w.]+$/.test(items.code))
    return ifThen(items.code, [`state.${list}.push(${items.code});`]);
  return [`state.${list === "operands" ? "addOperands" : "addResultTypes"}(${asList(items)});`];
}

export function setSegmentSizes(role: "operand" | "result", items: readonly Types[]): Code {
  return `state.setProperty("${role}SegmentSizes", ${runtimeValue("DenseI32ArrayAttr")}.get(context, [${items.map(countOf).join(", ")}]));`;
}

/** The types of a group of an op that exists. */
export function typesOfValues(group: ValueGroup): Types {
  const { code, shape } = itemsOf(`op.${group.member}`, group);
  return { code: shape === "list" ? call("typesOf", code) : `${code}${shape === "maybe" ? "?" : ""}.type`, shape };
}
