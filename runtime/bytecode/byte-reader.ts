import { invalid, plural } from "../core/diagnostics.js";
import { IS_ALIGNED, PADDING } from "./format.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Reads the integers, blobs and lists of MLIR's bytecode from a part of a file. */
export class ByteReader {
  /** @internal Counted from the start of the file. After an error it is where reading stopped. */
  at = 0;
  /** @internal */
  end: number;

  /** @internal */
  constructor(
    /** @internal */
    readonly bytes: Uint8Array,
  ) {
    this.end = bytes.length;
  }

  /** @internal */
  readByte(): number {
    if (this.at >= this.end) throw invalid("the data ends too soon");
    return this.bytes[this.at++];
  }

  /** @internal A view of the file. */
  readBytes(length: number): Uint8Array {
    const { start, end } = this.readSpan(length);
    return this.bytes.subarray(start, end);
  }

  /** @internal */
  readSpan(length: number): Span {
    const start = this.at;
    if (length > this.end - start) throw invalid(`${plural(length, "byte")} should follow, but ${this.end - start} do`);
    this.at += length;
    return { start, end: this.at };
  }

  /** An unsigned number of at most 53 bits. The zeros at the low end of its first byte count the bytes that follow. */
  readVarInt(): number {
    const first = this.readByte();
    if (first & 1) return first >>> 1;
    if (first & 2) return (first | (this.readByte() << 8)) >>> 2;
    if (first & 4) return (first | (this.readByte() << 8) | (this.readByte() << 16)) >>> 3;
    if (first & 8) return (first | (this.readByte() << 8) | (this.readByte() << 16) | (this.readByte() << 24)) >>> 4;
    const value = this.readLongVarInt(first);
    if (value > Number.MAX_SAFE_INTEGER) throw invalid(`${value} is too large a number here`);
    return Number(value);
  }

  /** An unsigned number of up to 64 bits. */
  readBigVarInt(): bigint {
    return this.bytes[this.at] & 15 ? BigInt(this.readVarInt()) : this.readLongVarInt(this.readByte());
  }

  readSignedVarInt(): bigint {
    if (this.bytes[this.at] & 15) {
      const small = this.readVarInt();
      return BigInt((small >>> 1) ^ -(small & 1));
    }
    const zigzag = this.readBigVarInt();
    return zigzag & 1n ? ~(zigzag >> 1n) : zigzag >> 1n;
  }

  readBool(): boolean {
    const byte = this.readByte();
    if (byte > 1) throw invalid(`a flag is 0 or 1, not ${byte}`);
    return byte === 1;
  }

  /** Reads a length and that many bytes. The result is a view of the file, not a copy. */
  readBlob(): Uint8Array {
    return this.readBytes(this.readVarInt());
  }

  /** The bits of an integer or a float whose width is known, as an unsigned number. */
  readBits(width: number): bigint {
    if (width <= 8) return BigInt.asUintN(width, BigInt(this.readByte()));
    if (width <= 64) return BigInt.asUintN(width, this.readSignedVarInt());
    const words = this.readList(() => BigInt.asUintN(64, this.readSignedVarInt()).toString(16).padStart(16, "0"));
    return BigInt.asUintN(width, BigInt(`0x0${words.reverse().join("")}`));
  }

  /** Reads a count, unless `count` is given, and then that many items. Each item must take at least one byte. */
  readList<T>(readItem: () => T, count: number = this.readVarInt()): T[] {
    // Allocate at most 1024 items up front. Nested lists could otherwise each claim the size of the whole file.
    const items = new Array<T>(Math.min(this.checkCount(count), 1024));
    for (let index = 0; index < count; index++) items[index] = readItem();
    return items;
  }

  /** Reads `length` small integers. The file may list only those that are not zero. */
  readSparseArray(length: number): number[] {
    const values = new Array<number>(length).fill(0);
    const head = this.readVarInt();
    const isSparse = head % 2 === 1;
    const count = Math.floor(head / 2);
    const indexRange = isSparse && count > 0 ? 2 ** this.readVarInt() : 1;
    for (let entry = 0; entry < count; entry++) {
      const packed = this.readVarInt();
      const index = isSparse ? packed % indexRange : entry;
      if (index >= length) throw invalid(`a list of ${length} has no entry #${index}`);
      values[index] = Math.floor(packed / indexRange);
    }
    return values;
  }

  /** @internal Refuses a count above the number of bytes left, so that a bad file cannot force a huge allocation. */
  checkCount(count: number): number {
    if (count <= this.end - this.at) return count;
    throw invalid(`${count} items cannot fit in the ${plural(this.end - this.at, "byte")} left`);
  }

  /** @internal */
  pick<T>(items: readonly T[], noun: string, index: number = this.readVarInt()): T {
    if (index < items.length) return items[index];
    throw invalid(`there is no ${noun} #${index}, among ${items.length}`);
  }

  /** @internal Alignment counts from the start of the file, wherever that lies in memory. */
  skipPadding(alignment: number): void {
    if (alignment > 2 ** 31 || !Number.isInteger(Math.log2(alignment)))
      throw invalid(`an alignment must be a power of two below 2^32, but is ${alignment}`);
    while (this.at % alignment !== 0) if (this.readByte() !== PADDING) throw invalid("expected padding");
  }

  /** @internal Moves past a section. */
  readSection(expected?: number): Span & { readonly id: number } {
    const head = this.readByte();
    const id = head & ~IS_ALIGNED;
    if (expected !== undefined && id !== expected) throw invalid(`expected section ${expected}, but found ${id}`);
    const length = this.readVarInt();
    if (head & IS_ALIGNED) this.skipPadding(this.readVarInt());
    const { start, end } = this.readSpan(length);
    return { id, start, end };
  }

  /** @internal Runs `read`, which must consume the whole span, and then restores the position. */
  within<T>({ start, end }: Span, read: () => T): T {
    const { at: outerAt, end: outerEnd } = this;
    this.at = start;
    this.end = end;
    const value = read();
    this.leave(outerAt, outerEnd);
    return value;
  }

  /** @internal */
  leave(at: number, end: number): void {
    if (this.at !== this.end) throw invalid(`the data goes on for ${plural(this.end - this.at, "byte")} too many`);
    this.at = at;
    this.end = end;
  }

  private readLongVarInt(first: number): bigint {
    const following = first === 0 ? 8 : 31 - Math.clz32(first & -first);
    let value = 0n;
    for (let index = 0; index < following; index++) value |= BigInt(this.readByte()) << BigInt(8 * index);
    return first === 0 ? value : ((value << 8n) | BigInt(first)) >> BigInt(following + 1);
  }
}
