// `<name, (f32 [0, NonWritable], i32 [4]), Block>`. Inside itself, a named struct is just `<name>`.
import { type Parser, type Printer, sameValue } from "odsgen/hooks";
import { type Attribute, IntegerAttr, i64, type Type } from "odsgen/runtime";
import { Decoration, type Hooks, StructType } from "../index.js";

export interface StructDecoration {
  readonly decoration: Decoration;
  readonly value: Attribute | undefined;
}

export interface StructMember {
  readonly type: Type;
  /** In bytes. Either every member has one, or none has. */
  readonly offset: number | undefined;
  readonly decorations: readonly StructDecoration[];
}

export interface StructBody {
  readonly members: readonly StructMember[];
  readonly decorations: readonly StructDecoration[];
}

function parseDecorations(parser: Parser): StructDecoration[] {
  const parseOne = (): StructDecoration => ({
    decoration: Decoration.parse(parser),
    value: parser.consume("=") ? parser.parseAttribute() : undefined,
  });
  const numberOf = ({ decoration }: StructDecoration): number => Number(Decoration.toInteger(decoration));
  return parser.parseSeparated(parseOne).sort((a, b) => numberOf(a) - numberOf(b));
}

function parseMember(parser: Parser): StructMember {
  const type = parser.parseType();
  if (!parser.consume("[")) return { type, offset: undefined, decorations: [] };
  const offset = parser.atNumber() ? parser.parseInteger(32, "unsigned") : undefined;
  const isDecorated = offset === undefined ? !parser.at("]") : parser.consume(",");
  const decorations = isDecorated ? parseDecorations(parser) : [];
  parser.expect("]");
  return { type, offset, decorations };
}

function parseBody(parser: Parser): StructBody {
  const start = parser.offset;
  const members = parser.parseList("(", () => parseMember(parser));
  if (new Set(members.map(({ offset }) => offset === undefined)).size > 1)
    throw parser.error("either every member has an offset, or none has", start);
  const decorations = parser.consume(",") ? parseDecorations(parser) : [];
  parser.expect(">");
  return { members, decorations };
}

function printDecorations(printer: Printer, decorations: readonly StructDecoration[], isFirst: boolean): void {
  if (!isFirst && decorations.length > 0) printer.write(", ");
  printer.printList(decorations, ({ decoration, value }) => {
    printer.write(value ? `${decoration}=` : decoration);
    if (value instanceof IntegerAttr && value.type === i64(value.context)) printer.printAttributeWithoutType(value);
    else if (value) printer.printAttribute(value);
  });
}

function printBody(printer: Printer, body: StructBody | undefined): void {
  printer.write("(");
  printer.printList(body?.members ?? [], ({ type, offset, decorations }) => {
    printer.printType(type);
    if (offset === undefined && decorations.length === 0) return;
    printer.write(` [${offset ?? ""}`);
    printDecorations(printer, decorations, offset === undefined);
    printer.write("]");
  });
  printer.write(")");
  printDecorations(printer, body?.decorations ?? [], false);
}

export const structType: NonNullable<Hooks["StructType"]> = {
  identity: ({ identifier, body }) => identifier || body,
  parse(parser) {
    const { context } = parser;
    parser.expect("<");
    if (!parser.at("identifier")) return StructType.get(context, { body: parseBody(parser) });
    const { offset } = parser;
    const type = StructType.get(context, { identifier: parser.parseKeyword() });
    const fault = (message: string): Error => parser.error(`the struct '${type.identifier}' ${message}`, offset);
    if (parser.consume(">")) {
      if (!parser.isOpen(type)) throw fault("needs its members, except inside itself");
      return type;
    }
    if (parser.isOpen(type)) throw fault("is defined again inside itself");
    parser.expect(",");
    const body = parser.withOpen(type, () => parseBody(parser));
    if (type.body && !sameValue(type.body, body)) throw fault("already has other members");
    type.mutate({ body });
    return type;
  },
  print(type, printer) {
    printer.write(`<${type.identifier}`);
    if (type.identifier === "") printBody(printer, type.body);
    else
      printer.unlessOpen(type, () => {
        printer.write(", ");
        printBody(printer, type.body);
      });
    printer.write(">");
  },
};
