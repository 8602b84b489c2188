import { invalid } from "./diagnostics.js";

/** Bounds on what input may ask for. Past one, reading stops with a diagnostic. */
export interface Limits {
  /** How deep regions, types, attributes and affine expressions may nest, all counted together. Default 500. */
  readonly nesting: number;
  /**
   * How far aliases may blow up the input. It limits the nested attributes and types in one value once its aliases are
   * written out, where 256 bytes of data count as one. It also limits what a whole file gains from aliases and wide
   * integers, beyond 64 such parts for each of its bytes. Default 16,777,216.
   */
  readonly expansion: number;
  /** The widest integer type, in bits. Default 16,777,215, as in MLIR. */
  readonly integerWidth: number;
  /** The most dimensions that a tensor, a vector or a memref may have. Default 4,096. */
  readonly rank: number;
  /** The most results that one op may have. Default 1,048,576. */
  readonly results: number;
}

export const defaultLimits: Limits = {
  nesting: 500,
  expansion: 2 ** 24,
  integerWidth: 2 ** 24 - 1,
  rank: 4096,
  results: 2 ** 20,
};

/** The end of a message about a limit, which names the option that changes it. */
export function limitNote(limits: Limits, name: keyof Limits): string {
  return `(the limit '${name}' is ${limits[name]})`;
}

export function tooDeep(limits: Limits): string {
  return `this nests too deeply ${limitNote(limits, "nesting")}`;
}

export function tooLarge(limits: Limits): string {
  return `written out, this is too large ${limitNote(limits, "expansion")}`;
}

/** Runs `walk`, and turns a stack overflow into a diagnostic. Built IR, or a raised limit, can nest that deep. */
export function withinStack<T>(walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    const isOverflow = error instanceof Error && /call stack size|too much recursion/.test(error.message);
    throw isOverflow ? invalid("this nests too deeply for the JavaScript stack") : error;
  }
}
