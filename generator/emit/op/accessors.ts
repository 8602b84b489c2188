import { typeScriptType } from "../../cpp/index.js";
import type { Op, OpAttribute, Part, ValueGroup } from "../../model/index.js";
import { readTypeOf } from "../../model/op/attribute-views.js";
import { mayLackAttribute, mayLackValue } from "../../model/op/getters.js";
import { type Code, quote, runtimeType } from "../../support/code.js";
import { call, type FunctionView, fn, withContext } from "../statements.js";

export function opAccessors(op: Op): FunctionView[] {
  return [
    ...op.operands.flatMap((group) => groupAccessors(op, group)),
    ...op.results.flatMap((group) => groupAccessors(op, group)),
    ...op.attributes.flatMap(attributeAccessors),
    ...[...op.regions, ...op.successors].flatMap(partAccessors),
  ];
}

/** The TypeScript type of a group of `element`s with this arity. */
export function shapedType(element: Code, { arity }: Pick<ValueGroup, "arity">): Code {
  return {
    single: element,
    optional: `${element} | undefined`,
    variadic: `readonly ${element}[]`,
    nested: `readonly (readonly ${element}[])[]`,
  }[arity];
}

/** Where a group lies among all the values: one index, or a list. */
function locate(
  op: Op,
  group: ValueGroup,
): { readonly index: Code } | { readonly list: Code; readonly replace?: (values: Code) => Code } {
  const { role, index, arity } = group;
  const groups = role === "operand" ? op.operands : op.results;
  const all = `this.${role}s`;
  const segmentation = op.segmentation[role];
  const openBefore = groups.slice(0, index).filter((other) => other.arity !== "single").length;
  if (arity === "single" && openBefore === 0) return { index: String(index) };
  if (segmentation === "sized") {
    return {
      list: call(`${role}Segment`, "this", String(index)),
      replace: (values) => call("setOperandSegment", "this", String(index), values),
    };
  }
  if (segmentation === "equal") {
    return {
      list: call("equalSegment", all, String(index), `[${groups.map((other) => other.arity !== "single").join(", ")}]`),
    };
  }
  const after = groups.length - 1 - index;
  if (arity === "single") return { index: `${all}.length - ${after + 1}` };
  const list = index === 0 && after === 0 ? all : `${all}.slice(${index}${after === 0 ? "" : `, -${after}`})`;
  const around = (values: Code): Code =>
    `[${[index > 0 && `...${all}.slice(0, ${index})`, `...${values}`, after > 0 && `...${all}.slice(-${after})`].filter(Boolean).join(", ")}]`;
  return { list, replace: (values) => `this.setOperands(${list === all ? values : around(values)})` };
}

function groupAccessors(op: Op, group: ValueGroup): FunctionView[] {
  const { role, member, arity, summary, typeClass, sizesAttribute = "" } = group;
  if (member === `${role}s`) return [];
  const place = locate(op, group);
  const plain = runtimeType(role === "operand" ? "Value" : "OpResult");
  const element = typeClass.cppName === "mlir::Type" ? plain : `${plain}<${typeClass.type}>`;
  const type = shapedType(element, group);
  const read =
    "index" in place
      ? `this.${role}s[${place.index}]`
      : arity === "nested"
        ? call("nestedSegments", place.list, `this.getProperty(${quote(sizesAttribute)})`)
        : arity === "variadic"
          ? place.list
          : `${place.list}[0]`;
  // Under `noUncheckedIndexedAccess`, one item of a list may be undefined.
  const getter = fn(
    `get ${member}(): ${type}`,
    [`return ${read}${element === plain && arity !== "single" ? "" : ` as ${type.replaceAll("readonly ", "")}`};`],
    summary,
  );
  if (role === "result") return [getter];

  const head = `set ${member}(value: ${shapedType(plain, group)})`;
  if ("index" in place) return [getter, fn(head, [`this.setOperand(${place.index}, value);`])];
  if (!place.replace) return [getter];
  const values = { single: "[value]", optional: "(value ? [value] : [])", variadic: "value", nested: "value.flat()" }[
    arity
  ];
  const sizes =
    arity === "nested"
      ? [`this.setProperty(${quote(sizesAttribute)}, ${call("segmentSizes", "this.context", "value")});`]
      : [];
  return [getter, fn(head, [`${place.replace(values)};`, ...sizes])];
}

function partAccessors({ role, member, index, isVariadic, summary }: Part): FunctionView[] {
  if (member === `${role}s`) return [];
  const type = runtimeType(role === "region" ? "Region" : "Block");
  if (isVariadic)
    return [fn(`get ${member}(): readonly ${type}[]`, [`return this.${role}s.slice(${index});`], summary)];
  const getter = fn(`get ${member}(): ${type}`, [`return this.${role}s[${index}] as ${type};`], summary);
  return role === "region"
    ? [getter]
    : [getter, fn(`set ${member}(value: ${type})`, [`this.setSuccessor(${index}, value);`])];
}

const orUndefined = (type: Code, may: boolean): Code =>
  may && !type.endsWith("| undefined") ? `${type} | undefined` : type;

/** What `create` and the setter take for an attribute, and the attribute that it becomes. */
export function attributeInput({ view, storage }: OpAttribute): { readonly type: Code; build(value: Code): Code } {
  return view?.build
    ? { type: view.inputType ?? typeScriptType(view.type), build: view.build }
    : { type: storage.type, build: (value) => value };
}

function attributeAccessors(attribute: OpAttribute): FunctionView[] {
  const { name, member, attrMember, summary, storage, view, defaultValue, isNative, isOptional } = attribute;
  const stored = `this.getProperty(${quote(name)})`;
  const store = (value: Code): Code[] => [...withContext("this", [`this.setProperty(${quote(name)}, ${value});`])];
  const storageType = orUndefined(storage.type, mayLackAttribute(attribute));
  const accessors: FunctionView[] = [];
  if (view) {
    const mayLack = mayLackValue(attribute);
    const type = orUndefined(typeScriptType(view.type), mayLack);
    const source = isNative
      ? stored
      : isOptional && defaultValue
        ? `(${stored} ?? ${defaultValue.code}) as ${orUndefined(storage.type, mayLack)}`
        : `this.${attrMember}`;
    const isSimple = isNative || (!mayLack && !source.includes(" as "));
    const read = isSimple
      ? [`return ${view.read(source)};`]
      : [`const attr = ${source};`, `return ${mayLack ? "attr && " : ""}${view.read("attr")};`];
    accessors.push(fn(`get ${member}(): ${type}`, withContext("this", read), summary));
    if (view.build) {
      const input = attributeInput(attribute);
      const built =
        mayLack && !isNative ? `value === undefined ? undefined : ${input.build("value")}` : input.build("value");
      accessors.push(fn(`set ${member}(value: ${orUndefined(input.type, mayLack)})`, store(built)));
    }
  }
  if (isNative) return accessors;
  const readType = orUndefined(readTypeOf(storage), mayLackAttribute(attribute));
  const read = defaultValue && !isOptional ? `(${stored} ?? ${defaultValue.code})` : stored;
  return [
    ...accessors,
    fn(
      `get ${attrMember}(): ${readType}`,
      withContext("this", [`return ${read} as ${readType};`]),
      view ? "" : summary,
    ),
    fn(`set ${attrMember}(value: ${storageType})`, store("value")),
  ];
}
