// How a format reads and writes a parameter, which follows from its type unless it has a parser and a printer of its own.

import { type ClassInfo, type EnumInfo, type Typed, typeScriptType, type ValueType } from "../../cpp/index.js";
import {
  BOOLEAN_OUTLINE,
  either,
  NUMBER_OUTLINE,
  outline,
  STRING_OUTLINE,
  tokenOutline,
  UNKNOWN_OUTLINE,
} from "../../format/outline.js";
import { type Code, runtimeType, runtimeValue } from "../../support/code.js";
import { nameFromWords, toIdentifier } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { enumOf } from "../enums.js";
import { cpp } from "../fields.js";
import { strippedDefinition } from "../find-class.js";
import type { ParameterSyntax } from "../model.js";
import { denseElementTypeOf } from "../op/attribute-views.js";
import type { DialectScope } from "../scope.js";
import { outlineOfClass, outlineOfEnum } from "../syntax/outlines.js";
import type { ParameterHead } from "./parameters.js";

type ValueSyntax = Extract<ParameterSyntax, { kind: "value" }>;

function simple(parse: Code, print: (value: Code) => Code, known = UNKNOWN_OUTLINE): ValueSyntax {
  return { kind: "value", parse: () => parse, print, outline: () => known };
}

const writeAsIs = (value: Code): Code => `printer.write(String(${value}))`;
const castTo = (code: Code, info: ClassInfo): Code => `${runtimeValue("cast")}(${code}, ${info.value})`;

/** Matches a C++ printer that only quotes a string. Our replacement also escapes it, so that it parses back. */
const PRINTS_QUOTED = /^\$_printer(\.printString\(\$_self\)|<<('\\?"'|"\\"")<<\$_self<<\2);?$/;

/** Classes of MLIR after 22, for an `EnumAttr` that `struct(...)` spells as its bare case. */
const ENUM_ATTR_PARAMETERS = ["EnumAttrParameter", "OptionalEnumAttrParameter", "DefaultValuedEnumAttrParameter"];

export function parameterSyntax(scope: DialectScope, owner: Def, head: ParameterHead): ParameterSyntax {
  const { def } = head;
  const type = head.type.kind === "optional" ? head.type.value : head.type;
  const [parser, printer] = def?.isA("AttrOrTypeParameter") ? [cpp(def, "parser"), cpp(def, "printer")] : ["", ""];
  if (def?.isA("EnumParameter") && type.kind === "enum") return enumSyntax(scope, type.enum, parser !== "");
  const standard = syntaxOfType(scope, type);
  if (standard?.kind === "value" && type.kind === "object" && ENUM_ATTR_PARAMETERS.some((name) => def?.isA(name)))
    return { ...standard, inStruct: bareEnumSyntax(scope, type.class, standard) };
  const printsAsUsual = printer === "" || (type.kind === "string" && PRINTS_QUOTED.test(printer.replace(/\s/g, "")));
  if (standard && parser === "" && printsAsUsual) return standard;

  const text = (name: string, kind: string) =>
    [name, { code: name.slice(2), type: { kind: "typescript", code: runtimeType(kind) } }] as const;
  const snippet = (source: string, expected: ValueType): Code | undefined => {
    const variables = new Map<string, Typed>([
      text("$_parser", "Parser"),
      text("$_printer", "Printer"),
      ["$_self", { code: "$self$", type }] as const,
    ]);
    return source.startsWith("@ts") ? scope.translatePlain(source, expected, { variables })?.code : undefined;
  };
  const [parse, print] = [snippet(parser, type), snippet(printer, { kind: "void" })];
  const fallback = standard?.kind === "value" ? standard : undefined;
  if ((parse || (parser === "" && fallback)) && (print || (printsAsUsual && fallback))) {
    return {
      kind: "value",
      parse: (qualified) => parse ?? fallback?.parse(qualified) ?? "",
      print: (value, qualified) => print?.replaceAll("$self$", () => value) ?? fallback?.print(value, qualified) ?? "",
      outline: (qualified) => (parse || !fallback ? UNKNOWN_OUTLINE : fallback.outline(qualified)),
    };
  }
  return hookedSyntax(scope, owner, head, type);
}

function hookedSyntax(
  scope: DialectScope,
  owner: Def,
  { def, name, cppType, location }: ParameterHead,
  type: ValueType,
): ValueSyntax {
  const hasOwnCode = def !== undefined && (cpp(def, "parser") !== "" || cpp(def, "printer") !== "");
  const ownName = def?.anonymous === false ? def.name : `${scope.classNameOf(owner)} ${name}`;
  const words = hasOwnCode || cppType.startsWith("@ts") ? ownName : cppType.replace(/(::)?(mlir|llvm|std)::/g, "");
  const hookName = toIdentifier(nameFromWords(words, 12));
  const path = `parameters.${hookName}`;
  const value = typeScriptType(type);
  const hookType = `{\n  parse(parser: ${runtimeType("Parser")}): ${value};\n  print(printer: ${runtimeType("Printer")}, value: ${value}): void;\n}`;
  const reason = hasOwnCode ? `parameter '${name}' is parsed or printed by C++` : `'${cppType}' has no known syntax`;
  return {
    ...simple(
      `${scope.hooks.required(path)}.parse(parser)`,
      (code) => `${scope.hooks.required(path)}.print(printer, ${code})`,
    ),
    hooks: () => [
      scope.hooks.request({ group: "parameters", name: hookName, kind: "syntax", reason, location, type: hookType }),
    ],
  };
}

function syntaxOfType(scope: DialectScope, type: ValueType): ParameterSyntax | undefined {
  switch (type.kind) {
    case "boolean":
      return simple("parser.parseBoolean()", writeAsIs, BOOLEAN_OUTLINE);
    case "string":
      return simple("parser.parseString()", (value) => `printer.printString(${value})`, STRING_OUTLINE);
    case "integer": {
      const method = type.width === undefined || type.width > 32 ? "parseBigInt" : "parseInteger";
      return simple(
        `parser.${method}(${type.width === undefined ? "" : `${type.width}, "${type.signed ? "signed" : "unsigned"}"`})`,
        writeAsIs,
        NUMBER_OUTLINE,
      );
    }
    case "float": {
      const format = `${runtimeValue("floatFormats")}.f${type.width}`;
      const print = (value: Code): Code =>
        `printer.write(String(${runtimeValue("FloatValue")}.fromNumber(${format}, ${value})))`;
      return simple(`parser.parseFloat(${format}).toNumber()`, print, NUMBER_OUTLINE);
    }
    case "enum":
      return enumSyntax(scope, type.enum, false);
    case "array": {
      const element = syntaxOfType(scope, type.element);
      return element?.kind === "value" && !type.typedArray ? { kind: "list", element } : undefined;
    }
    case "object":
      return classSyntax(scope, type.class);
    default:
      return undefined;
  }
}

/** `bareFlags` is the syntax of an `EnumAttr`'s own parameter, where several flags need no quotes. */
function enumSyntax(scope: DialectScope, info: EnumInfo, bareFlags: boolean): ValueSyntax {
  const declared = scope.workspace.catalog.declared.get(info.cppName);
  const quoted = info.isBitEnum && !bareFlags && declared !== undefined && enumOf(scope, declared.def).quotesFlags;
  const parse = `${info.value}.${quoted ? "parseKeyword" : "parse"}(parser)`;
  return simple(
    parse,
    (value) => `printer.write(${info.value}.${quoted ? "toQuoted" : "toText"}(${value}))`,
    outlineOfEnum(scope, info, !quoted),
  );
}

function bareEnumSyntax(scope: DialectScope, info: ClassInfo, usual: ValueSyntax): ValueSyntax | undefined {
  const [only] = info.parameters?.() ?? [];
  if (only?.type.kind !== "enum") return undefined;
  const values = only.type.enum;
  const bare = `${info.value}.get(context, { ${only.name}: ${values.value}.parse(parser) })`;
  return {
    kind: "value",
    parse: () => `${values.value}.isNext(parser) ? ${bare} : ${usual.parse(false)}`,
    print: (value) => `printer.write(${values.value}.toText(${value}.${only.name}))`,
    outline: () => either(outlineOfEnum(scope, values, true), usual.outline(false)),
  };
}

function classSyntax(scope: DialectScope, info: ClassInfo): ValueSyntax | undefined {
  if (info.cppName === "mlir::APFloat")
    return simple(`parser.parseFloat(${runtimeValue("floatFormats")}.f64)`, writeAsIs, NUMBER_OUTLINE);
  if (info.cppName === "mlir::AffineMap") return simple("parser.parseAffineMap()", writeAsIs, tokenOutline("("));
  if (info.cppName === "mlir::IntegerSet") return simple("parser.parseIntegerSet()", writeAsIs, tokenOutline("("));
  if (info.family !== "attribute" && info.family !== "type") return undefined;
  const noun = info.family === "type" ? "Type" : "Attribute";
  const isAny = info.cppName === `mlir::${noun}`;
  const parseWhole = isAny ? `parser.parse${noun}()` : `parser.parse${noun}Of(${info.value})`;
  const elementType = denseElementTypeOf(info);
  const strips = (qualified: boolean): boolean =>
    !qualified && (elementType !== undefined || strippedDefinition(scope, info) !== undefined);
  const parseStripped = elementType
    ? castTo(`parser.parseDenseArray(${elementType})`, info)
    : `parser.parseStripped${noun}(${info.value})`;
  return {
    kind: "value",
    // As in MLIR, `qualified` only affects how a dialect's value prints. The parser still accepts it without the
    // prefix.
    parse: (qualified) => (strips(qualified && elementType !== undefined) ? parseStripped : parseWhole),
    print: (value, qualified) => `printer.print${strips(qualified) ? "Stripped" : noun}(${value})`,
    outline: (qualified) =>
      elementType
        ? outline(["[", "array"], 'parser.at("[") || parser.atKeyword("array")')
        : outlineOfClass(scope, info, qualified),
  };
}
