// Files that have been written must stay readable.
import { parse, readBytecode, writeBytecode } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { exactly, FORMAT_VERSIONS, newContext, producerOf, stored } from "../../fixtures/bytecode/files.js";
import { bodyOf, refusal } from "../../support.js";

const sample = () => parse(newContext(), stored("sample.mlir"), { filename: "sample.mlir" });

describe.each(FORMAT_VERSIONS)("MLIR's file in format version %i", (formatVersion) => {
  const bytes = stored(`sample.v${formatVersion}.mlirbc`);

  it("reads as its text does", () => {
    expect(exactly(readBytecode(newContext(), bytes))).toBe(exactly(sample()));
  });

  it("is what we write, from the text or from the file", () => {
    const options = { formatVersion, producer: producerOf(bytes) };
    expect(writeBytecode(sample(), { formatVersion }).subarray(15)).toEqual(bytes.subarray(15));
    if (formatVersion >= 3) expect(writeBytecode(readBytecode(newContext(), bytes), options)).toEqual(bytes);
  });
});

it.each([16, 19])("reads the file of MLIR %i", (release) => {
  const expected = parse(newContext(), stored("unchanged.mlir"), { filename: "unchanged.mlir" });
  expect(exactly(readBytecode(newContext(), stored(`unchanged.mlir${release}.mlirbc`)))).toBe(exactly(expected));
});

it("names the op and the release where an op has gained a property since", () => {
  expect(() => readBytecode(newContext(), stored("sample.mlir19.mlirbc"))).toThrow(
    /at byte \d+: cannot read the properties of 'func.func' .*\nnote: the file was written by MLIR19/,
  );
});

describe("the example dialect", () => {
  const read = (version) => readBytecode(newContext(), stored(`lights.${version}.mlirbc`));
  const as = (version, formatVersion) => ({
    formatVersion,
    dialectVersions: { lights: version.split(".").map(Number) },
  });

  it.each([
    ["1.0", "750 over 0 color<red = 255, green = 128, blue = 0>"],
    ["1.1", "750 over 0 color<red = 255, green = 128, blue = 0, white = 9>"],
    ["2.0", "755 over 300 color<red = 255, green = 128, blue = 0, white = 9>"],
  ])("upgrades version %s, and writes it again as it was", (version, fade) => {
    const expected = `%0 = lights.lamp "desk"\nlights.fade %0 to ${fade}\nlights.fade %0 to 0 over 0`;
    const module = read(version);
    const bytes = stored(`lights.${version}.mlirbc`);
    expect(writeBytecode(module, { ...as(version), producer: producerOf(bytes) })).toEqual(bytes);
    expect(bodyOf(module)).toBe(expected);
    for (const format of FORMAT_VERSIONS.slice(1))
      expect(bodyOf(readBytecode(newContext(), writeBytecode(module, as(version, format))))).toBe(expected);
  });

  it("refuses to write what an older version cannot hold", () => {
    const write = (fade, ...version) =>
      refusal(() =>
        writeBytecode(parse(newContext(), `%0 = lights.lamp "a"\nlights.fade %0 to ${fade}`), as(...version)),
      );
    expect(write("5 over 0", "1.1")).toBe("2:1: 'lights.fade' op has a brightness that is no whole percent");
    expect(write("50 over 3", "1.1")).toMatch(/^2:1: .* version 1.1 has no 'millis' but 0 : i32/);
    expect(write("50 over 0 color<red = 1, green = 1, blue = 1, white = 1>", "1.0")).toMatch(
      /^2:1: .* default 'white'/,
    );
    expect(write("50 over 0", "2.1")).toBe("cannot write version 2.1 of 'lights': the newest is 2.0");
    expect(write("50 over 0", "1")).toMatch("its versions look like 2.0");
    expect(write("50 over 0", "1.0", 0)).toMatch("format version 0 has no place");
  });

  it("refuses a newer file, and names both versions", () => {
    const bytes = stored("lights.2.0.mlirbc");
    bytes[Buffer.from(bytes).indexOf("07050501", "hex") + 3] = 5;
    expect(refusal(() => readBytecode(newContext(), bytes))).toMatch(/version 2.2 of the 'lights' dialect.* up to 2.0/);
  });

  it("is named when it is not loaded", () => {
    const message = refusal(() => readBytecode(newContext({ dialects: [] }), stored("lights.2.0.mlirbc")));
    expect(message).toMatch(/at byte \d+: only the 'lights' dialect can decode the properties of 'lights.lamp'/);
  });
});
