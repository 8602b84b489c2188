// The members that a definition writes in C++: inlined where they translate, and otherwise asked of the user.
import { lineageOf, shortName } from "./classes.js";
import { coerce, tryCoerce } from "./convert.js";
import { evaluate } from "./expressions.js";
import { inline } from "./functions.js";
import { callHook, parameterName } from "./hooks.js";
import { type CppMember, instantiateMembers, parseConstants, parseMembers } from "./members.js";
import { attempt, Refusal, refuse, unlessRefused } from "./refusal.js";
import { resolveType, resolveTypeNode } from "./resolve.js";
import type { Env, Term } from "./terms.js";
import { type NamePart, parseBody, parseExpression } from "./tree.js";
import type { ClassInfo, ValueType } from "./types.js";
import * as T from "./value-types.js";

/** The surroundings of a member's body. */
function inside(owner: ClassInfo, receiver: Term | undefined, member: string, env: Env): Env {
  return {
    ...env,
    namespace: owner.cppName,
    receiver,
    lookup: () => undefined,
    locals: new Map(),
    inlining: [...env.inlining, `${owner.cppName}::${member}`],
    built: owner,
  };
}

export function findConstant(info: ClassInfo, name: string, env: Env): Term | undefined {
  for (const owner of lineageOf(info)) {
    const constant = owner.cppMembers && parseConstants(owner.cppMembers.text).find((other) => other.name === name);
    if (!constant || env.inlining.includes(`${owner.cppName}::${name}`)) continue;
    const inner = inside(owner, undefined, name, env);
    const value = evaluate(parseExpression(constant.value), inner);
    const type = value.type.kind === "string" ? undefined : resolveType(constant.type, inner);
    return type ? coerce(value, type, env) : value;
  }
  return undefined;
}

/** Undefined if `owner` itself has no such member. Without a receiver, only a static one will do. */
export function callDeclaredMember(
  owner: ClassInfo,
  receiver: Term | undefined,
  name: string,
  args: readonly Term[],
  env: Env,
): Term | undefined {
  if (!owner.cppMembers) return undefined;
  const overloads = parseMembers(owner.cppMembers.text).filter((member) => member.name === name);
  let refusal: Refusal | undefined;
  for (const member of overloads) {
    const isShort = member.parameters.slice(args.length).some(({ defaultValue }) => defaultValue === undefined);
    if (isShort || args.length > member.parameters.length || !(member.isStatic || receiver)) continue;
    const suffix = overloads.indexOf(member) === 0 ? "" : overloads.indexOf(member) + 1;
    const result = attempt(() => callMember(owner, receiver, member, `${name}${suffix}`, args, env));
    if (!(result instanceof Refusal)) return result;
    refusal ??= result;
  }
  if (refusal) throw refusal;
  return undefined;
}

/** Undefined if no class in the receiver's lineage has such a member template. */
export function callMemberTemplate(
  info: ClassInfo,
  receiver: Term,
  { name, types = [] }: NamePart,
  args: readonly Term[],
  env: Env,
): Term | undefined {
  const classes = types.flatMap((node) => T.classOf(resolveTypeNode(node, env) ?? T.VOID)?.cppName ?? []);
  if (classes.length !== types.length) return undefined;
  const spellings = classes.map((cppName) => `::${cppName}`);
  for (const owner of lineageOf(info)) {
    const member = instantiateMembers(owner.cppMembers?.text ?? "", name, spellings).find(
      ({ parameters }) => parameters.length === args.length,
    );
    if (member) return callMember(owner, receiver, member, [name, ...classes.map(shortName)].join("_"), args, env);
  }
  return undefined;
}

function callMember(
  owner: ClassInfo,
  receiver: Term | undefined,
  member: CppMember,
  key: string,
  given: readonly Term[],
  env: Env,
): Term {
  const inner = inside(owner, receiver, key, env);
  const typeOf = (text: string): ValueType =>
    resolveType(text, inner) ?? refuse(`'${member.name}' uses the type '${text}', which is not known`);
  const parameters = member.parameters.map(({ name, type }) => ({ name, type: typeOf(type) }));
  const args = member.parameters.map(
    ({ defaultValue = "" }, index) => given[index] ?? evaluate(parseExpression(defaultValue), inner),
  );
  if (args.some((arg, index) => !arg.open && !tryCoerce(arg, T.optional(parameters[index].type), env))) {
    refuse(`the arguments do not fit '${member.name}'`);
  }
  const { body } = member;
  if (body !== undefined && !env.inlining.includes(`${owner.cppName}::${key}`)) {
    const result = resolveType(member.returnType, inner);
    const inlined = unlessRefused(() => inline({ parameters, result, body: parseBody(body) }, args, inner));
    if (inlined && inlined.type.kind !== "void") return inlined;
  }
  const declared = typeOf(member.returnType);
  const self = receiver && !member.isStatic ? [receiver] : [];
  const selfParameter = self.map(() => ({ name: parameterName(T.objectOf(owner)), type: T.objectOf(owner) }));
  // Any handle may be null.
  const result = declared.kind === "object" ? T.optional(declared) : declared;
  const hook = { name: `${shortName(owner.cppName)}_${key}`, parameters: [...selfParameter, ...parameters], result };
  return callHook(hook, [...self, ...args], env);
}
