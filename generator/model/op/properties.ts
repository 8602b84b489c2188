// Native properties. An op stores each in its attribute form, and a codec converts, parses and prints the value.

import { runtimeClass, typeScriptType, type ValueType } from "../../cpp/index.js";
import { type Code, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { lowerFirst, nameFromWords, toIdentifier } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { enumOf } from "../enums.js";
import { child, cpp, flag, innermost, isDef, text } from "../fields.js";
import { findClass } from "../find-class.js";
import { compilePredicate, constraintLiteral } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import { listOf, optionalOf } from "../value-types.js";
import { type AttributeFacts, type Listed, shareDefault } from "./attributes.js";

interface Codec {
  readonly code: Code;
  readonly type: ValueType;
  readonly hook?: string;
}

export function describeProperty(scope: DialectScope, { def, member, name, location }: Listed): AttributeFacts {
  const base = innermost(def, "baseProperty");
  const { code, type, hook } = codecOf(scope, def);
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
  // While the codec's hook is missing, there is no value to test.
  const guarded = hook ? `${scope.hooks.optional(hook)} === undefined || (${test})` : test;
  const constraint = constraintLiteral(text(def, "summary") || "a valid property", "attr", guarded);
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
      test === "true"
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

const OWN_CODE = ["parser", "printer", "convertToAttribute", "convertFromAttribute"];
const PRELUDE_CLASS = /\bclass (Property|EnumProp)\s*</;

/** Whether the property has its own code for syntax or conversion, and not just that of a prelude class. */
function hasOwnCode(def: Def): boolean {
  return OWN_CODE.some((field) => cpp(def, field) !== "" && !PRELUDE_CLASS.test(def.locationOf(field).file.text));
}

function codecOf(scope: DialectScope, def: Def): Codec {
  const storage = scope.resolveType(cpp(def, "storageType"));
  return (hasOwnCode(def) ? undefined : standardCodec(scope, def, storage)) ?? hookedCodec(scope, def, storage);
}

function standardCodec(scope: DialectScope, def: Def, storage: ValueType | undefined): Codec | undefined {
  const base = child(def, "baseProperty");
  if (base) return codecOf(scope, base);
  const enumDef = def.isA("EnumProp") ? child(def, "enum") : undefined;
  if (enumDef) return enumCodec(scope, def, enumDef);
  if (isUnit(def)) return { code: runtimeValue("unitProperty"), type: { kind: "boolean" } };
  // MLIR's classes do not keep their element in a field, so it is read from the template argument.
  const item = def.argumentOf("ArrayProp", 0);
  if (isDef(item)) return arrayCodec(codecOf(scope, item), def.isA("IntArrayProp"));
  const value = def.argumentOf("OptionalProp", 0);
  if (!isDef(value)) return storage && codecForType(scope, storage);
  return optionalCodec(codecOf(scope, value), wrapsInSome(def, value));
}

function wrapsInSome(optional: Def, element: Def): boolean {
  if (optional.has("delegatesToElement")) return !flag(optional, "delegatesToElement");
  const countIn = (def: Def): number => text(def, "printer").split('"some<"').length;
  return countIn(optional) > countIn(element);
}

function arrayCodec({ code, type, hook }: Codec, mayBeDense: boolean): Codec {
  const name = mayBeDense && type.kind === "integer" ? "denseArrayProperty" : "arrayProperty";
  return { code: call(name, code), type: listOf(type), hook };
}

function optionalCodec(element: Codec, wraps: boolean): Codec {
  const { code, type, hook } = element.type.kind === "optional" ? boxed(element) : element;
  return { code: call("optionalProperty", code, String(wraps)), type: optionalOf(type), hook };
}

/** Holds the value as `{ value }`, so that `some<none>` differs from `none`. */
function boxed({ code, type, hook }: Codec): Codec {
  const box = `{ readonly value: ${typeScriptType(type)} }`;
  const codec = runtimeType("PropertyCodec");
  const members = [
    "zero: { value: inner.zero }",
    "toAttr: (context, { value }) => inner.toAttr(context, value)",
    "fromAttr: (attr) => ({ value: inner.fromAttr(attr) })",
    "isNext: inner.isNext",
    "parse: (parser) => ({ value: inner.parse(parser) })",
    "print: ({ value }, printer) => inner.print(value, printer)",
    "read: (reader) => ({ value: inner.read?.(reader) })",
    "write: ({ value }, writer) => inner.write?.(value, writer)",
  ];
  return {
    code: `((inner: ${codec}<${typeScriptType(type)}>): ${codec}<${box}> => ({ ${members.join(", ")} }))(${code})`,
    type: { kind: "typescript", code: box },
    hook,
  };
}

/** The codec for a property that declares only its storage type. */
function codecForType(scope: DialectScope, type: ValueType): Codec | undefined {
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
      const element = codecForType(scope, type.element);
      return element && arrayCodec(element, true);
    }
    case "optional": {
      const element = codecForType(scope, type.value);
      return element && optionalCodec(element, false);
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
