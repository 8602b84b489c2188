import {
  itemAt,
  type OpParser,
  type OpPrinter,
  parseNamedOperands,
  printNamedOperands,
  type UnresolvedOperand,
} from "odsgen/hooks";
import { ArrayAttr, type Attribute, type Operation, Region, StringAttr, type Value } from "odsgen/runtime";
import { type Hooks, Variadicity, VariadicityArrayAttr, VariadicityAttr } from "../index.js";

/** `(name: %value, ...)`. `parsePrefix` reads what may come before each value. */
function parseNamedValues(parser: OpParser, parsePrefix?: () => void): [UnresolvedOperand[], ArrayAttr] {
  const { context } = parser;
  const names: StringAttr[] = [];
  const operands = parser.parseList("(", () => {
    names.push(StringAttr.get(context, { value: parser.parseKeyword() }));
    parser.expect(":");
    parsePrefix?.();
    return parser.parseOperand();
  });
  return [operands, ArrayAttr.get(context, { value: names })];
}

function textOf(name: Attribute): string {
  return name instanceof StringAttr ? name.value : "";
}

function printNamedValues(
  printer: OpPrinter,
  _op: Operation,
  values: readonly Value[],
  names: ArrayAttr,
  variadicities?: VariadicityArrayAttr,
): void {
  printer.write("(");
  printer.printList(values, (value, index) => {
    const variadicity = variadicities ? itemAt(variadicities.value, index).value : "single";
    printer.write(`${textOf(itemAt(names.value, index))}: ${variadicity === "single" ? "" : `${variadicity} `}`);
    printer.printOperand(value);
  });
  printer.write(")");
}

interface NamedValues {
  readonly args: readonly Value[];
  readonly names: ArrayAttr;
  readonly variadicity?: readonly VariadicityAttr[];
}

function canPrintNamedValues({ args, names, variadicity }: NamedValues): boolean {
  return (
    names.value.length === args.length &&
    (variadicity ?? args).length === args.length &&
    names.value.every((name) => /^[a-z_][\w$.]*$/i.test(textOf(name)))
  );
}

export const hooks: Hooks = {
  custom: {
    SingleBlockRegion: {
      parse(parser) {
        const body = parser.at("{") ? parser.parseRegion() : new Region(parser.context);
        if (body.isEmpty) body.addBlock();
        return [body];
      },
      print(printer, _op, body) {
        if (body.blocks.some((block) => block.firstOp)) printer.printRegion(body);
      },
    },
    NamedValueList: { parse: (parser) => parseNamedValues(parser), print: printNamedValues },
    NamedValueListWithVariadicity: {
      parse(parser) {
        const { context } = parser;
        const variadicities: VariadicityAttr[] = [];
        const list = parseNamedValues(parser, () => {
          const value = parser.at("identifier") ? parser.parseKeyword(Variadicity.cases) : "single";
          variadicities.push(VariadicityAttr.get(context, { value }));
        });
        return [...list, VariadicityArrayAttr.get(context, { value: variadicities })];
      },
      print: printNamedValues,
    },
    AttributesOp: {
      parse: parseNamedOperands,
      print: (printer, _op, values, names) => printNamedOperands(printer, values, names, ""),
    },
  },
  ParametersOp: { canPrint: canPrintNamedValues },
  OperandsOp: { canPrint: canPrintNamedValues },
  ResultsOp: { canPrint: canPrintNamedValues },
  RegionsOp: { canPrint: canPrintNamedValues },
  AttributesOp: {
    // With nothing before it, the op's own dictionary would be read as the attributes that it declares.
    canPrint: ({ attributes, attributeValues, attributeValueNames }) =>
      attributeValues.length === attributeValueNames.value.length &&
      (attributes.size === 0 || attributeValues.length > 0),
  },
};
