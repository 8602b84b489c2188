import type { IntegerAttr } from "../../../generated/builtin/index.js";
import { bitWidthOf } from "../../builtin/type-helpers.js";
import type { ElementsAttr } from "../../builtin/views.js";
import { invalid } from "../../core/diagnostics.js";
import { hashValue } from "../../core/structural.js";
import { bitLength } from "./integers.js";
import { integerElements } from "./ods.js";

/** A fixed-width integer with no signedness, like LLVM's `APInt`. Read it through `signed` or `unsigned`. */
export class APInt {
  readonly unsigned: bigint;

  /** It keeps the low bits of `value`. */
  constructor(
    readonly width: number,
    value: bigint,
  ) {
    this.unsigned = BigInt.asUintN(width, value);
  }

  static of(attr: IntegerAttr): APInt {
    return new APInt(bitWidthOf(attr.type), attr.value);
  }

  static elementsOf(attr: ElementsAttr): APInt[] {
    const width = bitWidthOf(attr.type.elementType);
    return integerElements(attr).map((value) => new APInt(width, value));
  }

  /** The lowest word comes first. */
  static fromWords(width: number, words: readonly bigint[]): APInt {
    return new APInt(
      width,
      words.reduceRight((high, word) => (high << 64n) | word, 0n),
    );
  }

  static parse(width: number, text: string, radix: number): APInt {
    const digits = [...text.replace(/^[-+]/, "")].map((digit) => Number.parseInt(digit, radix));
    if (digits.length === 0 || digits.includes(Number.NaN)) throw invalid(`'${text}' is no integer in base ${radix}`);
    const magnitude = digits.reduce((value, digit) => value * BigInt(radix) + BigInt(digit), 0n);
    return new APInt(width, text.startsWith("-") ? -magnitude : magnitude);
  }

  get signed(): bigint {
    return BigInt.asIntN(this.width, this.unsigned);
  }

  /** Another value of the same width. */
  with(value: bigint): APInt {
    return new APInt(this.width, value);
  }

  toInt64(): bigint {
    if (this.significantBits > 64) throw invalid(`${this.signed} does not fit in 64 bits`);
    return this.signed;
  }

  toUint64(): bigint {
    if (this.activeBits > 64) throw invalid(`${this.unsigned} does not fit in 64 bits`);
    return this.unsigned;
  }

  limitedTo(limit: bigint): bigint {
    return this.unsigned > limit ? limit : this.unsigned;
  }

  shiftedLeft(count: number): APInt {
    return this.with(count >= this.width ? 0n : this.unsigned << BigInt(count));
  }

  hasBit(position: number): boolean {
    return ((this.unsigned >> BigInt(position)) & 1n) === 1n;
  }

  get isAllOnes(): boolean {
    return this.setBits === this.width;
  }

  get activeBits(): number {
    return bitLength(this.unsigned);
  }

  /** The fewest bits that hold the value as a signed number. */
  get significantBits(): number {
    const { signed } = this;
    return bitLength(signed < 0n ? ~signed : signed) + 1;
  }

  get setBits(): number {
    return this.unsigned.toString(2).replaceAll("0", "").length;
  }

  get leadingZeros(): number {
    return this.width - this.activeBits;
  }

  get trailingZeros(): number {
    return this.unsigned === 0n ? this.width : bitLength(this.unsigned & -this.unsigned) - 1;
  }

  hashCode(): number {
    return hashValue(this.unsigned);
  }

  equals(other: unknown): boolean {
    return other instanceof APInt && other.width === this.width && other.unsigned === this.unsigned;
  }

  toString(): string {
    return String(this.signed);
  }
}
