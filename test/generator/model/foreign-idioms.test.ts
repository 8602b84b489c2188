// C++ idioms that MLIR's own dialects hardly use, and others do.
import { parse, verify } from "odsgen/runtime";
import { expect, it } from "vitest";
import { dialect, refusal } from "../../support.js";

const accepts = (ctx, text) => refusal(() => verify(parse(ctx, text))) === "accepted";
const typeDef = (name, body = "") =>
  `def ${name} : TypeDef<D, "${name}"> { let mnemonic = "${name.toLowerCase()}"; ${body} }`;
const maker = (name, predicate) =>
  `def ${name}Op : Op<D, "${name}"> { let results = (outs Type<CPred<[{${predicate}}]>, "${name}">:$made); }`;
const makes = (ctx, name, types) => types.map((type) => accepts(ctx, `%0 = "d.${name}"() : () -> ${type}`));

it("asks which dialect a type is from, and calls member templates", async () => {
  const { ctx } = await dialect(
    `def Far_Dialect : Dialect { let name = "far"; }
    ${typeDef("Seed")}
    ${typeDef(
      "Pod",
      `let parameters = (ins "::mlir::Type":$content); let assemblyFormat = "\`<\` $content \`>\`";
      let extraClassDeclaration = [{
        template <class... Kinds> bool holds() const { return isa<Kinds...>(getContent()); }
        template <typename Kind> bool lacks() const { return !holds<Kind>(); }
      }];`,
    )}
    ${maker("named", '$_self.getDialect().getNamespace() == "d"')}
    ${maker("classed", "isa<FarDialect, ::mlir::BuiltinDialect>($_self.getDialect())")}
    ${maker("holds", "cast<PodType>($_self).holds<SeedType, IndexType>()")}
    ${maker("lacks", "cast<PodType>($_self).lacks<SeedType>()")}`,
    { typecheck: true },
  );
  expect(makes(ctx, "named", ["!d.seed", "i1"])).toEqual([true, false]);
  expect(makes(ctx, "classed", ["!d.seed", "i1"])).toEqual([false, true]);
  const pods = ["!d.pod<!d.seed>", "!d.pod<index>", "!d.pod<i1>"];
  expect(makes(ctx, "holds", pods)).toEqual([true, true, false]);
  expect(makes(ctx, "lacks", pods)).toEqual([false, true, true]);
});

it("translates LLVM's integer helpers", async () => {
  const { SumsType, ctx } = await dialect(
    typeDef(
      "Sums",
      `let extraClassDeclaration = [{
        unsigned down(uint64_t n) { return llvm::Log2_64(n); }
        unsigned up(unsigned n) { return llvm::Log2_32_Ceil(n); }
        unsigned padded(unsigned n) { return llvm::alignTo(n, 8) + llvm::divideCeil(n, 4); }
        bool small(int n) { return llvm::isInt<4>(n); }
        bool tiny(unsigned n) { return llvm::isUIntN(2, n); }
      }];`,
    ),
  );
  const sums = SumsType.get(ctx);
  expect([0n, 1n, 7n, 2n ** 63n].map((n) => sums.down(n))).toEqual([2 ** 32 - 1, 0, 2, 63]);
  expect([0, 1, 8, 9].map((n) => sums.up(n))).toEqual([32, 0, 3, 4]);
  expect([0, 8, 9].map((n) => sums.padded(n))).toEqual([0, 10, 19]);
  expect([-9, -8, 7, 8].map((n) => sums.small(n))).toEqual([false, true, true, false]);
  expect([3, 4].map((n) => sums.tiny(n))).toEqual([true, false]);
});

it("gives a parameter's predicate a typed hook, which ops share", async () => {
  const { ctx } = await dialect(
    `def Ripe : Type<CPred<"$_self.smellsRipe()">, "ripe">;
    ${typeDef("Jar", 'let parameters = (ins Ripe:$fruit); let assemblyFormat = "`<` $fruit `>`";')}
    def PickOp : Op<D, "pick"> { let results = (outs Ripe:$fruit); }`,
    { typecheck: true, hooks: 'export const hooks = { predicates: { ripe: (type: object) => `${type}` === "i8" } };' },
  );
  expect(makes(ctx, "pick", ["i8", "i9"])).toEqual([true, false]);
  expect(["i8", "i9"].map((type) => accepts(ctx, `"x.y"() {a = !d.jar<${type}>} : () -> ()`))).toEqual([true, false]);
});

it("compiles an interface's defaults against each op, and bridges setters", async () => {
  const { ctx } = await dialect(
    `def Priced : OpInterface<"Priced"> { let cppNamespace = "::d"; let methods = [
      InterfaceMethod<"", "unsigned", "doubled", (ins), "", [{ return $_op.getCents() * 2; }]>,
      InterfaceMethod<"", "void", "reprice", (ins "unsigned":$to), "", [{ $_op.setCents(to); }]>,
      InterfaceMethod<"", "void", "setLabelAttr", (ins "StringAttr":$label)>]; }
    def SellOp : Op<D, "sell", [Priced]> { let arguments = (ins I32Attr:$cents, OptionalAttr<StrAttr>:$label); }`,
    { typecheck: true },
  );
  const [sell, other] = parse(
    ctx,
    '"d.sell"() {cents = 4 : i32} : () -> ()\n"d.sell"() {cents = 1 : i32, label = "a"} : () -> ()',
  ).body.ops;
  expect(sell.doubled()).toBe(8);
  sell.reprice(5);
  sell.setLabelAttr(other.labelAttr);
  expect([sell.cents, sell.label]).toEqual([5, "a"]);
});

it("reads back an empty std::optional that has no default", async () => {
  const parameters = 'let parameters = (ins "std::optional<unsigned>":$low, "std::optional<bool>":$high);';
  const { reprint } = await dialect(`
    ${typeDef("Keyed", `${parameters} let assemblyFormat = "\`<\` struct(params) \`>\`";`)}
    ${typeDef("Plain", `${parameters} let assemblyFormat = "\`<\` $low \`:\` $high \`>\`";`)}`);
  for (const type of [
    "!d.keyed<low = , high = true>",
    "!d.keyed<low = 1, high = >",
    "!d.plain<1 : true>",
    "!d.plain<1 : >",
  ])
    expect(reprint(`%0 = "x.y"() : () -> ${type}`)).toContain(type);
});

it("follows the type aliases that a class declares", async () => {
  const { GaugeType, ctx, reprint } = await dialect(
    typeDef(
      "Gauge",
      `let parameters = (ins "Notch":$notch, "Knot":$knot); let hasCustomAssemblyFormat = 1;
      let extraClassDeclaration = [{
        typedef unsigned Notch; using Notches = llvm::SmallVector<Notch>; using Knot = Knot;
        Notches twice() const { return {getNotch(), getNotch()}; }
      }];`,
    ) + typeDef("Dial", 'let parameters = (ins "GaugeType::Notch":$notch); let assemblyFormat = "`<` $notch `>`";'),
  );
  expect(GaugeType.get(ctx, { notch: 3, knot: 0 }).twice()).toEqual([3, 3]);
  expect(reprint('%0 = "x.y"() : () -> !d.dial<7>')).toContain("!d.dial<7>");
});

it("asks an op for its dialect, its uses and its attributes' names and bits", async () => {
  const { ctx } = await dialect(`
    def ProbeOp : Op<D, "probe"> {
      let arguments = (ins I8Attr:$bit_mask); let results = (outs I1:$out);
      let extraClassDeclaration = [{
        bool isOurs() { return isa<D>(getOperation()->getDialect()); }
        bool isDead() { return getOperation()->use_empty(); }
        StringRef key() { return getBitMaskAttrName(); }
        int ones() { return getBitMaskAttr().getValue().popcount(); }
        int span() { return getBitMaskAttr().getValue().getActiveBits(); }
      }];
    }`);
  const { ops } = parse(
    ctx,
    `%0 = "d.probe"() {bit_mask = -3 : i8} : () -> i1
    %1 = "d.probe"() {bit_mask = 0 : i8} : () -> i1
    "x.y"(%0) : (i1) -> ()`,
  ).body;
  expect(ops.slice(0, 2).map((op) => [op.isOurs(), op.isDead(), op.key(), op.ones(), op.span()])).toEqual([
    [true, false, "bit_mask", 7, 8],
    [true, true, "bit_mask", 0, 0],
  ]);
});
