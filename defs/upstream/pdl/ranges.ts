// `!pdl.range<...>` and the ops that build one, which pdl_interp has too.
import { type AttrOrTypeHooks, invalid, type OpHooks, type OpParser, type OpPrinter } from "odsgen/hooks";
import { type Context, type Operation, type Type, typesOf } from "odsgen/runtime";
import { AttributeType, OperationType, RangeType, TypeType, ValueType } from "../index.js";

const elementClasses = () => ({ attribute: AttributeType, operation: OperationType, type: TypeType, value: ValueType });

function elementKeyword(type: Type): string | undefined {
  return Object.entries(elementClasses()).find(([, typeClass]) => type instanceof typeClass)?.[0];
}

export function isPDLType(type: Type): boolean {
  return type instanceof RangeType || elementKeyword(type) !== undefined;
}

/** The range that holds values of a type; for a range, itself. */
export function rangeOf(type: Type): RangeType {
  return type instanceof RangeType ? type : RangeType.get(type.context, { elementType: type });
}

export function valueRange(context: Context): RangeType {
  return rangeOf(ValueType.get(context));
}

export const rangeType: AttrOrTypeHooks<RangeType> = {
  parse(parser) {
    parser.expect("<");
    const keyword = parser.parseKeyword(["attribute", "operation", "type", "value"]);
    parser.expect(">");
    return rangeOf(elementClasses()[keyword].get(parser.context));
  },
  print: (range, printer) => printer.write(`<${elementKeyword(range.elementType)}>`),
  verify({ elementType }) {
    if (elementKeyword(elementType) === undefined)
      throw invalid(`a range holds attributes, operations, types or values, not '${elementType}'`);
  },
};

/** Only an empty range spells its type. */
export const rangeTypeDirective = {
  parse(parser: OpParser, argumentTypes: readonly Type[]): [Type] {
    const [first] = argumentTypes;
    if (first) return [rangeOf(first)];
    parser.expect(":");
    return [parser.parseType()];
  },
  print(printer: OpPrinter, _op: Operation, argumentTypes: readonly Type[], type: Type): void {
    if (argumentTypes.length > 0) return;
    printer.write(": ");
    printer.printType(type);
  },
};

/** Called where a range's type is needed, but there is no element to tell it from. */
export function unspecifiedRange(): Type {
  throw invalid("an empty range needs its result type");
}

export const rangeOp: OpHooks<Operation> = {
  inferResultTypes({ operands: [first], results }) {
    if (results.length > 0) return typesOf(results);
    return [first ? rangeOf(first.type) : unspecifiedRange()];
  },
  canPrint: ({ operands: [first], results }) => !first || rangeOf(first.type) === results[0]?.type,
};
