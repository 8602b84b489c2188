import { itemAt, type OpHooks, type OpParser } from "odsgen/hooks";
import { ArrayAttr, type Attribute, DictionaryAttr, StringAttr, type Type, VectorType } from "odsgen/runtime";
import { type ContractionOp, IteratorType, IteratorTypeAttr, type OuterProductOp } from "../index.js";

/** The custom form spells each one as a string. */
function iteratorTypesFrom(parser: OpParser, written: Attribute | undefined): ArrayAttr {
  const { context, nameOffset } = parser;
  if (!(written instanceof ArrayAttr)) throw parser.error("expected an array named 'iterator_types'", nameOffset);
  const convert = (item: Attribute): IteratorTypeAttr => {
    if (item instanceof IteratorTypeAttr) return item;
    const value = item instanceof StringAttr ? IteratorType.symbolize(item.value) : undefined;
    if (!value) throw parser.error(`${item} is no iterator type (${IteratorType.cases.join(", ")})`, nameOffset);
    return IteratorTypeAttr.get(context, { value });
  };
  return ArrayAttr.get(context, { value: written.value.map(convert) });
}

/** `{indexing_maps = ..., iterator_types = ...} %lhs, %rhs, %acc : type, type into type` */
export const contraction: OpHooks<ContractionOp> = {
  parse(parser, state) {
    for (const [name, value] of parser.parseAttributeOf(DictionaryAttr).value) state.setAttribute(name, value);
    const operands = parser.parseOperands();
    parser.consume(",");
    parser.parseAttrDict(state);
    parser.expect(":");
    // Files that also list the type of the accumulator are valid, and that type is never looked at.
    const factorTypes = parser.parseTypes().slice(0, 2);
    parser.expectKeyword("into");
    state.addResultTypes([parser.parseType()]);
    parser.addOperands(state, operands, [...factorTypes, ...state.resultTypes]);
    state.setProperty("iterator_types", iteratorTypesFrom(parser, state.getProperty("iterator_types")));
  },
  print(op, printer) {
    const { context } = op;
    const iterators = op.getIteratorTypesArray().map((value) => StringAttr.get(context, { value }));
    printer.printOptionalDictionary([
      ["indexing_maps", op.indexingMaps],
      ["iterator_types", ArrayAttr.get(context, { value: iterators })],
      ["kind", op.kindAttr],
    ]);
    printer.write(" ");
    printer.printOperands(op.operands);
    printer.printOptionalDictionary(op.attributes);
    printer.write(" : ");
    printer.printTypesOf([op.lhs, op.rhs]);
    printer.write(" into ");
    printer.printType(op.result.type);
  },
  canPrint: (op) => op.acc.type === op.result.type,
};

/** The result has one dimension for each factor that is a vector. Undefined if such a factor is not of rank 1. */
function outerProductType(lhs: VectorType, rhs: Type): VectorType | undefined {
  const vectors = rhs instanceof VectorType ? [lhs, rhs] : [lhs];
  if (vectors.some(({ rank }) => rank !== 1)) return undefined;
  return VectorType.get(lhs.context, {
    elementType: lhs.elementType,
    shape: vectors.map(({ shape }) => itemAt(shape, 0)),
    scalableDims: vectors.map(({ scalableDims }) => itemAt(scalableDims, 0)),
  });
}

/** `%lhs, %rhs, %acc : type, type` */
export const outerProduct: OpHooks<OuterProductOp> = {
  parse(parser, state) {
    const operands = parser.parseOperands();
    if (operands.length !== 2 && operands.length !== 3)
      throw parser.error("expected two factors, and at most one accumulator", parser.nameOffset);
    parser.parseAttrDict(state);
    parser.expect(":");
    const lhs = parser.parseTypeOf(VectorType);
    parser.expect(",");
    const rhs = parser.parseType();
    const result = outerProductType(lhs, rhs);
    if (!result) throw parser.error("the vectors of an outer product must have rank 1", parser.nameOffset);
    parser.addOperands(state, operands, [lhs, rhs, result].slice(0, operands.length));
    state.addResultTypes([result]);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printOperands(op.operands);
    printer.printAttrDict(op, [!op.acc && op.kind === "add" && "kind"]);
    printer.write(" : ");
    printer.printTypesOf([op.lhs, op.rhs]);
  },
  canPrint: ({ lhs, rhs, acc, result }) =>
    result.type === outerProductType(lhs.type, rhs.type) && (!acc || acc.type === result.type),
};
