import { type DiagnosticError, invalid } from "./diagnostics.js";

/** Bounds on what input may ask for. Past one, reading stops with a diagnostic. */
export interface Limits {
  /** How deep regions, types, attributes and affine expressions may nest, all counted together. Default 500. */
  readonly nesting: number;
  /**
   * How many parts one attribute or type may have once its aliases are written out, counting 256 bytes of data as a part.
   * Default 16,777,216.
   */
  readonly expansion: number;
  /** The widest integer type, in bits. Default 16,777,215, as in MLIR. */
  readonly integerWidth: number;
  /** The most results that one op may have. Default 1,048,576. */
  readonly results: number;
}

export const defaultLimits: Limits = { nesting: 500, expansion: 2 ** 24, integerWidth: 2 ** 24 - 1, results: 2 ** 20 };

export function tooDeep({ nesting }: Limits): string {
  return `this nests more than ${nesting} levels deep, which is the limit`;
}

export function tooLarge({ expansion }: Limits): DiagnosticError {
  return invalid(`written out, this has more than ${expansion} parts, which is the limit`);
}
