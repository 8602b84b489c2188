// An op's parts as its C++ code names them: `$lhs`, `getLhs()`, `getValueAttr()`.
import { type Code, quote } from "../code.js";
import type { Getter, Typed, ValueType } from "../expr/index.js";
import type { Def } from "../tablegen/index.js";
import { storageType } from "./attribute-views.js";
import { getterName, listOf, objectOf, optionalOf, runtimeObject } from "./declared.js";
import type { OpAttribute, Part, ValueGroup } from "./model.js";
import { type OpParts, partsOf } from "./op-parts.js";
import type { DialectScope } from "./scope.js";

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

function gettersOf(scope: DialectScope, def: Def): ReadonlyMap<string, Getter> {
  const { operands, results, attributes, regions, successors } = partsOf(scope, def);
  const getters = new Map<string, Getter>();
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
    getters.set(getterName(attribute.name), valueGetter(attribute));
    getters.set(`${getterName(attribute.name)}Attr`, storageGetter(attribute));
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
