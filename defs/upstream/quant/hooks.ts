import { invalid } from "odsgen/hooks";
import { FloatType } from "odsgen/runtime";
import { AnyQuantizedType, CalibratedQuantizedType, type Hooks } from "../index.js";
import { asDouble, parseDouble } from "./scales.js";
import { parseStorage, printStorage, verifyStorage } from "./storage.js";
import { parseUniform, perAxis, printUniform, subChannel } from "./uniform.js";

export const hooks: Hooks = {
  dialect: {
    parseType: (parser) => (parser.consumeKeyword("uniform") ? parseUniform(parser) : undefined),
    print: printUniform,
  },
  bytecode: {
    readDoubleAPFloat: (reader) => reader.readDouble(),
    writeDoubleAPFloat: (value, writer) => writer.writeDouble(value),
  },
  // `<i8>` or `<i8:f32>`
  AnyQuantizedType: {
    parse(parser) {
      parser.expect("<");
      const storage = parseStorage(parser);
      const expressedType = parser.consume(":") ? parser.parseTypeOf(FloatType) : undefined;
      parser.expect(">");
      return AnyQuantizedType.get(parser.context, { ...storage, expressedType });
    },
    print(type, printer) {
      printer.write("<");
      printStorage(printer, type);
      if (type.expressedType) {
        printer.write(":");
        printer.printType(type.expressedType);
      }
      printer.write(">");
    },
    verify: verifyStorage,
  },
  // `<f32<-1.0:1.0>>`
  CalibratedQuantizedType: {
    parse(parser) {
      parser.expect("<");
      const expressedType = parser.parseTypeOf(FloatType);
      parser.expect("<");
      const min = parseDouble(parser);
      parser.expect(":");
      const max = parseDouble(parser);
      parser.expect(">");
      parser.expect(">");
      return CalibratedQuantizedType.get(parser.context, { expressedType, min, max });
    },
    print({ expressedType, min, max }, printer) {
      printer.write("<");
      printer.printType(expressedType);
      printer.write(`<${asDouble(min)}:${asDouble(max)}>>`);
    },
    verify({ min, max }) {
      if (min >= max) throw invalid(`the range must go up, but is from ${min} to ${max}`);
    },
  },
  UniformQuantizedType: { verify: verifyStorage },
  UniformQuantizedPerAxisType: perAxis,
  UniformQuantizedSubChannelType: subChannel,
};
