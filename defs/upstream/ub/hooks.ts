import { type Hooks, PoisonAttr, PoisonOp } from "../index.js";

export const hooks: Hooks = {
  dialect: {
    materializeConstant: (builder, value, resultType) =>
      value instanceof PoisonAttr ? PoisonOp.create(builder, { value, resultType }) : undefined,
  },
  PoisonOp: { fold: (op) => op.value },
};
