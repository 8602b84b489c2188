// Calls of C++ functions that have no translation, and so are asked of the user.
import { rootOf, shortName } from "./classes.js";
import { coerce, tryCoerce } from "./convert.js";
import { refuse } from "./refusal.js";
import { resolveTypeNode } from "./resolve.js";
import { isIdentifier, parenthesize } from "./syntax.js";
import { closed, type Env, freshName, open, type Term } from "./terms.js";
import { lastPart, type NamePart } from "./tree.js";
import type { FunctionHook, ValueType } from "./types.js";
import * as T from "./value-types.js";

/** The widest type of its kind, so that all calls of one function agree on its signature. */
function general(type: ValueType): ValueType {
  if (type.kind === "object") return T.objectOf(rootOf(type.class));
  if (type.kind === "array") return T.arrayOf(general(type.element));
  if (type.kind !== "optional") return type;
  const value = general(type.value);
  return T.isInstanceType(value, "Type") || T.isInstanceType(value, "Value") ? value : T.optional(value);
}

export function parameterName(type: ValueType): string {
  const value = T.required(type);
  if (value.kind === "array") return `${parameterName(value.element)}s`;
  if (value.kind !== "object") return "value";
  if (value.class.family !== "other") return { type: "type", attribute: "attr", op: "op" }[value.class.family];
  return value.class.cppName === "mlir::MLIRContext" ? "context" : shortName(rootOf(value.class).cppName).toLowerCase();
}

export function callHook(hook: FunctionHook, args: readonly Term[], env: Env): Term {
  const codes = args.map((arg, index) => coerce(arg, hook.parameters[index].type, env).code);
  let names: Env = { ...env, bound: [], outerNames: () => new Set() };
  const parameters = hook.parameters.map(({ name, type }) => {
    const [unique, next] = freshName(name, names);
    names = next;
    return { name: unique, type };
  });
  const known = env.hooks.find(({ name }) => name === hook.name);
  if (!known) env.hooks.push({ ...hook, parameters });
  else if (signatureOf(known) !== signatureOf(hook)) refuse(`'${hook.name}' is called with two different signatures`);
  return {
    code: `${parenthesize(env.declarations.requiredFunctionHook(hook.name))}(${codes.join(", ")})`,
    type: hook.result,
  };
}

const signatureOf = ({ parameters, result }: FunctionHook): string =>
  [...parameters.map(({ type }) => type), result].map(T.typeScriptType).join();

function parametersFor(args: readonly Term[]): FunctionHook["parameters"] {
  return args.map((arg) => general(closed(arg).type)).map((type) => ({ name: parameterName(type), type }));
}

/** An unknown function. Its result takes its type from its use. */
export function callFreeHook(name: string, args: readonly Term[], env: Env): Term {
  const parameters = parametersFor(args);
  return open(`the function '${name}' is not known, and nor is the type of its result`, (wanted) => {
    const result = wanted.kind === "optional" ? T.optional(general(wanted.value)) : general(wanted);
    return result.kind === "void"
      ? undefined
      : tryCoerce(callHook({ name, parameters, result }, args, env), wanted, env);
  });
}

/** An unknown function template: one hook for each list of classes. One that is named as a cast gives its class. */
export function callTemplateHook({ name, types = [] }: NamePart, args: readonly Term[], env: Env): Term {
  const classes = types.map((node) => (node.kind === "name" && !lastPart(node).types ? lastPart(node).name : ""));
  if (!classes.every(isIdentifier)) refuse(`the function '${name}' is not known`);
  const hookName = [name, ...classes].join("_");
  const type = name.includes("cast") && types.length === 1 ? resolveTypeNode(types[0], env) : undefined;
  if (type?.kind !== "object") return callFreeHook(hookName, args, env);
  const result = name.endsWith("cast") && !name.includes("dyn") ? type : T.optional(type);
  return callHook({ name: hookName, parameters: parametersFor(args), result }, args, env);
}
