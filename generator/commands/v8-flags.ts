import { setFlagsFromString } from "node:v8";

/** How many bytes of bytecode the optimizer may inline into one function. V8's own 920 suits a server. */
const INLINING = { generating: 0, converting: 200 } as const;

/**
 * Suits V8 to a process that ends within seconds, which is before deep inlining has paid for itself. Call it once the
 * modules are loaded, because under other flags Node must compile its built-in modules anew.
 */
export function tuneEngine(work: keyof typeof INLINING): void {
  const budget = INLINING[work];
  setFlagsFromString(budget === 0 ? "--no-turbo-inlining" : `--max-inlined-bytecode-size-cumulative=${budget}`);
}
