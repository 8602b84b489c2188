// `{"name" = 1, "other" = [%param, 2]}`. In the dictionary, a `ParamOperandAttr` stands in the place of each operand.
import { itemAt, type OpParser, type OpPrinter, type UnresolvedOperand } from "odsgen/hooks";
import { ArrayAttr, type Attribute, DictionaryAttr, IntegerAttr, type Operation, type Value } from "odsgen/runtime";
import { type ApplyRegisteredPassOp, ParamOperandAttr } from "../index.js";

export function parsePassOptions(parser: OpParser): [options: DictionaryAttr, operands: UnresolvedOperand[]] {
  const { context } = parser;
  const operands: UnresolvedOperand[] = [];
  const options = new Map<string, Attribute>();
  const parseValue = (depth: number): Attribute => {
    const start = parser.offset;
    if (depth > context.limits.nesting) throw parser.error("this option nests more deeply than the limit allows");
    if (parser.at("[")) return ArrayAttr.get(context, { value: parser.parseList("[", () => parseValue(depth + 1)) });
    if (parser.at("%id")) {
      const value = BigInt(operands.push(parser.parseOperand()) - 1);
      return ParamOperandAttr.get(context, { index: IntegerAttr.get(context, { value }) });
    }
    const value = parser.parseAttribute();
    if (value instanceof ParamOperandAttr) throw parser.error("write the operand itself here, as in %param", start);
    return value;
  };
  parser.parseList("{", () => {
    const start = parser.offset;
    const name = parser.parseOptionalKeywordOrString();
    if (!name) throw parser.error("expected the name of an option", start);
    if (options.has(name)) throw parser.error(`the option '${name}' is given twice`, start);
    parser.expect("=");
    options.set(name, parseValue(0));
  });
  return [DictionaryAttr.get(context, { value: options }), operands];
}

export function printPassOptions(
  printer: OpPrinter,
  _op: Operation,
  options: DictionaryAttr,
  operands: readonly Value[],
): void {
  const printValue = (value: Attribute): void => {
    if (value instanceof ParamOperandAttr) printer.printOperand(itemAt(operands, Number(value.index.value)));
    else if (value instanceof ArrayAttr) {
      printer.write("[");
      printer.printList(value.value, printValue);
      printer.write("]");
    } else printer.printAttribute(value);
  };
  printer.write("{");
  printer.printList(options.value, ([name, value]) => {
    printer.printString(name);
    printer.write(" = ");
    printValue(value);
  });
  printer.write("}");
}

function operandIndices(value: Attribute): number[] {
  if (value instanceof ParamOperandAttr) return [Number(value.index.value)];
  return value instanceof ArrayAttr ? value.value.flatMap(operandIndices) : [];
}

/** Each operand must be named once. They are read back in the order of the options, and so their types must fit that. */
export function canPrintPassOptions({ options, dynamicOptions }: ApplyRegisteredPassOp): boolean {
  const indices = [...options.value.values()].flatMap(operandIndices);
  return (
    indices.length === dynamicOptions.length &&
    new Set(indices).size === indices.length &&
    indices.every((index, position) => dynamicOptions[index]?.type === itemAt(dynamicOptions, position).type)
  );
}
