import { setFlagsFromString } from "node:v8";

/** How many bytes of bytecode the optimizer may inline into one function. V8's own 920 suits a server. */
const INLINING = { generating: 0, converting: 200 } as const;

/**
 * Tunes V8 for a process that ends within seconds, too soon for deep inlining to pay off. Call it after the modules are
 * loaded: once the flags change, Node must recompile each built-in module that it loads.
 */
export function tuneEngine(work: keyof typeof INLINING): void {
  const budget = INLINING[work];
  setFlagsFromString(budget === 0 ? "--no-turbo-inlining" : `--max-inlined-bytecode-size-cumulative=${budget}`);
}
