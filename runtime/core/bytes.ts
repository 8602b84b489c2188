/**
 * MLIR strings are bytes. Here they are JavaScript strings, in which a byte that is not valid UTF-8 stands as the lone
 * surrogate U+DC80..U+DCFF. No valid text holds one, so both directions are exact.
 */
const ESCAPED_BYTE = 0xdc00;
const LONE_SURROGATE = /([\udc80-\udcff])/u;

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function stringToBytes(text: string): Uint8Array {
  if (!LONE_SURROGATE.test(text)) return encoder.encode(text);
  const parts = text.split(LONE_SURROGATE);
  return concatBytes(parts.map((part, i) => (i % 2 ? Uint8Array.of(part.charCodeAt(0)) : encoder.encode(part))));
}

export function bytesToString(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeWithEscapes(bytes);
  }
}

function decodeWithEscapes(bytes: Uint8Array): string {
  let text = "";
  let runStart = 0;
  for (let i = 0; i < bytes.length; ) {
    const length = sequenceLength(bytes, i);
    if (length === 0) {
      text += strictDecoder.decode(bytes.subarray(runStart, i)) + String.fromCharCode(ESCAPED_BYTE + bytes[i]);
      runStart = i + 1;
    }
    i += length || 1;
  }
  return text + strictDecoder.decode(bytes.subarray(runStart));
}

/** The length of the UTF-8 sequence at `start`, or 0 if it is malformed, overlong, a surrogate or out of range. */
function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const second = bytes[start + 1];
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let i = 1; i < length; i++) if ((bytes[start + i] & 0xc0) !== 0x80) return 0;
  return length;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Orders strings by their bytes, as MLIR orders the keys of a dictionary. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return x < 0xd800 && y < 0xd800 ? x - y : compareBytes(stringToBytes(a), stringToBytes(b));
  }
  return a.length - b.length;
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** A copy of the entries, in the order of their keys' bytes. */
export function sortedByKey<T>(entries: Iterable<readonly [string, T]>): Map<string, T> {
  return new Map([...entries].sort(([a], [b]) => compareStrings(a, b)));
}
