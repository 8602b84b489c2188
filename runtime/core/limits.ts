/** Bounds on what input may ask for. Past one, reading stops with a diagnostic. */
export interface Limits {
  /** How deep regions, types, attributes and affine expressions may nest, all counted together. Default 400. */
  readonly nesting: number;
  /** The widest integer type, in bits. Default 16,777,215, as in MLIR. */
  readonly integerWidth: number;
  /** The most results that one op may have. Default 1,048,576. */
  readonly results: number;
}

export const defaultLimits: Limits = { nesting: 400, integerWidth: 2 ** 24 - 1, results: 2 ** 20 };
