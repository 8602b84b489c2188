// TableGen counts and orders strings by their bytes in UTF-8.

const isAscii = (text: string): boolean => !/\P{ASCII}/u.test(text);

/** One character for each byte. */
export function toBytes(text: string): string {
  return isAscii(text)
    ? text
    : Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

export function fromBytes(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
