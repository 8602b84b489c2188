// `odsgen/rewrite`: changing IR. Nothing in `odsgen/runtime` imports this folder.
export { cloneOp, IRMapping } from "../ir/clone.js";
export { isRemovable } from "./effects.js";
export { constantValueOf } from "./fold.js";
export { buildOp, either, locationOf, type OpArguments } from "./generated-patterns.js";
export { applyPatterns, type GreedyOptions, type GreedyResult } from "./greedy.js";
export { type Pattern, type PatternOptions, pattern } from "./pattern.js";
export { type RewriteListener, Rewriter } from "./rewriter.js";
