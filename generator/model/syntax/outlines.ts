// How the text of an attribute or a type starts and ends, where a format holds one.

import type { ClassInfo, EnumInfo } from "../../cpp/index.js";
import { checkParameterFormat } from "../../format/check-parameters.js";
import {
  ANY_KEYWORD,
  ATTRIBUTE_OUTLINE,
  BOOLEAN_OUTLINE,
  either,
  ITEM_COMMA,
  NUMBER_OUTLINE,
  type Outline,
  outline,
  STRING,
  STRING_OUTLINE,
  type Taken,
  type Token,
  TYPE_OUTLINE,
  tokenOutline,
  UNKNOWN,
} from "../../format/outline.js";
import { planParameterFormat } from "../../format/parameter-shape.js";
import { parseFormat } from "../../format/syntax.js";
import type { AttributeElement } from "../../format/tree.js";
import type { Code } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { enumOf } from "../enums.js";
import { optionalText } from "../fields.js";
import { strippedDefinition } from "../find-class.js";
import type { DialectScope } from "../scope.js";

const SYMBOL = tokenOutline("@id", [":", ":"]);
const keywords = (...words: readonly string[]): Outline => either(...words.map((word) => tokenOutline(word)));
const DENSE = keywords("dense");
const ELEMENTS = keywords("dense", "dense_resource", "sparse");

const BUILTIN: Readonly<Record<string, Outline | undefined>> = {
  "mlir::AffineMapAttr": keywords("affine_map"),
  "mlir::ArrayAttr": tokenOutline("["),
  "mlir::BoolAttr": BOOLEAN_OUTLINE,
  "mlir::DenseElementsAttr": DENSE,
  "mlir::DenseFPElementsAttr": DENSE,
  "mlir::DenseIntElementsAttr": DENSE,
  "mlir::DictionaryAttr": tokenOutline("{"),
  "mlir::ElementsAttr": ELEMENTS,
  "mlir::FlatSymbolRefAttr": SYMBOL,
  "mlir::FloatAttr": NUMBER_OUTLINE,
  "mlir::IntegerAttr": either(NUMBER_OUTLINE, BOOLEAN_OUTLINE),
  "mlir::StringAttr": { ...STRING_OUTLINE, takes: [":"] },
  "mlir::SymbolRefAttr": SYMBOL,
  "mlir::TypeAttr": TYPE_OUTLINE,
  "mlir::TypedAttr": either(NUMBER_OUTLINE, BOOLEAN_OUTLINE, { ...STRING_OUTLINE, takes: [":"] }, ELEMENTS),
  "mlir::UnitAttr": tokenOutline("unit"),
};

/** The outline of a class in a format: without its prefix where that is allowed, and otherwise whole or as an alias. */
export function outlineOfClass(scope: DialectScope, info: ClassInfo, qualified = false): Outline {
  const isType = info.family === "type";
  const stripped = strippedDefinition(scope, info);
  const own = stripped ? outlineOfFormat(stripped.owner, stripped.def) : BUILTIN[info.cppName];
  if (!own) return isType ? TYPE_OUTLINE : ATTRIBUTE_OUTLINE;
  const all = either(own, tokenOutline(isType ? "!id" : "#id"));
  return stripped && qualified ? { ...all, takes: isType ? [] : [":"] } : all;
}

export function classIsNext(scope: DialectScope, info: ClassInfo): Code {
  return outlineOfClass(scope, info).isNext ?? "parser.atAttribute()";
}

/** With `bareFlags`, several flags are written with their separator and without quotes. */
export function outlineOfEnum(scope: DialectScope, info: EnumInfo, bareFlags: boolean): Outline {
  const declared = scope.workspace.catalog.declared.get(info.cppName);
  const hasBar = declared === undefined || enumOf(scope, declared.def).separator.includes("|");
  const words = info.cases.map(({ spelling }) => spelling).filter((each) => /^[A-Za-z_][\w$.]*$/.test(each));
  const takes = info.isBitEnum && bareFlags ? [hasBar ? "|" : ITEM_COMMA] : [];
  return outline([STRING, ...words], `${info.value}.isNext(parser)`, ...takes);
}

export function outlineOfAttribute(scope: DialectScope, { attribute, qualified, bareEnum }: AttributeElement): Outline {
  const { syntax, storage, isNext, view } = attribute;
  if (bareEnum) return outlineOfEnum(scope, bareEnum, true);
  switch (syntax.kind) {
    case "enum":
      return outlineOfEnum(scope, syntax.enum, false);
    case "symbolName":
      return tokenOutline("@id");
    case "denseArray":
      return { ...outline(["[", "array", "#id"], isNext), unspaced: qualified ? undefined : ["["], mayEndInName: true };
    case "property": {
      const type = view?.type.kind === "optional" ? view.type.value : view?.type;
      const isFlags = type?.kind === "enum" && type.enum.isBitEnum;
      const own = syntax.isUnit ? ["unit", "unit_absent"] : (type && PROPERTIES[type.kind]) || [UNKNOWN];
      const first = attribute.syntaxHooks.length > 0 ? [UNKNOWN] : type === view?.type ? own : [...own, "none", "some"];
      return { first, isNext, takes: isFlags ? ["|", ITEM_COMMA] : [] };
    }
    default: {
      const whole = outlineOfClass(scope, storage, qualified);
      const hasGivenType = "valueType" in syntax && syntax.valueType && storage.cppName === "mlir::StringAttr";
      return hasGivenType ? { ...whole, takes: [] } : whole;
    }
  }
}

/** The first tokens of a property, by the kind of its value. An enum may start with a mnemonic. */
const PROPERTIES: Readonly<Record<string, readonly Token[] | undefined>> = {
  array: ["["],
  boolean: BOOLEAN_OUTLINE.first,
  enum: [STRING, ANY_KEYWORD],
  integer: NUMBER_OUTLINE.first,
  string: [STRING],
};

/** Hand-written syntax nearly always opens with `<`. */
const BY_HAND = outline([UNKNOWN], 'parser.at("<")');
const SILENT = { error: () => {}, warn: () => {} };

const outlinesOf = (): Map<Def, Outline> => new Map();

function outlineOfFormat(scope: DialectScope, def: Def): Outline {
  const known = scope.memo(outlinesOf, undefined);
  const found = known.get(def);
  if (found) return found;
  // Errors are ignored here. They are reported when the definition itself is built.
  const syntax = parseFormat(optionalText(def, "assemblyFormat") ?? "", SILENT) ?? [];
  if (def.get("assemblyFormat") === undefined) return BY_HAND;
  // A rough outline is recorded first, for a format that contains its own class.
  const [first, last] = [syntax[0], syntax.at(-1)].map((each) => (each?.kind === "literal" ? each.text.trim() : ""));
  known.set(def, { ...(first ? tokenOutline(first) : BY_HAND), takes: last === ">" ? [] : [UNKNOWN] });
  const family = def.isA("AttrDef") ? "attribute" : "type";
  const constant = (code: string) => ({ code, type: { kind: "string" } as const });
  const elements = checkParameterFormat(syntax, scope.parametersOf(def), { report: SILENT, constant });
  const { outline: own, isProven, mayBeEmpty } = planParameterFormat(elements, family);
  const mayPrintWhole = !isProven || mayBeEmpty || own.first.includes("#id");
  const takes: readonly Taken[] = mayPrintWhole && family === "attribute" ? [...own.takes, ":"] : own.takes;
  const result = { ...own, isNext: own.isNext || 'parser.at("#id")', takes };
  known.set(def, result);
  return result;
}
