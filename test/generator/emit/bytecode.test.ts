import path from "node:path";
import { generate } from "odsgen";
import { Context, parse, parseAttribute, print, readBytecode, writeBytecode } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { exactly, FORMAT_VERSIONS } from "../../fixtures/bytecode/files.js";
import { bodyOf, dialect, HEADER, mistakes, refusal, scratch, typeErrors } from "../../support.js";

const BYTECODE = ' include "odsgen/Bytecode.td"';
const DERIVED = `${BYTECODE} def : DerivedBytecode<D>;`;
const attrDef = (name, parameters, format = "`<` struct(params) `>`") =>
  `def ${name} : AttrDef<D, "${name}"> { let mnemonic = "${name.toLowerCase()}"; let parameters = (ins ${parameters}); let assemblyFormat = "${format}"; }`;
const holding = (attribute) => `"x.op"() {a = ${attribute}} : () -> ()`;
const bytesOf = ({ newContext }, text, options) => writeBytecode(parse(newContext(), text), options);
const read = ({ newContext }, bytes) => bodyOf(readBytecode(newContext(), bytes));
const isText = (bytes) => Buffer.from(bytes).includes("#d.");

/** The dialect `d`, with a second entry file for its tables. */
async function withTable(definitions, table, hooks) {
  const files = { "D.td": HEADER + definitions, "Table.td": `include "odsgen/BytecodeFields.td"\n${table}` };
  const folder = scratch({ ...files, ...(hooks && { "out/d/hooks.ts": hooks }) });
  const result = generate({
    files: Object.keys(files).map((name) => path.join(folder, name)),
    out: path.join(folder, "out"),
  });
  const { d } = await import(path.join(folder, "out/d/index.ts"));
  return { folder, result, newContext: () => new Context({ dialects: [d], allowUnregisteredDialects: true }) };
}

describe("derived codecs", () => {
  it("store every kind of parameter", async () => {
    const d = await dialect(`${DERIVED}
      def Mode : I32Enum<"Mode", "", [I32EnumCase<"A", 0, "a">, I32EnumCase<"B", 7, "b">]> { let cppNamespace = "::d"; }
      ${attrDef(
        "All",
        `"bool":$flag, "int8_t":$small, "uint64_t":$large, "int64_t":$signed, "double":$real, StringRefParameter<>:$value,
         EnumParameter<Mode>:$mode, "::mlir::Type":$reader, OptionalParameter<"::mlir::IntegerAttr">:$attr,
         OptionalParameter<"std::optional<unsigned>">:$maybe, ArrayRefParameter<"int64_t">:$list`,
      )}`);
    const common =
      "flag = true, small = -128, large = 18446744073709551615, signed = -9223372036854775808, real = -0.0";
    for (const rest of ["", "attr = 1 : i8, maybe = 0,"]) {
      const text = holding(`#d.all<${common}, value = "\\FF", mode = b, reader = f32, ${rest} list = -1, 2>`);
      expect([isText(bytesOf(d, text)), read(d, bytesOf(d, text))]).toEqual([false, d.reprint(text)]);
    }
    expect(typeErrors(d.folder)).toEqual([]);
  });

  it("keep their codes when definitions are reordered, added or removed, and never misread a reused name", async () => {
    const [gone, pair] = [attrDef("Gone", '"unsigned":$n'), attrDef("Pair", '"unsigned":$a, "bool":$b')];
    const [before, moved, grown, reused] = await Promise.all(
      [
        gone + pair,
        `${attrDef("First", '"int":$n')}${pair}`,
        attrDef("Pair", '"bool":$b, DefaultValuedParameter<"int", "4">:$c, "unsigned":$a'),
        attrDef("Gone", '"int":$n') + attrDef("Pair", '"unsigned":$a, "bool":$b, "int":$c'),
      ].map((definitions) => dialect(DERIVED + definitions)),
    );
    const [pairBytes, goneBytes] = ["#d.pair<a = 3, b = true>", "#d.gone<n = 1>"].map((text) =>
      bytesOf(before, holding(text)),
    );
    expect(bytesOf(moved, holding("#d.pair<a = 3, b = true>"))).toEqual(pairBytes);
    expect(read(grown, pairBytes)).toBe(holding("#d.pair<b = true, a = 3>"));
    expect(refusal(() => read(moved, goneBytes))).toMatch("has no attribute with the code 'gone'");
    expect(refusal(() => read(reused, goneBytes))).toMatch("'d.gone' is not defined with the stored field n:uint");
    expect(refusal(() => read(reused, pairBytes))).toMatch("the field 'c' of 'd.pair' is missing");
  });

  it("follow a renamed parameter, also from before the dialect had versions", async () => {
    const old = await dialect(DERIVED + attrDef("Box", '"unsigned":$w'));
    const now = await dialect(`${DERIVED}${attrDef("Box", '"unsigned":$width')}
      def : DialectVersion<D, "1">; def : RenamedParameter<Box, "1", "w", "width">;`);
    expect(read(now, bytesOf(old, holding("#d.box<w = 2>")))).toBe(holding("#d.box<width = 2>"));
    expect(refusal(() => read(old, bytesOf(now, holding("#d.box<width = 2>"))))).toMatch(
      "its definitions declare none",
    );
  });

  it("leave a class that they cannot encode as text, and say so", () => {
    expect(mistakes(`${DERIVED}\n${attrDef("Wide", '"::mlir::AffineMap":$map')}`)).toEqual([
      expect.stringMatching(/^2: warning: 'WideAttr' is stored as text.* 'map'/),
    ]);
  });
});

describe("attributes that are stored as text", () => {
  const BOX = attrDef("Box", '"::mlir::Attribute":$inner');

  it("keep the resources that they name", async () => {
    const d = await dialect(BOX);
    const text = `${holding("#d.box<inner = dense_resource<r> : tensor<1xi8>>")} {-# dialect_resources: { builtin: { r: "0x0100000007" } } #-}`;
    expect(print(readBytecode(d.newContext(), bytesOf(d, text)))).toBe(print(parse(d.newContext(), text)));
  });

  it("warn that they cannot share a distinct attribute", async () => {
    const warnings = [];
    const ctx = new Context({
      dialects: [(await dialect(BOX)).d],
      allowUnregisteredDialects: true,
      onWarning: (each) => warnings.push(each.message),
    });
    writeBytecode(parse(ctx, holding("#d.box<inner = distinct[0]<>>")));
    writeBytecode(parse(ctx, holding("[#d.box<inner = distinct[0]<>>, distinct[0]<>]")));
    expect(warnings).toEqual([expect.stringMatching("will read back as several")]);
  });
});

describe("tables", () => {
  const SPAN = attrDef("Span", '"int":$low, "int":$high, DefaultValuedParameter<"unsigned", "1">:$step');

  it("choose among forms, and use text for a value that none holds whole", async () => {
    const d = await withTable(
      SPAN,
      `let cType = "SpanAttr" in {
        def Point : DialectAttribute<(attr SignedVarInt:$low)> {
          let printerPredicate = "$_val.getLow() == $_val.getHigh() && $_val.getStep() == 1";
          let cBuilder = "get<$_resultType>(context, low, low, 1)";
        }
        def Run : DialectAttribute<(attr VarInt:$low, WithGetter<"$_attrType.getHigh() - $_attrType.getLow()", SignedVarInt>:$_length,
                                         LocalVar<"int", "low + _length">:$high)>;
      }
      def : DialectAttributes<"D"> { let elems = [ReservedOrDead, Point, Run]; }`,
    );
    const texts = ["low = -2, high = -2", "low = -2, high = 5", "low = 0, high = 8, step = 2"].map((each) =>
      holding(`#d.span<${each}>`),
    );
    expect(texts.map((text) => read(d, bytesOf(d, text)))).toEqual(texts);
    expect(texts.map((text) => isText(bytesOf(d, text)))).toEqual([false, false, true]);
    expect([d.result.gaps, typeErrors(d.folder)]).toEqual([[], []]);
  });

  it("pass on a list whose items the builder only narrows", async () => {
    const d = await withTable(
      attrDef("Axes", 'ArrayRefParameter<"int32_t">:$axes'),
      `def AxesAttr : DialectAttribute<(attr Array<SignedVarIntList>:$axes)> {
        let cBuilder = [{ get<$_resultType>(context,
          llvm::to_vector(llvm::map_range(axes, [](int64_t wide) { return static_cast<int32_t>(wide); }))) }];
      }
      def : DialectAttributes<"D"> { let elems = [AxesAttr]; }`,
    );
    const text = holding("#d.axes<axes = 3, -1>");
    expect([read(d, bytesOf(d, text)), isText(bytesOf(d, text)), d.result.gaps]).toEqual([text, false, []]);
  });

  it("ask for hooks where C++ does not translate", async () => {
    const table = `def Odd : WithParser<"succeeded(readOdd($_reader, $_var))", WithPrinter<"writeOdd($_writer, $_getter)">>;
      def SpanAttr : DialectAttribute<(attr Odd:$low, VarInt:$high)>;
      def DotAttr : DialectAttribute<(attr VarInt:$at)> { let cBuilder = "lookUp(at).second"; }
      def : DialectAttributes<"D"> { let elems = [SpanAttr, DotAttr]; }`;
    const hooks = `import { DotAttr, type Hooks } from "./index.js";
      export const hooks: Hooks = { bytecode: {
        readOdd: (reader) => reader.readVarInt() - 1,
        writeOdd: (value, writer) => writer.writeVarInt(value + 1),
        readDotAttr: (reader) => DotAttr.get(reader.context, { at: reader.readVarInt() }),
        writeDotAttr: ({ at }, writer) => writer.writeVarInt(at),
      } };`;
    const definitions = SPAN + attrDef("Dot", '"unsigned":$at');
    const [bare, hooked] = [await withTable(definitions, table), await withTable(definitions, table, hooks)];
    const text = holding("[#d.span<low = 1, high = 2>, #d.dot<at = 3>]");
    expect(bare.result.gaps.map(({ hook }) => hook)).toEqual(
      ["readOdd", "writeOdd", "readDotAttr", "writeDotAttr"].map((name) => `bytecode.${name}`),
    );
    expect([read(hooked, bytesOf(bare, text)), read(hooked, bytesOf(hooked, text))]).toEqual([text, text]);
    expect([isText(bytesOf(hooked, text)), typeErrors(hooked.folder)]).toEqual([false, []]);
    expect(refusal(() => read(bare, bytesOf(hooked, text)))).toMatch(
      /at byte \d+: this needs the hook 'bytecode.readOdd'/,
    );
  });
});

describe("properties", () => {
  it("of every native kind go through each format version", async () => {
    const d = await dialect(`def A : Op<D, "a", [AttrSizedOperandSegments]> {
      let arguments = (ins Variadic<I1>:$x, Optional<I1>:$y, I32Prop:$i, DefaultValuedProp<I64Prop, "5">:$j, StringProp:$s,
        UnitProp:$u, ArrayProp<BoolProp>:$list, OptionalProp<I32Prop>:$maybe, OptionalAttr<I8Attr>:$z); }`);
    const module = parse(
      d.ctx,
      `%0 = "x.a"() : () -> i1
      "d.a"(%0) <{i = -1 : i32, j = 0, s = "t", u, list = [true], maybe = [3 : i32], operandSegmentSizes = array<i32: 0, 1>}> : (i1) -> ()
      "d.a"() <{z = 1 : i8, operandSegmentSizes = array<i32: 0, 0>}> : () -> ()`,
    );
    for (const formatVersion of FORMAT_VERSIONS)
      expect(exactly(readBytecode(d.newContext(), writeBytecode(module, { formatVersion })))).toBe(exactly(module));
  });

  it("stay apart from a discardable attribute of the same name", async () => {
    const d = await dialect('def A : Op<D, "a"> { let arguments = (ins I32Prop:$n); }');
    const module = parse(d.ctx, '"d.a"() <{n = 1 : i32}> : () -> ()');
    module.body.firstOp.attributes = new Map([["n", parseAttribute(d.ctx, '"other"')]]);
    expect(read(d, writeBytecode(module))).toBe('"d.a"() <{n = 1 : i32}> {n = "other"} : () -> ()');
    expect(refusal(() => writeBytecode(module, { formatVersion: 4 }))).toMatch("one place for its two attributes");
  });

  it("and attributes may be left to hooks", async () => {
    const hooks = `import { IntegerAttr } from "odsgen/runtime";
      import { DotAttr, type Hooks } from "./index.js";
      export const hooks: Hooks = {
        A: {
          readProperties: (reader, state) => state.setProperty("n", IntegerAttr.get(reader.context, { value: BigInt(reader.readString()) })),
          writeProperties: (op, writer) => writer.writeString(String(op.n)),
        },
        dialect: {
          readAttribute: (reader) => DotAttr.get(reader.context, { at: reader.readVarInt() }),
          writeAttribute(value, writer) {
            if (value instanceof DotAttr) writer.writeVarInt(value.at);
            return value instanceof DotAttr;
          },
        },
      };`;
    const definitions = `${attrDef("Dot", '"unsigned":$at')}
      def A : Op<D, "a"> { let arguments = (ins I64Attr:$n); let useCustomPropertiesEncoding = 1; }`;
    const d = await dialect(definitions, { hooks });
    const text = '"d.a"() <{n = 1234 : i64}> {a = #d.dot<at = 3>} : () -> ()';
    const bytes = bytesOf(d, text);
    expect([read(d, bytes), Buffer.from(bytes).includes("1234\0"), isText(bytes), typeErrors(d.folder)]).toEqual([
      text,
      true,
      false,
      [],
    ]);
    expect((await dialect(definitions)).result.gaps.map(({ hook }) => hook)).toEqual([
      "A.readProperties",
      "A.writeProperties",
    ]);
  });
});

describe("versions", () => {
  const VERSIONED = `${BYTECODE} def : DialectVersion<D, "2">; def A : Op<D, "a">; def B : Op<D, "b">;`;
  const first = { dialectVersions: { d: [1] } };

  it("let a new op take the name that another gave up", async () => {
    const d = await dialect(`${VERSIONED} def : RenamedOp<B, "2", "a">;`);
    const [a, b] = ['"d.a"() : () -> ()', '"d.b"() : () -> ()'];
    expect([read(d, bytesOf(d, a)), read(d, bytesOf(d, b, first))]).toEqual([a, b]);
    expect(refusal(() => bytesOf(d, a, first))).toMatch("in version 1, its name is that of 'd.b'");
  });

  it("upgrade before verification, and place whatever the hook throws", async () => {
    const hooks = `export const hooks = { dialect: { upgrade(root) {
      root.body.firstOp.nextOp.setOperands([]);
    } } };`;
    const d = await dialect(VERSIONED, { hooks });
    const old = (text) => writeBytecode(parse(d.newContext(), text, { verify: false }), first);
    expect(read(d, old('%0 = "x.a"() : () -> i1 "d.a"(%0) : (i1) -> ()'))).toMatch('"d.a"() : () -> ()');
    expect(refusal(() => read(d, old('"d.a"() : () -> ()')))).toMatch(
      /at byte \d+: cannot upgrade 'd' from version 1: TypeError/,
    );
  });
});

describe("mistakes in versions", () => {
  const COMMON = `${DERIVED} def A : Op<D, "a"> { let arguments = (ins I64Attr:$n, I64Attr:$m); } ${attrDef("Box", '"int":$w, "int":$h')}`;
  const AT_2 = 'def : DialectVersion<D, "2.0">;';

  it.each([
    ['def : DialectVersion<D, "v2">;', "'v2' is not a version"],
    [AT_2 + AT_2, "a second DialectVersion"],
    ['def : RenamedOp<A, "1.0", "b">;', "has a change, but no version"],
    [`${AT_2} def : RenamedOp<A, "2.1", "b">;`, "is at version 2.0, which is before 2.1"],
    [`${AT_2} def : RenamedOp<A, "2", "b">;`, "has another shape"],
    [`${AT_2} def : RenamedAttribute<A, "2.0", "old", "k">;`, "'d.a' has no attribute 'k'"],
    [`${AT_2} def : RenamedAttribute<A, "2.0", "m", "n">;`, "still has an attribute 'm'"],
    [`${AT_2} def : AddedParameter<Box, "2.0", "h">;`, "'h' needs a default"],
    [`${AT_2} def : RenamedParameter<Box, "2.0", "old", "k">;`, "stores no 'k'"],
    [`${AT_2} def : ReorderedFields<Box, "2.0", ["h"]>;`, "must list each of 'w', 'h' once"],
  ])("%s", (definitions, message) => {
    expect(mistakes(`${COMMON}\n${definitions}`)).toEqual([
      expect.stringMatching(new RegExp(`^2: error: .*${message}`)),
    ]);
  });
});
