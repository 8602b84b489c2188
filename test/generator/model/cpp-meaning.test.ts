import { readFileSync } from "node:fs";
import path from "node:path";
import { applyPatterns } from "odsgen/rewrite";
import { parse } from "odsgen/runtime";
import { expect, test } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const holding = (cpp, args) =>
  `\ndef AOp : Op<D, "a", [PredOpTrait<"it holds", CPred<[{${cpp}}]>>]> { let arguments = (ins ${args}); }`;

test.each([
  ["getN() < 8", "I32Attr:$n", "7 : i32", "-1 : i32"],
  ["getN() >> 28 == 15", "UI32Attr:$n", "0xF0000000 : ui32", "1 : ui32"],
  ["getN() < int64_t(3)", "I64Attr:$n", "2", "-2"],
  ["getN().ule(9)", "IndexAttr:$n", "9 : index", "-9 : index"],
  ["getNAttr().getValue() == 200", "I8Attr:$n", "-56 : i8", "56 : i8"],
  ["getN() == ::llvm::APFloat(0.0)", "F64Attr:$n", "-0.0", "1.0"],
  ["getN().convertToFloat() == 0.1f", "F32Attr:$n", "0.1 : f32", "0.2 : f32"],
  ["[&] { int r = getN() % 3; return r == 0; }()", "SI32Attr:$n", "-6 : si32", "-7 : si32"],
  ["getM() < getN()", "I32Attr:$n, OptionalAttr<I32Attr>:$m", "0 : i32", "0 : i32, m = 0 : i32"],
])("%s", async (cpp, args, good, bad) => {
  const { newContext } = await dialect(holding(cpp, args));
  const verdict = (value) => refusal(() => parse(newContext(), `"d.a"() <{n = ${value}}> : () -> ()`));
  expect(verdict(good)).toBe("accepted");
  expect(verdict(bad)).toContain("it holds");
});

test("a pattern reads a getter as C++ does, and an empty range compiles", async () => {
  const { folder, ctx } = await dialect(` include "mlir/IR/PatternBase.td"
def FarOp : Op<D, "far"> { let arguments = (ins I32Attr:$n); let results = (outs I1); }
def NearOp : Op<D, "near"> { let arguments = (ins Variadic<I1>:$rest); let results = (outs I1); }
def : Pat<(FarOp:$op $n), (NearOp (NativeCodeCall<"ValueRange{}">)),
          [(Constraint<CPred<"cast<FarOp>($0.getDefiningOp()).getN() < 5">> $op)]>;`);
  const { patterns } = await import(path.join(folder, "out/d/patterns.ts"));
  const module = parse(ctx, [4, -4].map((n) => `"d.far"() <{n = ${n} : i32}> : () -> i1`).join("\n"));
  applyPatterns(module, patterns);
  expect(module.body.ops.map(({ name }) => name)).toEqual(["d.near", "d.far"]);
  expect(typeErrors(folder)).toEqual([]);
});

test("a parameter of an unknown C++ type can be passed to a hook that takes a type", async () => {
  const { folder, result } = await dialect(`
def Box : TypeDef<D, "Box"> { let typeName = "d.box"; let parameters = (ins "::d::Content":$content); }
def AOp : Op<D, "a"> {
  let arguments = (ins Type<CPred<"fits($_self)">>:$a, Type<CPred<"fits(cast<BoxType>($_self).getContent())">>:$b);
}`);
  expect(result.gaps.map(({ hook }) => hook)).toContain("functions.fits");
  expect(typeErrors(folder)).toEqual([]);
});

test("an overloaded interface method is generated, and one that cannot be is reported", async () => {
  const { ctx, result } = await dialect(`
def Odd;
def Sized : OpInterface<"Sized"> { let methods = [
  InterfaceMethod<"", "int", "size", (ins), "", "return 2;">,
  InterfaceMethod<"", "int", "size", (ins "int":$scale), "", "return 2 * scale;">,
  InterfaceMethod<"", "Unheard", "shape">,
  InterfaceMethod<"", "void", "fill", (ins Odd:$with)>]; }
def AOp : Op<D, "a", [Sized]>;`);
  const [op] = parse(ctx, '"d.a"() : () -> ()').body.ops;
  expect([op.size(), op.size_(5)]).toEqual([2, 10]);
  expect(result.omissions.map(({ name }) => name)).toEqual(["Sized.shape", "Sized.fill"]);
  expect(result.warnings.map(({ message }) => message)).toEqual([expect.stringContaining("'with' of 'fill'")]);
});

test("a hook that is written wins over a translation", async () => {
  const definitions = '\ndef AOp : Op<D, "a"> { let extraClassDeclaration = "int answer() { return 1; }"; }';
  const hooks =
    'import type { Hooks } from "./hook-types.js";\nexport const hooks: Hooks = { AOp: { answer: () => 2 } };';
  const { ctx, folder } = await dialect(definitions, { hooks });
  expect(parse(ctx, '"d.a"() : () -> ()').body.ops[0].answer()).toBe(2);
  expect(typeErrors(folder)).toEqual([]);
});

test("ops that ask the same long question share one function, and no line of it is long", async () => {
  const names = ["first", "second", "third", "fourth"];
  const { folder } = await dialect(`
class Alike<string name> : Op<D, name, [PredOpTrait<"they are alike", CPred<"${names.map((name) => `cast<ShapedType>($${name}.getType()).getRank() == 2`).join(" && ")}">>]> {
  let arguments = (ins ${names.map((name) => `AnyType:$${name}`).join(", ")});
}
def AOp : Alike<"a">;
def BOp : Alike<"b">;`);
  const functions = readFileSync(path.join(folder, "out/d/functions.ts"), "utf8");
  expect(functions.match(/export function \w+/g)).toEqual(["export function theyAreAlike"]);
  expect(functions.split("\n").filter((line) => line.length > 120)).toEqual([]);
});

test.each([
  ["the interface", "return 1;"],
  ["each class", "return $_op.getN();"],
])("an interface's hook wins over a default that translates for %s, and its stub does not", async (_, body) => {
  const definitions = `
def Sized : OpInterface<"Sized"> { let methods = [InterfaceMethod<"", "int", "size", (ins), "", "${body}">]; }
def AOp : Op<D, "a", [Sized]> { let arguments = (ins I32Attr:$n); }`;
  const sizeWith = async (hook) => {
    const hooks = `import { todo } from "odsgen/hooks"; export const hooks = { Sized: { size: ${hook} } };`;
    const { ctx } = await dialect(definitions, { hooks });
    return parse(ctx, '"d.a"() <{n = 1 : i32}> : () -> ()').body.firstOp.size();
  };
  expect([await sizeWith("() => 2"), await sizeWith("todo()")]).toEqual([2, 1]);
});

test("the report names each member that cannot be a method", async () => {
  const { result } = await dialect(`
def AOp : Op<D, "a"> { let extraClassDeclaration = [{
  static int most() { return 3; }
  template <class T> T as() { return T(); }
  bool operator!() { return false; }
  int twice() { return 2 * most(); }
}]; }`);
  expect(result.omissions.map(({ name }) => name).sort()).toEqual(["AOp.as", "AOp.most", "AOp.operator!"]);
});

test("a constant predicate, and a lambda that ignores its argument, compile at the strictest", async () => {
  const { folder } = await dialect(`
def AOp : Op<D, "a", [PredOpTrait<"any", CPred<"llvm::any_of(getOperands(), [&](Value v) { return getN() > 1; })">>]> {
  let arguments = (ins Variadic<Type<CPred<"false">>>:$x, I32Attr:$n);
}`);
  expect(typeErrors(folder)).toEqual([]);
});
