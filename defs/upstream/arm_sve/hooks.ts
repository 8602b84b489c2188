import { getI1SameShape, isCompatibleOuterType } from "../../llvm/provided/compatibility.js";
import type { Hooks } from "../index.js";

export const hooks: Hooks = { functions: { getI1SameShape, isCompatibleOuterType } };
