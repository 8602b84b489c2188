// The exact text of formats that MLIR cannot read back, or that it has only after 22.
import { readFileSync } from "node:fs";
import path from "node:path";
import { Context, parse, parseAttribute, parseType, print } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const ticked = (format) => format.replaceAll("'", "`");
const op = (name, args, format, rest = "", traits = "") =>
  `def ${name.replace(/\W/g, "")}_Op${name.replace(/\W/g, "")} : Op<D, "${name}", [${traits}]> { let arguments = (ins ${args}); ${rest}
    let assemblyFormat = "${ticked(format)}"; }`;
const value = (family, name, parameters, format, traits = "") =>
  `def ${name} : ${family}Def<D, "${name}", [${traits}]> { let mnemonic = "${name.toLowerCase().replace("_", "-")}";
    let parameters = (ins ${parameters}); let assemblyFormat = "${ticked(format)}"; }`;
const INT = 'OptionalParameter<"std::optional<int>">';
const SELF = 'AttributeSelfTypeParameter<"">:$type';
const BODY = "let regions = (region AnyRegion:$body);";

let d;
beforeAll(async () => {
  d = await dialect(
    [
      '\ninclude "mlir/IR/OpAsmInterface.td"',
      'def Gear : I32Enum<"Gear", "", [I32EnumCase<"low", 0>, I32EnumCase<"high", 1>, I32EnumCase<"two", 2, "2nd">]>;',
      `def GearAttr : EnumAttr<D, Gear, "gear"> { let assemblyFormat = "${ticked("'<' $value '>'")}"; }`,
      'def Aid : I32BitEnum<"Aid", "", [I32BitEnumCaseBit<"abs", 0>, I32BitEnumCaseBit<"esp", 1>]> { let separator = ", "; }',
      `def AidAttr : EnumAttr<D, Aid, "aid"> { let assemblyFormat = "${ticked("'<' $value '>'")}"; }`,
      'class EnumAttrParameter<EnumAttr attr> : AttrParameter<attr.cppType, "">;',
      'def Raw : AttrDef<D, "Raw"> { let mnemonic = "raw"; let hasCustomAssemblyFormat = 1; }',
      'def Blob : TypeDef<D, "Blob"> { let mnemonic = "blob"; let hasCustomAssemblyFormat = 1; }',
      value("Attr", "Car", "EnumAttrParameter<GearAttr>:$gear, GearAttr:$next", "'<' struct(params) '>'"),
      value(
        "Attr",
        "Url",
        `"int":$id, ${INT}:$port, ${INT}:$ttl`,
        "'<' $id (',' 'port' $port^)? (',' 'ttl' $ttl^)? '>'",
      ),
      value("Type", "Span", `${INT}:$low, "int":$high`, "'<' ($low^ ',')? $high '>'"),
      value("Attr", "Path", 'ArrayRefParameter<"int">:$hops, "int":$last', "'<' $hops ',' $last '>'"),
      value("Attr", "Pair", `${INT}:$a, ${INT}:$b`, "'<' ($a^)? ($b^)? '>'"),
      value("Type", "Board", '"int":$rows, "int":$columns', "'<' $rows '' 'by' '' $columns '>'"),
      value("Attr", "Cast", '"mlir::Attribute":$from, "mlir::Type":$to', "'<' $from ':' $to '>'"),
      value("Attr", "Tick", `"int":$n, ${SELF}`, "'<' $n 'of' $type '>'", "TypedAttrInterface"),
      value("Attr", "Bare", `"int":$n, ${SELF}`, "'<' $n '>'"),
      value("Attr", "Mass", '"int":$n, "mlir::Type":$unit', "'<' $n '>' ':' $unit"),
      value("Type", "Twin", '"int":$a, "int":$b', "'<' $a '>' '<' $b '>'"),
      value("Type", "Odd_one", '"int":$a', "'<' $a '>'"),
      value("Attr", "Rule", 'EnumParameter<Aid>:$aids, "int":$n', "'<' $aids '=' $n '>'"),
      value("Attr", "Open", `${INT}:$n`, "'with' struct($n)"),
      op("open", "Open:$how", "attr-dict $how"),
      value("Attr", "Holder", "Raw:$raw", "'<' qualified($raw) '>'"),
      op(
        "dial",
        "I8:$x, OptionalAttr<StrAttr>:$host, OptionalAttr<I32Attr>:$port",
        "$x (',' $host^)? (',' 'port' $port^)? attr-dict",
      ),
      op(
        "pack",
        "Variadic<AnyType>:$items, AnyType:$last",
        "$items ',' $last attr-dict ':' type($items) ',' type($last)",
      ),
      op("either", "OptionalAttr<I8Attr>:$a, OptionalAttr<I8Attr>:$b", "($a^)? ($b^)? attr-dict"),
      op("label", "OptionalAttr<StrAttr>:$text", "attr-dict ($text^)?"),
      op("wait", "UnitAttr:$stop", "attr-dict ('stop' $stop^)?"),
      op("stop", "", "attr-dict"),
      op("9-lives", "", "attr-dict"),
      op("scoped", "SymbolRefAttr:$to, I8Attr:$n", "$to ':' ':' $n attr-dict"),
      op("typed", "TypedAttrInterface:$value, TypeAttr:$as", "$value ':' $as attr-dict"),
      op(
        "same",
        "AnyType:$x, AnyType:$z",
        "$x $z attr-dict ':' type($y)",
        "let results = (outs AnyType:$y);",
        "SameOperandsAndResultType",
      ),
      op("many", "", "attr-dict", "let results = (outs Variadic<I8>:$all);"),
      op("single", "", "$body attr-dict", BODY, "SingleBlock, NoTerminator"),
      op("after", "OptionalAttr<I8Attr>:$a, I8Attr:$b", "$body (',' $a^)? ',' $b attr-dict", BODY, "NoTerminator"),
      op(
        "home",
        "",
        "$body attr-dict",
        `${BODY} let extraClassDeclaration = [{ static ::llvm::StringRef getDefaultDialect() { return "d"; } }];`,
        "NoTerminator, OpAsmOpInterface",
      ),
      op("shift", "GearAttr:$gear, OptionalAttr<AidAttr>:$aids", "enum($gear) (enum($aids)^)? attr-dict"),
      op("tune", "OptionalAttr<I8Attr>:$a, UnitAttr:$b", "oilist<','>('a' '=' $a | 'b' $b) attr-dict"),
      op(
        "props",
        "I32Attr:$n, OptionalAttr<GearAttr>:$gear, UnitAttr:$on, OptionalProp<I32Prop>:$p",
        "prop-dict attr-dict",
      ),
      op("load", "Raw:$raw", "qualified($raw) attr-dict"),
    ].join("\n"),
  );
});

const MAKE = '%0 = "t.make"() : () -> i8\n';
const generic = (text) => d.reprint(text, { generic: true });
const whole = (text) => print(parse(d.newContext(), text));

it("gives code that compiles, with no warning", () => {
  expect(d.result.warnings).toEqual([]);
  expect(typeErrors(path.join(d.folder, "out"))).toEqual([]);
});

describe("an op", () => {
  it.each([
    [`${MAKE}d.dial %0\nd.dial %0, "h"\nd.dial %0, port 1\nd.dial %0, "h", port 1`],
    [`${MAKE}d.pack , %0 : , i8\nd.pack %0, %0 : i8, i8\nd.pack %0, %0, %0 : i8, i8, i8`],
    ['d.either\nd.either 1\nd.either 1 2\n"d.either"() <{b = 2 : i8}> : () -> ()'],
    ['d.label\n"t.next"() : () -> ()\nd.label "x"\n"d.label"() <{text = "x" : i8}> : () -> ()'],
    ['"d.9-lives"() : () -> ()'],
    ["d.scoped @a : : 1\nd.scoped @a::@b : : 1"],
    ['d.typed "s" : i8\nd.typed "s" : i1 : i8\nd.typed 1 : i2 : i8'],
    [
      '%0 = "t.make"() : () -> tensor<?xi8>\n%1 = "t.make"() : () -> tensor<2xi8>\n%2 = "d.same"(%1, %0) : (tensor<2xi8>, tensor<?xi8>) -> tensor<2xi8>',
    ],
    ['%0 = d.many\n%1:2 = "d.many"() : () -> (i8, i8)'],
    ['d.single {\n}\n"d.single"() ({\n}) : () -> ()'],
    ["d.home {\n}\nd.home {\n^bb0:\n}"],
    ["d.home {\n  wait\n  d.stop\n  wait stop\n  wait\n}"],
    ['d.after {\n  %0 = "t.make"() : () -> i8\n}, 2'],
    ['d.shift low\nd.shift "2nd" abs, esp'],
    ["d.open  with \nd.open  with n = 1"],
    ["d.tune\nd.tune b\nd.tune a = 1, b"],
  ])("prints as it is written: %s", (text) => expect(d.reprint(text)).toBe(text));

  it("is read by one more token where that is enough, and needs no trial", () => {
    const [, source] = readFileSync(path.join(d.folder, "out/d/ops.ts"), "utf8").match(/name: "d.dial"(.*?)\n\}\n/s);
    expect(source).toContain('consumeIf(parser, ",", () => !parser.atKeyword("port"))');
    expect(source).not.toMatch(/backtrack|readsBack/);
  });

  it("gives each value to its own variable", () => {
    expect(generic(`${MAKE}d.dial %0, port 1`)).toContain("<{port = 1 : i32}>");
    expect(generic("d.after {}, 2")).toContain("<{b = 2 : i8}>");
    expect(generic("d.shift high esp")).toContain("<{aids = #d.aid<esp>, gear = #d.gear<high>}>");
  });

  it("forgets the types of a reading that failed", () => {
    const text =
      '"t.graph"() ({\n  d.pack %0, %1 : i8, i16\n  %0 = "t.a"() : () -> i8\n  %1 = "t.a"() : () -> i16\n}) : () -> ()';
    expect(d.reprint(text)).toBe(text);
  });

  it.each([
    [`${MAKE}d.pack %0, %0 : i8, i16`, "2:12: %0 is used as 'i16' here, but has type 'i8'"],
    ["d.after { d.nothing }, 2", "1:11: the 'd' dialect has no op named 'd.nothing'"],
    ["d.tune a = 1 b", "1:14: there is no op named 'b' here"],
    ["d.tune b, b", "1:1: 'b' may be given only once"],
    ["d.shift <low>", "1:9: expected a case of Gear (low, high, 2nd)"],
    ["d.props <n = 1, n = 2>", "1:17: 'n' is given twice"],
    ["d.props <n = 1, m = 2>", "1:17: 'd.props' has no property 'm'"],
  ])("is refused where the reading that got furthest failed: %s", (text, message) =>
    expect(refusal(() => d.reprint(text))).toContain(message),
  );

  it.each([
    "<n = 1, gear = high, on, p = 4>",
    "<on = unit, gear = <high>, p = [4 : i32], n = 1 : i32>",
    "<n = 1, gear = #d.gear<high>, on, p = 4>",
  ])("reads its properties as fields: %s", (fields) =>
    expect(d.reprint(`d.props ${fields}`)).toBe("d.props <{gear = #d.gear<high>, n = 1 : i32, on, p = [4 : i32]}>"),
  );
});

describe("an attribute or a type", () => {
  const read = (text) => (text.startsWith("!") ? parseType : parseAttribute)(d.ctx, text);

  it.each([
    ["#d.url<1, ttl 3>", { port: undefined, ttl: 3 }],
    ["!d.span<4>", { low: undefined, high: 4 }],
    ["!d.span<1,4>", { low: 1, high: 4 }],
    ["#d.path<1, 2, 3>", { hops: [1, 2], last: 3 }],
    ["#d.rule<abs, esp = 1>", { aids: ["abs", "esp"], n: 1 }],
    ["#d.pair<1>", { a: 1, b: undefined }],
    ['#d<"pair"(b = 2)>', { a: undefined, b: 2 }],
    ["!d.board<3 by 4>", { rows: 3, columns: 4 }],
    ['#d.cast<"s" : i8>', { from: { value: "s" }, to: { width: 8 } }],
    ["#d.tick<1 of i8> : i8", { type: { width: 8 } }],
    ["#d.bare<1> : i8", { n: 1 }],
    ["#d<mass<3> : i8>", { unit: { width: 8 } }],
    ["!d<twin<1> <2>>", { a: 1, b: 2 }],
    ["!d<odd-one<1>>", { a: 1 }],
    ["#d.car<gear = low, next = <high>>", { gear: { value: "low" } }],
  ])("prints as it is written: %s", (text, fields) => {
    expect(read(text)).toMatchObject(fields);
    expect(String(read(text))).toBe(text);
  });

  it.each([
    ["#d.mass<3> : i8", "#d<mass<3> : i8>"],
    ["#d.tick<1 of i8>", "#d.tick<1 of i8> : i8"],
    ["!d.odd-one<1>", "!d<odd-one<1>>"],
    ["#d.car<gear = <low>, next = <high>>", "#d.car<gear = low, next = <high>>"],
  ])("may be written %s", (text, usual) => expect(read(text)).toBe(read(usual)));

  it("keeps a self type that MLIR would not print", () => {
    expect(read("#d.bare<1> : i8")).not.toBe(read("#d.bare<1>"));
  });

  it("is refused quickly when a long list fits no reading", () => {
    expect(refusal(() => read(`#d.path<${"1, ".repeat(3000)}x>`))).toMatch(/^1:\d+: /);
  });
});

describe("syntax with no hook names the hook", () => {
  it.each([
    ["d.load #d.raw<1>", "RawAttr.parse"],
    ['"t.a"() {a = #d.holder<#d.raw<1>>} : () -> ()', "RawAttr.parse"],
  ])("%s", (text, hook) => {
    for (const allowUnregisteredDialects of [true, false]) {
      const ctx = new Context({ dialects: [d.d], allowUnregisteredDialects });
      const source = allowUnregisteredDialects ? text : text.replace(/"t.a"\(\) (.*) : .*/, "d.stop $1");
      expect(refusal(() => parse(ctx, source))).toContain(`needs the hook '${hook}' of the 'd' dialect`);
    }
  });

  it("and keeps the text where nothing needs its class", () => {
    expect(whole('"t.a"() : () -> !d.blob<1>')).toContain("!d.blob<1>");
  });
});
