import { itemAt, type OpHooks } from "odsgen/hooks";
import { DYNAMIC, IntegerAttr } from "odsgen/runtime";
import type { SplitOp } from "../index.js";

/** `%target after 4 {attributes} : type`, or `%target after %sizes {attributes} : type, type` */
export const splitOp: OpHooks<SplitOp> = {
  parse(parser, state) {
    const operands = [parser.parseOperand()];
    parser.expectKeyword("after");
    if (parser.at("%id")) operands.push(parser.parseOperand());
    const value = operands.length > 1 ? DYNAMIC : parser.parseBigInt(64);
    state.setProperty("static_chunk_sizes", IntegerAttr.get(parser.context, { value }));
    parser.parseAttrDict(state);
    parser.expect(":");
    const types = parser.parseTypes();
    parser.addOperands(state, operands, types);
    state.resultTypes.push(itemAt(types, 0));
  },
  print(op, printer) {
    const sizes = op.dynamicChunkSizes ? printer.nameOf(op.dynamicChunkSizes) : op.staticChunkSizesAttr.value;
    printer.write(` ${printer.nameOf(op.target)} after ${sizes} `);
    printer.printAttrDict(op, ["static_chunk_sizes"]);
    printer.write(" : ");
    printer.printTypesOf(op.operands);
  },
  canPrint: (op) =>
    op.splitList.type === op.target.type && (!op.dynamicChunkSizes || op.staticChunkSizesAttr.value === DYNAMIC),
};
