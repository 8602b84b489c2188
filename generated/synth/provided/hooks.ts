// Copied here by odsgen. Do not edit: the next run replaces it.
import type { Hooks } from "../hook-types.js";

export const hooks: Hooks = {
  GainOp: {
    // A gain of one, with no envelope, changes nothing.
    fold: (op) => (op.factor === 1 && !op.envelope ? op.input : undefined),
  },
};
