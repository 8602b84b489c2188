import { type Hooks, XeVMTargetAttr } from "../index.js";

export const hooks: Hooks = {
  dialect: { externalModels: { TargetAttrInterface: (attr) => attr instanceof XeVMTargetAttr } },
  MemfenceOp: {
    // MLIR prints all of these properties, even those that have their default value.
    print(op, printer) {
      printer.printPropDict(op);
      printer.printAttrDict(op, op.info.propertyNames);
    },
  },
};
