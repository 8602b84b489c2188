import { isCompatibleOuterType } from "../../llvm/provided/compatibility.js";
import type { Hooks } from "../index.js";

export const hooks: Hooks = { functions: { isCompatibleOuterType } };
