// Globals and aliases, and the words that they share with functions.
import { type OperationState, type OpParser, type OpPrinter, stringToBytes } from "odsgen/hooks";
import {
  type Attribute,
  i8,
  type Region,
  StringAttr,
  SymbolRefAttr,
  type Type,
  TypeAttr,
  UnitAttr,
} from "odsgen/runtime";
import {
  type AliasOp,
  type GlobalOp,
  type Hooks,
  Linkage,
  LinkageAttr,
  LLVMArrayType,
  UnnamedAddr,
  Visibility,
} from "../index.js";
import { parseCaseOr, printWords } from "./keywords.js";

/** The properties that stand before a symbol's name, and that name. */
export const HEADER = ["linkage", "visibility_", "unnamed_addr", "sym_name"];

function parseLinkage(parser: OpParser): LinkageAttr {
  return LinkageAttr.get(parser.context, { linkage: parseCaseOr(parser, Linkage, "external") });
}

export const linkageDirective: Required<NonNullable<Hooks["custom"]>>["LLVMLinkage"] = {
  parse: (parser) => [parseLinkage(parser)],
  print: (printer, _op, { linkage }) => printer.write(linkage),
};

/** `internal hidden thread_local unnamed_addr`, each of which may be left out. */
export function parseQualifiers(parser: OpParser, state: OperationState, { allowsThreadLocal = true } = {}): void {
  const { context } = parser;
  state.setProperty("linkage", parseLinkage(parser));
  state.setProperty("visibility_", Visibility.toAttr(context, parseCaseOr(parser, Visibility, "")));
  if (allowsThreadLocal && parser.consumeKeyword("thread_local"))
    state.setProperty("thread_local_", UnitAttr.get(context));
  state.setProperty("unnamed_addr", UnnamedAddr.toAttr(context, parseCaseOr(parser, UnnamedAddr, "")));
}

function printQualifiers(printer: OpPrinter, op: GlobalOp | AliasOp): void {
  printWords(printer, op.linkage, op.visibility_, op.threadLocal_ && "thread_local", op.unnamedAddr);
}

export function parseName(parser: OpParser, state: OperationState): void {
  state.setProperty("sym_name", StringAttr.get(parser.context, { value: parser.parseSymbolName() }));
}

export function printName(printer: OpPrinter, name: string): void {
  printer.write(" ");
  printer.printSymbolName(name);
}

export function parseComdat(parser: OpParser, state: OperationState): void {
  if (!parser.consumeKeyword("comdat")) return;
  parser.expect("(");
  state.setProperty("comdat", parser.parseAttributeOf(SymbolRefAttr));
  parser.expect(")");
}

export function printComdat(printer: OpPrinter, comdat: Attribute | undefined): void {
  if (!comdat) return;
  printer.write(" comdat(");
  printer.printAttribute(comdat);
  printer.write(")");
}

/** `: type`, and the region that computes the value, if there is one. */
function parseDefinition(parser: OpParser, state: OperationState, typeProperty: string): void {
  parser.expect(":");
  state.setProperty(typeProperty, TypeAttr.get(parser.context, { value: parser.parseType() }));
  state.addRegion(parser.at("{") ? parser.parseRegion() : undefined);
}

function printDefinition(printer: OpPrinter, type: Type, initializer: Region): void {
  printer.write(" : ");
  printer.printType(type);
  if (initializer.isEmpty) return;
  printer.write(" ");
  printer.printRegion(initializer);
}

function typeOfString({ context, value }: StringAttr): Type {
  return LLVMArrayType.get(context, { elementType: i8(context), numElements: BigInt(stringToBytes(value).length) });
}

/** `internal constant @name(value) comdat(@a::@b) {attributes} : type`. A string needs no type. */
export const globalOp: NonNullable<Hooks["GlobalOp"]> = {
  parse(parser, state) {
    const { context } = parser;
    parseQualifiers(parser, state);
    if (parser.consumeKeyword("constant")) state.setProperty("constant", UnitAttr.get(context));
    parseName(parser, state);
    parser.expect("(");
    const value = parser.at(")") ? undefined : parser.parseAttribute();
    state.setProperty("value", value);
    parser.expect(")");
    parseComdat(parser, state);
    parser.parseAttrDict(state);
    if (parser.at(":")) parseDefinition(parser, state, "global_type");
    else if (value instanceof StringAttr) {
      state.setProperty("global_type", TypeAttr.get(context, { value: typeOfString(value) }));
      state.addRegion();
    } else throw parser.error("a global that is not a string needs a type", parser.nameOffset);
  },
  print(op, printer) {
    printQualifiers(printer, op);
    printWords(printer, op.constant && "constant");
    printName(printer, op.symName);
    printer.write("(");
    if (op.value) printer.printAttribute(op.value);
    printer.write(")");
    printComdat(printer, op.comdat);
    printer.printAttrDict(op, [...HEADER, "thread_local_", "constant", "value", "comdat", "global_type"]);
    if (!(op.value instanceof StringAttr)) printDefinition(printer, op.globalType, op.initializer);
  },
  verify(op) {
    const { value, globalType, initializer } = op;
    if (value instanceof StringAttr && globalType !== typeOfString(value))
      throw op.error(`holds a string, so its type must be '${typeOfString(value)}', but is '${globalType}'`);
    if (value && !initializer.isEmpty) throw op.error("has both a value and a region that computes one");
  },
};

export const aliasOp: NonNullable<Hooks["AliasOp"]> = {
  parse(parser, state) {
    parseQualifiers(parser, state);
    parseName(parser, state);
    parser.parseAttrDict(state);
    parseDefinition(parser, state, "alias_type");
  },
  print(op, printer) {
    printQualifiers(printer, op);
    printName(printer, op.symName);
    printer.printAttrDict(op, [...HEADER, "thread_local_", "alias_type"]);
    printDefinition(printer, op.aliasType, op.initializer);
  },
};
