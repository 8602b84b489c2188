/**
 * How a format spells what is not a finite number:
 * - `ieee`: the top exponent holds the infinities and the NaNs;
 * - `nanAllOnes`: no infinity, and only the largest magnitude is a NaN;
 * - `nanNegativeZero`: no infinity, and the only NaN takes the place of -0;
 * - `none`: every pattern is finite.
 */
export type NonFinite = "ieee" | "nanAllOnes" | "nanNegativeZero" | "none";

type Layout = readonly [width: number, precision: number, bias: number, nonFinite?: NonFinite];

const layouts = {
  f4E2M1FN: [4, 2, 1, "none"],
  f6E2M3FN: [6, 4, 1, "none"],
  f6E3M2FN: [6, 3, 3, "none"],
  f8E3M4: [8, 5, 3],
  f8E4M3: [8, 4, 7],
  f8E4M3FN: [8, 4, 7, "nanAllOnes"],
  f8E4M3FNUZ: [8, 4, 8, "nanNegativeZero"],
  f8E4M3B11FNUZ: [8, 4, 11, "nanNegativeZero"],
  f8E5M2: [8, 3, 15],
  f8E5M2FNUZ: [8, 3, 16, "nanNegativeZero"],
  f8E5M3FNU: [8, 4, 15, "nanAllOnes"],
  f8E8M0FNU: [8, 1, 127, "nanAllOnes"],
  bf16: [16, 8, 127],
  f16: [16, 11, 15],
  tf32: [19, 11, 127],
  f32: [32, 24, 127],
  f64: [64, 53, 1023],
  f80: [80, 64, 16383],
  f128: [128, 113, 16383],
} as const satisfies Record<string, Layout>;

export type FloatFormatName = keyof typeof layouts;

/** The bit layout of one of MLIR's float types. */
export interface FloatFormat {
  readonly name: FloatFormatName | "doubleDouble";
  /** Bits in a value. */
  readonly width: number;
  /** Bits in the significand, with its leading one. */
  readonly precision: number;
  /** What is added to the exponent to store it. */
  readonly bias: number;
  readonly nonFinite: NonFinite;
  /** False for formats whose name ends in `U`. `f8E8M0FNU`, a bare exponent, has no zero either. */
  readonly hasSign: boolean;
}

export const floatFormats = /* @__PURE__ */ Object.fromEntries(
  Object.entries<Layout>(layouts).map(([name, [width, precision, bias, nonFinite = "ieee"]]) => [
    name,
    { name, width, precision, bias, nonFinite, hasSign: !name.endsWith("U") },
  ]),
) as Readonly<Record<FloatFormatName, FloatFormat>>;

/** The sum of two doubles, the larger in the low 64 bits. No builtin type has it, but a dialect's `FloatType` may. */
export const doubleDouble: FloatFormat = {
  name: "doubleDouble",
  width: 128,
  precision: 106,
  bias: 1023,
  nonFinite: "ieee",
  hasSign: true,
};
