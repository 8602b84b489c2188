import {
  ComplexType,
  FunctionType,
  GraphType,
  IndexType,
  IntegerType,
  MemRefType,
  NoneType,
  type OpaqueAttr,
  OpaqueType,
  RankedTensorType,
  TokenType,
  TupleType,
  VectorType,
} from "../../../generated/builtin/index.js";
import { invalid } from "../../core/diagnostics.js";
import type { InternedClass } from "../../core/dialects/dialect.js";
import { describeMissingHook } from "../../core/dialects/hooks.js";
import { type Attribute, classOf, Type } from "../../core/interned.js";
import { BaseMemRefType, DYNAMIC, FloatType, ShapedType } from "../../core/type-families.js";
import type { ValueFormatChecks } from "../formats/format-checks.js";
import { withoutAliases } from "../opaque-text.js";
import type { Printer } from "./printer.js";

const SIGN_PREFIXES = { signless: "i", signed: "si", unsigned: "ui" };

export const isBuiltin = (value: Attribute | Type): boolean => value.definition.dialect().name === "builtin";

/** Prints a type itself, even if it has an alias. */
export function printTypeInFull(printer: Printer, type: Type): void {
  const wrapped = (open: string, types: readonly Type[]): void => {
    printer.write(open);
    printer.printTypes(types);
    printer.write(">");
  };
  if (!isBuiltin(type)) printDialectValue(printer, type);
  else if (type instanceof IntegerType) printer.write(SIGN_PREFIXES[type.signedness] + type.width);
  else if (type instanceof FloatType) printer.write(type.format.name);
  else if (type instanceof ShapedType) printShaped(printer, type);
  else if (type instanceof FunctionType || type instanceof GraphType)
    printer.printFunctionalType(type.inputs, type.results);
  else if (type instanceof ComplexType) wrapped("complex<", [type.elementType]);
  else if (type instanceof TupleType) wrapped("tuple<", type.types);
  else if (type instanceof OpaqueType) printKeptText(printer, type, type.typeData);
  else if (type instanceof IndexType) printer.write("index");
  else if (type instanceof NoneType) printer.write("none");
  else if (type instanceof TokenType) printer.write("token");
}

function printShaped(printer: Printer, type: ShapedType): void {
  const isScalable = (dim: number): boolean => type instanceof VectorType && type.scalableDims[dim];
  const sizes = type.hasRank
    ? type.shape.map((size, dim) => (isScalable(dim) ? `[${size}]x` : size === DYNAMIC ? "?x" : `${size}x`)).join("")
    : "*x";
  printer.write(
    `${type instanceof VectorType ? "vector" : type instanceof BaseMemRefType ? "memref" : "tensor"}<${sizes}`,
  );
  printer.printType(type.elementType);
  const extras = [
    type instanceof RankedTensorType && type.encoding,
    type instanceof MemRefType && type.layout,
    type instanceof BaseMemRefType && type.memorySpace,
  ];
  for (const attribute of extras) {
    if (!attribute) continue;
    printer.write(", ");
    printer.printAttributeEliding(attribute, type instanceof RankedTensorType ? "never" : "default");
  }
  printer.write(">");
}

/** Prints what follows `#dialect.` or `!dialect.`. */
export function printDialectBody(printer: Printer, value: Attribute | Type): void {
  const valueClass: InternedClass & ValueFormatChecks = classOf(value);
  const { name, mnemonic, dialect } = valueClass.definition;
  if (dialect().hooks().dialect?.print?.(value, printer)) return;
  const { hooks, missingSyntaxHook } = printer.context.internerOf(valueClass);
  const missing = missingSyntaxHook ?? (mnemonic === undefined ? "dialect.print" : undefined);
  if (missing) throw invalid(`printing '${name}' needs ${describeMissingHook(dialect().name, missing)}`);
  const form = hooks.print ? undefined : valueClass.formOf?.(value, printer);
  const { isCareful } = printer;
  printer.isCareful = form === "careful";
  printer.write(form === "generic" ? `"${mnemonic}"` : (mnemonic ?? ""));
  (form === "generic" ? valueClass.printGeneric : (hooks.print ?? valueClass.print))?.(value, printer);
  printer.isCareful = isCareful;
}

export function printDialectValue(printer: Printer, value: Attribute | Type): void {
  const body = printer.capture(() => printDialectBody(printer, value));
  printer.write(dialectSymbol(value instanceof Type ? "!" : "#", value.definition.dialect().name, body));
}

/** Prints an opaque value. Local scope cannot define aliases, so there the custom form inlines those in its text. */
export function printKeptText(printer: Printer, value: OpaqueAttr | OpaqueType, text: string): void {
  const { localScope, generic } = printer.options;
  const body = localScope && !generic ? withoutAliases(text, value) : text;
  printer.write(dialectSymbol(value instanceof Type ? "!" : "#", value.dialectNamespace, body));
}

const NAME_AND_BODY = /^[A-Za-z][\w.]*(<.*>)?$/s;
/** A string, an arrow, the `>=` of an integer set, or an angle bracket. */
const BRACKETS = /"(?:[^"\\]|\\.)*"|->| >= |[<>]/g;

/** Whether `body` can be written as `dialect.body`. That form ends at the `>` that closes its first `<`. */
function fitsShortForm(body: string): boolean {
  if (!NAME_AND_BODY.test(body)) return false;
  if (body.indexOf(">") === body.lastIndexOf(">")) return true;
  let depth = 0;
  for (const { 0: token, index } of body.matchAll(BRACKETS)) {
    if (token === "<") depth++;
    else if (token === ">" && --depth === 0) return index === body.length - 1;
  }
  return true;
}

function dialectSymbol(sigil: string, dialect: string, body: string): string {
  if (fitsShortForm(body)) return `${sigil}${dialect}.${body}`;
  return `${sigil}${dialect}<${body}${body.endsWith("-") ? " " : ""}>`;
}
