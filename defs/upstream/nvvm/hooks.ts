import { isCompatibleOuterType } from "../../llvm/provided/compatibility.js";
import type { Hooks } from "../index.js";
import { mmaOps } from "./mma.js";

export const hooks: Hooks = { ...mmaOps, functions: { isCompatibleOuterType } };
