import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { HEADER, odsgen, root, scratch } from "../../support.js";

function selftest(definitions, { hooks, flags = [] } = {}) {
  const cwd = scratch({ "D.td": HEADER + definitions, ...(hooks && { "out/d/hooks.ts": hooks }) });
  const { status, stdout, stderr } = odsgen(["selftest", "D.td", "--out", "out", ...flags], { cwd });
  return { cwd, status, stdout, stderr, errors: stdout.split("\n").filter((line) => line.includes(": error: ")) };
}

it("passes on the bundled dialects, and instantiates all of them but the types that MLIR 22 has no text for", () => {
  const { status, stdout } = odsgen(["selftest", "--count", "20"], { cwd: root });
  expect(stdout.trim().split("\n")).toEqual([
    ...["token", "f8E5M3FNU", "graph"].map((name) => expect.stringContaining(`found no instance of 'builtin.${name}'`)),
    expect.stringMatching(/ definitions, with seed 0: no failures$/),
  ]);
  expect(status).toBe(0);
});

it("honours constraints, relations, segments, regions, successors, parents and symbols, and writes nothing", () => {
  const { cwd, status, stdout } = selftest(`
    def Color : I32EnumAttr<"Color", "", [I32EnumAttrCase<"Red", 0>, I32EnumAttrCase<"Blue", 70>]> { let cppNamespace = "::d"; }
    def Box : TypeDef<D, "Box"> { let mnemonic = "box"; let parameters = (ins AnyFloat:$item); let assemblyFormat = "\`<\` $item \`>\`"; }
    def Boxes : AttrDef<D, "Boxes"> { let mnemonic = "boxes"; let parameters = (ins "BoxType":$box); let assemblyFormat = "\`<\` $box \`>\`"; }
    def Odd : Op<D, "odd"> {
      let arguments = (ins VectorOfLengthAndType<[37], [I16]>:$v, I<19>:$i, Box:$b, ConfinedAttr<I32Attr, [IntMinValue<900>]>:$n,
        ConfinedAttr<I64ArrayAttr, [ArrayCount<11>]>:$list, Color:$color, Boxes:$boxes, I64Prop:$p);
    }
    def Pick : Op<D, "pick", [TypesMatchWith<"", "all", "one", "::llvm::cast<::mlir::ShapedType>($_self).getElementType()">]> {
      let arguments = (ins AnyRankedTensor:$all); let results = (outs AnyType:$one);
      let assemblyFormat = "$all attr-dict \`:\` type($all)";
    }
    def Groups : Op<D, "groups", [AttrSizedOperandSegments]> {
      let arguments = (ins Optional<I32>:$a, VariadicOfVariadic<F32, "sizes">:$b, DenseI32ArrayAttr:$sizes);
    }
    def Zip : Op<D, "zip", [SameVariadicOperandSize]> { let arguments = (ins Variadic<I1>:$a, Variadic<Index>:$b); }
    def ScopeOp : Op<D, "scope", [Symbol, IsolatedFromAbove, SingleBlockImplicitTerminator<"EndOp">]> {
      let arguments = (ins SymbolNameAttr:$sym_name); let regions = (region SizedRegion<1>:$body);
      let assemblyFormat = "$sym_name $body attr-dict";
    }
    def EndOp : Op<D, "end", [Terminator, HasParent<"ScopeOp">]> { let assemblyFormat = "attr-dict"; }
    def Jump : Op<D, "jump", [Terminator]> { let successors = (successor AnySuccessor:$to); let assemblyFormat = "$to attr-dict"; }
  `);
  expect(stdout).toMatch(/^\d+ instances of 9 of 9 definitions, with seed 0: no failures\n$/);
  expect(status).toBe(0);
  expect(readdirSync(cwd)).toEqual(["D.td"]);
});

describe("finds a planted fault:", () => {
  it("an ambiguous printer, with its smallest instance, the same on each run", () => {
    const definitions = `
      def Two : Op<D, "two", [AttrSizedOperandSegments]> {
        let arguments = (ins Optional<I32>:$a, Optional<I32>:$b, OptionalAttr<StrAttr>:$noise);
        let assemblyFormat = "\`(\` $a $b \`)\` attr-dict";
      }`;
    // A hook's text is not tried out, as a format's own is.
    const hooks = `import { Two } from "./ops.js";
      export const hooks = { Two: { print: (op, printer) => Two.print(op, printer) } };`;
    const options = { flags: ["--seed", "5"], hooks };
    const { status, stdout, errors } = selftest(definitions, options);
    expect(errors).toEqual(["D.td:2:11: error: 'd.two' reads back differently from its custom form"]);
    expect(stdout).toContain("was array<i32: 0, 1>, and became array<i32: 1, 0>");
    expect(stdout).toMatch(/module \{\n {2}%0 = unrealized_conversion_cast to i32\n {2}d\.two\( ?%0\)\n\}/);
    expect(status).toBe(1);
    expect(selftest(definitions, options).stdout).toBe(stdout);
  });

  it("hooks that drop a field, without blaming the ops around them", () => {
    const { stdout, errors } = selftest(
      `
      def Pin : AttrDef<D, "Pin"> {
        let mnemonic = "pin"; let hasCustomAssemblyFormat = 1;
        let parameters = (ins "unsigned":$number, DefaultValuedParameter<"bool", "false">:$inverted); }
      def WaitOp : Op<D, "wait", [NoTerminator, SingleBlock]> { let arguments = (ins UnitAttr:$forever);
        let regions = (region SizedRegion<1>:$body); let hasCustomAssemblyFormat = 1; }
      def Inner : Op<D, "inner", [HasParent<"WaitOp">]> { let arguments = (ins OptionalAttr<Pin>:$pin); }`,
      {
        hooks: `import { PinAttr } from "./attributes.js";
          export const hooks = {
            PinAttr: {
              parse(parser) { parser.expect("<"); const number = parser.parseInteger(); parser.expect(">"); return PinAttr.get(parser.context, { number }); },
              print: (value, printer) => printer.write("<" + value.number + ">"),
            },
            WaitOp: {
              parse(parser, state) { parser.parseRegion(state.addRegion()); if (state.regions[0].isEmpty) state.regions[0].addBlock(); parser.parseAttrDict(state); },
              print(op, printer) { printer.write(" "); printer.printRegion(op.body); printer.printAttrDict(op, ["forever"]); },
            },
          };`,
      },
    );
    expect(errors).toEqual([
      "D.td:2:11: error: 'd.pin' reads back differently from its generic form",
      "D.td:5:11: error: 'd.wait' reads back differently from its custom form",
    ]);
    expect(stdout).toContain("'inverted' of #d.pin<1> was true, and became false");
    expect(stdout).toContain("'forever' was unit, and is lost");
  });

  it("a bytecode hook that loses a value, and a verifier that throws", () => {
    const { errors } = selftest(
      `
      def KeepOp : Op<D, "keep"> { let arguments = (ins OptionalAttr<I32Attr>:$n); let useCustomPropertiesEncoding = 1; }
      def FirstOp : Op<D, "first"> { let arguments = (ins Variadic<I32>:$all); let hasVerifier = 1; }`,
      {
        hooks:
          "export const hooks = { KeepOp: { readProperties() {}, writeProperties() {} }, FirstOp: { verify: (op) => op.all[0].type } };",
      },
    );
    expect(errors).toEqual([
      "D.td:2:11: error: 'd.keep' reads back differently from bytecode",
      "D.td:3:11: error: 'd.first' makes a verifier throw",
    ]);
  });
});

it("says what it could not instantiate, and why", () => {
  const { status, stdout } = selftest(`
    def Never : Op<D, "never", [AllTypesMatch<["a", "b"]>]> { let arguments = (ins I32:$a, F32:$b); }
    def Bare : Op<D, "bare"> { let hasCustomAssemblyFormat = 1; }`);
  expect(stdout).toMatch(/^D.td:2:9: warning: found no instance of 'd.never': .*needs operand 'b'/);
  expect(stdout).toContain("D.td:3:9: warning: the custom form of 'd.bare' needs the hook 'Bare.parse'");
  expect(status).toBe(0);
});

it("takes a count and names, and refuses bad ones", () => {
  const definitions = 'def A : Op<D, "a"> { let arguments = (ins AnyType:$x); } def B : Op<D, "b">;';
  const run = (...flags) => selftest(definitions, { flags });
  expect(run("--count", "7", "--only", "d.a").stdout).toMatch(/^7 instances of 1 of 1 definition,/);
  expect(run("--only", "d.aa")).toMatchObject({ status: 1, stderr: expect.stringContaining("did you mean 'd.a'") });
  expect(run("--count", "0").status).toBe(2);
  expect(run("--reference", "./no-such-tool")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot run './no-such-tool'"),
  });
});
