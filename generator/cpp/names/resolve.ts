// Resolves names and types. They share a file because each needs the other: a name's qualifier may be a type, and a
// type's bases and arguments are names.
import { plainText, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { libraryIndex } from "../library/index.js";
import { type Outline, outline, treeOf } from "../syntax/outline.js";
import { preprocess } from "../syntax/preprocess.js";
import { attempt, Refusal, refuse, unlessRefused } from "../syntax/refusal.js";
import * as tree from "../syntax/tree.js";
import { lineageOf, shortName } from "../types/classes.js";
import { describeBinding, typeScriptType } from "../types/spelling.js";
import type { Binding, ClassInfo, ParameterType, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import { Index } from "./declaration-index.js";
import { findFundamental, typeOfBinding } from "./fundamental-types.js";
import { type Declared, enclosing, type NameScope, qualified, type Symbols, withBindings } from "./scope.js";

/** Something that names are declared in: a namespace, or a type that has members. */
export type Holder = string | ValueType;

/** The places where the last part of a name may be declared, nearest first. */
export function* holdersOf(name: tree.Name, scope: NameScope): Generator<Holder> {
  const qualifiers = name.parts.slice(0, -1);
  const nearest = name.global || qualifiers.length === 0 ? undefined : localType(qualifiers[0], scope);
  for (const start of nearest ? [nearest] : name.global ? [""] : surroundings(scope)) {
    let holder: Holder | undefined = start;
    for (const part of nearest ? qualifiers.slice(1) : qualifiers) {
      if (holder !== undefined) holder = typeIn(holder, part, scope) ?? namespaceIn(holder, part.name, scope);
    }
    if (holder !== undefined) yield holder;
  }
}

function* surroundings({ owner, namespace, file, symbols, locals }: NameScope): Generator<Holder> {
  for (let inner = owner; inner; inner = inner.declared?.scope.owner) yield T.objectOf(inner);
  const around = enclosing(namespace);
  for (const each of around.slice(0, -1)) yield symbols.findDefined(each) ?? each;
  const { sources } = symbols;
  const directives = [
    ...(locals ?? []).flatMap((each) => (each.outline.kind === "using" ? each.outline : [])),
    ...(sources ? [...(file ? [file] : []), ...around].flatMap((place) => sources.usingsIn(place)) : []),
  ];
  const opened = new Set<string>();
  for (const { name, namespace: place } of directives)
    for (const base of [...enclosing(place), "mlir", ...opened]) {
      if (base === "mlir" || sources?.namespaces.has(qualified(base, name))) opened.add(qualified(base, name));
    }
  yield* [...opened].filter((each) => !around.includes(each));
  yield "";
  if (!around.includes("mlir") && !opened.has("mlir")) yield "mlir";
}

function namespaceIn(holder: Holder, name: string, scope: NameScope): string | undefined {
  if (typeof holder !== "string") return undefined;
  const alias = declaredIn(holder, name, scope).find((each) => each.outline.kind === "namespace");
  const base = alias && treeOf(alias.outline, "alias").type.base;
  return base?.kind === "name" ? tree.spell(base) : qualified(holder, name);
}

/** The library has one namespace for MLIR's names, LLVM's and the standard ones. */
const inLibrary = (namespace: string): string => namespace.replace(/^((mlir|llvm|std)(::|$))+/, "");

/** What one namespace declares under a name. */
export function declaredIn(namespace: string, name: string, { symbols, file }: NameScope): Declared[] {
  const found: Declared[] = [];
  for (const each of file?.origin === "library" ? [] : (symbols.sources?.named(name) ?? [])) {
    if (each.isPrivate && each.file.origin === "source" && each.file !== file) continue;
    if (each.qualifier && !namespace.endsWith(shortName(each.qualifier))) continue;
    if (homeOf(each, symbols) === namespace)
      found.push({ outline: each, scope: { symbols, namespace, file: each.file } });
  }
  for (const each of libraryIndex().named(name)) {
    if (each.namespace !== inLibrary(namespace)) continue;
    found.push({
      outline: each,
      scope: { symbols, namespace: each.namespace ? `mlir::${each.namespace}` : "mlir", file: each.file },
    });
  }
  return found;
}

/** The namespace or the class that a declaration belongs to, which its qualifier may name. */
function homeOf({ qualifier, namespace, file }: Outline, symbols: Symbols): string | undefined {
  if (!qualifier) return namespace;
  const parts = qualifier
    .split("::")
    .filter(Boolean)
    .map((name) => ({ name }));
  const name: tree.Name = { kind: "name", global: qualifier.startsWith("::"), parts };
  const { name: last } = tree.lastPart(name);
  const scope = { symbols, namespace, file };
  for (const holder of holdersOf(name, scope)) {
    const prefix = typeof holder === "string" ? holder : T.classOf(holder)?.cppName;
    const path = qualified(prefix ?? "", last);
    if (prefix === undefined) continue;
    if (symbols.sources?.namespaces.has(path) || symbols.findDefined(path)) return path;
    const declared = typeof holder === "string" ? declaredIn(holder, last, scope) : membersIn(holder, last, symbols);
    if (declared.some((each) => each.outline.kind === "class")) return path;
  }
  return undefined;
}

const classBodies = new WeakMap<object, Index>();

export function bodyOf(info: ClassInfo): Index {
  const key = info.declared?.outline ?? info;
  let index = classBodies.get(key);
  if (!index) {
    const { file, body } = info.declared?.outline ?? {};
    const text = file ? "" : (unlessRefused(() => preprocess(info.cppMembers?.text ?? "")) ?? "");
    index = new Index(file && body ? outline(file, ...body) : outline({ text, origin: "definition" }));
    classBodies.set(key, index);
  }
  return index;
}

export function scopeInside(info: ClassInfo, symbols: Symbols): NameScope {
  return { namespace: info.cppMembers?.namespace ?? "mlir", ...info.declared?.scope, symbols, owner: info };
}

/** What one class declares under a name, and what source files define for it. */
export function ownMembers(info: ClassInfo, name: string, symbols: Symbols): Declared[] {
  const scope = scopeInside(info, symbols);
  const found = bodyOf(info)
    .named(name)
    .map((each) => ({ outline: each, scope }));
  const className = info.template?.cppName ?? info.cppName;
  for (const each of scope.file?.origin === "library" ? [] : (symbols.sources?.named(name) ?? [])) {
    if (!each.qualifier.endsWith(shortName(className)) || homeOf(each, symbols) !== className) continue;
    found.push({ outline: each, scope: { ...scope, file: each.file } });
  }
  return found;
}

/** The classes in which a member is sought, nearest first. */
export function lookupOrder(info: ClassInfo): readonly ClassInfo[] {
  const [own, ...bases] = lineageOf(info);
  const mixins = info.mixins?.().flatMap(lineageOf) ?? [];
  return mixins.length === 0
    ? lineageOf(info)
    : [own, ...new Set([...mixins.filter((each) => !bases.includes(each)), ...bases])];
}

function membersIn(holder: ValueType, name: string, symbols: Symbols): Declared[] {
  for (const base of holder.kind === "object" ? lookupOrder(holder.class) : []) {
    const found = ownMembers(base, name, symbols);
    if (found.length > 0) return found;
  }
  return [];
}

function localType(part: tree.NamePart, scope: NameScope): ValueType | undefined {
  if (part.name === "$cppClass" && scope.owner) return T.objectOf(scope.owner);
  const binding = scope.bindings?.get(part.name);
  if (binding) return binding.kind === "value" ? undefined : typeOfBinding(binding);
  return typeAmong(scope.locals?.filter((each) => each.outline.name === part.name) ?? [], part, scope);
}

function typeIn(holder: Holder, part: tree.NamePart, scope: NameScope): ValueType | undefined {
  const { symbols } = scope;
  if (typeof holder === "string") {
    const make = inLibrary(holder) === "" ? findFundamental(part.name, scope.file?.origin === "library") : undefined;
    // Without template arguments, `vector` is MLIR's namespace and not `std::vector`.
    if (make && (part.args || make.length === 0)) return make(bindArguments(part.args ?? [], scope));
    const defined = part.args ? undefined : symbols.findDefined(qualified(holder, part.name));
    return defined ?? typeAmong(declaredIn(holder, part.name, scope), part, scope);
  }
  if (holder.kind === "array" && part.name === "value_type") return holder.element;
  if (holder.kind !== "object") return undefined;
  const { cppName } = holder.class;
  if (part.name === shortName(cppName) && !part.args) return holder;
  return (
    symbols.findDefined(`${cppName}::${part.name}`) ?? typeAmong(membersIn(holder, part.name, symbols), part, scope)
  );
}

const aliasesInProgress = new Set<Outline>();

function typeAmong(found: readonly Declared[], part: tree.NamePart, user: NameScope): ValueType | undefined {
  for (const declared of found) {
    const { outline: each, scope } = declared;
    if (each.name !== part.name) continue;
    if (each.kind === "enum") return enumType(declared);
    if (each.kind === "class") return classType(declared, part, user);
    if (each.kind !== "alias" || aliasesInProgress.has(each)) continue;
    const { type, templateParameters } = treeOf(each, "alias");
    const args = templateParameters && bindArguments(part.args ?? [], user);
    aliasesInProgress.add(each);
    try {
      // `using a::B;` brings in a function or a template as well as a type.
      if (!args && type.base.kind === "name" && tree.lastPart(type.base).name === part.name) {
        const parts = [...type.base.parts.slice(0, -1), part];
        const target = findType(
          { ...type.base, parts },
          { ...scope, bindings: user.bindings, owner: scope.owner ?? user.owner },
        );
        if (target) return target;
      } else return resolveType(type, args ? bindParameters(templateParameters, args, scope) : scope);
    } finally {
      aliasesInProgress.delete(each);
    }
  }
  return undefined;
}

export function findType(name: tree.Name, scope: NameScope): ValueType | undefined {
  const part = tree.lastPart(name);
  const local = name.parts.length === 1 && !name.global ? localType(part, scope) : undefined;
  if (local) return local;
  // `enable_if<...>::type` is `enable_if_t<...>`.
  const trait = part.name === "type" ? name.parts.at(-2) : undefined;
  const make = trait?.args && findFundamental(`${trait.name}_t`, false);
  if (make) return make(bindArguments(trait.args ?? [], scope));
  for (const holder of holdersOf(name, scope)) {
    const type = typeIn(holder, part, scope);
    if (type) return type;
  }
  const suffix = /(Type|Attr|Op)Interface$/.exec(part.name)?.[1];
  if (!suffix || part.args) return undefined;
  const root = libraryClass({ Type: "Type", Attr: "Attribute" }[suffix] ?? "Operation");
  return T.objectOf(namedInterface(name.parts.length === 1 ? `mlir::${part.name}` : tree.spell(name), root));
}

export const resolveType = (node: tree.TypeNode, scope: NameScope): ValueType => resolveParameter(node, scope).type;

/** Resolves a type, and says whether it is a reference that can be written through. */
export function resolveParameter(node: tree.TypeNode, scope: NameScope): ParameterType {
  if (node.parameters) {
    const parameters = expandParameters(node.parameters, scope);
    return { type: { kind: "function", parameters, result: resolveType({ ...node, parameters: undefined }, scope) } };
  }
  let type = baseType(node.base, scope);
  const isEntity = T.natureOf(type) === "entity";
  for (let level = isEntity || type.kind === "function" ? 1 : 0; level < node.pointers; level++) {
    if (type.kind === "integer" && type.isCharacter) type = T.STRING;
    else if (!node.isConst || type.kind !== "array") type = { kind: "pointer", target: type };
  }
  const isFixed = node.isConst && node.pointers === 0;
  if (node.isConst && type.kind === "array" && (node.reference || node.pointers > 0))
    return { type: T.arrayOf(type.element) };
  const bound =
    node.reference === undefined || node.reference === "&&"
      ? scope.bindings?.get(tree.identifierOf(node) ?? "")
      : undefined;
  const isReference = node.reference === "&" || (bound?.kind === "type" && bound.isReference === true);
  return { type, isReference: isReference && !isFixed && !(isEntity && node.pointers === 0) };
}

function baseType(base: tree.TypeNode["base"], scope: NameScope): ValueType {
  if (base.kind === "decltype") return T.declarable(scope.symbols.examine(base.operand, scope).type);
  if (base.kind === "name") return findType(base, scope) ?? refuse(`the type '${tree.spell(base)}' is not known`);
  return {
    kind: "typescript",
    code: scope.symbols.linkSnippet(
      base.parts
        .map((part) => part.text)
        .join("")
        .trim(),
    ),
  };
}

/** A scope for each item of the packs that a pattern names, in which each pack stands for that item. */
export function expandPacks(pattern: unknown, scope: NameScope): NameScope[] | undefined {
  const packs = [...new Set(tree.identifiersIn(pattern))].flatMap((name) => {
    const binding = scope.bindings?.get(name);
    return binding?.kind === "pack" ? [{ name, items: binding.items }] : [];
  });
  return packs[0]?.items.map((_, index) =>
    withBindings(
      scope,
      packs.map(({ name, items }) => [name, items[index]]),
    ),
  );
}

export function expandParameters(parameters: readonly tree.Parameter[], scope: NameScope): ParameterType[] {
  return parameters.flatMap(({ type }) => {
    const scopes = type.isPack ? (expandPacks(type, scope) ?? refuse("a pack is not known")) : [scope];
    return scopes.map((inner) => resolveParameter(type, inner));
  });
}

export function bindArguments(args: readonly tree.TemplateArgument[], scope: NameScope): Binding[] {
  return args.flatMap((arg) => {
    const scopes = arg.kind === "type" && arg.isPack ? (expandPacks(arg, scope) ?? []) : [scope];
    return scopes.map((inner) => bindArgument(arg, inner));
  });
}

function bindArgument(arg: tree.TemplateArgument, scope: NameScope): Binding {
  const bound =
    arg.kind === "type" &&
    arg.pointers === 0 &&
    !arg.reference &&
    !arg.parameters &&
    scope.bindings?.get(tree.identifierOf(arg) ?? "");
  if (bound) return bound;
  const asType = arg.kind === "type" ? attempt(() => resolveParameter(arg, scope)) : undefined;
  if (asType && !(asType instanceof Refusal)) return { kind: "type", ...asType };
  const node = arg.kind !== "type" ? arg : arg.base.kind === "name" ? arg.base : undefined;
  const { type, constant } = (node && unlessRefused(() => scope.symbols.examine(node, scope))) ?? {};
  if (type && constant !== undefined) return { kind: "value", type, constant };
  const spelling = node?.kind === "name" ? tree.spell(node) : "?";
  return { kind: "unknown", spelling, reason: asType?.reason ?? "a template's argument is not a constant" };
}

/** The scope inside a template. */
export function bindParameters(
  parameters: readonly tree.TemplateParameter[],
  args: readonly Binding[],
  outer: NameScope,
): NameScope {
  return parameters.reduce((scope, { name = "", isPack, value }, index) => {
    const given: Binding | undefined = isPack ? { kind: "pack", items: args.slice(index) } : args[index];
    const binding =
      given ?? (value ? bindArgument(value, scope) : refuse(`the template's parameter '${name}' has no argument`));
    return withBindings(scope, [[name, binding]]);
  }, outer);
}

const cppNameOf = ({ outline: { name }, scope }: Declared): string =>
  qualified(scope.owner?.cppName ?? scope.namespace, name);

export function enumType(declared: Declared): ValueType {
  const { isScoped, underlying } = treeOf(declared.outline, "enum");
  const type = underlying ? resolveType(underlying, declared.scope) : T.INT;
  const integer =
    type.kind === "integer"
      ? type
      : type.kind === "boolean"
        ? T.integer(8, false)
        : refuse("an enum is not over an integer");
  return {
    ...T.integer(integer.width, integer.signed),
    enumeration: { cppName: cppNameOf(declared), isScoped, declared },
  };
}

/** The library's classes are the same for every dialect. */
const libraryClasses = new Map<string, ClassInfo>();

function classType(declared: Declared, part: tree.NamePart, user: NameScope): ValueType | undefined {
  const isLibrary = declared.outline.file.origin === "library";
  const plain = isLibrary && libraryClasses.get(cppNameOf(declared));
  if (plain) return T.objectOf(plain);
  const { templateParameters } = treeOf(declared.outline, "class");
  if (templateParameters && !part.args) return undefined;
  return T.objectOf(instantiateClass(declared, templateParameters && bindArguments(part.args ?? [], user)));
}

export function instantiateClass(declared: Declared, args: readonly Binding[] | undefined): ClassInfo {
  const { outline: found, scope: outer } = declared;
  const isLibrary = found.file.origin === "library";
  const head = treeOf(found, "class");
  const template = args && { cppName: cppNameOf(declared), args };
  const cppName = cppNameOf(declared) + (args ? `<${args.map(describeBinding).join(", ")}>` : "");
  const cache = isLibrary && !args ? libraryClasses : outer.symbols.classes;
  const held = args?.map((arg) => (arg.kind === "type" ? typeScriptType(arg.type) : "")) ?? "";
  const key = `${isLibrary ? "" : `${found.file.path}:${found.start}:`}${cppName}${held}`;
  const known = cache.get(key);
  if (known) return known;
  const scope = args ? bindParameters(head.templateParameters ?? [], args, outer) : outer;
  let bases: readonly ClassInfo[] | undefined;
  const spelling = () => (isLibrary ? librarySpelling(found.name, head, scope) : scope.symbols.nameClass(info));
  // A base may name this class, as in CRTP, so whatever depends on the bases is computed lazily.
  const info: ClassInfo = {
    cppName,
    template,
    declared: { outline: found, scope },
    bases() {
      if (bases) return bases;
      bases = [];
      const inner = withBindings(scope, args ? [] : [[found.name, { kind: "type", type: T.objectOf(info) }]]);
      bases = head.bases.flatMap((base) => unlessRefused(() => T.classOf(resolveType(base, inner))) ?? []);
      return bases;
    },
    get family() {
      return (isLibrary && ROOT_FAMILIES.get(found.name)) || (info.bases()[0]?.family ?? "other");
    },
    get nature() {
      if (isLibrary && head.isStruct) return "struct";
      const marked = isLibrary && head.script ? /^(value|entity):/.exec(head.script.text)?.[1] : undefined;
      if (marked) return marked === "value" ? "value" : "entity";
      if (info.family !== "other") return "handle";
      return info.bases()[0]?.nature ?? (isLibrary ? "handle" : "struct");
    },
    get type() {
      return spelling().type;
    },
    get value() {
      return spelling().value;
    },
  };
  cache.set(key, info);
  return info;
}

const ROOT_FAMILIES = new Map<string, ClassInfo["family"]>([
  ["Type", "type"],
  ["Attribute", "attribute"],
  ["Operation", "op"],
]);

/** The TypeScript for a library class: the runtime's class of the same name, unless a script gives another type. */
function librarySpelling(name: string, { script }: tree.ClassHead, scope: NameScope): { type: string; value: string } {
  const text = script?.text.replace(/^(value|entity):\s*/, "") || `@${name}`;
  const type = text.replace(/([@%])(\w+)/g, (_, mark: string, word: string) =>
    mark === "@" ? runtimeType(word) : typeScriptType(typeOfBinding(scope.bindings?.get(word))),
  );
  return { type, value: runtimeValue(/\w+/.exec(plainText(type))?.[0] ?? name) };
}

const LIBRARY_SYMBOLS: Symbols = {
  sources: undefined,
  classes: new Map(),
  findDefined: () => undefined,
  linkSnippet: (source) => source,
  examine: () => refuse("the library's classes take no constants"),
  nameClass: () => refuse("the library's classes name themselves"),
};

/** A class of the library's headers, by its name there. */
export function findLibraryClass(name: string): ClassInfo | undefined {
  const known = libraryClasses.get(`mlir::${name}`);
  if (known) return known;
  const found = declaredIn("mlir", name, { symbols: LIBRARY_SYMBOLS, namespace: "" }).find(
    (each) => each.outline.kind === "class",
  );
  return found && !treeOf(found.outline, "class").templateParameters ? instantiateClass(found, undefined) : undefined;
}

export function libraryClass(name: string): ClassInfo {
  const found = findLibraryClass(name);
  if (!found) throw new Error(`the library has no class '${name}'`);
  return found;
}

export const libraryObject = (name: string): ValueType => T.objectOf(libraryClass(name));

/** An interface of which only the name is known. Its TypeScript type is the root of its family, such as `Type`. */
export function namedInterface(cppName: string, root: ClassInfo): ClassInfo {
  const value = `${runtimeValue("defineInterface")}<${root.type}>(${quote(shortName(cppName))}, ${root.value})`;
  return { cppName, family: root.family, type: root.type, value, bases: () => [root], knownOnly: "as a trait" };
}
