// `<(i32, ptr)>`, `<"name", packed (i8)>`, `<"name", opaque>`; and `<"name">` inside the struct of that name.
import { invalid, type Parser, sameValue } from "odsgen/hooks";
import type { Type } from "odsgen/runtime";
import { type Hooks, LLVMStructType } from "../index.js";
import { checkElementType, parseNestedType, printNestedType } from "./types.js";

function parseBody(parser: Parser): { body: Type[]; packed: boolean } {
  const packed = parser.consumeKeyword("packed");
  return { packed, body: parser.parseList("(", () => parseNestedType(parser)) };
}

function parseIdentified(parser: Parser): LLVMStructType {
  const { context, offset } = parser;
  const name = parser.parseString();
  const type = LLVMStructType.get(context, { name, status: "pending" });
  if (parser.isOpen(type)) {
    if (parser.at(">")) return type;
    throw parser.error(`the struct "${name}" is defined inside itself; refer to it by its name alone`, offset);
  }
  if (parser.at(">")) throw parser.error(`the struct "${name}" needs its body, except inside itself`, offset);
  parser.expect(",");
  if (parser.consumeKeyword("opaque")) {
    if (type.status === "defined") throw parser.error(`the struct "${name}" has a body, so it is not opaque`, offset);
    type.mutate({ status: "opaque" });
    return type;
  }
  const { body, packed } = parser.withOpen(type, () => parseBody(parser));
  if (!type.setBody(body, packed)) throw parser.error(`the name "${name}" already stands for '${type}'`, offset);
  return type;
}

function checkBody(body: readonly Type[]): void {
  for (const type of body) checkElementType("a struct", type);
}

export const structType: NonNullable<Hooks["LLVMStructType"]> = {
  identity: ({ name, body, packed }) => name ?? [body, packed],
  verify({ name, body, packed, status }) {
    if (status !== "defined" && (name === undefined || packed || body.length > 0))
      throw invalid(`a struct that is ${status} has a name and nothing else`);
    checkBody(body);
  },
  parse(parser) {
    parser.expect("<");
    if (parser.atKeyword("opaque")) throw parser.error("only a struct with a name can be opaque");
    const type = parser.at("string") ? parseIdentified(parser) : LLVMStructType.get(parser.context, parseBody(parser));
    parser.expect(">");
    return type;
  },
  print(type, printer) {
    const printBody = (): void => {
      printer.write(type.packed ? "packed (" : "(");
      printer.printList(type.body, (element) => printNestedType(printer, element));
      printer.write(")");
    };
    printer.write("<");
    if (type.name === undefined) printBody();
    else {
      printer.printString(type.name);
      printer.unlessOpen(type, () => {
        printer.write(type.isOpaque() ? ", opaque" : ", ");
        if (!type.isOpaque()) printBody();
      });
    }
    printer.write(">");
  },
  setBody(type, body, packed) {
    if (type.status !== "pending")
      return type.status === "defined" && type.packed === packed && sameValue(type.body, body);
    checkBody(body);
    type.mutate({ body: [...body], packed, status: "defined" });
    return true;
  },
  isPacked: ({ packed }) => packed,
  isIdentified: ({ name }) => name !== undefined,
  isOpaque: ({ status }) => status !== "defined",
  isInitialized: ({ status }) => status !== "pending",
};
