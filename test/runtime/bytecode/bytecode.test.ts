import { isBytecode, parse, print, readBytecode, writeBytecode } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { exactly, newContext, stored } from "../../fixtures/bytecode/files.js";
import { odsgen, refusal, scratch } from "../../support.js";

const bytesOf = (text, options) => writeBytecode(parse(newContext(), text), options);
const reread = (text, options) => readBytecode(newContext(), bytesOf(text, options));

describe("reading", () => {
  it("knows bytecode by its magic number", () => {
    expect([stored("sample.v0.mlirbc"), stored("sample.mlir"), new Uint8Array()].map(isBytecode)).toEqual([
      true,
      false,
      false,
    ]);
    expect(refusal(() => readBytecode(newContext(), stored("sample.mlir")))).toMatch("this is not MLIR bytecode");
    expect(refusal(() => readBytecode(newContext(), bytesOf("").with(4, 15)))).toMatch("format version 7");
  });

  it("gives aligned resources as views, even of a file at an odd offset", () => {
    const file = stored("sample.v6.mlirbc");
    const bytes = new Uint8Array(file.length + 1).subarray(1);
    bytes.set(file);
    const weights = readBytecode(newContext(), bytes).body.lastOp.getAttribute("weights");
    const { alignment, data } = weights.resource.blob;
    expect([alignment, data.buffer === bytes.buffer, (data.byteOffset - 1) % 16, [...weights]]).toEqual([
      16,
      true,
      0,
      [1n, 2n],
    ]);
  });

  it("keeps resources that have no data, and those that only text names", () => {
    const text = `"ext.op"() {a = dense_resource<bare> : tensor<1xi8>, b = dense_resource<full> : tensor<1xi8>} : () -> ()
      {-# dialect_resources: { builtin: { full: "0x0100000007" } } #-}`;
    expect(exactly(reread(text))).toBe(exactly(parse(newContext(), text)));
  });

  it("puts an op that is no module in one", () => {
    const op = parse(newContext(), `"ext.a"() : () -> ()\n%0 = "ext.b"() ({ "ext.c"() : () -> i1 }) : () -> i8`).body
      .lastOp;
    expect(print(readBytecode(newContext(), writeBytecode(op)).body.firstOp)).toBe(print(op));
  });

  it("names a dialect that is not loaded", () => {
    const read = () => readBytecode(newContext({ allowUnregisteredDialects: false }), bytesOf('"ext.op"() : () -> ()'));
    expect(refusal(read)).toMatch(/at byte \d+: the dialect of 'ext.op' is not loaded/);
  });

  it("takes the properties of an op that its writer did not know", () => {
    const text =
      '"func.func"() <{function_type = () -> (), sym_name = "f", sym_visibility = "private"}> ({}) : () -> ()';
    const bytes = writeBytecode(parse(newContext({ dialects: [] }), text));
    expect(print(readBytecode(newContext(), bytes))).toBe("module {\n  func.func private @f()\n}\n");
  });

  it("keeps the version of a dialect that is not loaded", () => {
    const bytes = bytesOf('"ext.op"() : () -> !lights.lamp', { dialectVersions: { lights: [1, 1] } });
    const lamp = writeBytecode(
      parse(newContext(), '%0 = "ext.a"() : () -> i1\n"lights.other"() : () -> ()', { verify: false }),
    );
    expect(writeBytecode(readBytecode(newContext({ dialects: [] }), lamp))).toEqual(lamp);
    expect(refusal(() => readBytecode(newContext({ dialects: [] }), bytes))).toMatch(
      "only the 'lights' dialect can decode this type",
    );
  });

  it("verifies, unless told not to", () => {
    const bytes = writeBytecode(parse(newContext(), "func.func @f()", { verify: false }));
    expect(() => readBytecode(newContext(), bytes)).toThrow(
      /^<input>:1:1: error: 'func.func' op .*\nnote: the op was read at byte \d+$/,
    );
    expect(readBytecode(newContext(), bytes, { verify: false }).body.firstOp.name).toBe("func.func");
  });

  it("leaves a function's body until it is looked at, if asked", () => {
    const bytes = bytesOf('func.func @good() { return }\nfunc.func @bad() { "ext.op"() : () -> () }');
    const [good, bad] = readBytecode(newContext({ allowUnregisteredDialects: false }), bytes, { lazy: true }).body.ops;
    expect([good.regions[0].entryBlock.firstOp.name, bad.symName]).toEqual(["func.return", "bad"]);
    for (const _ of ["first", "again"])
      expect(refusal(() => bad.regions[0].blocks)).toMatch(/at byte \d+: the dialect of 'ext.op'/);
  });
});

describe("writing", () => {
  it("refuses what a file could not hold", () => {
    const user = parse(newContext(), '%0 = "ext.a"() : () -> i1\n"ext.b"(%0) : (i1) -> ()').body.lastOp;
    expect(refusal(() => writeBytecode(user))).toMatch(/^2:1: .* defined outside/);
    expect(refusal(() => bytesOf('"ext.a"() <{p = 1}> : () -> ()', { formatVersion: 4 }))).toMatch(
      "need format version 5",
    );
    expect(
      refusal(() => writeBytecode(parse(newContext(), '"func.func"() ({}) : () -> ()', { verify: false }))),
    ).toMatch("no 'function_type'");
    expect(refusal(() => bytesOf("", { formatVersion: 7 }))).toMatch("no format version 7");
    expect(refusal(() => bytesOf("", { dialectVersions: { func: [1] } }))).toMatch(
      "no loaded dialect of that name has versions",
    );
  });

  it("keeps distinct attributes apart, and each as one", () => {
    const text = '"ext.op"() {a = distinct[0]<>, b = [distinct[1]<>, distinct[0]<>]} : () -> ()';
    expect(exactly(reread(text))).toBe(exactly(parse(newContext(), text)));
  });

  it("keeps the booleans of any number of elements, and interns equal ones as one", () => {
    const cases = [1, 8, 9].flatMap((count) => {
      const lists = [() => true, () => false, (_, index) => index % 3 === 0].map((at) =>
        Array.from({ length: count }, at),
      );
      return ["true", "false", ...lists.map((list) => `[${list}]`)].map(
        (body) => `dense<${body}> : tensor<${count}xi1>`,
      );
    });
    const module = parse(newContext(), `"ext.op"() {a = [${cases}]} : () -> ()`);
    const copy = readBytecode(module.context, writeBytecode(module));
    expect(copy.body.firstOp.getAttribute("a")).toBe(module.body.firstOp.getAttribute("a"));
    expect(exactly(readBytecode(newContext(), writeBytecode(module)))).toBe(exactly(module));
  });

  it.each([
    "array<ui8: 128, 255>",
    "[-0.0, 0x7FC00123 : f32, 0x7FFF8000000000000001 : f80, 1.1 : f128]",
    "[0 : i0, -1 : i129, 18446744073709551615 : ui64]",
    '{__proto__ = "\\FF\\00"}',
    '#ext.thing<a -> "b>"\n c>',
  ])("keeps all of %s", (attribute) => {
    const text = `"ext.op"() {a = ${attribute}} : () -> ()`;
    expect(exactly(reread(text))).toBe(exactly(parse(newContext(), text)));
  });

  it("gives a place one entry, however it is held", () => {
    const line = Array.from({ length: 20 }, () => '"ext.op"() : () -> ()').join(" ");
    const [lazy, resolved] = [0, 1].map(() => parse(newContext(), line));
    for (const module of [lazy, resolved]) module.body.firstOp.location = module.body.lastOp.location;
    resolved.walk((op) => void op.location);
    expect(writeBytecode(lazy)).toEqual(writeBytecode(resolved));
    expect(exactly(readBytecode(newContext(), writeBytecode(lazy)))).toBe(exactly(resolved));
  });
});

describe("odsgen opt", () => {
  const TEXT = "module {\n  func.func private @f()\n}\n\n";

  it("writes the format version that is asked for, and reads it from any file name", () => {
    const { stdout } = odsgen(["opt", "-emit-bytecode", "--emit-bytecode-version=3"], {
      input: Buffer.from(TEXT),
      encoding: "buffer",
    });
    expect(stdout.toString("hex", 0, 5)).toBe("4d4cef5207");
    expect(odsgen(["opt", "--split-input-file", "--verify-roundtrip"], { input: stdout })).toMatchObject({
      status: 0,
      stdout: TEXT,
    });
  });

  it("names its outputs .mlirbc", () => {
    const cwd = scratch({ "a.mlir": TEXT });
    odsgen(["opt", "--emit-bytecode", "--out-dir", "out", "a.mlir"], { cwd });
    expect(odsgen(["opt", "out/a.mlirbc"], { cwd }).stdout).toBe(TEXT);
  });

  it.each([
    ["--emit-bytecode-version=3"],
    ["--emit-bytecode", "--emit-bytecode-version=7"],
    ["--emit-bytecode", "--emit-dialect-version=lights"],
  ])("refuses %s %s", (...flags) => {
    expect(odsgen(["opt", ...flags], { input: TEXT }).status).toBe(2);
  });
});
