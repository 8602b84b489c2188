import { parseDimensions } from "odsgen/hooks";
import { type Hooks, TileType } from "../index.js";

export const hooks: Hooks = {
  TileType: {
    parse(parser) {
      parser.expect("<");
      const fields = { shape: parseDimensions(parser), elementType: parser.parseType() };
      parser.expect(">");
      return TileType.get(parser.context, fields);
    },
    print({ shape, elementType }, printer) {
      printer.write("<");
      printer.printDimensions(shape);
      if (shape.length > 0) printer.write("x");
      printer.printType(elementType);
      printer.write(">");
    },
  },
};
