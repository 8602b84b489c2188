import { substitute } from "../../cpp/index.js";
import { type Code, runtimeType, runtimeValue } from "../../support/code.js";
import { nameFromWords, upperFirst } from "../../support/names.js";
import type { SourceLocation } from "../../support/source.js";
import type { Def } from "../../tablegen/index.js";
import { cpp, flag, innermost, text } from "../fields.js";
import { strippedDefinition } from "../find-class.js";
import type { AttributeSyntax, OpAttribute } from "../model.js";
import { constraintOf } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import { classIsNext } from "../syntax/outlines.js";
import { optionalOf } from "../value-types.js";
import { type AttributeKind, attributeKind, storageType } from "./attribute-views.js";

/** An attribute or a property as an op lists it. */
export interface Listed {
  readonly def: Def;
  readonly name: string;
  readonly member: string;
  readonly className: string;
  readonly location: SourceLocation;
}

export type AttributeFacts = Omit<OpAttribute, "name" | "member" | "attrMember" | "summary">;

export function describeAttribute(scope: DialectScope, listed: Listed): AttributeFacts {
  const { def } = listed;
  const base = innermost(def, "baseAttr");
  const kind = scope.memo(attributeKind, base);
  const syntax = syntaxOf(scope, base, kind);
  return {
    storage: kind.storage,
    view: kind.view,
    isOptional: flag(def, "isOptional") || syntax.kind === "unit",
    isNative: false,
    defaultValue: syntax.kind === "unit" ? undefined : defaultOf(scope, listed, kind),
    constraint: constraintOf(
      scope,
      def.isA("OptionalAttr") || def.isA("DefaultValuedAttr") ? unwrapped(def) : def,
      "attribute",
    ),
    syntax,
    isNext: isNext(scope, syntax, kind),
    syntaxHooks: [],
  };
}

/** Strips a wrapper that adds no predicate, since the record inside has the better name. */
function unwrapped(def: Def): Def {
  const base = def.get("baseAttr");
  return typeof base === "object" && "isA" in base && base.get("predicate") === def.get("predicate") ? base : def;
}

function syntaxOf(
  scope: DialectScope,
  base: Def,
  { storage, view, valueType, elementType }: AttributeKind,
): AttributeSyntax {
  if (elementType) return { kind: "denseArray", elementType };
  if (base.isA("EnumAttrInfo") && view?.type.kind === "enum") return { kind: "enum", enum: view.type.enum };
  if (base.name === "SymbolNameAttr") return { kind: "symbolName" };
  if (storage.cppName === "mlir::UnitAttr") return { kind: "unit" };
  const takesAnyType = /^((::)?mlir::)?(Attribute|TypedAttr|)$/.test(cpp(base, "storageType"));
  return { kind: strippedDefinition(scope, storage) ? "stripped" : "whole", valueType, takesAnyType };
}

function isNext(scope: DialectScope, syntax: AttributeSyntax, { storage }: AttributeKind): Code {
  if (syntax.kind === "enum") return `${syntax.enum.value}.isNext(parser)`;
  if (syntax.kind === "symbolName") return 'parser.at("@id")';
  if (syntax.kind === "denseArray") return 'parser.at("[") || parser.atKeyword("array") || parser.at("#id")';
  return classIsNext(scope, storage);
}

function defaultOf(scope: DialectScope, listed: Listed, kind: AttributeKind): OpAttribute["defaultValue"] {
  const { def, name, member, className, location } = listed;
  const source = cpp(def, "defaultValue");
  if (!source) return undefined;
  const builder = cpp(def, "constBuilderCall");
  if (!builder && !kind.elementType && !source.startsWith("@ts")) {
    const message = `'${name}' has a default, but ${text(innermost(def, "baseAttr"), "summary") || "its attribute"} cannot be built from a constant`;
    scope.problems.error(message, location, "set 'constBuilderCall' on the attribute, or use OptionalAttr");
    return undefined;
  }
  const value = kind.view?.build && scope.translatePlain(source, kind.view.type);
  const built = value
    ? kind.view?.build?.(value.code)
    : translateDefault(scope, substitute(builder || "$0", "$0", source), kind);
  if (built === "undefined") return undefined;
  if (built) return { code: shareDefault(scope, nameFromWords(member), built), mayBeMissing: false };
  const path = scope.hooks.request({
    group: className,
    name: `default${upperFirst(member)}`,
    kind: "default",
    reason: `the default of '${name}' does not translate: ${source}`,
    location,
    type: `(context: ${runtimeType("Context")}) => ${kind.storage.type}`,
  });
  return { code: `${scope.hooks.optional(path)}?.(context)`, mayBeMissing: true };
}

function translateDefault(scope: DialectScope, source: string, kind: AttributeKind): Code | undefined {
  if (scope.translatePlain(source, optionalOf(storageType(kind)))?.code === "undefined") return "undefined";
  return scope.translatePlain(source, storageType(kind))?.code;
}

/** Caches a default attribute for each context, since nearly every op that is parsed or printed needs it. */
export function shareDefault(scope: DialectScope, name: string, attribute: Code): Code {
  const type = `(context: ${runtimeType("Context")}) => ${runtimeType("Attribute")}`;
  return `${scope.share(`default${name}`, type, `${runtimeValue("perContext")}((context) =>\n  ${attribute},\n)`)}(context)`;
}
