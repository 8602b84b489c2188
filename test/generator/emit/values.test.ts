// Attributes, types and enums, as TypeScript code uses them.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { BitEnum } from "odsgen/hooks";
import {
  Builder,
  DenseArrayAttr,
  ElementsAttr,
  f32,
  i8,
  i32,
  integerAttr,
  none,
  parse,
  parseAttribute,
  parseType,
  TypedAttr,
} from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const KINDS = [
  ["Bool", "[true, false]", Uint8Array.of(1, 0)],
  ["I8", "[-128, 127]", Int8Array.of(-128, 127)],
  ["I16", "[-300]", Int16Array.of(-300)],
  ["I32", "[70000]", Int32Array.of(70000)],
  ["I64", "[-9223372036854775808]", BigInt64Array.of(-(2n ** 63n))],
  ["SI8", "[-1]", Int8Array.of(-1)],
  ["SI16", "[-1]", Int16Array.of(-1)],
  ["SI32", "[-1]", Int32Array.of(-1)],
  ["SI64", "[-1]", BigInt64Array.of(-1n)],
  ["UI8", "[128, 255]", Uint8Array.of(128, 255)],
  ["UI16", "[65535]", Uint16Array.of(65535)],
  ["UI32", "[4294967295]", Uint32Array.of(2 ** 32 - 1)],
  ["UI64", "[18446744073709551615]", BigUint64Array.of(2n ** 64n - 1n)],
  ["F16", "[5.000000e-01]", Float32Array.of(0.5)],
  ["BF16", "[-2.000000e+00]", Float32Array.of(-2)],
  ["F32", "[2.500000e-01]", Float32Array.of(0.25)],
  ["F64", "[1.000000e-01]", Float64Array.of(0.1)],
  ["F8", "[2.400000e+02]", Float32Array.of(240)],
];

let d;
beforeAll(async () => {
  const arrayOps = KINDS.map(
    ([kind]) =>
      `def ${kind}Op : Op<D, "${kind}"> { let arguments = (ins Dense${kind}ArrayAttr:$data); let assemblyFormat = "$data attr-dict"; }`,
  );
  d = await dialect(
    `
    def DenseF8ArrayAttr : DenseArrayAttrOf<F8E4M3>;
    ${arrayOps.join("\n")}
    class A<string name, list<Trait> traits = []> : AttrDef<D, name, traits> { let mnemonic = !tolower(name); let assemblyFormat = ""; }
    def Any : A<"Any", [TypedAttrInterface]> { let parameters = (ins AttributeSelfTypeParameter<"">:$type); }
    def Int : A<"Int", [TypedAttrInterface]> { let parameters = (ins AttributeSelfTypeParameter<"", "::mlir::IntegerType">:$type); }
    def Wide : A<"Wide", [TypedAttrInterface]> { let parameters = (ins AttributeSelfTypeParameter<"", "::mlir::Type", "$_builder.getI64Type()">:$type); }
    def Quiet : A<"Quiet"> { let parameters = (ins AttributeSelfTypeParameter<"">:$shape); }
    def Big : A<"Big"> {
      let parameters = (ins APIntParameter<"">:$whole, APFloatParameter<"">:$real, "uint8_t":$byte);
      let assemblyFormat = "\`<\` params \`>\`";
      let genVerifyDecl = 1;
      let builders = [AttrBuilder<(ins "uint8_t":$byte), [{ return $_get($_ctxt, 1, ::llvm::APFloat(0.5), byte); }]>];
    }
    def Point : TSParameter<"{ readonly x: number }"> {
      let parser = TS<"({ x: $_parser.parseInteger() })">.expr;
      let printer = TS<"$_printer.write(String($_self.x))">.expr;
    }
    def Spot : A<"Spot"> {
      let parameters = (ins Point:$at, DefaultValuedParameter<"int", TS<"$at.x + 1">.expr>:$next);
      let assemblyFormat = "\`<\` $at (\`,\` $next^)? \`>\`";
    }
    def Node : TypeDef<D, "Node", [MutableType]> {
      let mnemonic = "node";
      let parameters = (ins StringRefParameter<>:$name, OptionalParameter<"Type">:$body);
      let hasCustomAssemblyFormat = 1;
    }
    def Mode : I32EnumAttr<"Mode", "", [I32EnumAttrCase<"On", 1, "on">, I32EnumAttrCase<"Off", 2, "off">]> { let cppNamespace = "::d"; }
    defvar R = I32BitEnumAttrCaseBit<"r", 0>;
    defvar W = I32BitEnumAttrCaseBit<"w", 1>;
    def Rights : I32BitEnumAttr<"Rights", "", [R, W, I32BitEnumAttrCaseGroup<"all", [R, W]>]> { let cppNamespace = "::d"; }
    def Even : Type<TSPred<"$_self instanceof IntegerType && $_self.width % 2 === 0">, "of even width">;
    def SetOp : Op<D, "set"> { let arguments = (ins Mode:$mode, DefaultValuedAttr<Rights, "::d::Rights::r">:$rights); let results = (outs Even:$result); }
    def CopyOp : Op<D, "copy", [TypesMatchWith<"", "value", "result", "::mlir::ComplexType::get($_self)">]> {
      let arguments = (ins TypedAttrInterface:$value);
      let results = (outs AnyType:$result);
      let assemblyFormat = "$value attr-dict";
    }`,
    {
      hooks: `
        import { invalid } from "odsgen/hooks";
        import { type Hooks, NodeType } from "./index.js";
        export const hooks: Hooks = {
          BigAttr: { verify({ whole }) { if (whole === 0n) throw invalid("'whole' cannot be zero"); } },
          NodeType: {
            parse(parser) {
              parser.expect("<");
              const node = NodeType.get(parser.context, { name: parser.parseKeyword() });
              if (!parser.isOpen(node)) node.mutate({ body: parser.withOpen(node, () => parser.parseType()) });
              parser.expect(">");
              return node;
            },
            print(node, printer) {
              printer.write("<" + node.name);
              printer.unlessOpen(node, () => { printer.write(" "); if (node.body) printer.printType(node.body); });
              printer.write(">");
            },
          },
        };`,
    },
  );
});

describe("dense arrays", () => {
  it.each(KINDS)("of %s read in both forms, and give a typed array", (kind, short, values) => {
    const op = parse(d.ctx, `d.${kind} ${short}`).body.firstOp;
    expect(op.data).toEqual(values);
    expect(String(op)).toBe(`d.${kind} ${short}`);
    expect(d.reprint(`d.${kind} ${op.dataAttr}`)).toBe(`d.${kind} ${short}`);
    expect(d[`${kind}Op`].create(new Builder(d.ctx), { data: values }).dataAttr).toBe(op.dataAttr);
    expect(op.dataAttr).toBeInstanceOf(DenseArrayAttr);
    expect(op.dataAttr.toElementsAttr()).toBeInstanceOf(ElementsAttr);
    expect([...op.dataAttr].map((each) => (typeof each === "bigint" ? each : each.toNumber())).map(String)).toEqual(
      [...values].map(String),
    );
  });

  it("check their range and their kind", () => {
    expect(refusal(() => d.reprint("d.UI8 [256]"))).toBe("1:8: 256 does not fit in 'ui8'");
    expect(refusal(() => d.UI8Op.create(new Builder(d.ctx), { data: [-1] }))).toBe("-1 does not fit in 'ui8'");
    expect(refusal(() => d.reprint('"d.UI8"() <{data = array<i8: 1>}> : () -> ()'))).toContain(
      "needs attribute 'data' to be",
    );
  });
});

describe("a self type", () => {
  it("is the trailing type, or none", () => {
    expect(parseAttribute(d.ctx, "#d.any").type).toBe(none(d.ctx));
    expect(parseAttribute(d.ctx, "#d.any : f32")).toBe(d.AnyAttr.get(d.ctx, { type: f32(d.ctx) }));
  });

  it("must be there, and of its class, where that is narrower", () => {
    expect(refusal(() => parseAttribute(d.ctx, "#d.int"))).toContain("trailing ': type' is missing");
    expect(refusal(() => parseAttribute(d.ctx, "#d.int : f32"))).toContain("IntegerType, but is 'f32'");
  });

  it("prints as none where another is implied", () => {
    expect(String(parseAttribute(d.ctx, "#d.wide : none"))).toBe("#d.wide : none");
  });

  it("prints even where the attribute is no TypedAttr", () => {
    const quiet = parseAttribute(d.ctx, "#d.quiet : i8");
    expect([quiet.shape, TypedAttr.is(quiet), String(quiet)]).toEqual([i8(d.ctx), false, "#d.quiet : i8"]);
  });

  it("drives type inference", () => {
    expect(String(parse(d.ctx, "%0 = d.copy #d.int : i8").body.firstOp.result.type)).toBe("complex<i8>");
    expect(String(d.CopyOp.create(new Builder(d.ctx), { value: integerAttr(i32(d.ctx), 1) }).result.type)).toBe(
      "complex<i32>",
    );
  });
});

describe("parameters", () => {
  it("hold integers of any size, and are verified", () => {
    const text = "#d.big<-340282366920938463463374607431768211456, 5.000000e-01, 255>";
    expect(String(parseAttribute(d.ctx, text))).toBe(text);
    expect(refusal(() => parseAttribute(d.ctx, "#d.big<0, 0.5, 1>"))).toBe("1:1: 'whole' cannot be zero");
    expect(refusal(() => d.BigAttr.fromByte(d.ctx, 256))).toContain("'byte' must be");
    expect(String(d.BigAttr.fromByte(d.ctx, 2))).toBe("#d.big<1, 5.000000e-01, 2>");
  });

  it("may be written in TypeScript, and are interned by content", () => {
    expect(parseAttribute(d.ctx, "#d.spot<3>")).toBe(d.SpotAttr.get(d.ctx, { at: { x: 3 }, next: 4 }));
    expect(String(d.SpotAttr.get(d.ctx, { at: { x: 3 }, next: 9 }))).toBe("#d.spot<3, 9>");
  });

  it("may lead back to their own type", () => {
    const node = parseType(d.ctx, "!d.node<a tuple<!d.node<a>>>");
    expect(node.body.types[0]).toBe(node);
    expect(d.reprint('%0 = "t.x"() : () -> !d.node<a tuple<!d.node<a>>>')).toContain("!d.node<a tuple<!d.node<a>>>");
  });

  it("count what they are given later toward the limits", () => {
    const chain = (length, body) =>
      Array.from({ length }, (_, n) => `!t${n + 1} = !d.node<n${n} ${body(`!t${n}`)}>`).join("\n");
    expect(refusal(() => d.reprint(`!t0 = i1\n${chain(600, (last) => last)}`))).toContain("nest");
    expect(refusal(() => d.reprint(`!t0 = i1\n${chain(40, (last) => `tuple<${last}, ${last}>`)}`))).toContain("expan");
  });
});

describe("enums", () => {
  it("are strings, and lists of flags", () => {
    const op = d.SetOp.create(new Builder(d.ctx), { mode: "off", resultType: i8(d.ctx) });
    expect([op.mode, op.modeAttr.value, op.rights]).toEqual(["off", 2n, ["r"]]);
    op.rights = ["all"];
    expect([op.rights, d.Rights.has(op.rights, "w"), d.Rights.stringify(op.rights)]).toEqual([
      ["r", "w"],
      true,
      "r|w|all",
    ]);
    expect(refusal(() => d.Mode.toInteger("of"))).toBe("'of' is no case of Mode (on, off)");
  });

  it("prefer a group of one flag, where groups come first", () => {
    const cases = [
      ["bit", 1],
      ["other", 2],
      ["group", 1],
    ];
    expect(new BitEnum("Flags", 8, cases, { primaryGroups: true }).stringify(["bit", "other"])).toBe("group|other");
  });
});

it("applies predicates that are written in TypeScript", () => {
  expect(refusal(() => d.reprint('"d.set"() <{mode = 1 : i32}> : () -> i3'))).toContain(
    "of even width, but it has type 'i3'",
  );
});

it("makes wrong uses fail to compile, and only those", () => {
  const lines = [
    'import { type Attribute, Builder, Context, i8, TypedAttr } from "odsgen/runtime";',
    'import { AnyAttr, QuietAttr, SetOp, UI8Op } from "./d/index.js";',
    "const ctx = new Context(), b = new Builder(ctx), resultType = i8(ctx), attr: Attribute = AnyAttr.get(ctx);",
    'export const mode: "on" | "off" = SetOp.create(b, { mode: "on", rights: ["r", "w"], resultType }).mode;',
    "export const bytes: Uint8Array = UI8Op.create(b, { data: Uint8Array.of(1) }).data;",
    "if (attr instanceof TypedAttr) attr.type;",
    "SetOp.create(b, { resultType }); // wrong",
    'SetOp.create(b, { mode: "on" }); // wrong',
    'SetOp.create(b, { mode: "onn", resultType }); // wrong',
    'SetOp.create(b, { mode: "on", rights: ["x"], resultType }); // wrong',
    "UI8Op.create(b, { data: Int8Array.of(1) }); // wrong",
    "export const signed: Int8Array = UI8Op.create(b, { data: [1] }).data; // wrong",
    "QuietAttr.get(ctx).type; // wrong",
    "attr.type; // wrong",
  ];
  writeFileSync(path.join(d.folder, "out/use.ts"), lines.join("\n"));
  const refused = typeErrors(path.join(d.folder, "out")).map((error) => error.replace(/,\d+\).*/, ""));
  expect(refused).toEqual(lines.flatMap((line, index) => (line.endsWith("wrong") ? [`use.ts(${index + 1}`] : [])));
});
