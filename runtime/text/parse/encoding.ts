/** Text as UTF-8 with no byte-order mark. UTF-16 is told by its mark, or by the zero bytes of its first characters. */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(3);
  const isLittle = (first === 0xff && second === 0xfe) || (first > 0 && second === 0 && !fourth);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second > 0 && !third);
  if (!isLittle && !isBig) return bytes;
  const units = isLittle ? bytes : Uint8Array.from(bytes, (_, index) => bytes[index ^ 1]);
  return new TextEncoder().encode(new TextDecoder("utf-16le").decode(units));
}
