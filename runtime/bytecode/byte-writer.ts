import { invalid } from "../core/diagnostics.js";

/** Writes the integers, blobs and lists of MLIR's bytecode to a buffer that grows. */
export class ByteWriter {
  /** @internal */
  bytes: Uint8Array = new Uint8Array(256);
  /** @internal */
  length = 0;

  /** @internal */
  writeByte(byte: number): void {
    if (this.length === this.bytes.length) this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** @internal */
  writeBytes(bytes: ArrayLike<number>): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** An unsigned number of up to 64 bits. A negative one is written as its two's complement. */
  writeVarInt(value: number | bigint): void {
    if (typeof value !== "number" || value !== (value & 0xfffffff)) this.writeLongVarInt(value);
    else if (value < 0x80) this.writeByte((value << 1) | 1);
    else {
      const size = value < 1 << 14 ? 2 : value < 1 << 21 ? 3 : 4;
      const word = ((value << 1) | 1) << (size - 1);
      for (let index = 0; index < size; index++) this.writeByte(word >>> (8 * index));
    }
  }

  writeSignedVarInt(value: number | bigint): void {
    const small = Number(value);
    if (small === (small << 2) >> 2) this.writeVarInt((small << 1) ^ (small >> 31));
    else {
      const signed = BigInt.asIntN(64, BigInt(value));
      this.writeVarInt(signed < 0n ? ~(signed << 1n) : signed << 1n);
    }
  }

  writeBool(value: boolean): void {
    this.writeByte(Number(value));
  }

  writeBlob(bytes: Uint8Array): void {
    this.writeVarInt(bytes.length);
    this.writeBytes(bytes);
  }

  /** The low `width` bits of an integer, or the bits of a float. */
  writeBits(width: number, value: bigint): void {
    const bits = BigInt.asUintN(width, value);
    if (width <= 8) this.writeByte(Number(bits));
    else if (width <= 64) this.writeSignedVarInt(bits);
    else {
      const hex = bits.toString(16);
      this.writeVarInt(Math.ceil(hex.length / 16));
      for (let end = hex.length; end > 0; end -= 16)
        this.writeSignedVarInt(BigInt(`0x${hex.slice(Math.max(end - 16, 0), end)}`));
    }
  }

  /** The count, then the items. */
  writeList<T>(items: readonly T[], writeItem: (item: T) => void): void {
    this.writeVarInt(items.length);
    for (const item of items) writeItem(item);
  }

  /** Writes small integers for `readSparseArray`, which must know their count. Zeros may be left out to save space. */
  writeSparseArray(values: readonly number[] | Int32Array): void {
    const listed = [...values.keys()].filter((index) => values[index] !== 0);
    const last = listed.at(-1) ?? 0;
    if (last > 255 || listed.length > values.length / 2) {
      this.writeVarInt(2 * values.length);
      for (const value of values) this.writeVarInt(value);
      return;
    }
    const indexBits = 32 - Math.clz32(last);
    this.writeVarInt(2 * listed.length + 1);
    if (listed.length > 0) this.writeVarInt(indexBits);
    for (const index of listed) this.writeVarInt(values[index] * 2 ** indexBits + index);
  }

  /** @internal Makes a section of what was written since `start`. */
  closeSection(id: number, start: number): void {
    const end = this.length;
    this.writeByte(id);
    this.writeVarInt(end - start);
    const head = this.bytes.slice(end, this.length);
    this.bytes.copyWithin(start + head.length, start, end).set(head, start);
  }

  /** @internal A view of what was written. */
  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** @internal Returns what was written, and starts an empty buffer. */
  take(): Uint8Array {
    const { written } = this;
    this.bytes = new Uint8Array(256);
    this.length = 0;
    return written;
  }

  private writeLongVarInt(value: number | bigint): void {
    if (typeof value === "number" && !Number.isInteger(value)) throw invalid(`${value} is not an integer`);
    const bits = BigInt.asUintN(64, BigInt(value));
    if (bits < 1 << 28) {
      this.writeVarInt(Number(bits));
      return;
    }
    const size = Math.min(Math.ceil(bits.toString(2).length / 7), 9);
    const word = size === 9 ? bits << 8n : ((bits << 1n) | 1n) << BigInt(size - 1);
    for (let index = 0; index < size; index++) this.writeByte(Number((word >> BigInt(8 * index)) & 0xffn));
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(2 * this.bytes.length, this.length + count + 4096));
    larger.set(this.written);
    this.bytes = larger;
  }
}
