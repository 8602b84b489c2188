import { isCompatibleOuterType } from "../../llvm/provided/compatibility.js";
import { type Hooks, NVVMTargetAttr } from "../index.js";
import { mmaOps } from "./mma.js";

export const hooks: Hooks = {
  dialect: { externalModels: { TargetAttrInterface: (attr) => attr instanceof NVVMTargetAttr } },
  ...mmaOps,
  functions: { isCompatibleOuterType },
};
