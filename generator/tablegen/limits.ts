/** Bounds that turn a runaway definition into a diagnostic. */
export interface TableGenLimits {
  /** Files that are open at once. Default 200. */
  readonly includeDepth: number;
  /** `Class<...>` values and `defm`s that are being instantiated at once. Default 1,000. */
  readonly instantiationDepth: number;
  /** Levels of brackets, statements, expressions, and lists or dags within each other. Default 256. */
  readonly nesting: number;
  /** Elements of a list, range, dag or `bits`, with those of nested ones. Default 1,048,576. */
  readonly listSize: number;
  /** Characters of a computed string, or of all the strings in a list or dag. Default 16,777,216. */
  readonly stringLength: number;
  /** Records of one load. Default 200,000. */
  readonly records: number;
  /** Work of one load, counted in loop iterations, fields and list elements. Default 30,000,000. */
  readonly steps: number;
}

export const DEFAULT_LIMITS: TableGenLimits = {
  includeDepth: 200,
  instantiationDepth: 1000,
  nesting: 256,
  listSize: 1 << 20,
  stringLength: 1 << 24,
  records: 200_000,
  steps: 30_000_000,
};

const EXCESSES: Readonly<Record<keyof TableGenLimits, string>> = {
  includeDepth: "includes are nested too deeply; does a file include itself?",
  instantiationDepth: "instantiations are nested too deeply; does a recursion never end?",
  nesting: "this is nested too deeply",
  listSize: "this value has too many elements",
  stringLength: "this value holds too much text",
  records: "there are too many records",
  steps: "the definitions take too much work to evaluate",
};

export function describeExcess(limit: keyof TableGenLimits, limits: TableGenLimits): string {
  return `${EXCESSES[limit]} (the limit '${limit}' is ${limits[limit]})`;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
