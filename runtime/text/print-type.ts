import {
  ComplexType,
  FunctionType,
  GraphType,
  IndexType,
  IntegerType,
  MemRefType,
  NoneType,
  OpaqueType,
  RankedTensorType,
  TupleType,
  VectorType,
} from "../../generated/builtin/index.js";
import { invalid } from "../core/diagnostics.js";
import { describeMissingHook } from "../core/hooks.js";
import { type Attribute, classOf, Type } from "../core/interned.js";
import { BaseMemRefType, DYNAMIC, FloatType, ShapedType } from "../core/type-families.js";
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
  else if (type instanceof OpaqueType) printer.write(dialectSymbol("!", type.dialectNamespace, type.typeData));
  else if (type instanceof IndexType) printer.write("index");
  else if (type instanceof NoneType) printer.write("none");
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
  const valueClass = classOf(value);
  const { name, mnemonic, dialect } = valueClass.definition;
  if (dialect().hooks().dialect?.print?.(value, printer)) return;
  const { hooks, missingSyntaxHook } = printer.context.internerOf(valueClass);
  const missing = missingSyntaxHook ?? (mnemonic === undefined ? "dialect.print" : undefined);
  if (missing) throw invalid(`printing '${name}' needs ${describeMissingHook(dialect().name, missing)}`);
  printer.write(mnemonic ?? "");
  (hooks.print ?? valueClass.print)?.(value, printer);
}

export function printDialectValue(printer: Printer, value: Attribute | Type): void {
  const body = printer.capture(() => printDialectBody(printer, value));
  printer.write(dialectSymbol(value instanceof Type ? "!" : "#", value.definition.dialect().name, body));
}

const FITS_SHORT_FORM = /^[A-Za-z][\w.]*(<.*>)?$/s;

export function dialectSymbol(sigil: string, dialect: string, body: string): string {
  return FITS_SHORT_FORM.test(body) ? `${sigil}${dialect}.${body}` : `${sigil}${dialect}<${body}>`;
}
