import fc from "fast-check";
import { expect, test } from "vitest";
import { doubleDouble } from "../../../runtime/core/float/formats.js";
import {
  decodeFloat,
  encodeFloat,
  FloatValue,
  floatFormats,
  printDouble,
  printFloatBits,
} from "../../../runtime/core/float/index.js";

const { f16, f32, f64, f80, f128, f8E4M3, f8E4M3FNUZ } = floatFormats;
const formats = Object.values(floatFormats);
const reread = ({ format }, text) =>
  text.startsWith("0x") ? FloatValue.fromBits(format, BigInt(text)) : FloatValue.parse(format, text);

test.each([
  ["f32", "1.5", "1.500000e+00"],
  ["f32", "-0.0", "-0.000000e+00"],
  ["f32", "0.00123456789", "0.00123456784"],
  ["f32", "0.000123456789", "1.2345679E-4"],
  ["f32", "1234567.0", "0x4996B438"],
  ["f32", "1.0e40", "0x7F800000"],
  ["f32", "1.00000005960464477539062501", "1.000000e+00"],
  ["f64", "1.0e23", "9.9999999999999991E+22"],
  ["f64", "1.0e-7", "9.9999999999999995E-8"],
  ["f80", "0.1", "0.100000000000000005551"],
  ["f128", "1.0e400", "1.000000e+400"],
  ["f128", "1.0e99999999999999999999", "0x7FFF0000000000000000000000000000"],
  ["f80", "-1.0e-99999", "-0.000000e+00"],
  ["f8E4M3FN", "-1.0e9", "0xFF"],
  ["f8E4M3FNUZ", "1.0e9", "0x80"],
  ["f8E4M3FNUZ", "-0.0", "0.000000e+00"],
  ["f6E2M3FN", "-1.0e9", "-7.500000e+00"],
  ["f8E8M0FNU", "0.0", "5.877470e-39"],
  ["f8E8M0FNU", "3.0", "4.000000e+00"],
])("%s %s prints as %s", (name, text, printed) => {
  expect(`${FloatValue.parse(floatFormats[name], text)}`).toBe(printed);
});

test.each(formats)("printing then parsing keeps every bit of $name", (format) => {
  const patterns = fc.bigInt(0n, (1n << BigInt(format.width)) - 1n);
  const property = fc.property(patterns, (bits) => {
    const value = FloatValue.fromBits(format, bits);
    expect(reread(value, `${value}`).bits).toBe(bits);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([f80, f128])("$name keeps values that a double cannot hold, however short they print", (format) => {
  const property = fc.property(fc.nat(10 ** 9), fc.integer({ min: -320, max: 320 }), (digits, exponent) => {
    const value = FloatValue.parse(format, `${digits}.${"0".repeat(60)}1e${exponent}`);
    expect(reread(value, `${value}`).bits).toBe(value.bits);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(`${FloatValue.parse(format, "1.000000e-01")}`).toBe("1.000000e-01");
});

test("a digit far past a tie decides the rounding", () => {
  const tie = `1.${`${5n ** 64n}`.padStart(64, "0")}`;
  expect(FloatValue.parse(f80, tie).bits).toBe(0x3fff8000000000000000n);
  expect(FloatValue.parse(f80, `${tie}${"0".repeat(20_000)}1`).bits).toBe(0x3fff8000000000000001n);
});

test.each(formats.filter(({ width }) => width <= 8))("every pattern of $name encodes back", (format) => {
  for (let bits = 0; bits < 2 ** format.width; bits++) {
    const value = FloatValue.fromBits(format, bits);
    if (!value.isNaN) expect(encodeFloat(format, decodeFloat(format, bits))).toBe(bits);
    expect(reread(value, printFloatBits(format, bits)).equals(value)).toBe(true);
  }
});

test("f8E4M3 spans 2^-9 to 240, and has infinities and NaNs", () => {
  expect([1, 0x77, 0x78, 0xf8, 0x79].map((bits) => decodeFloat(f8E4M3, bits))).toEqual([
    2 ** -9,
    240,
    Infinity,
    -Infinity,
    NaN,
  ]);
});

test("convert rounds once", () => {
  const justOverTie = FloatValue.fromBits(f128, FloatValue.fromNumber(f128, 1 + 2 ** -24).bits + 1n);
  expect(justOverTie.toNumber()).toBe(1 + 2 ** -24);
  expect(justOverTie.convert(f32).toNumber()).toBe(1 + 2 ** -23);
  expect(FloatValue.fromNumber(f16, -0.5).convert(f80).bits).toBe(0xbffe8000000000000000n);
  expect(FloatValue.fromNumber(f80, Number.MIN_VALUE).toNumber()).toBe(Number.MIN_VALUE);
});

test.each([f16, f32, f64, f80, f128])("$name classifies its values", (format) => {
  const classes = (n) => {
    const value = FloatValue.fromNumber(format, n);
    return ["isNaN", "isInfinite", "isZero", "isNegative"].filter((name) => value[name]).join();
  };
  expect([1, -0, -Infinity, NaN].map(classes)).toEqual(["", "isZero,isNegative", "isInfinite,isNegative", "isNaN"]);
  expect(FloatValue.fromBits(format, 1n).isZero).toBe(false);
});

test("equality is of format and bits", () => {
  const nan = FloatValue.fromNumber(f32, NaN);
  expect(nan.equals(FloatValue.fromBits(f32, 0x7fc00000n))).toBe(true);
  expect(nan.hashCode()).toBe(FloatValue.fromBits(f32, 0x7fc00000n).hashCode());
  expect(nan.equals(FloatValue.fromBits(f32, 0x7fc00001n))).toBe(false);
  expect(FloatValue.fromBits(f8E4M3, 1n).equals(FloatValue.fromBits(f8E4M3FNUZ, 1n))).toBe(false);
});

test("printDouble prints what is not finite as bits", () => {
  expect([0.25, -Infinity].map(printDouble)).toEqual(["2.500000e-01", "0xFFF0000000000000"]);
});

test.each(["", "0x10", "1.0f", "nan", " 1.0"])("parse refuses %j", (text) => {
  expect(() => FloatValue.parse(f32, text)).toThrow("is not a decimal number");
});

test("a pair of doubles is their sum, and keeps every bit through text", () => {
  const pair = (first, second) => FloatValue.fromBits(doubleDouble, (second << 64n) | first);
  expect(FloatValue.fromNumber(doubleDouble, -1.5)).toEqual(pair(0xbff8000000000000n, 0n));
  const belowOne = pair(0xbff0000000000000n, 0x3c30000000000000n);
  expect([String(belowOne), belowOne.toNumber(), belowOne.isNegative]).toEqual([
    "-0.999999999999999999132638262011596",
    -1,
    true,
  ]);
  const readsBack = (first, second) => {
    const text = String(pair(first, second));
    return text.startsWith("0x") || FloatValue.parse(doubleDouble, text).equals(pair(first, second));
  };
  const near = (bits) => fc.bigInt(0n, 2n ** 54n).map((offset) => bits + offset);
  const signed = (bits) => fc.oneof(near(bits), near(bits | (1n << 63n)));
  fc.assert(
    fc.property(signed(0x3ff0000000000000n), fc.oneof(fc.constant(0n), signed(0x3c80000000000000n)), readsBack),
    {
      seed: 1,
    },
  );
});
