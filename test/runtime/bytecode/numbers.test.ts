import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ByteReader } from "../../../runtime/bytecode/byte-reader.js";
import { ByteWriter } from "../../../runtime/bytecode/byte-writer.js";

function written(write) {
  const writer = new ByteWriter();
  write(writer);
  return writer.written;
}

function roundTrip(write, read) {
  const reader = new ByteReader(written(write));
  return reader.within({ start: 0, end: reader.end }, () => read(reader));
}

const holds = (...args) => fc.assert(fc.property(...args), { seed: 4 });

describe("numbers", () => {
  it.each([
    [0, "01"],
    [127, "ff"],
    [128, "0202"],
    [2 ** 14, "040002"],
    [2 ** 28 - 1, "f8ffffff"],
    [2 ** 28, "1000000002"],
    [2n ** 56n - 1n, "80ffffffffffffff"],
    [2n ** 56n, "000000000000000001"],
    [-1, "00ffffffffffffffff"],
  ])("write %s as %s", (value, hex) => {
    expect(Buffer.from(written((writer) => writer.writeVarInt(value))).toString("hex")).toBe(hex);
  });

  it("read back at every length", () => {
    holds(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 63n), (bits, shift) => {
      const [unsigned, signed] = [bits >> shift, BigInt.asIntN(64, bits) >> shift];
      expect(
        roundTrip(
          (writer) => writer.writeVarInt(unsigned),
          (reader) => reader.readBigVarInt(),
        ),
      ).toBe(unsigned);
      expect(
        roundTrip(
          (writer) => writer.writeSignedVarInt(signed),
          (reader) => reader.readSignedVarInt(),
        ),
      ).toBe(signed);
    });
  });

  it("keep the bits of any width", () => {
    holds(fc.bigInt(-(2n ** 200n), 2n ** 200n), fc.nat(200), (value, width) => {
      const bits = roundTrip(
        (writer) => writer.writeBits(width, value),
        (reader) => reader.readBits(width),
      );
      expect(bits).toBe(BigInt.asUintN(width, value));
    });
  });

  it("keep arrays, dense or sparse", () => {
    holds(fc.array(fc.oneof(fc.constant(0), fc.nat()), { maxLength: 300, size: "max" }), (values) => {
      const read = roundTrip(
        (writer) => writer.writeSparseArray(values),
        (reader) => reader.readSparseArray(values.length),
      );
      expect(read).toEqual(values);
    });
  });
});
