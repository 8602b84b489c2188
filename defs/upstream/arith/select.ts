import type { OpHooks } from "odsgen/hooks";
import { i1, isSignlessInteger, ShapedType, TensorType, VectorType } from "odsgen/runtime";
import type { SelectOp } from "../index.js";

/** `%condition, %a, %b : type`, with the condition's type first unless it is `i1`. */
export const select: OpHooks<SelectOp> = {
  parse(parser, state) {
    const operands = parser.parseOperands();
    if (operands.length !== 3) throw parser.error("'arith.select' needs a condition and two values", parser.nameOffset);
    parser.parseAttrDict(state);
    parser.expect(":");
    const first = parser.parseType();
    const [conditionType, type] = parser.consume(",") ? [first, parser.parseType()] : [i1(parser.context), first];
    parser.addOperands(state, operands, [conditionType, type, type]);
    state.addResultTypes([type]);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printOperands(op.operands);
    printer.printAttrDict(op);
    printer.write(" : ");
    printer.printTypesOf(op.condition.type instanceof ShapedType ? [op.condition, op.result] : [op.result]);
  },
  verify(op) {
    const [condition, { type }] = [op.condition.type, op.result];
    if (isSignlessInteger(condition, 1)) return;
    if (!(type instanceof TensorType || type instanceof VectorType))
      throw op.error(`needs an 'i1' condition to choose a '${type}', but has '${condition}'`);
    const mask = type.cloneWith(undefined, i1(op.context));
    if (condition !== mask) throw op.error(`needs a condition of type 'i1' or '${mask}', but has '${condition}'`);
  },
};
