import { invalid, type OpHooks, parseOptionalArrowTypes, printOptionalArrowTypes } from "odsgen/hooks";
import { ArrayAttr, type Attribute, DictionaryAttr, StringAttr, typesOf } from "odsgen/runtime";
import { type GenericOp, IteratorType, IteratorTypeAttr } from "../index.js";
import { parseSegmentedInsOuts, printSegmentedInsOuts } from "./operands.js";

// The custom form spells an iterator type as a string.
function fromSpelling(item: Attribute): Attribute {
  if (item instanceof IteratorTypeAttr) return item;
  const value = item instanceof StringAttr ? IteratorType.symbolize(item.value) : undefined;
  if (value) return IteratorTypeAttr.get(item.context, { value });
  throw invalid(`an iterator type is "parallel" or "reduction", not ${item}`);
}

function toSpelling(item: Attribute): Attribute {
  return item instanceof IteratorTypeAttr ? StringAttr.get(item.context, { value: item.value }) : item;
}

/** `{properties} ins(...) outs(...) attrs = {attributes} {body} -> types` */
export const genericOp: OpHooks<GenericOp> = {
  parse(parser, state) {
    const start = parser.offset;
    for (const [name, value] of parser.parseAttributeOf(DictionaryAttr).value) state.setAttribute(name, value);
    const iterators = state.getProperty("iterator_types");
    if (!(iterators instanceof ArrayAttr)) throw parser.error("this needs an array named 'iterator_types'", start);
    const value = parser.located(start, () => iterators.value.map(fromSpelling));
    state.setProperty("iterator_types", ArrayAttr.get(parser.context, { value }));
    parseSegmentedInsOuts(parser, state);
    if (parser.consumeKeyword("attrs")) {
      parser.expect("=");
      parser.parseAttrDict(state);
    }
    state.addRegion(parser.parseRegion());
    state.addResultTypes(parseOptionalArrowTypes(parser));
  },
  print(op, printer) {
    const properties = new Map(op.properties);
    properties.delete("operandSegmentSizes");
    properties.set("iterator_types", ArrayAttr.get(op.context, { value: op.iteratorTypes.value.map(toSpelling) }));
    printer.printOptionalDictionary(properties);
    printSegmentedInsOuts(printer, op);
    printer.printOptionalDictionary(op.attributes, " attrs =  ");
    printer.write(" ");
    printer.printRegion(op.region);
    printOptionalArrowTypes(printer, typesOf(op.results));
  },
  // With no operand before it, the body would be read as a dictionary.
  canPrint: (op) => op.operands.length > 0,
  nameBlockArguments(op, region, setName) {
    const inputCount = op.inputs.length;
    for (const [index, argument] of region.arguments.entries()) setName(argument, index < inputCount ? "in" : "out");
  },
};
