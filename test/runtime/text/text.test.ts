import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { func } from "odsgen/func";
import { bytesToString, stringToBytes } from "odsgen/hooks";
import { Context, externalResourcesOf, parse, parseAttribute, parseType, print, StringAttr } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { bodyOf, refusal, root } from "../../support.js";

const newContext = (options) => new Context({ dialects: [func], allowUnregisteredDialects: true, ...options });
const reprint = (text, options) => print(parse(newContext(), text), options);

describe("an attribute prints as it was written", () => {
  it.each([
    "array<ui8: 128, 255>",
    "dense<true> : tensor<1xi1>",
    "dense<[true, false, true, false, true, false, true, false, true]> : tensor<9xi1>",
    "dense<[(1.000000e+00,-0.000000e+00), (2.000000e+00,0x7FC00001)]> : tensor<2xcomplex<f32>>",
    "dense<1> : tensor<1000000000000x1000xi8>",
    "sparse<[[0, 1], [1, 0]], [5, 6]> : tensor<2x2xi32>",
    "[tensor<0x4xf32>, tensor<0xi32>, tensor<0xf32>]",
    "() -> (() -> i32)",
    "[-0.000000e+00, 0xFFF8000000000123 : f64, 1.500000e+00 : f80, 0 : i0, -340282366920938463463374607431768211456 : i129]",
    "18446744073709551615 : ui64",
    '"\\FF\\00"',
    "{__proto__ = 1 : i8, constructor}",
    '#t.body<a -> b, ">", #alias,\n  more>',
    "affine_set<(d0)[s0] : (d0 - s0 >= 0, d0 mod 2 == 0)>",
  ])("%s", (text) => expect(String(parseAttribute(newContext(), text))).toBe(text));
});

describe("bad text is refused at its place", () => {
  it.each([
    ["array<index: 1>", "1:7: a dense array holds integers or floats, not 'index'"],
    ["array<i1: 0, 2>", "1:14: 2 does not fit in 'i1'"],
    ["array<i8: 300>", "1:11: 300 does not fit in 'i8'"],
    [
      "dense<[1.0, 2.0]> : tensor<1xcomplex<f32>>",
      "1:8: expected a complex number, as (real, imaginary), but found '1.0'",
    ],
    ["sparse<[[2]], [1]> : tensor<2xi8>", "1:1: the sparse index [2] lies outside 'tensor<2xi8>'"],
    ["1 : f32", "1:1: a float needs a decimal point: write 1.0"],
    ['"open', "1:1: this string has no closing '\"' on its line"],
    ["#t.a<(>", "1:7: expected ')', but found '>'"],
    ["[".repeat(5000), "1:501: this nests too deeply (the limit 'nesting' is 500)"],
  ])("%.40s", (text, expected) => expect(refusal(() => parseAttribute(newContext(), text))).toBe(expected));

  it("with the line and a caret", () => {
    expect(() => parse(newContext(), '"t.é"() : () -> ()\n\t"t.é"(%x) : (i1) -> ()', { filename: "in.mlir" })).toThrow(
      'in.mlir:2:9: error: %x is not defined\n\t"t.é"(%x) : (i1) -> ()\n\t      ^',
    );
  });

  it("naming a dialect that is not loaded", () => {
    expect(refusal(() => parse(new Context(), "other.op"))).toBe("1:1: the dialect 'other' is not loaded");
    expect(refusal(() => parseType(new Context(), "!other.type"))).toBe("1:1: the dialect 'other' is not loaded");
  });
});

describe("a file", () => {
  const TEXT = '"t.a"() {s = "é", b = #t.x<\n>} : () -> ()\n';
  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ])("reads the same with %s", (_, bytes) =>
    expect(reprint(bytes, { debugInfo: true })).toBe(reprint(TEXT, { debugInfo: true })),
  );

  it("keeps resources", () => {
    const module = parse(
      newContext(),
      `"t.a"() {d = dense_resource<r> : tensor<2xi16>} : () -> ()
      {-# dialect_resources: {builtin: {r: "0x020000000100FFFF"}}, external_resources: {tool: {on: true}} #-}`,
    );
    expect([...module.body.firstOp.getAttribute("d")]).toEqual([1n, -1n]);
    expect(externalResourcesOf(module).get("tool").get("on")).toBe(true);
    expect(print(module)).toContain('r: "0x020000000100FFFF"');
    expect(print(module, { elideResourcesAbove: 10 })).not.toContain("dialect_resources");
  });

  it("follows the printing options", () => {
    const text =
      'func.func @f() { "t.a"() {d = dense<[1, 2, 3]> : tensor<3xi8>, m = affine_map<() -> ()>} : () -> () }';
    expect(reprint(text)).toContain("m = #map");
    expect(reprint(text, { localScope: true })).toContain("m = affine_map<() -> ()>");
    expect(reprint(text, { hexElementsAbove: 2 })).toContain('dense<"0x010203">');
    expect(reprint(text, { elideElementsAbove: 2 })).toContain("dense_resource<__elided__> : tensor<3xi8>");
    expect(reprint(text, { skipRegions: true })).toBe("module {...}\n");
  });

  it("warns of a property that it leaves out", () => {
    const warnings = [];
    const module = parse(
      newContext({ onWarning: ({ message }) => warnings.push(message) }),
      '"builtin.module"() <{odd}> ({^b:}) : () -> ()',
    );
    expect([bodyOf(module), warnings.length, warnings[0]]).toEqual([
      "",
      1,
      expect.stringContaining("no property 'odd'"),
    ]);
  });

  const cases = readFileSync(path.join(root, "test/conformance/cases/builtin.mlir"), "utf8").split("// -----");
  it.each(cases.map((text) => [text.trim().split("\n")[0], text]))("reads back from both forms: %s", (_, text) => {
    const exact = { generic: true, debugInfo: true };
    for (const generic of [true, false])
      expect(reprint(reprint(text, { generic, debugInfo: true }), exact)).toBe(reprint(text, exact));
  });
});

it("keeps any bytes in a string", () => {
  const ctx = newContext();
  const check = (bytes) => {
    const attribute = StringAttr.get(ctx, { value: bytesToString(bytes) });
    expect(stringToBytes(attribute.value)).toEqual(bytes);
    expect(parseAttribute(ctx, String(attribute))).toBe(attribute);
  };
  const pieces = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: "binary", maxLength: 2 }).map(stringToBytes),
  );
  fc.assert(
    fc.property(
      fc.array(pieces).map((parts) => Uint8Array.from(parts.flatMap((part) => [...part]))),
      check,
    ),
    { seed: 1, numRuns: 500 },
  );
});
