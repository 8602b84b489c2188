import { writeFileSync } from "node:fs";
import path from "node:path";
import { inspect } from "node:util";
import { FuncOp, func } from "odsgen/func";
import { cloneOp, Rewriter } from "odsgen/rewrite";
import {
  ArrayAttr,
  Block,
  Builder,
  Context,
  constantOf,
  FileLineColLoc,
  fileLocation,
  i1,
  i32,
  nameLocation,
  parse,
  parseAttribute,
  print,
  RankedTensorType,
  Region,
  readBytecode,
  UnitAttr,
  verify,
  writeBytecode,
} from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const newContext = () => new Context({ dialects: [func], allowUnregisteredDialects: true });
const opsOf = (text) => parse(newContext(), text).body.ops;

/** A function whose body is `t.def`, `t.use` and a return. */
function sample() {
  const text = `func.func @f(%a: i32, %b: i1) {
    %v = "t.def"() : () -> i32
    "t.use"(%v) : (i32) -> ()
    return }`;
  const module = parse(newContext(), text);
  const [region] = module.body.ops[0].regions;
  const block = region.entryBlock;
  const [def, use] = block.ops;
  return { ctx: module.context, module, region, block, def, use };
}

describe("a list that was read", () => {
  it.each([1, 2, 3, 4, 40])("keeps its %i operands", (count) => {
    const builder = new Builder(newContext());
    const { results } = builder.create("t.in", { resultTypes: Array(count + 1).fill(i1(builder.context)) });
    const op = builder.create("t.use", { operands: results.slice(0, count) });
    const indices = (values) => values.map(({ index }) => index);
    const first = op.operands;
    for (let index = 0; index < count; index++) op.setOperand(index, first[count - 1 - index]);
    const second = op.operands;
    results[0].replaceAllUsesWith(results[count]);
    const ascending = [...Array(count).keys()];
    expect([first, second, op.operands].map(indices)).toEqual([
      ascending,
      ascending.toReversed(),
      ascending.toReversed().with(-1, count),
    ]);
    expect(op.operands.map((value) => value.uses.map((use) => [use.index, use.value === value]))).toEqual(
      ascending.map((index) => [[index, true]]),
    );
  });

  it("keeps its block arguments and its blocks", () => {
    const { ctx, region, block } = sample();
    const changes = [
      () => block.addArgument(i1(ctx)),
      () => block.insertArgument(0, i1(ctx)),
      () => block.eraseArgument(1),
      () => region.addBlock(),
      () => region.insert(new Block(ctx), block),
      () => region.detach(region.blocks[2]),
    ];
    const read = changes.map((change) => {
      change();
      return [block.arguments, region.blocks];
    });
    expect(read.map((lists) => lists.map(({ length }) => length).join())).toEqual("3,1 4,1 3,1 3,2 3,3 3,2".split(" "));
  });

  it("keeps the blocks of a region that is read lazily", () => {
    const module = readBytecode(newContext(), writeBytecode(sample().module), { lazy: true, verify: false });
    const [region] = module.body.ops[0].regions;
    const before = region.blocks;
    region.addBlock();
    expect([before.length, region.blocks.length]).toEqual([1, 2]);
  });
});

describe("a walk", () => {
  it.each([
    ["c", "abd"],
    ["bc", "abd"],
    ["abc", "abd"],
    ["cd", "ab"],
  ])("goes on when its visit of b erases %s", (erased, visited) => {
    const module = parse(newContext(), [..."abcd"].map((name) => `"t.${name}"() : () -> ()`).join("\n"));
    const doomed = module.body.ops.filter(({ name }) => erased.includes(name[2]));
    let seen = "";
    module.walk((op) => {
      if (op !== module) seen += op.name[2];
      if (op.name === "t.b") for (const each of doomed) each.erase();
    });
    expect(seen).toBe(visited);
  });

  it("visits each op once when blocks are split or erased", () => {
    const [op] = opsOf('"t.r"() ({ "t.a"() : () -> () ^x: "t.b"() : () -> () "t.c"() : () -> () }) : () -> ()');
    const rewriter = new Rewriter(op.context);
    let seen = "";
    op.walk((each) => {
      seen += each.name[2];
      if (each.name === "t.a") rewriter.eraseBlocks([each.parentBlock]);
      if (each.name === "t.b") rewriter.splitBlock(each.nextOp);
    });
    expect(seen).toBe("abcr");
  });
});

describe("the properties of an unregistered op", () => {
  it("are read, set, removed and cloned", () => {
    const [op] = opsOf('"t.a"() <{p = 1, q = 2}> {q = 3, r = 4} : () -> ()');
    const unit = UnitAttr.get(op.context);
    expect([op.getAttribute("q"), op.getAttribute("r"), op.getProperty("r")].join()).toBe("2 : i64,4 : i64,");
    expect([...op.properties.keys()]).toEqual(["p", "q"]);
    op.setAttribute("p", unit);
    op.setAttribute("q", undefined);
    op.setAttribute("s", unit);
    op.setProperty("a", unit);
    expect(String(cloneOp(op))).toBe('"t.a"() <{a, p}> {r = 4 : i64, s} : () -> ()');
    for (const name of op.properties.keys()) op.setProperty(name, undefined);
    expect(String(op)).toBe('"t.a"() {r = 4 : i64, s} : () -> ()');
  });

  it("are not lost when they are no dictionary", () => {
    const [op] = opsOf('"t.a"() <[1]> : () -> ()');
    expect(op.getAttribute("p")).toBeUndefined();
    expect(refusal(() => op.setProperty("p", UnitAttr.get(op.context)))).toMatch(/are not a dictionary/);
    expect(String(op)).toBe('"t.a"() <[1]> : () -> ()');
  });
});

describe("verify", () => {
  const other = newContext();
  const stranger = () => new Builder(other).create("t.x", { resultTypes: [i32(other)] });
  it.each([
    ["has the attribute 'x' from", ({ use }) => use.setAttribute("x", UnitAttr.get(other))],
    ["has the attribute 'x.y' from", ({ module }) => module.setAttribute("x.y", UnitAttr.get(other))],
    ["has the attribute 'sym_name' from", (ir) => ir.region.parentOp.setAttribute("sym_name", UnitAttr.get(other))],
    ["has the type 'i32' of result #0 from", ({ def }) => Object.assign(def.results[0], { type: i32(other) })],
    ["has a location from", ({ use }) => Object.assign(use, { location: fileLocation(other, "a", 1) })],
    ["has operand #0 from", ({ use }) => use.setOperand(0, stranger().results[0])],
    ["belongs to", ({ block, use }) => block.insert(stranger(), use)],
    ["of block argument #0 from", ({ ctx, def }) => Builder.before(def).create("t.r", regionOf(ctx, i32(other)))],
  ])("refuses an op that %s another Context", (words, change) => {
    const ir = sample();
    change(ir);
    expect(refusal(() => verify(ir.module))).toContain(`${words} another Context`);
  });

  function regionOf(ctx, type) {
    const region = new Region(ctx);
    Builder.atEnd(region.addBlock([type])).create("t.end");
    return { regions: [region] };
  }

  it("never meets an attribute that holds one of another Context", () => {
    expect(refusal(() => ArrayAttr.get(newContext(), { value: [UnitAttr.get(other)] }))).toBe(
      "'unit' is from another Context, and so cannot be part of this ArrayAttr",
    );
  });

  it("says that a value was erased", () => {
    const { module, block, def, use } = sample();
    const [argument] = block.arguments;
    use.setOperand(0, argument);
    def.erase();
    use.setOperand(0, def.results[0]);
    expect(refusal(() => verify(module))).toBe(
      "3:5: 't.use' op uses operand #0, but the 't.def' that defines it is not in this IR: it was erased, detached or never inserted",
    );
    block.eraseArgument(0);
    block.insertArgument(0, argument.type);
    use.setOperand(0, argument);
    expect(refusal(() => verify(module))).toBe("3:5: 't.use' op uses operand #0, a block argument that was erased");
  });
});

describe("text", () => {
  it("shows values, uses, blocks and regions", () => {
    const { ctx, region, block, def } = sample();
    const body = '  %0 = "t.def"() : () -> i32\n  "t.use"(%0) : (i32) -> ()';
    expect(inspect([block.arguments[1], def.results[0], def.results[0].uses[0]])).toBe(
      "[ %arg1 : i1, %0 : i32, operand #0 of 't.use' ]",
    );
    expect(String(block)).toBe(`^bb0(%arg0: i32, %arg1: i1):\n${body}\n  func.return`);
    expect(inspect(region)).toBe(`{\n^bb0(%arg0: i32, %arg1: i1):\n${body}\n  return\n}`);
    expect(inspect([ctx, Builder.before(def), parseAttribute(ctx, "affine_map<(d0) -> (d0 + 1)>").value])).toBe(
      "[ Context, a builder before 't.def', (d0) -> (d0 + 1) ]",
    );
  });

  it("shows what is in no op yet", () => {
    const ctx = newContext();
    const region = new Region(ctx);
    const [first, second] = [region.addBlock([i1(ctx)]), region.addBlock()];
    Builder.atEnd(first).create("t.br", { operands: first.arguments, successors: [second] });
    expect(String(first)).toBe('^bb0(%arg0: i1):\n  "t.br"(%arg0)[^bb1] : (i1) -> ()');
    expect(String(new Builder(ctx).create("t.a", { resultTypes: [i1(ctx)] }).results[0])).toBe("%0 : i1");
  });

  it("lets any hook print its op", async () => {
    const hooks = `import { print } from "odsgen/runtime";
      export const seen = new Set();
      const show = (hook, op) => void seen.add([hook, op, op.results[0], print(op.parentOp).length > 0].join(" | "));
      export const hooks = { AOp: {
        verify(op) { show("verify", op); if (op.attributes.size > 0) throw op.error("is wrong: " + op); },
        canPrint: (op) => !show("canPrint", op),
        nameResults(op, setName) { setName(op.results[0], "mine"); show("nameResults", op); },
      } };`;
    const { ctx, folder } = await dialect(
      'def AOp : Op<D, "a"> { let results = (outs I1); let assemblyFormat = "attr-dict"; let hasVerifier = 1; }',
      { hooks },
    );
    expect(print(parse(ctx, "%0 = d.a"))).toBe("module {\n  %mine = d.a\n}\n");
    const { seen } = await import(path.join(folder, "out/d/hooks.ts"));
    expect([...seen]).toEqual(
      ["verify", "nameResults", "canPrint"].map((hook) => `${hook} | %0 = "d.a"() : () -> i1 | %0 : i1 | true`),
    );
    expect(refusal(() => parse(ctx, "%0 = d.a {x}"))).toBe(`1:6: 'd.a' op is wrong: %0 = "d.a"() {x} : () -> i1`);
  });
});

it("makes locations", () => {
  const ctx = newContext();
  const place = fileLocation(ctx, "a.py", 3, 7);
  expect(place).toBe(FileLineColLoc.get(ctx, { filename: "a.py", line: 3, column: 7 }));
  expect(nameLocation(ctx, "x", place)).toBe(parseAttribute(ctx, 'loc("x"("a.py":3:7))'));
});

it("refuses a wrong part before it changes anything", () => {
  const { ctx, module, def, use } = sample();
  const before = print(module);
  const builder = Builder.before(use);
  const region = new Region(ctx);
  expect(
    [
      () => use.setOperand(0, def),
      () => use.setOperands([undefined]),
      () => use.setAttribute("x", 3),
      () => builder.create("t.x", { operands: def.results, resultTypes: [i32] }),
      () => builder.create("t.x", { regions: [region, region] }),
      () => FuncOp.create(builder, { name: "g" }),
    ].map(refusal),
  ).toEqual([
    "'t.use' needs a Value as operand #0, but is given an op; use one of its results",
    "'t.use' needs a Value as operand #0, but is given nothing",
    "'t.use' needs an Attribute as 'x', but is given the number 3",
    "'t.x' needs a Type as the type of result #0, but is given a function; call it",
    "a region given to 't.x' already belongs to an op",
    "'symName' is missing",
  ]);
  expect([print(module), def.results[0].uses.length]).toEqual([before, 1]);
});

it("types the values of elements attributes", async () => {
  const kinds = [
    ["F64ElementsAttr", "f64", "Float64Array"],
    ["FloatElementsAttr<16>", "f16", "Float32Array"],
    ["RankedF32ElementsAttr<[2]>", "f32", "Float32Array"],
    ["I32ElementsAttr", "i32", "Int32Array"],
    ["RankedI64ElementsAttr<[2]>", "i64", "BigInt64Array"],
    ["SignlessIntElementsAttr<1>", "i1", "Uint8Array"],
    ["IndexElementsAttr", "index", "BigInt64Array"],
    ["AnyI32ElementsAttr", "ui32", "Uint32Array | Int32Array"],
    ["OptionalAttr<I64ElementsAttr>", "i64", "BigInt64Array | undefined"],
  ];
  const list = (item) => kinds.map((kind, index) => item(`a${index}`, ...kind)).join(", ");
  const { ctx, folder } = await dialect(
    `def AOp : Op<D, "a"> { let arguments = (ins ${list((name, kind) => `${kind}:$${name}`)}, StringElementsAttr:$s); }`,
  );
  const literal = (type) => `dense<${type[0] === "f" ? "[0.0, 1.0]" : "[0, 1]"}> : tensor<2x${type}>`;
  const text = `"d.a"() <{${list((name, _, type) => `${name} = ${literal(type)}`)}, s = dense<"x"> : tensor<1x!t.s>}> : () -> ()`;
  const [op] = parse(ctx, text).body.ops;
  expect(list((name) => op[name].values.constructor.name)).toBe(list((...kind) => kind[3].split(" ")[0]));
  writeFileSync(
    path.join(folder, "use.ts"),
    `import type { DenseElementsAttr } from "odsgen/runtime";
    import type { AOp } from "./out/d/index.js";
    declare const op: AOp, any: DenseElementsAttr;
    export const all: [${list((...kind) => kind[3])}, readonly string[]] = [${list((name) => `op.${name}?.values`)}, op.s.value];
    op.a0 = any;`,
  );
  expect(typeErrors(folder)).toEqual([]);
});

it("takes a number where a field is a bigint, and interns one value", () => {
  const ctx = newContext();
  const tensor = (shape) => RankedTensorType.get(ctx, { shape, elementType: i32(ctx) });
  expect(tensor([2, 3])).toBe(tensor([2n, 3n]));
  expect(tensor([2, 3]).shape).toEqual([2n, 3n]);
});

it("prints an op generically only while it holds an attribute that was kept as written", async () => {
  const { ctx, RawAttr } = await dialect(`
def Raw : AttrDef<D, "Raw"> { let mnemonic = "raw"; let hasCustomAssemblyFormat = 1; }
def AOp : Op<D, "a"> { let arguments = (ins OptionalAttr<AnyAttrOf<[Raw, UnitAttr]>>:$x); let assemblyFormat = "attr-dict"; }`);
  const op = parse(ctx, '"d.a"() <{x = #d.raw<1>}> : () -> ()').body.firstOp;
  expect(op.x).not.toBeInstanceOf(RawAttr);
  expect(String(op)).toBe('"d.a"() <{x = #d.raw<1>}> : () -> ()');
  op.x = UnitAttr.get(ctx);
  expect(String(op)).toBe("d.a {x}");
});

it("finds the constant that a fold hook gives in a list", async () => {
  const hooks = `import { UnitAttr } from "odsgen/runtime";
    export const hooks = { AOp: { fold: (op) => [UnitAttr.get(op.context)] } };`;
  const { ctx } = await dialect('def AOp : Op<D, "a", [ConstantLike]> { let results = (outs I1); }', { hooks });
  expect(constantOf(parse(ctx, '"d.a"() : () -> i1').body.firstOp.results[0])).toBe(UnitAttr.get(ctx));
});
