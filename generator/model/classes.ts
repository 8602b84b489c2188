import { type ClassInfo, findRuntimeClass, type Getter, runtimeClass, type ValueType } from "../cpp/index.js";
import { type Code, runtimeType, typeRef, valueRef } from "../support/code.js";
import type { Def } from "../tablegen/index.js";
import { parametersOf } from "./attr-or-type/parameters.js";
import { enumOf } from "./enums.js";
import { qualify, text } from "./fields.js";
import { interfaceClass } from "./interfaces/index.js";
import { opFunctions, opGetter, opSettable } from "./op/getters.js";
import type { DialectScope } from "./scope.js";
import { baseClassOf, traitsOf } from "./traits.js";
import { getterName, objectOf } from "./value-types.js";

export function declaredType(scope: DialectScope, cppName: string): ValueType | undefined {
  const { catalog, definesBuiltin } = scope.workspace;
  const mapping = catalog.typeMappings.get(cppName);
  if (mapping) return scope.resolveType(mapping);
  const declared = catalog.declared.get(cppName);
  if (!declared) return undefined;
  switch (declared.kind) {
    case "interface":
      return findRuntimeClass(cppName) ? undefined : objectOf(interfaceClass(scope, declared.def));
    case "enum":
      return { kind: "enum", enum: enumOf(scope, declared.def).info };
    case "enumAttribute": {
      const { info } = enumOf(scope, declared.def);
      const base = runtimeClass("mlir::IntegerAttr");
      return objectOf({
        cppName,
        family: "attribute",
        type: runtimeType("IntegerAttr"),
        value: `${info.value}.attr`,
        bases: () => [base],
        enum: info,
      });
    }
    default:
      if (declared.owner.name === "builtin" && (!definesBuiltin || findRuntimeClass(cppName))) return undefined;
      return objectOf(classOf(scope.workspace.scopeOf(declared.owner), declared.def));
  }
}

/** `scope` is the dialect that owns the record. */
export function classOf(scope: DialectScope, def: Def): ClassInfo {
  return scope.memo(describeClass, def);
}

function describeClass(scope: DialectScope, def: Def): ClassInfo {
  const family = def.isA("Op") ? "op" : def.isA("AttrDef") ? "attribute" : "type";
  const name = scope.classNameOf(def);
  const module = `${scope.name}/${family}s`;
  const namespace = family === "op" ? qualify("", text(def, "cppNamespace")) : scope.namespace;
  const members = `${text(def, "extraClassDeclaration")}\n${text(def, "extraClassDefinition")}`;
  const common = {
    cppName: qualify(namespace, name),
    family,
    type: typeRef(module, name),
    value: valueRef(module, name),
    cppMembers: { text: members, namespace },
    bases: () => [
      baseClassOf(scope, def),
      ...traitsOf(scope, def).interfaces.flatMap(({ cppName }) => findRuntimeClass(cppName) ?? []),
    ],
  } as const;
  if (family === "op")
    return {
      ...common,
      generated: (cppName) => opFunctions(def, cppName),
      getter: (cppName) => opGetter(scope, def, cppName),
      settable: (cppName) => opSettable(scope, def, cppName),
    };
  return {
    ...common,
    getter(cppName): Getter | undefined {
      const parameter = parametersOf(scope, def).find((each) => getterName(each.name) === cppName);
      return parameter && { type: parameter.type, read: (receiver: Code) => `${receiver}.${parameter.member}` };
    },
    parameters: () =>
      parametersOf(scope, def).map(({ member, type, defaultValue }) => ({
        name: member,
        type,
        hasDefault: defaultValue !== undefined,
      })),
  };
}
