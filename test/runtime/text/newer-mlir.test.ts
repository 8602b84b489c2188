// Builtin syntax and encodings that MLIR has only after 22.
import {
  builtin,
  Context,
  FloatValue,
  floatFormats,
  parse,
  parseAttribute,
  readBytecode,
  writeBytecode,
} from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { refusal } from "../../support.js";

const ctx = new Context({ allowUnregisteredDialects: true });
const reprint = (text) => String(parseAttribute(ctx, text));

describe("text", () => {
  it.each([
    ['dense<"0x000101"> : tensor<3xi1>', "dense<[false, true, true]> : tensor<3xi1>"],
    ['dense<"0x06"> : tensor<3xi1>', "dense<[false, true, true]> : tensor<3xi1>"],
    ['dense<"0x01"> : tensor<3xi1>', "dense<[true, false, false]> : tensor<3xi1>"],
    ['dense<"0x01"> : tensor<9xi1>', "dense<true> : tensor<9xi1>"],
    ['dense<"0x0101"> : tensor<2xi1>', "dense<true> : tensor<2xi1>"],
    ["dense<tensor<2x1xi8> : [[1 : i8], [-2 : i8]]>", "dense<[[1], [-2]]> : tensor<2x1xi8>"],
    ["dense<vector<4xf16> : 0.5 : f16>", "dense<5.000000e-01> : vector<4xf16>"],
    ["dense<(1, 2)> : tensor<complex<i8>>", "dense<(1,2)> : tensor<complex<i8>>"],
    ["(token, i8) -> token", "(token, i8) -> token"],
    ["dense<[0.0, 1.5]> : tensor<2xf8E5M3FNU>", "dense<[0.000000e+00, 1.500000e+00]> : tensor<2xf8E5M3FNU>"],
  ])("reads %s", (text, printed) => expect(reprint(text)).toBe(printed));

  it.each([
    ['dense<"0x000102"> : tensor<3xi1>', "neither one bit nor one byte for each element"],
    ['dense<"0x0001"> : tensor<3xi1>', "neither one bit nor one byte for each element"],
    ["dense<tensor<2xi8> : [1 : i8, 2 : i16]>", "expected an element of type 'i8', but found '2 : i16'"],
    ["dense<tensor<2xi8> : [1 : i8]>", "these elements have the shape [1]"],
    ["-1.0 : f8E5M3FNU", "'f8E5M3FNU' has no negative values"],
  ])("refuses %s", (text, message) => expect(refusal(() => reprint(text))).toContain(message));

  it("gives f8E5M3FNU a zero, subnormals and one NaN", () => {
    const of = (bits) => FloatValue.fromBits(floatFormats.f8E5M3FNU, bits);
    expect([0, 1, 8, 0x78, 0xfe, 0xff].map((bits) => of(bits).toNumber())).toEqual([
      0,
      2 ** -17,
      2 ** -14,
      1,
      114688,
      NaN,
    ]);
    for (let bits = 0; bits < 256; bits++)
      expect(parseAttribute(ctx, `${of(bits)} : f8E5M3FNU`).value.bits).toBe(BigInt(bits));
  });
});

describe("bytecode", () => {
  /** Stores `stand` as these fields, and reads the file. A bigint is a signed number, and a boolean one byte. */
  function readAs(stand, fields, isType = false) {
    const attribute = parseAttribute(ctx, stand);
    const hooks = builtin.hooks().dialect;
    const name = isType ? "writeType" : "writeAttribute";
    hooks[name] = (value, writer) => {
      if (value !== (isType ? attribute.value : attribute)) return false;
      for (const field of fields) {
        if (field === "type") writer.writeType(attribute.type);
        else if (Array.isArray(field)) writer.writeBlob(Uint8Array.from(field));
        else writer[{ number: "writeVarInt", bigint: "writeSignedVarInt", boolean: "writeBool" }[typeof field]](field);
      }
      return true;
    };
    try {
      const file = writeBytecode(parse(ctx, `"t.op"() {a = ${stand}} : () -> ()`));
      return String(readBytecode(ctx, file).body.firstOp.getAttribute("a"));
    } finally {
      delete hooks[name];
    }
  }

  it.each([
    [[23, 2 * 4], "affine_map<(d0, d1) -> (d0, d1)>"],
    [[23, 2 * 4 + 1, 1, 0], "affine_map<(d0, d1) -> (d1, d0)>"],
    [[23, 3 * 4 + 2, 1, 2], "affine_map<(d0, d1, d2) -> (d2)>"],
    [
      [23, 4 + 3, 1, 2, 3, 4, 0, 0, 2, -3n, 1, 0, 7, 0, 0, 2, 2n],
      "affine_map<(d0)[s0] -> (d0 * -3 + s0, d0 ceildiv 2)>",
    ],
    [[24, 1, 1, 2, 5, 0, 0, 2, 4n, 1, 0, true, false], "affine_set<(d0)[s0] : (d0 mod 4 == 0, s0 >= 0)>"],
    [[25, 7n, 2, 4n, -1n], "strided<[4, -1], offset: 7>"],
  ])("reads the attribute %s", (fields, text) => expect(readAs("unit", fields)).toBe(text));

  it.each([
    [21, "tf32"],
    [24, "f8E4M3FN"],
    [32, "f8E8M0FNU"],
    [33, "token"],
  ])("reads the type %s", (code, text) => expect(readAs("i7", [code], true)).toBe(text));

  it("reads a byte for each i1", () => {
    expect(readAs("dense<false> : tensor<3xi1>", [18, "type", [1, 0, 1]])).toBe(
      "dense<[true, false, true]> : tensor<3xi1>",
    );
  });

  it.each([
    [[23, 4 + 2, 1, 1], "uses dimension 1, but there are only 1"],
    [[23, 4 + 3, 0, 1, 8], "8 is no kind of affine expression"],
    [[23, 2 ** 40], "too many inputs"],
    [[23, 3, 0, 1, ...Array(600).fill(3)], "nesting"],
  ])("refuses damaged map %#", (fields, message) => expect(refusal(() => readAs("unit", fields))).toContain(message));
});
