export * from "./arrow-types.js";
export * from "./assignments.js";
export * from "./dimension-list.js";
export * from "./function.js";
export * from "./index-list.js";
export * from "./named-operands.js";
export * from "./result-names.js";
