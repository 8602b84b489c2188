// Each dialect generates its own copy of the interfaces that it uses. The runtime matches copies by name.

import { type ClassInfo, findRuntimeClass, runtimeClass, typeScriptType } from "../../cpp/index.js";
import { type Code, typeRef, valueRef } from "../../support/code.js";
import { ATTR_OR_TYPE_MEMBERS, Namer, OP_MEMBERS } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { interfaceCppName } from "../catalog.js";
import { children, cpp, documentation, locateField, qualify, text } from "../fields.js";
import type { Interface } from "../model.js";
import type { DialectScope } from "../scope.js";
import { objectOf, optionalOf } from "../value-types.js";
import { bodyOf, hookTypeOf, prototypeOf, type Signature, signatureOf } from "./signatures.js";
import { STANDARD_METHODS } from "./standard-methods.js";

export interface InterfaceMethod extends Signature {
  readonly cppName: string;
  readonly def: Def;
  /** The C++ name of the interface that declares it. */
  readonly owner: string;
  readonly namespace: string;
}

/** Methods that the runtime handles through dedicated hooks. */
const HANDLED_ELSEWHERE =
  /^(getAsm\w+Names?|getAlias|getDefaultDialect|inferReturnTypes|verifySymbolUses|getRegionKind|hasSSADominance)$/;

/** The interface's own record. `def` may be a `Declare...InterfaceMethods` copy of it. */
function canonical(scope: DialectScope, def: Def): Def {
  return scope.workspace.catalog.declared.get(interfaceCppName(def))?.def ?? def;
}

function familyOf(def: Def): Interface["family"] {
  return def.isA("AttrInterface") ? "attribute" : def.isA("TypeInterface") ? "type" : "op";
}

export function interfaceClass(scope: DialectScope, def: Def): ClassInfo {
  return scope.memo(describeInterface, canonical(scope, def));
}

const nameOf = (scope: DialectScope, def: Def): string => scope.declare(text(def, "cppInterfaceName"), "interfaces");

function describeInterface(scope: DialectScope, def: Def): ClassInfo {
  const family = familyOf(def);
  const base = runtimeClass({ op: "mlir::Operation", attribute: "mlir::Attribute", type: "mlir::Type" }[family]);
  const name = scope.memo(nameOf, def);
  const module = `${scope.name}/interfaces`;
  scope.deferred.push(() => interfaceOf(scope, def));
  return {
    cppName: interfaceCppName(def),
    family,
    type: typeRef(module, name),
    value: valueRef(module, name),
    bases: () => [base],
    getter(cppName) {
      const method = methodsOf(scope, def).find((each) => each.cppName === cppName && each.parameters.length === 0);
      return method && { type: method.resultType, read: (receiver: Code) => `${receiver}.${method.name}()` };
    },
  };
}

/** The methods that have a TypeScript signature: the interface's own, then its bases'. */
export function methodsOf(scope: DialectScope, def: Def): readonly InterfaceMethod[] {
  return scope.memo(readMethods, canonical(scope, def));
}

function readMethods(scope: DialectScope, def: Def): readonly InterfaceMethod[] {
  const namespace = qualify("", text(def, "cppNamespace"));
  const reserved = familyOf(def) === "op" ? OP_MEMBERS : ATTR_OR_TYPE_MEMBERS;
  const own = children(def, "methods").flatMap((method) => {
    const name = text(method, "name");
    if (HANDLED_ELSEWHERE.test(name)) return [];
    const owner = {
      name: text(def, "cppInterfaceName"),
      location: method.location,
      description: text(method, "description"),
    };
    const prototype = prototypeOf(method, "arguments");
    const malformed = prototype.parameters.find(({ type }) => type === "");
    if (malformed)
      scope.problems.warn(
        `the argument '${malformed.name}' of '${name}' is not a C++ type, so the method is left out`,
        method.location,
        'write its type in quotes, such as "int"',
      );
    if (method.isA("StaticInterfaceMethod") || reserved.has(name)) {
      const reason = reserved.has(name)
        ? "every class has a member of that name"
        : "an interface has no static methods in TypeScript";
      scope.omissions.push({ name: `${owner.name}.${name}`, reason, location: method.location });
      return [];
    }
    const signature = signatureOf(scope, prototype, namespace, owner);
    if (!signature) return [];
    const resultType = givesRemovableAttribute(def, signature)
      ? optionalOf(signature.resultType)
      : signature.resultType;
    const result = typeScriptType(resultType);
    return [{ ...signature, resultType, result, cppName: name, def: method, owner: interfaceCppName(def), namespace }];
  });
  const inherited = children(def, "baseInterfaces").filter((base) => !findRuntimeClass(interfaceCppName(base)));
  const all = [...own, ...inherited.flatMap((base) => methodsOf(scope, base))];
  // A method that a base also declares is kept once. An overload gains a `_` suffix, as any clashing name does.
  const keyOf = ({ cppName, parameters }: InterfaceMethod): string =>
    `${cppName}(${parameters.map(({ type }) => type)})`;
  const names = new Namer(new Set());
  return all
    .filter((method, index) => all.findIndex((other) => keyOf(other) === keyOf(method)) === index)
    .map((method) => ({ ...method, name: names.claim(method.cppName) }));
}

/** Where an interface has `removeFooAttr`, that and `getFooAttr` give a null handle for an op without the attribute. */
function givesRemovableAttribute(def: Def, { name, resultType }: Signature): boolean {
  const [, stem] = /^(?:get|remove)(\w+Attr)$/.exec(name) ?? [];
  if (!stem || resultType.kind !== "object") return false;
  return children(def, "methods").some((method) => text(method, "name") === `remove${stem}`);
}

export function interfaceOf(scope: DialectScope, listed: Def): Interface {
  return scope.memo(buildInterface, canonical(scope, listed));
}

function buildInterface(scope: DialectScope, def: Def): Interface {
  const info = interfaceClass(scope, def);
  const name = scope.memo(nameOf, def);
  const self = { code: "this", type: objectOf(info) };
  const methods = methodsOf(scope, def).map((method) => {
    const source = cpp(method.def, "body") || cpp(method.def, "defaultBody");
    const standard = STANDARD_METHODS[`${method.owner}.${method.name}`]?.(...method.parameters.map(({ name }) => name));
    const body = standard ? [standard] : bodyOf(scope, source, method, method.namespace, self);
    if (source && !body) {
      const reason = `the default of ${name}'s method does not translate`;
      scope.hooks.request({
        group: name,
        name: method.name,
        kind: "method",
        reason,
        location: method.def.location,
        type: hookTypeOf(method, `self: ${info.type}`),
      });
    }
    return { ...method, body };
  });
  if (cpp(def, "extraClassOf") && info.cppName !== "mlir::SymbolOpInterface") {
    const reason = "a class that lists the interface always counts as having it";
    scope.omissions.push({ name: `${name}.extraClassOf`, reason, location: locateField(def, "extraClassOf") });
  }
  const model = {
    ...documentation(def),
    summary: "",
    name,
    traitName: text(def, "cppInterfaceName"),
    family: familyOf(def),
    methodsName: scope.names.claim(`${name}Methods`),
    methods,
  };
  scope.interfaces.set(info.cppName, model);
  return model;
}
