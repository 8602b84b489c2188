import { type Hooks, XeVMTargetAttr } from "../index.js";

export const hooks: Hooks = {
  dialect: { externalModels: { TargetAttrInterface: (attr) => attr instanceof XeVMTargetAttr } },
  MemfenceOp: {
    // The dialect prints its properties by itself, and leaves no default out.
    print(op, printer) {
      printer.printPropDict(op);
      printer.printAttrDict(op, op.info.propertyNames);
    },
  },
};
