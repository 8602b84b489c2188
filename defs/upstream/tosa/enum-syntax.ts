// `%a, %b {axis = 1 : i32, nan_mode = IGNORE} : (types) -> types`, where the op's one enum attribute is a bare case.
import type { OperationState, OpHooks, OpParser, Parser } from "odsgen/hooks";
import { type Attribute, type Operation, typesOf } from "odsgen/runtime";
import {
  BlockSize,
  BlockSizeAttr,
  NanPropagationMode,
  NanPropagationModeAttr,
  ResizeMode,
  ResizeModeAttr,
  RoundingMode,
  RoundingModeAttr,
} from "../index.js";

interface EnumProperty {
  readonly name: string;
  /** The case that is not printed. */
  readonly implied?: string;
  parseCase(parser: Parser): Attribute;
}

function parseAttributes(parser: OpParser, state: OperationState, property: EnumProperty): void {
  parser.parseList("{", () => {
    const { offset } = parser;
    const name = parser.parseOptionalKeywordOrString();
    if (!name) throw parser.error("expected the name of an attribute", offset);
    if (state.getAttribute(name)) throw parser.error(`'${name}' is given twice`, offset);
    parser.expect("=");
    const isBare = name === property.name && parser.at("identifier");
    state.setAttribute(name, isBare ? property.parseCase(parser) : parser.parseAttribute());
  });
}

function caseOf(attribute: Attribute | undefined): string | undefined {
  const isEnum =
    attribute instanceof BlockSizeAttr ||
    attribute instanceof NanPropagationModeAttr ||
    attribute instanceof ResizeModeAttr ||
    attribute instanceof RoundingModeAttr;
  return isEnum ? attribute.value : undefined;
}

function withBareEnum(property: EnumProperty): OpHooks<Operation> {
  return {
    parse(parser, state) {
      const operands = parser.parseOperands();
      if (parser.at("{")) parseAttributes(parser, state, property);
      parser.expect(":");
      const { inputs, results } = parser.parseFunctionType();
      parser.addOperands(state, operands, inputs);
      state.addResultTypes(results);
    },
    print(op, printer) {
      const bareCase = caseOf(op.getProperty(property.name));
      const entries = [...op.properties, ...op.attributes]
        .filter(([name]) => name !== property.name || bareCase !== property.implied)
        .sort(([a], [b]) => (a < b ? -1 : 1));
      printer.write(" ");
      printer.printOperands(op.operands);
      if (entries.length > 0) {
        printer.write(" {");
        printer.printList(entries, ([name, value]) => {
          printer.printKeywordOrString(name);
          printer.write(" = ");
          if (name === property.name && bareCase) printer.write(bareCase);
          else printer.printAttribute(value);
        });
        printer.write("}");
      }
      printer.write(" : ");
      printer.printFunctionalType(typesOf(op.operands), typesOf(op.results));
    },
  };
}

export const withBlockSize = withBareEnum({
  name: "block_size",
  parseCase: (parser) => BlockSizeAttr.get(parser.context, { value: BlockSize.parse(parser) }),
});

export const withNanMode = withBareEnum({
  name: "nan_mode",
  implied: "PROPAGATE",
  parseCase: (parser) => NanPropagationModeAttr.get(parser.context, { value: NanPropagationMode.parse(parser) }),
});

export const withResizeMode = withBareEnum({
  name: "mode",
  parseCase: (parser) => ResizeModeAttr.get(parser.context, { value: ResizeMode.parse(parser) }),
});

export const withRoundingMode = withBareEnum({
  name: "rounding_mode",
  parseCase: (parser) => RoundingModeAttr.get(parser.context, { value: RoundingMode.parse(parser) }),
});
