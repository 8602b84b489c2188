// Copied here by odsgen. Do not edit: the next run replaces it.
import type { Hooks } from "../hook-types.js";
import { FadeOp } from "../ops.js";

// Before version 2.0, brightness was in percent.
export const hooks: Hooks = {
  dialect: {
    upgrade(root, [major = 0]) {
      if (major >= 2) return;
      root.walk(FadeOp, (op) => {
        op.brightness *= 10;
      });
    },
    downgrade(root, [major = 0]) {
      if (major >= 2) return;
      root.walk(FadeOp, (op) => {
        if (op.brightness % 10 !== 0) throw op.error("has a brightness that is no whole percent");
        op.brightness /= 10;
      });
    },
  },
};
