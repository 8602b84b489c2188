import {
  AffineMapAttr,
  ArrayAttr,
  CallSiteLoc,
  DictionaryAttr,
  DistinctAttr,
  FileLineColRange,
  Float64Type,
  FloatAttr,
  FusedLoc,
  IntegerAttr,
  IntegerSetAttr,
  NameLoc,
  NoneType,
  OpaqueAttr,
  StridedLayoutAttr,
  StringAttr,
  SymbolRefAttr,
  TypeAttr,
  UnitAttr,
  UnknownLoc,
} from "../../../generated/builtin/index.js";
import { isSignlessInteger } from "../../builtin/type-helpers.js";
import type { InternedClass } from "../../core/dialects/dialect.js";
import { TypedAttr } from "../../core/interfaces.js";
import { type Attribute, classOf, type Interned, type Type } from "../../core/interned.js";
import { Location } from "../../core/location.js";
import { DYNAMIC } from "../../core/type-families.js";
import type { ValueFormatChecks } from "../formats/format-checks.js";
import { printElements } from "./elements.js";
import type { Printer } from "./printer.js";
import { isBuiltin, printDialectValue, printKeptText } from "./type.js";

/** When an attribute's trailing type is left out. `default` leaves out those that a bare number has: `i64` and `f64`. */
export type TypeElision = "never" | "default" | "always";

/** Prints an attribute itself, even if it has an alias. */
export function printAttributeInFull(printer: Printer, attribute: Attribute, elision: TypeElision): void {
  let impliesType = elision === "always";
  if (attribute instanceof IntegerAttr) {
    const isBool = isSignlessInteger(attribute.type, 1);
    printer.write(String(isBool ? attribute.value !== 0n : attribute.value));
    impliesType ||= isBool || (elision === "default" && isSignlessInteger(attribute.type, 64));
  } else if (attribute instanceof FloatAttr) {
    const text = attribute.value.toString();
    printer.write(text);
    impliesType ||= elision === "default" && attribute.type instanceof Float64Type && !text.startsWith("0x");
  } else if (isBuiltin(attribute)) printBuiltin(printer, attribute);
  else printDialectValue(printer, attribute);

  const type = impliesType ? undefined : selfTypeOf(attribute);
  if (!type) return;
  // Omit `: none`, unless the parser would then infer another type.
  if (type instanceof NoneType && (classOf(attribute).impliedType?.(attribute) ?? type) === type) return;
  printer.write(" : ");
  printer.printType(type);
}

/** The type to print after an attribute. Unless it is a `TypedAttr`, a type that the parser would infer is omitted. */
export function selfTypeOf(value: Interned): Type | undefined {
  if (TypedAttr.is(value)) return value.type;
  const valueClass: InternedClass & ValueFormatChecks = classOf(value);
  const type = valueClass.selfTypeOf?.(value);
  return type === valueClass.impliedType?.(value) ? undefined : type;
}

function printBuiltin(printer: Printer, attribute: Attribute): void {
  if (attribute instanceof StringAttr) printer.printString(attribute.value);
  else if (attribute instanceof TypeAttr) printer.printType(attribute.value);
  else if (attribute instanceof UnitAttr) printer.write("unit");
  else if (attribute instanceof DictionaryAttr) printer.printDictionary(attribute.value);
  else if (attribute instanceof AffineMapAttr) printer.write(`affine_map<${attribute.value}>`);
  else if (attribute instanceof IntegerSetAttr) printer.write(`affine_set<${attribute.value}>`);
  else if (attribute instanceof OpaqueAttr) printKeptText(printer, attribute, attribute.attrData);
  else if (attribute instanceof Location) printLocation(printer, attribute, false);
  else if (attribute instanceof SymbolRefAttr) {
    printer.printList(
      [attribute.rootReference, ...attribute.nestedReferences],
      (name) => printer.printSymbolName(name),
      "::",
    );
  } else if (attribute instanceof ArrayAttr) {
    printer.write("[");
    printer.printList(attribute.value, (element) => printer.printAttributeEliding(element, "default"));
    printer.write("]");
  } else if (attribute instanceof StridedLayoutAttr) {
    const spell = (value: bigint): string => (value === DYNAMIC ? "?" : String(value));
    printer.write(
      `strided<[${attribute.strides.map(spell).join(", ")}]${attribute.offset === 0n ? "" : `, offset: ${spell(attribute.offset)}`}>`,
    );
  } else if (attribute instanceof DistinctAttr) {
    const id = printer.distinctIds.get(attribute) ?? printer.distinctIds.size;
    printer.distinctIds.set(attribute, id);
    printer.write(`distinct[${id}]<`);
    if (!(attribute.referencedAttr instanceof UnitAttr)) printer.printAttribute(attribute.referencedAttr);
    printer.write(">");
  } else printElements(printer, attribute);
}

/** `loc(...)` */
export function printLocation(printer: Printer, location: Location, allowsAlias: boolean): void {
  printer.write("loc(");
  printLocationBody(printer, location, allowsAlias);
  printer.write(")");
}

function printLocationBody(printer: Printer, location: Location, allowsAlias = true): void {
  const alias = allowsAlias ? printer.aliases.get(location) : undefined;
  if (alias) printer.write(alias);
  else if (location instanceof UnknownLoc) printer.write("unknown");
  else if (location instanceof FileLineColRange) {
    const { filename, startLine, startColumn, endLine, endColumn } = location;
    const end =
      endLine !== startLine ? ` to ${endLine}:${endColumn}` : endColumn !== startColumn ? ` to :${endColumn}` : "";
    printer.printString(filename);
    printer.write(`:${startLine}:${startColumn}${end}`);
  } else if (location instanceof NameLoc) {
    printer.printString(location.name);
    if (location.childLoc instanceof UnknownLoc) return;
    printer.write("(");
    printLocationBody(printer, location.childLoc);
    printer.write(")");
  } else if (location instanceof CallSiteLoc) {
    printer.write("callsite(");
    printer.printList([location.callee, location.caller], (part) => printLocationBody(printer, part), " at ");
    printer.write(")");
  } else if (location instanceof FusedLoc) {
    printer.write(location.metadata ? "fused<" : "fused[");
    if (location.metadata) printer.printAttribute(location.metadata);
    if (location.metadata) printer.write(">[");
    printer.printList(location.locations, (part) => printLocationBody(printer, part));
    printer.write("]");
  } else printDialectValue(printer, location);
}
