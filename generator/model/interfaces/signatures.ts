// C++ member functions: their signatures in TypeScript, and their bodies where those translate.

import {
  type CppMember,
  resolveShownType,
  type Typed,
  translateBody,
  typeScriptType,
  type ValueType,
} from "../../cpp/index.js";
import type { Code } from "../../support/code.js";
import { LOCAL_NAMES, Namer } from "../../support/names.js";
import type { SourceLocation } from "../../support/source.js";
import type { Def } from "../../tablegen/index.js";
import { cpp, dagArguments, dedent, isDef, text } from "../fields.js";
import type { MethodSignature } from "../model.js";
import type { DialectScope } from "../scope.js";

export interface Signature extends MethodSignature {
  /** The parameters, by their C++ names. */
  readonly variables: ReadonlyMap<string, Typed>;
  readonly resultType: ValueType;
}

/** The prototype of an `InterfaceMethod` or a builder, whose parameters are the dag in `field`. */
export function prototypeOf(def: Def, field: string): Pick<CppMember, "name" | "returnType" | "parameters"> {
  const parameters = dagArguments(def, field).map(({ value, name }, index) => ({
    name: name ?? `argument${index}`,
    type: isDef(value) ? cpp(value, "type") : String(value),
  }));
  return { name: text(def, "name"), returnType: cpp(def, "returnType"), parameters };
}

type Prototype = Pick<CppMember, "name" | "returnType" | "parameters">;

/** A member's TypeScript signature, or undefined if it has none. With `owner`, that is reported as an omission. */
export function signatureOf(
  scope: DialectScope,
  prototype: Prototype,
  namespace: string,
  owner?: { readonly name: string; readonly location: SourceLocation; readonly description?: string },
): Signature | undefined {
  const signature = signatureOrReason(scope, prototype, namespace, owner?.description ?? "");
  if (typeof signature !== "string") return signature;
  if (owner)
    scope.omissions.push({ name: `${owner.name}.${prototype.name}`, reason: signature, location: owner.location });
  return undefined;
}

function signatureOrReason(
  scope: DialectScope,
  { name, returnType, parameters }: Prototype,
  namespace: string,
  description: string,
): Signature | string {
  const resultType = scope.resolveType(returnType, namespace);
  if (!resultType) return "the type of its result has no counterpart in TypeScript";
  if (!/^[A-Za-z_]\w*$/.test(name)) return "its name is no identifier";
  const locals = new Namer(LOCAL_NAMES);
  const variables = new Map<string, Typed>();
  const typed = [];
  for (const parameter of parameters) {
    const { type, isOutput } = resolveShownType(parameter.type, { program: scope.program, namespace }) ?? {};
    if (!type) return `the type of '${parameter.name}' has no counterpart in TypeScript`;
    if (isOutput && type.kind !== "object") return `it hands a result back through '${parameter.name}'`;
    const local = locals.claim(parameter.name || "argument");
    variables.set(parameter.name, { code: local, type, isOutput });
    typed.push({ name: local, type: typeScriptType(type) });
  }
  return {
    name,
    description: dedent(description),
    parameters: typed,
    result: typeScriptType(resultType),
    variables,
    resultType,
  };
}

/** The statements of a body that translates with no hook. `self` is what `this`, `$_op`, `$_type` and `$_attr` mean. */
export function bodyOf(
  scope: DialectScope,
  source: string | undefined,
  signature: Signature,
  namespace: string,
  self?: Typed,
): Code[] | undefined {
  // A body that is only a comment is the prelude's placeholder for a default that it does not spell out.
  if (!source?.replace(/\/\/.*/g, "").trim()) return undefined;
  const variables = (name: string) => (/^\$_(op|type|attr|self)$/.test(name) ? self : signature.variables.get(name));
  const translation = translateBody(source, scope.at({ variables, receiver: self, namespace }), signature.resultType);
  return translation.translated && translation.hooks.length === 0
    ? translation.code.split("\n").filter(Boolean)
    : undefined;
}

/** The type of the hook that stands in for a method: the same, with the receiver first. */
export function hookTypeOf({ parameters, result }: MethodSignature, receiver: Code): Code {
  return `(${[receiver, ...parameters.map(({ name, type }) => `${name}: ${type}`)].join(", ")}) => ${result}`;
}
