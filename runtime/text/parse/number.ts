import { IndexType } from "../../../generated/builtin/index.js";
import { bitWidthOf, signednessOf } from "../../builtin/type-helpers.js";
import { type FloatFormat, FloatValue } from "../../core/float/index.js";
import { fitsInteger } from "../../core/integers.js";
import type { Type } from "../../core/interned.js";
import type { Parser } from "./parser.js";

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

export const atHexInteger = (parser: Parser): boolean =>
  parser.kind === "integer" && parser.tokenEnd - parser.offset > 2 && parser.bytes[parser.offset + 1] === 120;

/** The next token's value if it is a decimal integer of at most 15 digits, and otherwise -1. It consumes nothing. */
export function peekSmallInteger(parser: Parser): number {
  const { bytes, offset, tokenEnd } = parser;
  if (parser.kind !== "integer" || tokenEnd - offset > 15 || (tokenEnd - offset > 1 && bytes[offset + 1] === 120))
    return -1;
  let value = 0;
  for (let at = offset; at < tokenEnd; at++) value = value * 10 + (bytes[at] - 48);
  return value;
}

/** The value of the next token, which must be an integer. It consumes nothing. */
export function peekInteger(parser: Parser): bigint {
  const small = peekSmallInteger(parser);
  return BigInt(small === -1 ? parser.tokenText : small);
}

export function parseIntegerLiteral(parser: Parser): bigint {
  const isNegative = parser.consume("-");
  if (parser.kind !== "integer") throw parser.expected("an integer");
  const magnitude = peekInteger(parser);
  parser.advance();
  return isNegative ? -magnitude : magnitude;
}

/** Throws unless an integer or index type can hold a literal. */
export function checkIntegerLiteral(parser: Parser, value: bigint, type: Type, offset: number): void {
  const width = bitWidthOf(type);
  if (width > 64) parser.expand(width >>> 3);
  if (fitsInteger(value, width, type instanceof IndexType ? "signed" : signednessOf(type))) return;
  throw parser.error(`${value} does not fit in '${type}'`, offset);
}

/** The next token, a float, as the nearest double. It consumes nothing. */
export function peekDouble(parser: Parser): number {
  const { bytes, tokenEnd } = parser;
  let digits = 0;
  let scale = 0;
  let at = parser.offset;
  for (let afterPoint = 0; at < tokenEnd && bytes[at] <= 57; at++) {
    if (bytes[at] === 46) afterPoint = 1;
    else {
      digits = digits * 10 + (bytes[at] - 48);
      scale -= afterPoint;
    }
  }
  if (at < tokenEnd) {
    const sign = bytes[++at] === 45 ? -1 : 1;
    let exponent = 0;
    for (at += bytes[at] < 48 ? 1 : 0; at < tokenEnd; at++) exponent = exponent * 10 + (bytes[at] - 48);
    scale += sign * exponent;
  }
  // Both factors are exact, so one operation rounds correctly.
  if (digits > Number.MAX_SAFE_INTEGER || Math.abs(scale) > 22) return Number(parser.tokenText);
  return scale < 0 ? digits / POWERS_OF_TEN[-scale] : digits * POWERS_OF_TEN[scale];
}

export function parseFloatLiteral(parser: Parser, format: FloatFormat): FloatValue {
  const start = parser.offset;
  const isNegative = parser.consume("-");
  const isHex = atHexInteger(parser);
  if (parser.kind === "integer" && !isHex)
    throw parser.error(`a float needs a decimal point: write ${parser.tokenText}.0`);
  if (parser.kind !== "float" && !isHex) throw parser.expected("a float");
  const text = parser.tokenText;
  parser.advance();
  if (isHex && isNegative) throw parser.error("a float in hexadecimal gives its bits, and so takes no '-'", start);
  if (isHex && BigInt(text) >> BigInt(format.width) !== 0n)
    throw parser.error(`${text} has more bits than '${format.name}'`, start);
  if (isNegative && !format.hasSign && Number(text) !== 0)
    throw parser.error(`'${format.name}' has no negative values`, start);
  return isHex ? FloatValue.fromBits(format, BigInt(text)) : FloatValue.parse(format, isNegative ? `-${text}` : text);
}
