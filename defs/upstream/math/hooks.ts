import { i1, withElementType } from "odsgen/runtime";
import type { Hooks } from "../index.js";

export const hooks: Hooks = {
  functions: { getI1SameShape: (type) => withElementType(type, i1(type.context)) },
};
