import { StringAttr, TypeAttr } from "odsgen/runtime";
import type { Hooks } from "../index.js";

export const directives: NonNullable<Hooks["custom"]> = {
  SymbolVisibility: {
    parse: (parser) => [
      StringAttr.get(parser.context, { value: parser.parseKeyword(["public", "private", "nested"]) }),
    ],
    print: (printer, _op, visibility) => printer.write(visibility?.value ?? "public"),
  },
  // `(value) : type` or `: type`
  TypedInitialValue: {
    parse(parser) {
      const value = parser.consume("(") ? parser.parseAttribute() : undefined;
      if (value) parser.expect(")");
      parser.expect(":");
      return [TypeAttr.get(parser.context, { value: parser.parseType() }), value];
    },
    print(printer, _op, type, value) {
      if (value) {
        printer.write("(");
        printer.printAttribute(value);
        printer.write(")");
      }
      printer.write(" : ");
      printer.printAttribute(type);
    },
  },
  // `ordering(%a, %b -> type)` or `ordering(() -> type)`
  TokenOrdering: {
    parse(parser) {
      parser.expectKeyword("ordering");
      parser.expect("(");
      const isEmpty = parser.consume("(");
      if (isEmpty) parser.expect(")");
      const tokens = isEmpty ? [] : parser.parseOperands();
      parser.expect("->");
      const type = parser.parseType();
      parser.expect(")");
      return [tokens, type];
    },
    print(printer, _op, tokens, type) {
      printer.write(tokens.length === 0 ? " ordering(()" : " ordering(");
      printer.printOperands(tokens);
      printer.write(" -> ");
      printer.printType(type);
      printer.write(")");
    },
  },
};
