// The three entry points as one, for translated code that runs without its imports.
export * from "../../../runtime/codegen/index.js";
export * from "../../../runtime/hooks/index.js";
export * from "../../../runtime/index.js";
