import { describe, expect, test } from "vitest";
import { decodeFloat, FloatValue, floatFormats } from "../../runtime/core/float/index.js";
import { disagreements, seededRandom } from "./reprint.js";

const random = seededRandom(22);
const repeat = (length, make) => Array.from({ length }, (_, i) => make(i));
const randomBits = () => repeat(8, () => BigInt(random(65536))).reduce((all, part) => (all << 16n) | part);
const literal = (n) => n.toExponential(16);
const withType = (text, { name }) => `${text} : ${name}`;

const printCase = (value) => [withType(`0x${value.bits.toString(16)}`, value.format), withType(value, value.format)];

function randomDecimal(maxExponent) {
  const fraction = repeat(1 + random(random(2) ? 6 : 15), () => random(10)).join("");
  return `${random(2) ? "-" : ""}${random(10)}.${fraction}e${random(2 * maxExponent) - maxExponent}`;
}

// MLIR has that one only after 22.
const formats = Object.values(floatFormats).filter(({ name }) => name !== "f8E5M3FNU");

describe.each(formats)("$name", (format) => {
  const { width } = format;

  test("prints as MLIR does", () => {
    if (width <= 16) {
      expect(disagreements(repeat(2 ** width, (bits) => printCase(FloatValue.fromBits(format, bits))))).toEqual([]);
      return;
    }
    const count = width > 64 ? 300 : 15_000;
    const values = [
      ...repeat(count, () => FloatValue.fromBits(format, randomBits())),
      ...repeat(count, () => FloatValue.fromBits(format, BigInt(random(2 ** random(32))))),
      ...repeat(count, () => FloatValue.fromNumber(format, (random(2 ** random(30)) - 9) * 2 ** (random(50) - 30))),
      ...repeat(count, () => FloatValue.parse(format, randomDecimal(random(2) ? 8 : 42))),
      ...repeat(600, (i) => FloatValue.fromNumber(format, Number(`1e${i - 300}`))).flatMap(({ bits }) =>
        [bits, bits + 1n, bits && bits - 1n].map((near) => FloatValue.fromBits(format, near)),
      ),
    ];
    // MLIR rewrites the patterns of f80 whose stored leading one contradicts the exponent; we keep them.
    const isRedundant = ({ bits }) => width === 80 && Boolean((bits >> 63n) & 1n) !== Boolean((bits >> 64n) & 0x7fffn);
    expect(disagreements(values.filter((value) => !isRedundant(value)).map(printCase))).toEqual([]);
  });

  test("rounds literals as MLIR does", () => {
    const texts = repeat(2000, () => randomDecimal(width > 32 ? 290 : random(2) ? 4 : 50));
    texts.push("0.0", "-0.0", "0.1", "1.0e300", "-1.0e300", "1.0e-300", "-1.0e-300", "1.0000000596046448");
    if (width <= 32) {
      // Values, the ties between them, and the doubles next to those.
      for (let i = 0; i < Math.min(2 ** width, 2000); i++) {
        const bits = width <= 8 ? i : random(2 ** width);
        const [previous, value] = [bits - 1, bits].map((pattern) => decodeFloat(format, pattern));
        const near = [value, (previous + value) / 2, value + (value - previous) / 2, value * 1.5, value * 0.75];
        for (const n of near.filter(Number.isFinite)) texts.push(...[n, n * (1 + 3e-16), n * (1 - 2e-16)].map(literal));
      }
    }
    const cases = texts
      // MLIR holds a negative f8E8M0FNU, which no bits stand for.
      .filter((text) => format.hasSign || text[0] !== "-" || text === "-0.0")
      .map((text) => [text, FloatValue.parse(format, text)])
      // The text that a wide value prints as is the one that we do not read through a double.
      .filter(([text, value]) => width <= 64 || `${value}` !== text)
      .map((pair) => pair.map((text) => withType(text, format)));
    expect(disagreements(cases)).toEqual([]);
  });
});
