import { inspect } from "node:util";
import {
  Block,
  Builder,
  Context,
  FloatAttr,
  f32,
  IntegerAttr,
  IntegerType,
  i32,
  ModuleOp,
  parse,
  parseAttribute,
  parseType,
  print,
  SymbolTables,
  UnrealizedConversionCastOp,
} from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { refusal } from "../../support.js";

const newContext = () => new Context({ allowUnregisteredDialects: true });

const NESTED = `
  %a = "t.a"() : () -> i32
  "t.outer"(%a) ({
    "t.inner"(%a, %a) : (i32, i32) -> ()
  }) : (i32) -> ()
  module @m { module @n {} }`;

describe("interning", () => {
  it("makes equal values one, within a context", () => {
    const ctx = newContext();
    expect(IntegerType.get(ctx, { width: 32 })).toBe(i32(ctx));
    expect(parseType(ctx, "tensor<2x?xi32>")).toBe(parseType(ctx, "tensor< 2 x ? x i32 >"));
    expect(parseAttribute(ctx, "255 : i8")).toBe(parseAttribute(ctx, "-1 : i8"));
    expect(parseAttribute(ctx, "{b, a}")).toBe(parseAttribute(ctx, "{a, b}"));
    expect(parseAttribute(ctx, "dense<[true, true]> : tensor<2xi1>")).toBe(
      parseAttribute(ctx, 'dense<"0x03"> : tensor<2xi1>'),
    );
    expect(i32(ctx)).not.toBe(i32(newContext()));
  });

  it("tells floats apart by their bits", () => {
    const ctx = newContext();
    expect(parseAttribute(ctx, "0.0")).not.toBe(parseAttribute(ctx, "-0.0"));
    expect(parseAttribute(ctx, "0x7FC00001 : f32")).not.toBe(parseAttribute(ctx, "0x7FC00002 : f32"));
    expect(parseAttribute(ctx, "0x7FC00001 : f32")).toBeInstanceOf(FloatAttr);
  });

  it("refuses a value that its type cannot hold", () => {
    const ctx = newContext();
    expect(refusal(() => IntegerAttr.get(ctx, { type: i32(ctx), value: 2n ** 32n }))).toBe(
      "4294967296 does not fit in 'i32'",
    );
    expect(refusal(() => IntegerAttr.get(ctx, { type: f32(ctx), value: 1n }))).toContain(
      "needs an integer or index type",
    );
  });

  it("shows a value to a debugger as its text, not as its whole context", () => {
    const ctx = newContext();
    expect(inspect([i32(ctx), parse(ctx, '"t.a"() : () -> ()').body.firstOp])).toBe(`[ i32, "t.a"() : () -> () ]`);
  });
});

describe("ops", () => {
  it("keep use lists", () => {
    const module = parse(newContext(), NESTED);
    const [a, outer] = module.body.ops;
    expect(a.results[0].users.map(({ name }) => name)).toEqual(["t.outer", "t.inner"]);
    const b = Builder.before(outer).create("t.b", { resultTypes: [a.results[0].type] });
    a.results[0].replaceAllUsesWith(b.results[0]);
    expect([a.results[0].isUsed, b.results[0].uses.length, a.isBeforeInBlock(b), outer.isBeforeInBlock(b)]).toEqual([
      false,
      3,
      true,
      false,
    ]);
    outer.erase();
    expect(b.results[0].isUsed).toBe(false);
  });

  it("are not erased while in use", () => {
    const module = parse(newContext(), NESTED);
    const before = print(module);
    expect(refusal(() => module.body.firstOp.erase())).toContain("cannot be erased");
    expect(print(module)).toBe(before);
  });

  it("are walked in either order, or by class", () => {
    const module = parse(newContext(), NESTED);
    const names = (options, verdict = () => {}) => {
      const seen = [];
      module.walk((op) => seen.push(op.name.split(".")[1]) && verdict(op), options);
      return seen.join(" ");
    };
    expect(names()).toBe("a inner outer module module module");
    expect(names({ order: "pre" }, (op) => op.name === "t.outer" && "skip")).toBe("module a outer module module");
    expect(names({}, (op) => op.name === "t.inner" && "stop")).toBe("a inner");
    const modules = [];
    module.walk(ModuleOp, (op) => modules.push(op.symName));
    expect(modules).toEqual(["n", "m", undefined]);
  });

  it("know where they were parsed", () => {
    const op = parse(newContext(), NESTED, { filename: "in.mlir" }).body.firstOp;
    expect(String(op.location)).toBe('loc("in.mlir":2:8)');
  });

  it("are built into blocks", () => {
    const ctx = newContext();
    const block = new Block(ctx, [i32(ctx)]);
    const cast = UnrealizedConversionCastOp.create(Builder.atEnd(block), {
      inputs: block.arguments,
      outputsTypes: [f32(ctx)],
    });
    expect([block.firstOp === cast, cast.outputs[0].definingOp === cast, block.arguments[0].hasOneUse]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

it("finds nested symbols", () => {
  const ctx = newContext();
  const module = parse(ctx, NESTED);
  const lookup = (text) => new SymbolTables().lookupFrom(module.body.firstOp, parseAttribute(ctx, text))?.symName;
  expect([lookup("@m"), lookup("@m::@n"), lookup("@n")]).toEqual(["m", "n", undefined]);
});

it("gives parsed values their uses in MLIR's order, whenever they are first looked at", () => {
  const text = `%a = "t.a"() : () -> i1
    "t.b"(%a) ({ "t.c"(%a, %a) : (i1, i1) -> () }) : (i1) -> ()
    "t.d"(%a, %z) : (i1, i1) -> ()
    %z = "t.z"(%a) : (i1) -> i1
    "t.e"(%z, %a) : (i1, i1) -> ()`;
  const read = (source) => parse(new Context({ allowUnregisteredDialects: true }), source).body.ops;
  const usesOf = (op) => op.results[0].uses.map(({ owner, index }) => `${owner.name}#${index}`);
  expect(usesOf(read(text)[0])).toEqual(["t.e#1", "t.z#0", "t.d#0", "t.b#0", "t.c#1", "t.c#0"]);

  const start = text.split("\n").slice(0, 2).join("\n");
  const [built, user] = read(start);
  Builder.after(user).create("t.new", { operands: built.results });
  expect(usesOf(built)).toEqual(["t.new#0", "t.b#0", "t.c#1", "t.c#0"]);
  const [kept, erased] = read(start);
  expect(kept.results[0].isUsed).toBe(true);
  erased.erase();
  expect(kept.results[0].isUsed).toBe(false);
});
