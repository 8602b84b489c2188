import { dynamicIndexList, type Parser, type Printer, parseDimensions } from "odsgen/hooks";
import { type Attribute, BaseMemRefType, DictionaryAttr, IntegerAttr, type ShapedType } from "odsgen/runtime";
import {
  BlockTensorDescAttr,
  type Hooks,
  MemDescType,
  MemLayoutAttr,
  MemorySpaceAttr,
  ScatterTensorDescAttr,
  TensorDescType,
} from "../index.js";

/** `<4x8xf32, attribute, ...>` */
function parseShaped(parser: Parser) {
  parser.expect("<");
  const [shape, elementType] = [parseDimensions(parser), parser.parseType()];
  const extras = parser.consume(",") ? parser.parseSeparated(() => parser.parseAttribute()) : [];
  parser.expect(">");
  return { shape, elementType, extras };
}

function printShaped(
  printer: Printer,
  { shape, elementType }: ShapedType,
  extras: readonly (Attribute | undefined)[],
): void {
  printer.write("<");
  printer.printDimensions(shape);
  if (shape.length > 0) printer.write("x");
  printer.printType(elementType);
  for (const extra of extras) {
    if (!extra) continue;
    printer.write(", ");
    printer.printAttribute(extra);
  }
  printer.write(">");
}

const isEncoding = (attribute: Attribute): boolean =>
  attribute instanceof BlockTensorDescAttr || attribute instanceof ScatterTensorDescAttr;

function isSharedSpace(space: Attribute | undefined): boolean {
  if (space instanceof IntegerAttr) return space.value === 3n;
  if (space instanceof MemorySpaceAttr) return space.value === "slm";
  return ["#gpu.address_space<workgroup>", "#xevm.addr_space<shared>"].includes(String(space));
}

export const hooks: Hooks = {
  functions: { isSharedMemory: (type) => type instanceof BaseMemRefType && isSharedSpace(type.memorySpace) },
  custom: {
    DynamicIndexList: dynamicIndexList,
    OptionalDynamicIndexList: {
      parse: (parser) => (parser.at("[") ? dynamicIndexList.parse(parser) : [[], undefined]),
      print(printer, op, values, constants) {
        if (constants) dynamicIndexList.print(printer, op, values, constants);
      },
      canPrint: dynamicIndexList.canPrint,
    },
  },
  TensorDescType: {
    parse(parser) {
      const { context, offset } = parser;
      const { extras, ...shaped } = parseShaped(parser);
      const [encodings, layouts] = [extras.filter(isEncoding), extras.filter((extra) => !isEncoding(extra))];
      if (encodings.length > 1 || layouts.length > 1)
        throw parser.error("a descriptor takes one encoding and one layout", offset);
      const encoding = encodings[0] ?? BlockTensorDescAttr.get(context, {});
      return TensorDescType.get(context, { ...shaped, encoding, layout: layouts[0] });
    },
    print(type, printer) {
      const isDefault = type.encoding === BlockTensorDescAttr.get(type.context, {});
      printShaped(printer, type, [isDefault ? undefined : type.encoding, type.layout]);
    },
    cloneWith: ({ context, shape: own, encoding, layout }, shape, elementType) =>
      TensorDescType.get(context, { shape: shape ?? own, elementType, encoding, layout }),
  },
  MemDescType: {
    parse(parser) {
      const { offset } = parser;
      const {
        extras: [memLayout, ...more],
        ...shaped
      } = parseShaped(parser);
      if (more.length > 0 || (memLayout && !(memLayout instanceof MemLayoutAttr)))
        throw parser.error("only a #xegpu.mem_layout may follow the element type", offset);
      return MemDescType.get(parser.context, { ...shaped, memLayout });
    },
    print: (type, printer) => printShaped(printer, type, [type.memLayout]),
  },
  MemLayoutAttr: {
    parse(parser) {
      const { context } = parser;
      const value = new Map<string, Attribute>();
      parser.parseList("<", () => {
        const { offset } = parser;
        const key = parser.parseKeyword();
        if (value.has(key)) throw parser.error(`'${key}' is given twice`, offset);
        parser.expect("=");
        value.set(key, parser.parseAttribute());
      });
      return MemLayoutAttr.get(context, { attrs: DictionaryAttr.get(context, { value }) });
    },
    print({ attrs }, printer) {
      printer.write("<");
      printer.printList(attrs.value, ([key, value]) => {
        printer.write(`${key} = `);
        printer.printAttribute(value);
      });
      printer.write(">");
    },
  },
};
