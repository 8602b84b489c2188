// An op's parts as its C++ code names them: `$lhs`, `getLhs()`, `getValueAttr()`.

import { type Generated, type Getter, substitute, type Typed, type ValueType } from "../../cpp/index.js";
import { type Code, quote } from "../../support/code.js";
import type { Def, Value } from "../../tablegen/index.js";
import { fullOpName } from "../catalog.js";
import { child, cpp, dagArguments, innermost, integer, isDef } from "../fields.js";
import type { OpAttribute, Part, ValueGroup } from "../model.js";
import type { DialectScope } from "../scope.js";
import { getterName, listOf, objectOf, optionalOf, runtimeObject } from "../value-types.js";
import { storageType } from "./attribute-views.js";
import { type OpParts, partsOf } from "./parts.js";

const accessor = (member: string, type: ValueType): Getter => ({ type, read: (receiver) => `${receiver}.${member}` });

function groupGetter({ member, arity }: ValueGroup, value = runtimeObject("mlir::Value")): Getter {
  const shapes = { single: value, optional: optionalOf(value), variadic: listOf(value), nested: listOf(listOf(value)) };
  return accessor(member, shapes[arity]);
}

function partGetter({ member, role, isVariadic }: Part): Getter {
  const type = runtimeObject(role === "region" ? "mlir::Region" : "mlir::Block");
  return accessor(member, isVariadic ? listOf(type) : type);
}

/** Whether the accessor of the attribute itself may give `undefined`. */
export function mayLackAttribute({ isOptional, defaultValue }: OpAttribute): boolean {
  return isOptional || defaultValue?.mayBeMissing === true;
}

/** Whether the accessor of the attribute's value may give `undefined`. */
export function mayLackValue(attribute: OpAttribute): boolean {
  if (attribute.syntax.kind === "unit" && attribute.view) return false;
  return attribute.view && attribute.defaultValue ? attribute.defaultValue.mayBeMissing : mayLackAttribute(attribute);
}

function storageGetter(attribute: OpAttribute): Getter {
  if (attribute.isNative) return valueGetter(attribute);
  return accessor(
    attribute.attrMember,
    mayLackAttribute(attribute) ? optionalOf(storageType(attribute)) : storageType(attribute),
  );
}

function valueGetter(attribute: OpAttribute): Getter {
  const type = attribute.view?.type ?? storageType(attribute);
  return accessor(attribute.member, mayLackValue(attribute) ? optionalOf(type) : type);
}

/**
 * C++ for what a numeric attribute's getter returns: the constraint's `returnType`, such as an unsigned integer or an
 * `APInt`. The TypeScript accessor may give another type.
 */
function cppValueOf(attribute: OpAttribute, declared: Value | undefined): string | undefined {
  const { view, name, isNative } = attribute;
  if (isNative || !isDef(declared) || (view?.type.kind !== "integer" && view?.type.kind !== "float")) return undefined;
  const constraint = innermost(child(declared, "constraint") ?? declared, "baseAttr");
  const [returned, getter] = [cpp(constraint, "returnType"), `$_self.${getterName(name)}`];
  const width = integer(child(constraint, "valueType") ?? constraint, "bitwidth");
  const isSameWidth = returned.endsWith(`int${width}_t`);
  // An absent attribute has its default value, which only the accessor of the value knows.
  const stored = isSameWidth ? `${getter}View()` : `${getter}Attr()`;
  const convert = (value: string): string =>
    `static_cast<${returned}>(${isSameWidth ? value : substitute(cpp(constraint, "convertFromStorage"), "$_self", value)})`;
  if (!mayLackValue(attribute))
    return convert(
      attribute.isOptional && !isSameWidth ? `cast<::${attribute.storage.cppName}>(${getter}AttrOrDefault())` : stored,
    );
  return `${stored} ? ::std::optional<${returned}>(${convert(`(*${stored})`)}) : ::std::nullopt`;
}

function gettersOf(scope: DialectScope, def: Def): ReadonlyMap<string, Getter> {
  const { operands, results, attributes, regions, successors } = partsOf(scope, def);
  const getters = new Map<string, Getter>();
  const declared = new Map(dagArguments(def, "arguments").map(({ name, value }) => [name, value]));
  const [result] = results;
  if (results.length === 1 && result.arity === "single") {
    getters.set("getType", {
      type: objectOf(result.typeClass),
      read: (receiver) => `${receiver}.${result.member}.type`,
    });
  }
  for (const group of [...operands, ...results]) {
    const typed =
      group.arity === "single" ? scope.resolveType(`::mlir::TypedValue<::${group.typeClass.cppName}>`) : undefined;
    getters.set(getterName(group.name), groupGetter(group, typed));
  }
  for (const part of [...regions, ...successors]) getters.set(getterName(part.name), partGetter(part));
  for (const attribute of attributes) {
    const inCpp = cppValueOf(attribute, declared.get(attribute.name));
    getters.set(getterName(attribute.name), { ...valueGetter(attribute), inCpp });
    if (inCpp) getters.set(`${getterName(attribute.name)}View`, valueGetter(attribute));
    getters.set(`${getterName(attribute.name)}Attr`, storageGetter(attribute));
    const { defaultValue } = attribute;
    if (inCpp && defaultValue) {
      const read = (receiver: Code): Code => `(${receiver}.${attribute.attrMember} ?? ${defaultValue.code})`;
      getters.set(`${getterName(attribute.name)}AttrOrDefault`, { type: runtimeObject("mlir::Attribute"), read });
    }
    getters.set(`${getterName(attribute.name)}AttrName`, {
      type: { kind: "string" },
      read: () => quote(attribute.name),
    });
  }
  return getters;
}

export function opGetter(scope: DialectScope, def: Def, cppName: string): Getter | undefined {
  return scope.memo(gettersOf, def).get(cppName);
}

export function opFunctions(def: Def, cppName: string): Generated[] {
  const name: Generated = {
    isStatic: true,
    parameters: [],
    result: { kind: "string" },
    write: () => quote(fullOpName(def)),
  };
  return cppName === "getOperationName" ? [name] : [];
}

export function opSettable(scope: DialectScope, def: Def, cppName: string): Getter | undefined {
  if (!cppName.startsWith("set")) return undefined;
  const wanted = cppName.replace("set", "get");
  const isAttribute = partsOf(scope, def).attributes.some(({ name }) =>
    [getterName(name), `${getterName(name)}Attr`].includes(wanted),
  );
  return isAttribute ? opGetter(scope, def, wanted) : undefined;
}

/** What `$name` means in a predicate trait. */
export function opPlaceholder(parts: OpParts, name: string, receiver: Code): Typed | undefined {
  const matches = (item: { name: string }): boolean => `$${item.name}` === name;
  const group = [...parts.operands, ...parts.results].find(matches);
  const attribute = parts.attributes.find(matches);
  const part = [...parts.regions, ...parts.successors].find(matches);
  const getter = (group && groupGetter(group)) ?? (attribute && storageGetter(attribute)) ?? (part && partGetter(part));
  return getter && { code: getter.read(receiver), type: getter.type };
}
