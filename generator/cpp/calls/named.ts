// Decides what a call by name means: a member, a cast, a constructor, a function, or a hook.
import { bindArguments, declaredIn, findType, type Holder, holdersOf } from "../names/resolve.js";
import { type Declared, enclosing } from "../names/scope.js";
import { treeOf } from "../syntax/outline.js";
import { Refusal, refuse, unlessRefused } from "../syntax/refusal.js";
import { lastPart, type Name, qualifierOf, simpleName, spell } from "../syntax/tree.js";
import { isSubclass } from "../types/classes.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert, LENIENT } from "../values/conversions.js";
import type { Term } from "../values/terms.js";
import { dialectName, isAnyOf } from "./casts.js";
import { constructNamed } from "./construct.js";
import { callEnumFunction } from "./enums.js";
import { overloadsOf } from "./functions.js";
import { callUnknown, callUnknownTemplate, familyByName } from "./hooks.js";
import { callIntrinsic } from "./intrinsics.js";
import { callInClass, callPlainGet, findMember, memberGroups } from "./members.js";
import { type Arguments, callBest, choose, type Overload } from "./overloads.js";
import { classWithMembers } from "./tables.js";
import { findLimit, findTrait } from "./traits.js";
import { receiverFor, withRanges } from "./user-conversions.js";

const isLibraryName = ({ parts }: Name): boolean =>
  parts.slice(0, -1).every(({ name }) => /^(mlir|llvm|std)$/.test(name));

/** The declarations of `name` in a namespace, including those that `using a::f;` brings in. */
function functionsIn(namespace: string, name: string, body: Body): Declared[] {
  return declaredIn(namespace, name, body.env.scope).flatMap((found) => {
    const base =
      found.outline.kind === "alias" ? unlessRefused(() => treeOf(found.outline, "alias").type.base) : undefined;
    if (base?.kind !== "name" || base.parts.length === 1 || lastPart(base).name !== name) return found;
    return [...holdersOf(base, found.scope)].flatMap((holder) =>
      typeof holder === "string" && holder !== namespace ? declaredIn(holder, name, found.scope) : [],
    );
  });
}

/** The namespaces that argument-dependent lookup searches for an argument of this type. */
function namespacesOf(type: ValueType): readonly string[] {
  if (type.kind === "optional" || type.kind === "array")
    return namespacesOf(type.kind === "array" ? type.element : type.value);
  const cppName =
    type.kind === "object"
      ? type.class.cppName
      : type.kind === "enum"
        ? type.enum.cppName
        : type.kind === "integer"
          ? type.enumeration?.cppName
          : undefined;
  return cppName ? enclosing(cppName.replace(/<.*/, "")).slice(1, -1) : [];
}

/** The free functions that a name may mean, nearest first. */
export function* freeGroups(name: Name, args: readonly Term[], body: Body): Generator<Overload[]> {
  const seen = new Set<unknown>();
  const holders: Holder[] = [
    ...holdersOf(name, body.env.scope),
    ...(name.parts.length === 1 ? args.flatMap(({ type }) => namespacesOf(type)) : []),
  ];
  const all: Declared[][] = [];
  for (const holder of new Set(holders)) {
    const found =
      typeof holder === "string"
        ? functionsIn(holder, lastPart(name).name, body).filter(({ outline }) => !seen.has(outline))
        : [];
    for (const { outline } of found) seen.add(outline);
    if (found.length > 0) all.push(found);
  }
  // One group, because functions found through `using namespace` or an argument compete with nearer ones.
  yield all.flatMap((found) => overloadsOf(found, receiverFor(body), body));
}

/** Calls an overloaded operator, if one fits without a lenient conversion. */
export function callOperator(symbol: string, args: readonly Term[], body: Body): Term | undefined {
  const name = `operator${symbol}`;
  const [first, ...rest] = args;
  const info = T.classOf(first.type);
  const groups = info ? [...memberGroups(info, name, first, body)] : [];
  const candidates = [
    choose(groups, { args: rest, worstRank: LENIENT }),
    choose(freeGroups(simpleName(name), args, body), { args, worstRank: LENIENT }),
  ];
  const [best] = candidates
    .flatMap((each) => (each instanceof Refusal ? [] : (each ?? [])))
    .sort((a, b) => a.rank - b.rank);
  return best?.apply();
}

function callThroughClass(name: Name, args: readonly Term[], body: Body): Term | undefined {
  const { self, scope } = body.env;
  const part = lastPart(name);
  if (name.parts.length === 1) {
    const own = self && findMember(self, part, args, body);
    for (let owner = own ? undefined : scope.owner; owner; owner = owner.declared?.scope.owner) {
      const found = callInClass(owner, part, undefined, args, body);
      if (found) return found;
    }
    return own;
  }
  if (/^Base::get(Checked)?$/.test(spell(name)) && scope.owner)
    return callPlainGet(scope.owner, args.slice(part.name === "get" ? 0 : 1), body);
  const qualifier = unlessRefused(() => findType(qualifierOf(name), scope));
  const info = qualifier && classWithMembers(qualifier, scope);
  if (!info) return undefined;
  if (part.name === "classof" && args.length === 1 && !info.declared?.outline.file.path)
    return isAnyOf(args[0], [info], body);
  const isBase = self?.type.kind === "object" && isSubclass(self.type.class, info);
  const found = callInClass(info, part, isBase ? self : undefined, args, body);
  if (found || unlessRefused(() => findType(name, scope))) return found;
  if (part.name !== "getChecked") refuse(`the function '${spell(name)}' is not known`);
  // `getChecked` becomes `get`, which also verifies, and throws the same error.
  return callInClass(info, { name: "get" }, undefined, args.slice(1), body);
}

export function callNamed(name: Name, args: readonly Term[], body: Body): Term {
  const { scope } = body.env;
  const part = lastPart(name);
  const known = name.parts.length > 1 || part.args ? (findLimit(name, scope) ?? findTrait(name, scope)) : undefined;
  if (known) return known;
  const isLibrary = isLibraryName(name);
  // `std::reverse` changes a list, where `llvm::reverse` gives a new one.
  if (isLibrary && part.name === "reverse" && args.length === 2)
    return callNamed(simpleName("reverseInPlace"), args, body);
  const isPlainlyFree =
    isLibrary && (name.parts.length > 1 || name.global || /^(isa|cast|dyn_cast|static_cast)$/.test(part.name));
  const early =
    (isPlainlyFree ? undefined : callThroughClass(name, args, body)) ??
    (isLibrary ? callIntrinsic(part, args, body) : undefined);
  if (early) return early;
  if (part.name === "getContext" && args.length === 0)
    return { code: body.context(), type: findType(simpleName("MLIRContext"), scope) ?? T.VOID };
  const isTemplate =
    isLibrary && /^(ArrayRef|MutableArrayRef|SmallVector|vector|array|optional|pair|tuple)$/.test(part.name);
  if (isTemplate || unlessRefused(() => findType(name, scope))) return constructNamed(name, args, body, false);

  const given: Arguments = { args, explicit: bindArguments(part.args ?? [], scope) };
  const isWritten =
    !scope.file?.path &&
    scope.file?.origin !== "library" &&
    body.engine.program.declarations.isWritten?.(`functions.${part.name}`);
  const groups = isWritten ? [] : [...freeGroups(name, args, body)];
  const best = choose(groups, given);
  if (best && !(best instanceof Refusal)) return best.apply();
  const found =
    callEnumFunction(name, given.explicit ?? [], args, body) ??
    (best && callBest(part.name, groups, { ...given, args: withRanges(part.name, args) }));
  return found ?? callMissing(name, given, body);
}

function callMissing(name: Name, { args, explicit = [] }: Arguments, body: Body): Term {
  const part = lastPart(name);
  const qualifier = qualifierOf(name);
  if (/^(?!(Is|Has|Are|Can|Get|Verify)[A-Z])[A-Z]/.test(part.name)) return constructNamed(name, args, body, false);
  if (qualifier.parts.length > 0 && part.name === "getDialectNamespace")
    return { code: dialectName({ kind: "unknown", spelling: spell(qualifier), reason: "" }, body), type: T.STRING };
  if (qualifier.parts.length > 0 && part.name === "get") {
    const type = familyByName(qualifier) ?? refuse(`the class '${spell(qualifier)}' is not known`);
    return convert(callUnknown(`${lastPart(qualifier).name}_get`, args, body), type, body);
  }
  if (["std", "llvm"].includes(name.parts[0].name)) refuse(`the function '${spell(name)}' is not known`);
  if (!part.args) return callUnknown(part.name, args, body);
  const classes = part.args.map((arg) =>
    arg.kind === "type" && arg.base.kind === "name" && !lastPart(arg.base).args ? lastPart(arg.base).name : "",
  );
  return callUnknownTemplate(
    part.name,
    classes,
    explicit[0]?.kind === "type" ? explicit[0].type : undefined,
    args,
    body,
  );
}
