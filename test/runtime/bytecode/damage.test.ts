import { DiagnosticError, print, readBytecode, writeBytecode } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { exactly, newContext, stored } from "../../fixtures/bytecode/files.js";

/** The diagnostic, or nothing for valid IR, which must then be fit to print and to write. */
function outcome(bytes) {
  let module;
  try {
    module = readBytecode(newContext(), bytes);
  } catch (error) {
    if (error instanceof DiagnosticError) return error.message;
    throw error;
  }
  print(module);
  expect(exactly(readBytecode(newContext(), writeBytecode(module)))).toBe(exactly(module));
}

it("refuses sparse indices that have become floats", () => {
  const bytes = stored("sample.v6.mlirbc");
  for (const type of [61, 63]) expect(outcome(bytes.with(591, type))).toMatch(/at byte \d+: the indices .* integers/);
});

describe.each(["sample.v0.mlirbc", "sample.v6.mlirbc", "lights.1.0.mlirbc"])("%s", (name) => {
  const bytes = stored(name);

  it("is refused at an offset when it is cut short", () => {
    for (let length = 0; length < bytes.length; length++)
      expect(outcome(bytes.subarray(0, length))).toMatch(/at byte \d+/);
  });

  it("is valid, or refused at an offset, with any one byte changed", () => {
    // With ODSGEN_EVERY_BYTE=1, all 256 values, which takes minutes.
    const changesOf = (byte) =>
      process.env.ODSGEN_EVERY_BYTE ? [...Array(256).keys()] : [0, byte ^ 1, byte + 2, byte ^ 0x80];
    bytes.forEach((byte, at) => {
      for (const changed of changesOf(byte))
        expect(outcome(bytes.with(at, changed)) ?? "valid", `byte ${at} as ${changed}`).toMatch(/^valid$|at byte \d+/);
    });
  }, 3_600_000);
});
