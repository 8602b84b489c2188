// C++'s strings count bytes, where JavaScript's count UTF-16 units. A character is a byte with a sign.
import { bytesToString, stringToBytes } from "../../core/bytes.js";
import { fitsInteger } from "../../core/integers.js";
import { quoteString } from "../../text/escapes.js";
import { itemAt } from "./ods.js";
import type { Ref } from "./values.js";

const NOT_FOUND = 2n ** 64n - 1n;
const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** A string with one unit for each byte. */
const inBytes = (text: string): string =>
  isAscii(text) ? text : Array.from(stringToBytes(text), (byte) => String.fromCharCode(byte)).join("");

const position = (index: number): bigint => (index === -1 ? NOT_FOUND : BigInt(index));

export const byteLength = (text: string): number => inBytes(text).length;
export const charactersOf = (text: string): number[] => [...new Int8Array(stringToBytes(text))];
export const textOfCharacters = (codes: readonly number[]): string => bytesToString(Uint8Array.from(codes));
export const characterText = (code: number): string => textOfCharacters([code]);
export const characterAt = (text: string, index: number): number =>
  (itemAt(inBytes(text), index).charCodeAt(0) << 24) >> 24;

export function sliceBytes(text: string, start: number, end?: number): string {
  return isAscii(text) ? text.slice(start, end) : bytesToString(stringToBytes(text).slice(start, end));
}

export const findBytes = (text: string, wanted: string, from: number): bigint =>
  from > byteLength(text) ? NOT_FOUND : position(inBytes(text).indexOf(inBytes(wanted), from));
export const findLastBytes = (text: string, wanted: string): bigint =>
  position(inBytes(text).lastIndexOf(inBytes(wanted)));
export const findCharacter = (text: string, characters: string, isAmong: boolean): bigint =>
  position([...inBytes(text)].findIndex((each) => inBytes(characters).includes(each) === isAmong));

export const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
export const upperAscii = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export function trimmed(text: string, leading: string, trailing: string): string {
  let [start, end] = [0, text.length];
  while (start < end && leading.includes(text[start])) start++;
  while (start < end && trailing.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

/** Splits `text` around the separator at `index`. If `index` is -1, the second part is empty. */
export const splitAt = (text: string, separator: string, index: number): [string, string] =>
  index === -1 ? [text, ""] : [text.slice(0, index), text.slice(index + separator.length)];

/** If the `given` radix is 0, a prefix such as `0x` decides it. */
function integerParts(text: string, given: number): { sign: string; prefix: string; digits: string; radix: number } {
  const sign = text.startsWith("-") ? "-" : "";
  const prefix = given === 0 ? (/^0(?:[xXbBo]|(?=\d))/.exec(text.slice(sign.length))?.[0] ?? "") : "";
  const radix = given || (prefix === "" ? 10 : /x/i.test(prefix) ? 16 : /b/i.test(prefix) ? 2 : 8);
  const rest = [...text.slice(sign.length + prefix.length)];
  const end = rest.findIndex((digit) => Number.isNaN(Number.parseInt(digit, radix)));
  return { sign, prefix, radix, digits: rest.slice(0, end === -1 ? undefined : end).join("") };
}

export function leadingInteger(text: string, radix: number): string {
  const { sign, prefix, digits } = integerParts(text, radix);
  return sign + prefix + digits;
}

/** Undefined unless the whole text is an integer that fits. */
export function integerOfText(text: string, given: number, width: number, isSigned: boolean): bigint | undefined {
  const { sign, prefix, digits, radix } = integerParts(text, given);
  if (digits === "" || sign + prefix + digits !== text || (sign && !isSigned)) return undefined;
  const magnitude = [...digits].reduce((sum, digit) => sum * BigInt(radix) + BigInt(Number.parseInt(digit, radix)), 0n);
  const value = sign ? -magnitude : magnitude;
  return fitsInteger(value, width, isSigned ? "signed" : "unsigned") ? BigInt.asIntN(64, value) : undefined;
}

/** `1.500000e+00` */
export function exponentText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value < 0 ? "-INF" : "INF";
  return (Object.is(value, -0) ? "-" : "") + value.toExponential(6).replace(/(?<=e[-+])\d$/, "0$&");
}

export const escapedForMlir = (text: string): string => quoteString(text).slice(1, -1);

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", '"': '\\"' };

export const escapedForC = (text: string): string =>
  inBytes(text).replace(
    /[^ -~]|["\\]/g,
    (byte) => ESCAPES[byte] ?? `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );

/** Anything that text can be written to, such as a `Printer` or a `StringStream`. */
export interface TextSink {
  write(text: string): void;
}

export class StringStream implements TextSink {
  constructor(readonly text: Ref<string>) {}

  write(text: string): void {
    this.text.value += text;
  }
}
