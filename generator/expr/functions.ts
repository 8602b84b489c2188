// Lambdas and member functions, which are translated where they are called.
import type { Code } from "../code.js";
import { coerce } from "./convert.js";
import { evaluate } from "./expressions.js";
import { commonType } from "./operators.js";
import { refuse } from "./refusal.js";
import { resolveTypeNode } from "./resolve.js";
import { isAssigned, translateStatements } from "./statements.js";
import { arrow, braces, isPath } from "./syntax.js";
import { closed, type Env, freshName, type Term, withLocal } from "./terms.js";
import { countNodes, isNamed, type Lambda, type Statement, spell, type TypeNode } from "./tree.js";
import type { ValueType } from "./types.js";
import * as T from "./value-types.js";

export interface CppFunction {
  /** An `auto` parameter has no type. */
  readonly parameters: readonly { readonly name: string; readonly type?: ValueType }[];
  readonly result?: ValueType;
  readonly body: readonly Statement[];
}

/** Undefined for `auto`. */
export function declaredType(node: TypeNode | undefined, env: Env): ValueType | undefined {
  if (!node || isNamed(node, "auto")) return undefined;
  return resolveTypeNode(node, env) ?? refuse(`the type '${node.kind === "name" ? spell(node) : ""}' is not known`);
}

/** A value for a variable of a declared type. A handle that may be null stays optional. */
export function initialize(value: Term, type: ValueType | undefined, env: Env): Term {
  if (!type) return value;
  return coerce(value, type.kind === "object" && value.type.kind === "optional" ? T.optional(type) : type, env);
}

export function lambdaTerm(node: Lambda, env: Env): Term {
  const parameters = node.parameters.map(({ name, type }) => ({ name, type: declaredType(type, env) }));
  const lambda = { parameters, result: declaredType(node.result, env), body: node.body };
  return { code: "", type: T.VOID, apply: (args, { bound, facts }) => inline(lambda, args, { ...env, bound, facts }) };
}

/** The value of a call. An argument takes its parameter's place, unless that would repeat work. */
export function inline({ parameters, result, body }: CppFunction, args: readonly Term[], outer: Env): Term {
  if (args.length !== parameters.length)
    refuse(`a function of ${parameters.length} parameters is given ${args.length} values`);
  const declared: Code[] = [];
  const passed: Code[] = [];
  const hasIsland = countNodes(body, (node) => node.kind === "island") > 0;
  let env = outer;
  parameters.forEach(({ name, type }, index) => {
    const value = initialize(args[index], type, outer);
    const isMutable = isAssigned(name, body);
    const isCheap = isPath(value.code) || value.constant !== undefined || value.type.kind === "void";
    if (!isMutable && (isCheap || (!hasIsland && countNodes(body, (node) => isNamed(node, name)) <= 1))) {
      env = withLocal(env, name, value);
      return;
    }
    const [code, inner] = freshName(name, env);
    env = withLocal(inner, name, { code, type: closed(value).type, isMutable });
    declared.push(`${code}: ${T.typeScriptType(value.type)}`);
    passed.push(value.code);
  });

  const [first] = body;
  if (first?.kind === "return" && first.value) {
    const value = initialize(evaluate(first.value, { ...env, isInReturn: true }), result, env);
    if (declared.length === 0) return value;
    const { code, type } = value.open && value.type.kind === "void" ? coerce(value, T.BOOL, env) : closed(value);
    return { code: `(${arrow(declared, code)})(${passed.join(", ")})`, type };
  }
  const type = result && result.kind !== "object" ? result : returnedType(body, result, env);
  const lines = translateStatements(body, env, (value, inner) => coerce(value, type, inner), true);
  return {
    code: `((${declared.join(", ")}): ${T.typeScriptType(type)} => ${braces(lines)})(${passed.join(", ")})`,
    type,
  };
}

/** From a trial translation, which shows what is returned and whether it may be null. */
function returnedType(body: readonly Statement[], declared: ValueType | undefined, env: Env): ValueType {
  const types: ValueType[] = [];
  const record = (value: Term): Term => {
    const isEmptyHandle = declared && value.open?.reason.startsWith("'{}'");
    types.push(isEmptyHandle ? T.optional(declared) : value.type);
    return value;
  };
  translateStatements(body, { ...env, hooks: [] }, record, true);
  if (declared) return types.some(({ kind }) => kind === "optional") ? T.optional(declared) : declared;
  const known = types.filter(({ kind }) => kind !== "void");
  const type = known.reduce<ValueType | undefined>((a, b) => a && commonType(a, b), known[0]);
  return type ?? refuse("the type that a function returns is not known");
}
