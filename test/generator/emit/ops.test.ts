// Ops as TypeScript code uses them, and the hooks that stand for C++.
import path from "node:path";
import { Block, Builder, f32, i1, i32, ModuleOp, parse, print, StringAttr, verify } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const DEFINITIONS = `
  def Costed : OpInterface<"Costed"> {
    let cppNamespace = "::d";
    let methods = [
      InterfaceMethod<"", "int", "getCost">,
      InterfaceMethod<"", "int", "scaled", (ins "int":$by), "", [{ return $_op.getCost() * by; }]>,
      InterfaceMethod<"", "::llvm::StringRef", "describe">];
  }
  def Shy : NativeOpTrait<"Shy">;
  def GroupsOp : Op<D, "groups", [AttrSizedOperandSegments, Costed]> {
    let arguments = (ins I32:$first, Optional<I32>:$maybe, VariadicOfVariadic<I32, "sizes">:$rows, DenseI32ArrayAttr:$sizes,
                         DefaultValuedAttr<I32Attr, "5">:$cost, UnitAttr:$flag, OptionalProp<I64Prop>:$limit);
    let results = (outs I1:$ok, Variadic<AnyType>:$rest);
    DerivedAttr width = DerivedAttr<"unsigned", "return getFirst().getType().getIntOrFloatBitWidth();">;
    let extraClassDeclaration = [{ bool isCheap() { return getCost() < 3; } int secret(); }];
  }
  def LevelOp : Op<D, "level"> { let arguments = (ins I32Prop:$level); let assemblyFormat = "$level attr-dict"; }
  def HandOp : Op<D, "hand", [Shy, DeclareOpInterfaceMethods<InferTypeOpInterface>]> {
    let arguments = (ins I32Attr:$n);
    let results = (outs Type<CPred<"somehow::fits($_self)">, "fitting">:$result);
    let hasCustomAssemblyFormat = 1;
    let hasVerifier = 1;
  }
  def PartlyOp : Op<D, "partly"> {
    let arguments = (ins Variadic<AnyType>:$values, OptionalAttr<StrAttr>:$label);
    let assemblyFormat = "custom<Pairs>($values, type($values)) (custom<Label>($label, ref($values))^)? attr-dict";
  }
  def NamedOp : Op<D, "named", [Symbol]> { let arguments = (ins SymbolNameAttr:$sym_name, OptionalAttr<AnyAttr>:$uses); }`;

const HOOKS = `
  import { i32, IntegerType, integerAttr, isInteger, StringAttr } from "odsgen/runtime";
  import type { Hooks } from "./index.js";
  export const hooks: Hooks = {
    dialect: {
      verifyOpAttribute(op, name) { if (name !== "d.known") throw op.error("has the unknown attribute " + name); },
    },
    traits: { Shy(op) { if (op.attributes.has("loud")) throw op.error("is shy"); } },
    functions: { fits: (type) => !isInteger(type, 13) },
    GroupsOp: { describe: (op) => "groups of " + op.rows.length, secret: () => 42 },
    HandOp: {
      parse(parser, state) {
        state.setProperty("n", integerAttr(i32(parser.context), parser.parseInteger()));
        parser.parseAttrDict(state);
        state.inferResultTypes = true;
      },
      print(op, printer) { printer.write(" " + op.n); printer.printAttrDict(op, ["n"]); },
      verify(op) { if (op.n > 64) throw op.error("is too wide"); },
      inferResultTypes: (op) => [IntegerType.get(op.context, { width: op.n })],
      nameResults: (op, setName) => setName(op.result, "width " + op.n),
    },
    custom: {
      Pairs: {
        parse(parser) {
          const pairs = parser.parseList("(", () => [parser.parseOperand(), parser.parseType()] as const);
          return [pairs.map(([value]) => value), pairs.map(([, type]) => type)];
        },
        print(printer, _op, values, types) {
          printer.write("(" + values.map((value, i) => printer.nameOf(value) + " " + types[i]).join(", ") + ")");
        },
      },
      Label: {
        parse: (parser, values) => (parser.consume("=") ? [StringAttr.get(parser.context, { value: parser.parseKeyword() + values.length })] : undefined),
        print: (printer, _op, label) => printer.write("= " + label?.value.slice(0, -1)),
      },
    },
  };`;

let d;
let bare;
beforeAll(async () => {
  d = await dialect(DEFINITIONS, { hooks: HOOKS });
  bare = await dialect(DEFINITIONS);
});

function groups() {
  const block = new Block(d.ctx, [i32(d.ctx), i32(d.ctx), i32(d.ctx)]);
  const [a, b, c] = block.arguments;
  const op = d.GroupsOp.create(Builder.atEnd(block), { first: a, rows: [[b], [], [c, a]], restTypes: [f32(d.ctx)] });
  return { op, a, b, c };
}

describe("builders and accessors", () => {
  it("fill in segment sizes, defaults and buildable types", () => {
    const { op, a, b, c } = groups();
    verify(op);
    expect(op.first).toBe(a);
    expect(op.rows.map((row) => row.map((value) => [a, b, c].indexOf(value)))).toEqual([[1], [], [2, 0]]);
    expect([op.maybe, op.cost, op.flag, op.limit, op.width, op.rest.length]).toEqual([
      undefined,
      5,
      false,
      undefined,
      32,
      1,
    ]);
    expect(op.ok.type).toBe(i1(d.ctx));
  });

  it("keep sizes and uses right through setters", () => {
    const { op, a, b, c } = groups();
    Object.assign(op, { maybe: c, rows: [[a]], cost: 2, flag: true, limit: 2n ** 60n });
    verify(op);
    expect([a, b, c].map((value) => value.uses.length)).toEqual([2, 0, 1]);
    expect(String(op)).toContain(
      "<{cost = 2 : i32, flag, limit = [1152921504606846976], operandSegmentSizes = array<i32: 1, 1, 1>, sizes = array<i32: 1>}>",
    );
  });

  it("let a discardable attribute have the name of a native property", () => {
    const text = 'd.level 3 {level = "high"}';
    expect(d.reprint(text)).toBe(text);
    expect(d.reprint(d.reprint(text, { generic: true }))).toBe(text);
  });

  it("keep properties apart from discardable attributes", () => {
    const { op } = groups();
    op.setAttribute("note", StringAttr.get(d.ctx, { value: "n" }));
    expect([[...op.attributes.keys()], op.properties.has("cost"), op.properties.has("note")]).toEqual([
      ["note"],
      true,
      false,
    ]);
  });
});

describe("interfaces and members", () => {
  it("come from accessors, translated C++ and hooks", () => {
    const { op } = groups();
    expect([d.Costed.is(op), op instanceof d.Costed, d.Costed.is(ModuleOp.create(new Builder(d.ctx)))]).toEqual([
      true,
      true,
      false,
    ]);
    expect([op.getCost(), op.scaled(3), op.describe(), op.isCheap(), op.secret()]).toEqual([
      5,
      15,
      "groups of 3",
      false,
      42,
    ]);
  });

  it("find and rename the uses of a symbol", () => {
    const text =
      '"d.named"() <{sym_name = "a"}> : () -> ()\n"d.named"() <{sym_name = "b", uses = [{x = @a}, @b]}> : () -> ()';
    const module = parse(d.ctx, text);
    const [a, b] = module.body.ops;
    a.setPrivate();
    expect([a.isPublic(), b.isPublic(), a.symbolKnownUseEmpty(module)]).toEqual([false, true, false]);
    expect(a.replaceAllSymbolUses(StringAttr.get(d.ctx, { value: "c" }), module)).toBe(true);
    expect([String(b.uses), a.symbolKnownUseEmpty(module)]).toEqual(["[{x = @c}, @b]", true]);
  });
});

describe("with its hooks, an op", () => {
  it("has its syntax, names and inferred types", () => {
    const text = "%width_8 = d.hand 8\nd.partly (%width_8 i8) = tag\nd.partly ()";
    expect(d.reprint(text)).toBe(text);
    expect(d.reprint(text, { generic: true })).toContain('<{label = "tag1"}>');
    expect(d.result.gaps).toEqual([]);
    expect(typeErrors(path.join(d.folder, "out"))).toEqual([]);
  });

  it.each([
    ["d.hand 65", "is too wide"],
    ["d.hand 13", "to be fitting"],
    ["d.hand 8 {loud}", "is shy"],
    ['"d.hand"() <{n = 8 : i32}> : () -> i9', "its operands and attributes give (i8)"],
    ['"t.any"() {d.unknown} : () -> ()', "has the unknown attribute d.unknown"],
  ])("refuses %s", (text, message) => expect(refusal(() => d.reprint(text))).toContain(message));
});

describe("a custom directive", () => {
  const definitions = `
    def LeftOp : Op<D, "left"> { let arguments = (ins StrAttr:$a); let assemblyFormat = "custom<Checked>($a) attr-dict"; }
    def RightOp : Op<D, "right"> {
      let arguments = (ins OptionalAttr<I64Attr>:$a);
      let assemblyFormat = "oilist(\`is\` custom<Checked>($a)) attr-dict";
    }`;
  const hooks = `export const hooks = { custom: { Checked: {
    parse: (parser, kind) => [parser.parseAttributeOf(kind)],
    print: (printer, _op, attribute) => printer.printAttributeWithoutType(attribute),
    canPrint: (_op, attribute) => attribute?.value !== 2n,
  } } };`;

  it("is told the class that each use needs, and may decline to print", async () => {
    const { reprint } = await dialect(definitions, { hooks });
    expect(reprint('d.left "a"\nd.right is 1')).toBe('d.left "a"\nd.right is 1');
    expect(refusal(() => reprint("d.left 1"))).toContain("expected a StringAttr");
    expect(reprint("d.right is 2")).toBe('"d.right"() <{a = 2 : i64}> : () -> ()');
  });
});

it("a shared shape among the hooks does not hide a missing verifier", async () => {
  const hooks = `import { functionSyntax } from "odsgen/runtime";
    export const hooks = { FOp: { ...functionSyntax() } };`;
  const definitions = 'def FOp : Op<D, "f"> { let hasCustomAssemblyFormat = 1; let hasVerifier = 1; }';
  expect((await dialect(definitions, { hooks })).result.gaps.map(({ hook }) => hook)).toEqual(["FOp.verify"]);
});

it("a space after punctuation in a type's format is not doubled", async () => {
  const { reprint } = await dialect(`
    def PairType : TypeDef<D, "Pair"> {
      let mnemonic = "pair";
      let parameters = (ins "int":$a, "int":$b);
      let assemblyFormat = "\`<\` \`(\` $a \`)\` \` \` $b \`>\`";
    }
    def TypedOp : Op<D, "typed">;`);
  const text = '"d.typed"() {t.a = !d.pair<(1) 2>} : () -> ()';
  expect(reprint(text)).toBe(text);
});

describe("without its hooks, an op", () => {
  it("keeps its generic form", () => {
    const text = '%0 = "d.hand"() <{n = 65 : i32}> : () -> i13';
    expect(bare.reprint(text)).toBe(text);
    expect(print(parse(bare.ctx, text))).toContain("module {");
  });

  it("names the hook that is needed", () => {
    expect(refusal(() => bare.reprint("d.hand 8"))).toContain("needs the hook 'HandOp.parse' of the 'd' dialect");
    expect(refusal(() => bare.reprint("d.partly ()"))).toContain("'custom.Pairs'");
    expect(refusal(() => bare.HandOp.create(new Builder(bare.ctx), { n: 1 }))).toContain("'HandOp.inferResultTypes'");
  });

  it("has each gap reported", () => {
    expect(bare.result.gaps.map(({ hook }) => hook).sort()).toEqual(
      "GroupsOp.describe GroupsOp.secret HandOp.inferResultTypes HandOp.parse HandOp.print HandOp.verify custom.Label custom.Pairs functions.fits traits.Shy".split(
        " ",
      ),
    );
  });
});
