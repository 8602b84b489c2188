// `gpu.warp_execute_on_lane_0(%lane)[32] args(%a : vector<1xf32>) -> (f32) {...}`
import { parseOptionalArrowTypes, printOptionalArrowTypes } from "odsgen/hooks";
import { i64, index, integerAttr } from "odsgen/runtime";
import type { Hooks } from "../index.js";

export const warpOp: NonNullable<Hooks["WarpExecuteOnLane0Op"]> = {
  parse(parser, state) {
    const { context } = parser;
    parser.expect("(");
    parser.addOperand(state, parser.parseOperand(), index(context));
    parser.expect(")");
    parser.expect("[");
    state.setProperty("warp_size", integerAttr(i64(context), parser.parseBigInt(64)));
    parser.expect("]");
    if (parser.consumeKeyword("args")) {
      parser.expect("(");
      const operands = parser.parseOperands();
      parser.expect(":");
      parser.addOperands(state, operands, parser.parseTypes());
      parser.expect(")");
    }
    state.addResultTypes(parseOptionalArrowTypes(parser));
    parser.ensureTerminator(state.addRegion(parser.parseRegion()), state);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(`(${printer.nameOf(op.laneid)})[${op.warpSize}]`);
    if (op.args.length > 0) {
      printer.write(" args(");
      printer.printOperands(op.args);
      printer.write(" : ");
      printer.printTypesOf(op.args);
      printer.write(")");
    }
    const resultTypes = op.results.map(({ type }) => type);
    printOptionalArrowTypes(printer, resultTypes, { parenthesized: true });
    printer.write(" ");
    printer.printRegion(op.warpRegion, { terminator: resultTypes.length > 0 || "unlessImplicit" });
    printer.printAttrDict(op, ["warp_size"]);
  },
};
