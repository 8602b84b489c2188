// Translates the C++ inside definitions to TypeScript. What has no sound translation is refused, with a reason.
import type { Code } from "../code.js";
import { coerce, tryCoerce } from "./convert.js";
import { evaluate } from "./expressions.js";
import { attempt, Refusal, refuse, unlessRefused } from "./refusal.js";
import { isAssigned, translateStatements } from "./statements.js";
import { closed, type Env, freshName, rootEnv, type Term, withLocal } from "./terms.js";
import { parseBody, parseExpression } from "./tree.js";
import type { Scope, Translation, Typed, ValueType } from "./types.js";
import { classOf, required, typeScriptType } from "./value-types.js";

export { findRuntimeClass, isSubclass, runtimeClass } from "./classes.js";
export { substitute } from "./islands.js";
export { type CppMember, parseAliases, parseMembers } from "./members.js";
export { resolveType } from "./resolve.js";
export { parenthesize } from "./syntax.js";
export type * from "./types.js";
export { typeScriptType } from "./value-types.js";

function translation(source: string, scope: Scope, action: (env: Env) => Typed): Translation {
  const env = rootEnv(scope, source);
  const result = attempt(() => action(env));
  if (result instanceof Refusal) return { translated: false, reason: result.reason };
  const { code, type } = result;
  // Folding may have dropped a call.
  const hooks = env.hooks.filter(({ name }) => code.includes(scope.declarations.requiredFunctionHook(name)));
  return { translated: true, code, type, hooks };
}

/** An expression, converted to `expected` if that is given. */
export function translate(source: string, scope: Scope, expected?: ValueType): Translation {
  return translation(source, scope, (env) => {
    const term = evaluate(parseExpression(source), env);
    if (expected) return { code: coerce(term, expected, env).code, type: expected };
    return term.iterator ? refuse("an iterator is not a value") : closed(term);
  });
}

/** A function's body, as statements with a newline between them. `$_get` builds the class of `result`. */
export function translateBody(source: string, scope: Scope, result: ValueType): Translation {
  return translation(source, scope, (root) => {
    const body = parseBody(source);
    let env: Env = { ...root, built: classOf(required(result)) };
    // C++ may assign to a parameter, and the scope's code for it may be no variable.
    const copies: Code[] = [];
    for (const name of new Set(source.match(/(?<![\w$])[a-zA-Z_]\w*(?=\s*(?:[-+*/%|&^]?=|\+\+|--|\.))/g))) {
      const parameter = scope.lookup(name);
      if (!parameter || !isAssigned(name, body)) continue;
      const [code, inner] = freshName(name, env);
      env = withLocal(inner, name, { code, type: parameter.type, isMutable: true });
      copies.push(`let ${code}: ${typeScriptType(parameter.type)} = ${parameter.code};`);
    }
    const isVoid = result.kind === "void";
    const returns = (value: Term, inner: Env): Term =>
      isVoid && value.code === "" && !value.open ? value : coerce(value, result, inner);
    return { code: [...copies, ...translateStatements(body, env, returns, !isVoid)].join("\n"), type: result };
  });
}

/** The code of `value` as a `to`, by C++'s conversions. */
export function convert(value: Typed, to: ValueType, scope: Scope): Code | undefined {
  const env = rootEnv({ ...scope, receiver: value, lookup: () => undefined }, "");
  return unlessRefused(() => tryCoerce(value, to, env)?.code);
}
