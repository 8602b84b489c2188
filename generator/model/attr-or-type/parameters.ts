import { type Typed, typeScriptType, type ValueType } from "../../cpp/index.js";
import { type Code, runtimeType } from "../../support/code.js";
import { ATTR_OR_TYPE_MEMBERS, camelCase, Namer, upperFirst } from "../../support/names.js";
import type { SourceLocation } from "../../support/source.js";
import type { Def, Value } from "../../tablegen/index.js";
import { child, cpp, dagArguments, isDef, locateArgument, qualify, text } from "../fields.js";
import type { Parameter, ParameterCode } from "../model.js";
import { compilePredicate } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import { summaryOf } from "../summaries.js";
import { optionalOf, runtimeObject } from "../value-types.js";
import { parameterSyntax } from "./parameter-syntax.js";
import { inheritedMembers } from "./required-members.js";

/** A parameter's name and type, which is all that other parameters' code needs of it. */
export interface ParameterHead {
  readonly name: string;
  readonly member: string;
  readonly def: Def | undefined;
  readonly cppType: string;
  readonly type: ValueType;
  readonly location: SourceLocation;
}

export function parametersOf(scope: DialectScope, owner: Def): readonly Parameter[] {
  return scope.memo(readParameters, owner).parameters;
}

/** The `Namer` for the class's members, in which the parameters' names are already taken. */
export function memberNamesOf(scope: DialectScope, owner: Def): Namer {
  return scope.memo(readParameters, owner).members;
}

function readParameters(scope: DialectScope, owner: Def): { parameters: readonly Parameter[]; members: Namer } {
  const members = new Namer(new Set([...ATTR_OR_TYPE_MEMBERS, ...inheritedMembers(scope, owner)]));
  const heads: ParameterHead[] = [];
  const { overrides, extraParameters } = scope.workspace.catalog;
  const isForOwner = (each: Def): boolean => child(each, "definition")?.name === owner.name;
  const declared = [owner, ...extraParameters.filter(isForOwner)].flatMap((holder) =>
    dagArguments(holder, "parameters").map((argument) => ({ ...argument, holder })),
  );
  for (const { value, name = "", holder } of declared) {
    const override = overrides.find((each) => isForOwner(each) && text(each, "parameter") === name);
    const location = locateArgument(holder, "parameters", name);
    const given = override?.get("replacement") ?? value;
    const mistake = findMistake(given, name, heads);
    if (mistake) scope.problems.error(`parameter '${name}' of '${owner.name}' ${mistake[0]}`, location, mistake[1]);
    const def = isDef(given) && !mistake ? given : undefined;
    const cppType = def ? cpp(def, "cppType") : typeof given === "string" ? given.trim() : "::mlir::Attribute";
    heads.push({
      name,
      member: members.claim(camelCase(name)),
      def,
      cppType,
      location,
      type: typeOf(scope, owner, def, cppType),
    });
  }
  const parameters: Parameter[] = [];
  const codeOf = (source: string, head: ParameterHead): ParameterCode | undefined => {
    const stand = (each: ParameterHead): Typed => ({ code: `$${heads.indexOf(each)}$`, type: each.type });
    const variables = new Map([
      ["$_self", stand(head)],
      ...heads.map((each) => [`$${each.name}`, stand(each)] as const),
    ]);
    const translated = scope.translatePlain(source, head.type, { variables });
    return (
      translated &&
      ((access) => translated.code.replace(/\$(\d+)\$/g, (_, index: string) => access(parameters[Number(index)])))
    );
  };
  for (const head of heads) {
    const { def } = head;
    // These are lazy because they read other classes' parameters, and two classes may contain each other.
    const defaultValue = lazy(() => codeOf(defaultOf(def), head) ?? hookedCode(scope, owner, head));
    const constraint = lazy(() => constraintOf(scope, head));
    parameters.push({
      name: head.name,
      member: head.member,
      type: head.type,
      summary: def ? text(def, "summary").trim() : "",
      isSelfType: def?.isA("AttributeSelfTypeParameter") ?? false,
      defaultValue: defaultOf(def) ? (access) => defaultValue()(access) : undefined,
      normalizer: def?.has("normalizer") ? codeOf(text(def, "normalizer"), head) : undefined,
      get constraint() {
        return constraint();
      },
      syntax: parameterSyntax(scope, owner, head),
    });
    scope.deferred.push(constraint);
    if (defaultOf(def)) scope.deferred.push(defaultValue);
    scope.deferred.push(constraint);
  }
  return { parameters, members };
}

function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

const defaultOf = (def: Def | undefined): string => (def?.isA("AttrOrTypeParameter") ? cpp(def, "defaultValue") : "");

function findMistake(value: Value, name: string, earlier: readonly ParameterHead[]): [string, string] | undefined {
  if (!name) return ["has no name", "add ':$name' after it"];
  if (earlier.some((other) => other.name === name)) return ["has the name of another", "rename one of them"];
  if (typeof value === "string") return undefined;
  if (!isDef(value)) return ["is neither a C++ type nor a parameter", 'write a type in quotes, such as "unsigned"'];
  const isSelfType = (def: Def | undefined): boolean => def?.isA("AttributeSelfTypeParameter") ?? false;
  if (isSelfType(value) && earlier.some((other) => isSelfType(other.def)))
    return ["is a second self type", 'an attribute has only one: make this a plain "Type" parameter'];
  if (cpp(value, "cppType")) return undefined;
  const storage = cpp(value, "storageType") || "::mlir::Attribute";
  return [
    `is ${value.anonymous ? "" : `${value.name}, `}a constraint on an op's attribute, which cannot be a parameter`,
    `use AttrOrTypeParameter<"${storage}", "">, or just "${storage}"; or a plain C++ type such as "int32_t"`,
  ];
}

/** Matches a default that is a null or empty value, which is how C++ marks a parameter as absent. */
const NULL_DEFAULT = /^(\{\s*\}|nullptr|(::)?std::nullopt|[\w:<>, ]+(\(\s*\)|\{\s*\}))$/;

function typeOf(scope: DialectScope, owner: Def, def: Def | undefined, cppType: string): ValueType {
  const ownClass = qualify(scope.namespace, text(owner, "cppClassName"));
  const type =
    scope.resolveType(cppType, ownClass) ?? (def?.isA("TypeConstraint") ? runtimeObject("mlir::Type") : undefined);
  if (!type) return { kind: "typescript", code: "unknown" };
  const source = defaultOf(def);
  const isValueInitialized =
    source === `${def && cpp(def, "cppStorageType")}()` || (NULL_DEFAULT.test(source) && !/get\w*\(/.test(source));
  return (type.kind === "object" || type.kind === "typescript") && isValueInitialized ? optionalOf(type) : type;
}

function hookedCode(
  scope: DialectScope,
  owner: Def,
  { def, name, member, type, location }: ParameterHead,
): ParameterCode {
  if (type.kind === "optional" || (type.kind === "typescript" && type.code === "unknown")) {
    if (type.kind === "typescript" || NULL_DEFAULT.test(defaultOf(def)) || defaultOf(def).endsWith("@()"))
      return () => "undefined";
  }
  const path = scope.hooks.request({
    group: scope.classNameOf(owner),
    name: `default${upperFirst(member)}`,
    kind: "default",
    reason: `the default of '${name}' does not translate: ${defaultOf(def)}`,
    location,
    type: `(context: ${runtimeType("Context")}) => ${typeScriptType(type)}`,
  });
  return () => `${scope.hooks.required(path)}(context)`;
}

function constraintOf(scope: DialectScope, { def, member, type, name }: ParameterHead): Parameter["constraint"] {
  if (!def?.isA("Constraint") || def.isA("AttrOrTypeDef") || def.isA("EnumInfo")) return undefined;
  const self: Typed = { code: `value.${member}`, type };
  const summary = text(def, "summary").trim();
  const subject = { argument: self, variables: new Map([["$_self", self]]), fallbackName: summary || name };
  const passes: Code = compilePredicate(scope, child(def, "predicate"), subject, def.anonymous ? undefined : def.name);
  return passes === "true" ? undefined : { summary: summaryOf(def), passes };
}
