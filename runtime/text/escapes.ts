import { bytesToString, stringToBytes } from "../core/bytes.js";

const BARE_IDENTIFIER = /^[A-Za-z_][\w$.]*$/;
const NEEDS_ESCAPE = /[^ !#-[\]-~]+/g;
const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));

export function isBareIdentifier(text: string): boolean {
  return BARE_IDENTIFIER.test(text);
}

export function quoteString(text: string): string {
  if (text.search(NEEDS_ESCAPE) === -1) return `"${text}"`;
  const escapeRun = (run: string): string =>
    Array.from(stringToBytes(run), (byte) => (byte === 92 ? "\\\\" : `\\${HEX_BYTES[byte]}`)).join("");
  return `"${text.replace(NEEDS_ESCAPE, escapeRun)}"`;
}

/** The value of a hexadecimal digit's code, or -1. */
export function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 102 ? letter - 87 : -1;
}

/** What stands between a string's quotes, whose escapes the lexer has checked. */
export function unescapeString(body: Uint8Array): string {
  if (!body.includes(92)) return bytesToString(body);
  const bytes = new Uint8Array(body.length);
  let length = 0;
  for (let at = 0; at < body.length; at++) {
    if (body[at] !== 92) bytes[length++] = body[at];
    else if (hexDigit(body[++at]) !== -1) bytes[length++] = hexDigit(body[at]) * 16 + hexDigit(body[++at]);
    else bytes[length++] = body[at] === 110 ? 10 : body[at] === 116 ? 9 : body[at];
  }
  return bytesToString(bytes.subarray(0, length));
}

/** The bytes that `0x...` spells, or undefined if it is anything else. */
export function decodeHex(text: Uint8Array): Uint8Array | undefined {
  if (text[0] !== 48 || text[1] !== 120 || text.length % 2 !== 0) return undefined;
  const bytes = new Uint8Array(text.length / 2 - 1);
  for (let index = 0; index < bytes.length; index++) {
    const high = hexDigit(text[2 * index + 2]);
    const low = hexDigit(text[2 * index + 3]);
    if ((high | low) < 0) return undefined;
    bytes[index] = high * 16 + low;
  }
  return bytes;
}

/** Passes on the digits in pieces, since all of them may be more than a string can hold. */
export function encodeHex(bytes: Uint8Array, write: (digits: Uint8Array) => void): void {
  const piece = 1 << 16;
  const digits = new Uint8Array(2 * Math.min(piece, bytes.length));
  const codeOf = (nibble: number): number => nibble + (nibble < 10 ? 48 : 55);
  for (let start = 0; start < bytes.length; start += piece) {
    const count = Math.min(piece, bytes.length - start);
    for (let index = 0; index < count; index++) {
      digits[2 * index] = codeOf(bytes[start + index] >>> 4);
      digits[2 * index + 1] = codeOf(bytes[start + index] & 15);
    }
    write(digits.subarray(0, 2 * count));
  }
}

/** A name that can follow `%`, `^`, `#` or `!`. `invalid` matches the runs that must be escaped. */
export function sanitizeName(name: string, invalid: RegExp): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  const escapeRun = (run: string): string =>
    Array.from(stringToBytes(run), (byte) => (byte === 32 ? "_" : byte.toString(16).toUpperCase())).join("");
  const cleaned = name.replace(invalid, escapeRun);
  return /^\d/.test(name) || (name[0] !== " " && name.search(invalid) === 0) ? `_${cleaned}` : cleaned;
}
