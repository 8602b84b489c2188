// Code that tells whether an attribute or a type comes next in `parser`, for the places where it may be left out.
import { type Code, quote } from "../code.js";
import type { ClassInfo } from "../cpp/index.js";
import type { Def } from "../tablegen/index.js";
import { strippedDefinition } from "./declared.js";
import { text } from "./fields.js";
import type { ParameterSyntax } from "./model.js";
import { parametersOf } from "./parameters.js";
import type { DialectScope } from "./scope.js";

const OPENINGS: Readonly<Record<string, Code>> = {
  "mlir::ArrayAttr": 'parser.at("[")',
  "mlir::BoolAttr": "parser.atBoolean()",
  "mlir::DictionaryAttr": 'parser.at("{")',
  "mlir::FlatSymbolRefAttr": 'parser.at("@id")',
  "mlir::FloatAttr": "parser.atNumber()",
  "mlir::IntegerAttr": "parser.atNumber() || parser.atBoolean()",
  "mlir::StringAttr": 'parser.at("string")',
  "mlir::SymbolRefAttr": 'parser.at("@id")',
  "mlir::TypeAttr": "parser.atType()",
  "mlir::UnitAttr": 'parser.atKeyword("unit")',
};

export const atLiteral = (literal: string): Code =>
  `parser.${/^\w/.test(literal) ? "atKeyword" : "at"}(${quote(literal)})`;

export function openingOfClass(scope: DialectScope, info: ClassInfo): Code {
  const stripped = strippedDefinition(scope, info);
  const own = stripped ? openingOfFormat(stripped.owner, stripped.def) : OPENINGS[info.cppName];
  if (!own) return info.family === "type" ? "parser.atType()" : "parser.atAttribute()";
  return `${own} || parser.at(${info.family === "type" ? '"!id"' : '"#id"'})`;
}

export function openingOfSyntax(syntax: ParameterSyntax): Code | undefined {
  return syntax.kind === "list" ? openingOfSyntax(syntax.element) : syntax.isNext();
}

/** Definitions whose first parameter is being looked at, since one may lead back to itself. */
const visiting = new Set<Def>();

function openingOfFormat(scope: DialectScope, def: Def): Code {
  const start = /^[\s(]*(?:` ?`\s*)*(?:`([^`]+)`|(?:qualified\()?\$(\w+)|(struct))/.exec(text(def, "assemblyFormat"));
  const [, literal, variable, struct] = start ?? [];
  if (literal) return atLiteral(literal);
  if (struct) return "parser.atStructKey()";
  const parameter =
    variable && !visiting.has(def) ? parametersOf(scope, def).find(({ name }) => name === variable) : undefined;
  visiting.add(def);
  const opening = parameter && openingOfSyntax(parameter.syntax);
  visiting.delete(def);
  // Hand-written syntax nearly always opens this way.
  return opening ?? 'parser.at("<")';
}
