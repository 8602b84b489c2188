import { doubleFromBits, doubleToBits } from "./double.js";
import { type Binary, fromDecimal, hasSignBit, negate, pack, shorten, unpack } from "./exact.js";
import { type FloatFormat, floatFormats } from "./formats.js";
import { decodeFloat, encodeFloat } from "./narrow.js";
import { printBigBits, printDouble } from "./print.js";

const { f64 } = floatFormats;

/** A value of one of MLIR's float types. It keeps its bits, so NaN payloads and the sign of zero count in equality. */
export class FloatValue {
  private constructor(
    readonly format: FloatFormat,
    readonly bits: bigint,
  ) {}

  /** Takes the low `format.width` bits. */
  static fromBits(format: FloatFormat, bits: bigint | number): FloatValue {
    return new FloatValue(format, BigInt.asUintN(format.width, BigInt(bits)));
  }

  /** The value nearest to `n`. Overflow gives infinity, or else NaN, or the largest value if the format has neither. */
  static fromNumber(format: FloatFormat, n: number): FloatValue {
    if (format.width <= 32) return new FloatValue(format, BigInt(encodeFloat(format, n)));
    return new FloatValue(f64, Number.isNaN(n) ? pack(f64, n) : doubleToBits(n)).convert(format);
  }

  /**
   * Reads a decimal literal, with or without a sign; throws a `SyntaxError` for anything else.
   *
   * MLIR rounds every literal to a double first, and so does this, which makes `0.1` the same `f128` in both. The
   * exceptions keep the bits of an `f80` or `f128` that a double would lose. They are rounded once, from the decimal:
   * more than 17 significant digits, a magnitude outside the normal doubles, and the very text that a value prints as.
   */
  static parse(format: FloatFormat, text: string): FloatValue {
    const mantissa = /^[-+]?(\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.exec(text)?.[1];
    if (!mantissa) throw new SyntaxError(`'${text}' is not a decimal number`);
    const n = Number(text);
    if (format.width > 64) {
      const exact = FloatValue.round(format, text[0] === "-", fromDecimal(text));
      const fitsDouble = Number.isFinite(n) && Math.abs(n) >= 2 ** -1022;
      if (!fitsDouble || /[1-9]\d{16}0*[1-9]/.test(mantissa.replace(".", "")) || `${exact}` === text) return exact;
    }
    return FloatValue.fromNumber(format, n);
  }

  private static round(format: FloatFormat, negative: boolean, magnitude: Binary | number): FloatValue {
    const bits = pack(format, magnitude);
    return new FloatValue(format, negative ? negate(format, bits) : bits);
  }

  /** The nearest double, which is exact for all but `f80` and `f128`. */
  toNumber(): number {
    const { format, bits } = this;
    return format.width <= 32 ? decodeFloat(format, Number(bits)) : doubleFromBits(this.convert(f64).bits);
  }

  /** The nearest value of another format, rounded once. A NaN loses its payload. */
  convert(format: FloatFormat): FloatValue {
    if (format === this.format) return this;
    if (this.format.width <= 32) return FloatValue.fromNumber(format, this.toNumber());
    const magnitude = unpack(this.format, this.bits);
    if (format.width > 32) return FloatValue.round(format, this.isNegative, magnitude);
    const shortened = typeof magnitude === "number" ? magnitude : shorten(magnitude, f64.precision);
    return FloatValue.fromNumber(format, FloatValue.round(f64, this.isNegative, shortened).toNumber());
  }

  get isNaN(): boolean {
    return Number.isNaN(this.toNumber());
  }

  get isInfinite(): boolean {
    const { format, bits } = this;
    return (format.width <= 32 ? Math.abs(this.toNumber()) : unpack(format, bits)) === Infinity;
  }

  get isZero(): boolean {
    return this.toNumber() === 0 && !(this.isNegative ? negate(this.format, this.bits) : this.bits);
  }

  /** Whether the sign bit is set, as it is in -0. */
  get isNegative(): boolean {
    return this.format.hasSign && hasSignBit(this.format, this.bits);
  }

  hashCode(): number {
    let hash = this.format.precision;
    for (let rest = this.bits; rest; rest >>= 32n) {
      hash = Math.imul(hash ^ Number(BigInt.asIntN(32, rest)), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  equals(other: unknown): boolean {
    return other instanceof FloatValue && other.format === this.format && other.bits === this.bits;
  }

  /** The value as MLIR prints it, without its type. */
  toString(): string {
    return this.format === f64 && !this.isNaN ? printDouble(this.toNumber()) : printBigBits(this.format, this.bits);
  }
}
