// One dialect, generated more than once.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import * as bundled from "odsgen/func";
import { Builder, Context, parse, readBytecode, writeBytecode } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { bodyOf, HEADER, odsgen, refusal, root, scratch } from "../../support.js";

const BOX = `def Box : TypeDef<D, "Box"> { let mnemonic = "box"; let parameters = (ins "int":$n); let hasCustomAssemblyFormat = 1; }`;
const MAKE = `def MakeOp : Op<D, "make"> { let arguments = (ins I32Attr:$seed); let results = (outs Box:$box); let assemblyFormat = "$seed attr-dict \`:\` qualified(type($box))"; }`;
const MINE = `def Mine : Dialect { let name = "mine"; }
  def NeedOp : Op<Mine, "need"> { let arguments = (ins Box:$box); }
  def ExtraOp : Op<D, "extra"> { let arguments = (ins I32Attr:$level); let assemblyFormat = "$level attr-dict"; }`;
const HOOKS = `import { BoxType } from "./index.js";
  export const hooks = { BoxType: {
    parse: (parser) => BoxType.get(parser.context, { n: parser.parseList("<", () => parser.parseInteger())[0] }),
    print: ({ n }, printer) => printer.write("<" + n + ">"),
  } };`;
const TEXT = '%0 = d.make 1 : !d.box<2>\n"mine.need"(%0) : (!d.box<2>) -> ()\nd.extra 3';

async function bindings(definitions, hooks, edit = (text) => text) {
  const folder = scratch({ "D.td": HEADER + definitions, ...(hooks && { "out/d/hooks.ts": hooks }) });
  const out = path.join(folder, "out");
  generate({ files: [path.join(folder, "D.td")], out });
  writeFileSync(path.join(out, "d/dialect.ts"), edit(readFileSync(path.join(out, "d/dialect.ts"), "utf8")));
  return { out, ...(await import(path.join(out, "index.ts"))), ...(await import(path.join(out, "d/index.ts"))) };
}

describe.each([
  ["today's bindings", undefined],
  ["bindings that do not call defineDialect", (text) => text.replace("defineDialect(", "(")],
])("a part of a dialect beside the whole, in %s", (_, edit) => {
  let whole;
  let part;
  beforeAll(async () => {
    whole = await bindings(BOX + MAKE, HOOKS, edit);
    part = await bindings(BOX + MINE, undefined, edit);
  });

  it.each(["part", "whole"])("is one dialect with the %s first", (first) => {
    const folders = first === "part" ? [part, whole] : [whole, part];
    const newContext = () => new Context({ dialects: folders.flatMap(({ dialects }) => dialects) });
    const ctx = newContext();
    const module = parse(ctx, TEXT);
    expect(bodyOf(module)).toBe(TEXT);
    expect(bodyOf(readBytecode(newContext(), writeBytecode(module)))).toBe(TEXT);
    const { type } = module.body.ops[0].box;
    for (const { BoxType } of folders) {
      expect(type instanceof BoxType).toBe(true);
      expect(BoxType.get(ctx, { n: 2 })).toBe(type);
      expect(String(BoxType.get(ctx, { n: 7 }))).toBe("!d.box<7>");
    }
    const args = folders.flatMap(({ out }) => ["--bindings", out]);
    expect(odsgen(["opt", "--verify-roundtrip", ...args], { input: TEXT })).toMatchObject({ status: 0, stderr: "" });
  });

  it("keeps a value unique when the whole is loaded later", () => {
    const ctx = new Context({ dialects: part.dialects });
    const type = part.BoxType.get(ctx, { n: 1 });
    expect(whole.MakeOp.create(new Builder(ctx), { seed: 1, boxType: type }).box.type).toBe(type);
    expect(whole.BoxType.get(ctx, { n: 1 })).toBe(type);
  });
});

it("finds and builds the ops of a generated func with the bundled classes, and the other way round", async () => {
  const definitions = readFileSync(path.join(root, "defs/func/Func.td"), "utf8");
  const folder = scratch({
    "Func.td": definitions
      .replace("Variadic<AnyType>:$operands);", "Variadic<AnyType>:$values);")
      .replace("($operands^ `:` type($operands))", "($values^ `:` type($values))"),
  });
  const out = path.join(folder, "out");
  generate({ files: [path.join(folder, "Func.td")], out, hooks: { func: path.join(root, "defs/upstream/func") } });
  const generated = await import(path.join(out, "func/index.ts"));
  for (const [loaded, used] of [
    [generated, bundled],
    [bundled, generated],
  ]) {
    const module = parse(new Context({ dialects: [loaded.func] }), "func.func @f(%x: i1) -> i1 { return %x : i1 }");
    const found = [];
    module.walk(used.FuncOp, (op) => found.push(op.symName));
    module.walk(generated.ReturnOp, (op) => found.push(op.values.length));
    expect(found).toEqual(["f", 1]);
    expect(module.body.ops[0] instanceof used.CallOp).toBe(false);
    expect(used.ReturnOp.create(new Builder(module.context)).constructor).toBe(loaded.ReturnOp);
  }
});

describe("two dialects that only share a name", () => {
  const CLASH = /another dialect named 'd', which defines 'd.a' differently: generate both from the same definitions/;
  let one;
  let other;
  beforeAll(async () => {
    one = await bindings('def AOp : Op<D, "a"> { let assemblyFormat = "`one` attr-dict"; }');
    other = await bindings('def AOp : Op<D, "a"> { let results = (outs I1:$r); } def BOp : Op<D, "b">;');
  });

  it("leave the first in charge, and refuse what needs the second", () => {
    const ctx = new Context({ dialects: [one.d, other.d] });
    const [op] = parse(ctx, "d.a one").body.ops;
    expect(refusal(() => parse(ctx, '"d.b"() : () -> ()'))).toMatch(CLASH);
    expect(refusal(() => other.AOp.create(new Builder(ctx)))).toMatch(CLASH);
    expect(refusal(() => other.BOp.create(new Builder(ctx)))).toMatch(CLASH);
    expect(refusal(() => op instanceof other.AOp)).toMatch(CLASH);
    const opt = (input) => odsgen(["opt", "--bindings", one.out, "--bindings", other.out], { input });
    expect(opt("d.a one").status).toBe(0);
    expect(opt('"d.b"() : () -> ()')).toMatchObject({ status: 1, stderr: expect.stringMatching(CLASH) });
  });

  it("are strangers in contexts of their own", () => {
    expect(parse(new Context({ dialects: [one.d] }), "d.a one").body.ops[0] instanceof other.AOp).toBe(false);
  });

  it("keep their order when only the syntax differs", async () => {
    const later = await bindings(
      'def AOp : Op<D, "a"> { let assemblyFormat = "`two` attr-dict"; } def BOp : Op<D, "b">;',
    );
    expect(bodyOf(parse(new Context({ dialects: [one.d, later.d] }), '"d.a"() : () -> ()'))).toBe("d.a one");
  });
});
