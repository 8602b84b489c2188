import { type OpParser, sameValue, segmentSizes, type UnresolvedOperand } from "odsgen/hooks";
import { BaseMemRefType, i1, index, TensorType } from "odsgen/runtime";
import type { Hooks } from "../index.js";

/** An operand after a keyword and `open`, if the keyword is there. */
function parseClause(parser: OpParser, keyword: string, open: "(" | "="): UnresolvedOperand[] {
  if (!parser.consumeKeyword(keyword)) return [];
  parser.expect(open);
  const operand = parser.parseOperand();
  if (open === "(") parser.expect(")");
  return [operand];
}

export const hooks: Hooks = {
  dialect: {
    externalModels: {
      TensorLikeType: (type) => type instanceof TensorType,
      BufferLikeType: (type) => type instanceof BaseMemRefType,
    },
  },
  functions: {
    // A dialect's own tensor-like type decides for itself which buffers suit it.
    typesMatchAfterBufferization: (_op, { type: tensor }, { type: buffer }) =>
      !(tensor instanceof TensorType) ||
      (buffer instanceof BaseMemRefType &&
        tensor.elementType === buffer.elementType &&
        sameValue(tensor.shape, buffer.shape)),
  },
  AllocTensorOp: {
    parse(parser, state) {
      const { context } = parser;
      const sizes = parser.parseList("(", () => parser.parseOperand());
      const copy = parseClause(parser, "copy", "(");
      const sizeHint = parseClause(parser, "size_hint", "=");
      parser.parseAttrDict(state);
      parser.expect(":");
      const type = parser.parseTypeOf(TensorType);
      parser.addOperands(state, sizes, index(context));
      parser.addOperands(state, copy, type);
      parser.addOperands(state, sizeHint, index(context));
      state.setProperty("operandSegmentSizes", segmentSizes(context, [sizes, copy, sizeHint]));
      state.addResultTypes([type]);
    },
    print(op, printer) {
      printer.write("(");
      printer.printOperands(op.dynamicSizes);
      printer.write(")");
      if (op.copy) printer.write(` copy(${printer.nameOf(op.copy)})`);
      if (op.sizeHint) printer.write(` size_hint=${printer.nameOf(op.sizeHint)}`);
      printer.printAttrDict(op, ["operandSegmentSizes"]);
      printer.write(" : ");
      printer.printType(op.result.type);
    },
    verify(op) {
      const { copy, dynamicSizes, result } = op;
      if (copy && copy.type !== result.type) throw op.error(`cannot copy a '${copy.type}' into a '${result.type}'`);
      const needed = copy ? 0 : result.type.numDynamicDims;
      if (dynamicSizes.length !== needed)
        throw op.error(`has ${dynamicSizes.length} dynamic sizes, but needs ${needed}`);
    },
  },
  DeallocOp: { inferResultTypes: (op) => op.retained.map(() => i1(op.context)) },
};
