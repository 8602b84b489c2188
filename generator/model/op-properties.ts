// Native properties. An op stores each in its attribute form, and a codec converts, parses and prints the value.
import { type Code, quote, runtimeType, runtimeValue } from "../code.js";
import { runtimeClass, typeScriptType, type ValueType } from "../expr/index.js";
import { lowerFirst, nameFromWords, toIdentifier } from "../names.js";
import type { Def } from "../tablegen/index.js";
import { findClass, listOf, optionalOf } from "./declared.js";
import { enumOf } from "./enums.js";
import { child, cpp, flag, innermost, text } from "./fields.js";
import { type AttributeFacts, type Listed, shareDefault } from "./op-attributes.js";
import { compilePredicate, constraintLiteral } from "./predicates.js";
import type { DialectScope } from "./scope.js";

interface Codec {
  readonly code: Code;
  readonly type: ValueType;
  readonly hook?: string;
}

export function describeProperty(scope: DialectScope, { def, member, name, location }: Listed): AttributeFacts {
  const base = innermost(def, "baseProperty");
  const { code, type, hook } = codecOf(scope, base);
  const codecType = `${runtimeType("PropertyCodec")}<${typeScriptType(type)}>`;
  const codec = hook ? code : scope.share(`${lowerFirst(nameFromWords(member))}Codec`, codecType, code);
  const source = cpp(def, "defaultValue");
  const initial = source ? scope.translatePlain(source, type) : undefined;
  if (source && !initial && !hook) {
    scope.problems.error(
      `the default of '${name}' does not translate: ${source}`,
      location,
      'write it in TypeScript, as TS<"...">.expr',
    );
  }
  const value = { code: `${codec}.fromAttr(attr)`, type };
  const subject = { argument: value, variables: new Map([["$_self", value]]), fallbackName: text(def, "summary") };
  const isEnum = def.get("predicate") === base.get("predicate") && base.isA("EnumProp");
  const test = isEnum ? "true" : compilePredicate(scope, child(def, "predicate"), subject);
  const constraint = constraintLiteral(text(def, "summary") || "a valid property", "attr", test);
  return {
    storage: runtimeClass("mlir::Attribute"),
    view: {
      type,
      read: (attr) => `${codec}.fromAttr(${attr})`,
      build: (value) => `${codec}.toAttr(context, ${value})`,
    },
    isOptional: false,
    isNative: true,
    defaultValue:
      initial && !hook
        ? {
            code: shareDefault(scope, nameFromWords(member), `${codec}.toAttr(context, ${initial.code})`),
            mayBeMissing: false,
          }
        : undefined,
    constraint:
      test === "true" || hook
        ? undefined
        : scope.share(
            `is${nameFromWords(member)}`,
            `${runtimeType("Constraint")}<${runtimeType("Attribute")}>`,
            constraint,
          ),
    syntax: { kind: "property", codec, isUnit: isUnit(base) },
    isNext: `${codec}.isNext(parser)`,
    syntaxHooks: hook ? [hook] : [],
  };
}

const isUnit = (def: Def): boolean => def.isA("_cls_UnitProp");
const call = (name: string, ...args: readonly Code[]): Code => `${runtimeValue(name)}(${args.join(", ")})`;

function codecOf(scope: DialectScope, def: Def): Codec {
  const enumDef = def.isA("EnumProp") ? child(def, "enum") : undefined;
  if (enumDef) return enumCodec(scope, def, enumDef);
  if (isUnit(def)) return { code: runtimeValue("unitProperty"), type: { kind: "boolean" } };
  const storage = scope.resolveType(cpp(def, "storageType"));
  const isStandard = ["IntProp", "_cls_StringProp", "ArrayProp", "OptionalProp"].some((each) => def.isA(each));
  const usesDefaultConversion = /^(return convertToAttribute\(\$_ctxt, \$_storage\);)?$/.test(
    cpp(def, "convertToAttribute"),
  );
  const codec = storage && (isStandard || usesDefaultConversion) ? codecForType(scope, storage, def) : undefined;
  return codec ?? hookedCodec(scope, def, storage);
}

/** MLIR's classes keep no record of their element property, so it is told from the storage type and the code. */
function codecForType(scope: DialectScope, type: ValueType, def: Def | undefined): Codec | undefined {
  const element = def && child(def, "elementProperty");
  const inner = (value: ValueType): Codec | undefined => {
    const codec = element ? codecOf(scope, innermost(element, "baseProperty")) : codecForType(scope, value, undefined);
    return codec?.hook ? undefined : codec;
  };
  switch (type.kind) {
    case "boolean":
      return { code: runtimeValue("boolProperty"), type };
    case "string":
      return { code: runtimeValue("stringProperty"), type };
    case "integer": {
      const width = type.width ?? 64;
      return { code: call(width > 32 ? "bigintProperty" : "numberProperty", String(width), String(type.signed)), type };
    }
    case "enum": {
      const declared = scope.workspace.catalog.declared.get(type.enum.cppName);
      return declared && enumCodec(scope, declared.def, declared.def);
    }
    case "array": {
      const codec = inner(type.element);
      const isDense = def && (def.isA("IntArrayProp") || !def.isA("ArrayProp")) && type.element.kind === "integer";
      return (
        codec && { code: call(isDense ? "denseArrayProperty" : "arrayProperty", codec.code), type: listOf(codec.type) }
      );
    }
    case "optional": {
      const codec = inner(type.value);
      const wraps = def?.has("delegatesToElement")
        ? !flag(def, "delegatesToElement")
        : def !== undefined && text(def, "printer").includes('"some<"');
      return codec && { code: call("optionalProperty", codec.code, String(wraps)), type: optionalOf(codec.type) };
    }
    default:
      return undefined;
  }
}

function enumCodec(scope: DialectScope, def: Def, enumDef: Def): Codec {
  const { info, quotesFlags } = enumOf(scope, enumDef);
  const form = child(def, "attrForm");
  const attrClass = form?.isA("EnumAttr") ? findClass(scope, cpp(form, "storageType")) : undefined;
  const options = [
    text(def, "mnemonic") && `mnemonic: ${quote(text(def, "mnemonic"))}`,
    quotesFlags && "quoted: true",
    attrClass && `attrClass: () => ${attrClass.value}`,
    attrClass && flag(def, "storeInCustomAttribute") && "storesAttrClass: true",
  ].filter(Boolean);
  return { code: call("enumProperty", info.value, `{ ${options.join(", ")} }`), type: { kind: "enum", enum: info } };
}

function hookedCodec(scope: DialectScope, def: Def, storage: ValueType | undefined): Codec {
  const type = storage ?? { kind: "typescript", code: "unknown" };
  const hook = scope.hooks.request({
    group: "properties",
    name: toIdentifier(nameFromWords(def.anonymous ? cpp(def, "storageType") : def.name, 12)),
    kind: "syntax",
    reason: `the property type '${cpp(def, "storageType")}' is converted, parsed and printed by C++`,
    location: def.location,
    type: `${runtimeType("PropertyCodec")}<${typeScriptType(type)}>`,
  });
  return { code: scope.hooks.required(hook), type, hook };
}
