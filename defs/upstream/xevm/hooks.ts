import type { Hooks } from "../index.js";

export const hooks: Hooks = {
  MemfenceOp: {
    // The dialect prints its properties by itself, and leaves no default out.
    print(op, printer) {
      printer.printPropDict(op);
      printer.printAttrDict(op, op.info.propertyNames);
    },
  },
};
