// C++ member functions: their signatures in TypeScript, and their bodies where those translate.
import type { Code } from "../code.js";
import { type CppMember, type Typed, translateBody, typeScriptType, type ValueType } from "../expr/index.js";
import { LOCAL_NAMES, Namer } from "../names.js";
import type { Def } from "../tablegen/index.js";
import { cpp, dagArguments, dedent, isDef, text } from "./fields.js";
import type { MethodSignature } from "./model.js";
import type { DialectScope } from "./scope.js";

export interface Signature extends MethodSignature {
  /** By their C++ names. */
  readonly variables: ReadonlyMap<string, Typed>;
  readonly resultType: ValueType;
}

/** An `InterfaceMethod` or a builder, whose parameters are the dag in `field`. */
export function prototypeOf(def: Def, field: string): Pick<CppMember, "name" | "returnType" | "parameters"> {
  const parameters = dagArguments(def, field).map(({ value, name }, index) => ({
    name: name ?? `argument${index}`,
    type: isDef(value) ? cpp(value, "type") : String(value),
  }));
  return { name: text(def, "name"), returnType: cpp(def, "returnType"), parameters };
}

/** Undefined if a type has no counterpart, or the function hands its result back through a parameter. */
export function signatureOf(
  scope: DialectScope,
  { name, returnType, parameters }: Pick<CppMember, "name" | "returnType" | "parameters">,
  namespace: string,
  description = "",
): Signature | undefined {
  const resultType = scope.resolveType(returnType, namespace);
  if (!resultType || !/^[A-Za-z_]\w*$/.test(name)) return undefined;
  const locals = new Namer(LOCAL_NAMES);
  const variables = new Map<string, Typed>();
  const typed = [];
  for (const parameter of parameters) {
    const type = scope.resolveType(parameter.type, namespace);
    const isOutput = type?.kind !== "object" && /[&*]\s*$/.test(parameter.type) && !/\bconst\b/.test(parameter.type);
    if (!type || isOutput) return undefined;
    const local = locals.claim(parameter.name || "argument");
    variables.set(parameter.name, { code: local, type });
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
  // The prelude marks a default that it does not spell out with a comment.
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
