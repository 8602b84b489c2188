// The hooks of the lab dialect, copied into its generated folder. They are the twins of the functions in tool.cpp.
import { cast, IntegerAttr, integerAttr, StringAttr, UnitAttr } from "odsgen/runtime";
import type { Hooks } from "../hook-types.js";
import { AbsOp, ConstOp, LoadOp } from "../ops.js";

const numberOf = (attribute: unknown) => (attribute instanceof IntegerAttr ? attribute.value : undefined);

export const hooks: Hooks = {
  dialect: {
    materializeConstant(builder, attribute) {
      const value = Number(numberOf(attribute));
      return value > 12 ? undefined : ConstOp.create(builder, { value });
    },
  },
  ConstOp: { fold: (op) => op.valueAttr },
  AddOp: {
    fold(op, constants) {
      const [lhs, rhs] = constants.map(numberOf);
      if (lhs !== undefined && rhs !== undefined) return integerAttr(op.result.type, lhs + rhs);
      return rhs === 0n ? op.lhs : undefined;
    },
  },
  ForkOp: { successorOperands: (op, index) => (index === 0 ? op.left : op.right) },
  functions: {
    isLucky: (factor) => cast(factor, IntegerAttr).value % 7n === 0n,
    describe: ({ context }, factor) => StringAttr.get(context, { value: `times ${factor.value}` }),
    measure: (rewriter, location, input) => AbsOp.create(rewriter, { input, location }).result,
    swap: (first, second) => [second, first],
    mark: ({ definingOp }) => definingOp?.setAttribute("marked", UnitAttr.get(definingOp.context)),
    loaded: (op) => (op instanceof LoadOp ? [op.cell] : undefined),
  },
};
