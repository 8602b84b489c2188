import { bytesToString, stringToBytes } from "../../core/bytes.js";

const FLUSH_LENGTH = 1 << 16;

/** Collects printed text as UTF-8 in one buffer. Joining strings would create garbage at each step. */
export class Output {
  /** How many bytes have been written in all. */
  get written(): number {
    return this.flushed + this.length;
  }

  private bytes = new Uint8Array(64);
  private length = 0;
  private flushed = 0;
  /** While this is above zero, text may still be taken back, so `flush` does nothing. */
  private captures = 0;

  constructor(private readonly sink: (chunk: Uint8Array) => void) {}

  write(text: string): void {
    const count = text.length;
    if (this.length + count > this.bytes.length) this.grow(count);
    const { bytes, length } = this;
    let all = 0;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      bytes[length + index] = code;
      all |= code;
    }
    if (all < 128) this.length += count;
    else this.writeBytes(stringToBytes(text));
  }

  writeBytes(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.bytes.length) this.grow(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** `%` and a value's number. */
  writeValueNumber(number: number): void {
    if (this.length + 12 > this.bytes.length) this.grow(12);
    let end = this.length + 2;
    for (let limit = 10; number >= limit; limit *= 10) end++;
    this.bytes[this.length] = 37;
    for (let at = end - 1, rest = number; at > this.length; at--, rest = (rest / 10) | 0)
      this.bytes[at] = 48 + (rest % 10);
    this.length = end;
  }

  /** The text that `print` writes, which is then not part of the output. */
  capture(print: () => void): string {
    const start = this.length;
    this.captures++;
    print();
    this.captures--;
    const text = bytesToString(this.bytes.subarray(start, this.length));
    this.length = start;
    return text;
  }

  /** Keeps what is written from here on, until `release`. Returns a mark for `firstAfter` and `release`. */
  hold(): number {
    this.captures++;
    return this.length;
  }

  /** The first byte after a mark that is no space. */
  firstAfter(mark: number): number | undefined {
    for (let at = mark; at < this.length; at++) if (this.bytes[at] > 32) return this.bytes[at];
    return undefined;
  }

  release(mark: number, keepsText: boolean): void {
    this.captures--;
    if (!keepsText) this.length = mark;
  }

  /** Passes the text on once there is enough of it. The sink may keep what it gets. */
  flush(least: number = FLUSH_LENGTH): void {
    if (this.length < least || this.captures > 0) return;
    this.sink(this.bytes.slice(0, this.length));
    this.flushed += this.length;
    this.length = 0;
  }

  private grow(more: number): void {
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
