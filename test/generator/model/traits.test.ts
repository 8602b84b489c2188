import { readFileSync } from "node:fs";
import path from "node:path";
import { cast, IntegerAttr, parse, parseAttribute, parseType, ShapedType, TypedAttr } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { readRecords } from "../../../generator/project/load.js";
import { checkConstraintWords } from "../../fixtures/constraint-words.js";
import { dialect, HEADER, refusal, root, scratch } from "../../support.js";

const INCLUDES = ["IR/RegionKindInterface", "Interfaces/SideEffectInterfaces", "Interfaces/ControlFlowInterfaces"]
  .map((file) => `include "mlir/${file}.td"`)
  .join("\n");
const unverified = (d, name, attributes = "") =>
  parse(d.ctx, `"d.${name}"() {${attributes}} : () -> ()`, { verify: false }).body.firstOp;

describe("hasTrait", () => {
  const records = readRecords(path.join(scratch({ "D.td": `${HEADER}\n${INCLUDES}` }), "D.td"), {}, () => {});
  const NAMES = records
    .derivedFrom("Trait")
    .filter((def) => !def.anonymous && !def.isA("Constraint") && def.name !== "MutableType")
    .map(({ name }) => name);
  let d;
  beforeAll(async () => {
    d = await dialect(`
      ${INCLUDES}
      ${NAMES.map((name) => `def With${name} : Op<D, "${name}", [${name}]>;`).join("\n")}
      def BareOp : Op<D, "bare">;
      def Cheap : NativeOpTrait<"IsCheap">;
      def Checked : PredOpTrait<"it holds", CPred<"true">>;
      def D_Costed : OpInterface<"Costed">;
      def Simple : TraitList<[Pure, Cheap]>;
      def OwnOp : Op<D, "own", [Simple, Checked, DeclareOpInterfaceMethods<D_Costed>]>;
      def SpeltOutOp : Op<D, "spelt_out", [AlwaysSpeculatable, MemoryEffects<[]>]>;
      def ReadsOp : Op<D, "reads", [AlwaysSpeculatable, MemoryEffects<[MemRead]>]>;
      def MaybeOp : Op<D, "maybe", [Symbol]> {
        let arguments = (ins OptionalAttr<StrAttr>:$sym_name);
        let extraClassDeclaration = "bool isOptionalSymbol() { return true; }";
      }`);
  });

  it("knows each of the prelude's traits by its record's name, and only for an op that has it", () => {
    expect(NAMES).toEqual(expect.arrayContaining(["Pure", "Terminator", "Commutative", "NoMemoryEffect", "Symbol"]));
    expect(NAMES.filter((name) => !unverified(d, name).hasTrait(name))).toEqual([]);
    expect(NAMES.filter((name) => unverified(d, "bare").hasTrait(name))).toEqual([]);
  });

  it("knows a dialect's own records, and what they hold", () => {
    const names = "Simple Cheap IsCheap Checked Costed D_Costed Pure NoMemoryEffect AlwaysSpeculatable".split(" ");
    expect(names.filter((name) => !unverified(d, "own").hasTrait(name))).toEqual([]);
  });

  it("tells Pure from what the op does", () => {
    expect(["spelt_out", "reads", "NoMemoryEffect"].map((name) => unverified(d, name).hasTrait("Pure"))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("knows the records of the prelude's attribute and type interfaces", () => {
    expect(parseAttribute(d.ctx, "1").hasTrait("TypedAttrInterface")).toBe(true);
    expect(["tensor<f32>", "f32"].map((type) => parseType(d.ctx, type).hasTrait("ShapedTypeInterface"))).toEqual([
      true,
      false,
    ]);
  });

  it("lists nothing that the runtime can tell", () => {
    const lists = readFileSync(path.join(d.folder, "out/d/ops.ts"), "utf8").match(/traits: .*/g);
    expect(lists.join()).not.toMatch(/"(Pure|Terminator|ZeroResults|OpInvariants)"/);
  });

  it("takes an optional symbol for one only while it has a name", () => {
    expect(["", 'sym_name = "s"'].map((name) => d.SymbolOpInterface.is(unverified(d, "maybe", name)))).toEqual([
      false,
      true,
    ]);
  });
});

it("checks a property's predicate through its hook's codec", async () => {
  const definitions = `
    def Odd : Property<"int32_t", "odd"> { let parser = "return parseOdd($_parser, $_storage);"; }
    def KeepOp : Op<D, "keep"> { let arguments = (ins ConfinedProp<Odd, CPred<"$_self > 0">, "positive">:$a); }`;
  const hooks = `import { numberProperty } from "odsgen/runtime";
    export const hooks = { properties: { Odd: numberProperty(32, true) } };`;
  const d = await dialect(definitions, { hooks });
  const verdict = (value) => refusal(() => parse(d.ctx, `"d.keep"() <{a = ${value} : i32}> : () -> ()`));
  expect([verdict(1), verdict(-1)]).toEqual([
    "accepted",
    expect.stringContaining("needs attribute 'a' to be positive"),
  ]);
});

describe("constraints over our prelude", () => checkConstraintWords([]));

describe("a class's name in a message", () => {
  it("is its own in the built package", async () => {
    for (const entry of ["runtime", "builtin", "func", "rewrite"]) {
      const exported = Object.entries(await import(path.join(root, `dist/${entry}.js`)));
      const classes = exported.filter(([, value]) => /^class\b/.test(typeof value === "function" ? String(value) : ""));
      expect(classes.map(([, { name }]) => name)).toEqual(classes.map(([name]) => name));
    }
  });

  it("outlasts a minifier", () => {
    for (const [kind, name] of Object.entries({ IntegerAttr, ShapedType }).map((entry) => entry.reverse())) {
      Object.defineProperty(kind, "name", { value: "t" });
      expect(refusal(() => cast(undefined, kind))).toBe(`expected ${name}, but found nothing`);
    }
    expect(refusal(() => cast(undefined, TypedAttr))).toBe("expected TypedAttr, but found nothing");
  });
});
