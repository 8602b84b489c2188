// Calls of C++ functions that have no translation, and so are asked of the user.
import { rootOf, shortName } from "./classes.js";
import { coerce, tryCoerce } from "./convert.js";
import { refuse } from "./refusal.js";
import { parenthesize } from "./syntax.js";
import { closed, type Env, freshName, open, type Term } from "./terms.js";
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

/** An unknown function. Its result takes its type from its use. */
export function callFreeHook(name: string, args: readonly Term[], env: Env): Term {
  const parameters = args.map((arg) => {
    const type = general(closed(arg).type);
    return { name: parameterName(type), type };
  });
  return open(`the function '${name}' is not known, and nor is the type of its result`, (wanted) => {
    const result = wanted.kind === "optional" ? T.optional(general(wanted.value)) : general(wanted);
    return result.kind === "void"
      ? undefined
      : tryCoerce(callHook({ name, parameters, result }, args, env), wanted, env);
  });
}
