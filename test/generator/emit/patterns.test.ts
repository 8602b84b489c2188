import { readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { applyPatterns } from "odsgen/rewrite";
import { parse, verify } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { bodyOf, dialect, HEADER, mistakes, odsgen, refusal, root, scratch, typeErrors } from "../../support.js";

/** One line, so that a test's own definitions count from 2. */
const OPS =
  ` include "mlir/IR/PatternBase.td" include "mlir/IR/BuiltinOps.td" include "mlir/Interfaces/SideEffectInterfaces.td" include "odsgen/TypeScript.td"
  class O<string name, dag takes, dag gives = (outs I32:$result), list<Trait> traits = []> : Op<D, name, traits # [Pure]> {
    let arguments = takes; let results = gives; let assemblyFormat = "operands attr-dict";
  }
  def Red : I32EnumAttrCase<"Red", 0, "red">; def Blue : I32EnumAttrCase<"Blue", 1, "blue">;
  def Color : I32EnumAttr<"Color", "", [Red, Blue]> { let cppNamespace = "::d"; }
  def D_AOp : O<"a", (ins I32:$input)>;
  def D_BOp : O<"b", (ins I32:$lhs, I32:$rhs)>;
  def D_TagOp : O<"tag", (ins I32:$input, I32Attr:$number)>;
  def D_HintOp : O<"hint", (ins I32:$input, DefaultValuedOptionalAttr<I32Attr, "7">:$number, OptionalAttr<StrAttr>:$text)>;
  def D_PaintOp : O<"paint", (ins Color:$color)>;
  def D_PairOp : O<"pair", (ins I32:$input), (outs I32:$first, I32:$second)>;
  let assemblyFormat = ? in {
    def D_AnyOp : Op<D, "any", [Pure]> { let arguments = (ins Variadic<AnyType>:$inputs); let results = (outs AnyType:$result); }
    def D_CountOp : Op<D, "count", [Pure]> { let arguments = (ins I32Prop:$count); let results = (outs I32:$result); }
    def D_MakeOp : Op<D, "make", [Pure, FirstAttrDerivedResultType]> { let arguments = (ins TypeAttr:$type); let results = (outs AnyType:$result); }
    def D_GroupsOp : Op<D, "groups", [Pure, AttrSizedOperandSegments]> {
      let arguments = (ins Variadic<I32>:$many, Optional<I32>:$maybe); let results = (outs I32:$result); let regions = (region AnyRegion:$body);
    }
  }
`.replace(/\n(?!$)/g, " ");

/** What the patterns make of ops that define `%r` from `%x` and `%y`. */
async function rewritten(definitions, ops, options) {
  const d = await dialect(OPS + definitions, options);
  const { patterns } = await import(path.join(d.folder, "out/d/patterns.ts"));
  const run = (text) => {
    const module = parse(
      d.newContext(),
      `%x = "t.x"() : () -> i32\n%y = "t.y"() : () -> i32\n${text.replaceAll(";", "\n")}\n"t.use"(%r) : (i32) -> ()`,
    );
    applyPatterns(module, patterns);
    verify(module);
    return bodyOf(module)
      .replace(/ +/g, " ")
      .split("\n")
      .slice(2, -1)
      .join("; ")
      .replaceAll("%0", "%x")
      .replaceAll("%1", "%y");
  };
  return { ...d, run, text: ops && run(ops) };
}

const CASES = [
  [
    "a repeated attribute",
    "(D_BOp (D_TagOp $a, $n), (D_TagOp $b, $n)), (D_TagOp (D_BOp $a, $b), $n)",
    "%a = d.tag %x {number = 1 : i32}; %b = d.tag %y {number = 1 : i32}; %r = d.b %a, %b",
    "%2 = d.b %x, %y; %3 = d.tag %2 {number = 1 : i32}",
  ],
  [
    "a repeated op",
    "(D_BOp (D_AOp:$same $a), (D_AOp:$same $_)), (D_AOp $a)",
    "%a = d.a %x; %r = d.b %a, %a",
    "%2 = d.a %x",
  ],
  [
    "one result of a matched op",
    "(D_AOp (D_PairOp:$pair__1 $a)), (D_BOp $a, $a)",
    "%p:2 = d.pair %x; %a = d.a %p#0; %b = d.a %p#1; %r = d.b %a, %b",
    "%first, %second = d.pair %x; %2 = d.a %first; %3 = d.b %x, %x; %4 = d.b %2, %3",
  ],
  [
    "nested eithers",
    "(D_BOp (either (D_BOp (either (D_AOp $a), $b)), $c)), (D_AnyOp (variadic $a, $b, $c))",
    "%a = d.a %x; %b = d.b %y, %a; %r = d.b %x, %b",
    '%2 = "d.any"(%x, %y, %x) : (i32, i32, i32) -> i32',
  ],
  [
    "a default that is not stored",
    "(D_HintOp $a, $n, IsNullAttr), (D_TagOp $a, $n)",
    "%r = d.hint %x",
    "%2 = d.tag %x {number = 7 : i32}",
  ],
  [
    "an absent attribute under a constraint",
    '(D_HintOp $a, $n, ConstantStrAttr<StrAttr, "q">), (D_AOp $a)',
    '%a = d.hint %x; %r = d.hint %a {text = "q"}',
    "%2 = d.hint %x; %3 = d.a %2",
  ],
  [
    "the cases of an enum",
    "(D_PaintOp Red), (D_PaintOp Blue)",
    "%r = d.paint {color = 0 : i32}",
    "%2 = d.paint {color = 1 : i32}",
  ],
  [
    "a property",
    '(D_CountOp PropConstraint<CPred<"$_self > 0">>:$n), (D_CountOp (NativeCodeCall<"$0 - 2"> $n))',
    '%r = "d.count"() <{count = 5 : i32}> : () -> i32',
    '%2 = "d.count"() <{count = -1 : i32}> : () -> i32',
  ],
  [
    "a constant property",
    '(D_CountOp ConstantProp<I32Prop, "1">), (D_CountOp ConstantProp<I32Prop, "2">)',
    '%r = "d.count"() <{count = 1 : i32}> : () -> i32',
    '%2 = "d.count"() <{count = 2 : i32}> : () -> i32',
  ],
  [
    "segments and regions",
    '(D_BOp $a, $b), (D_GroupsOp (variadic $a, $b), (NativeCodeCall<"nullptr">))',
    "%r = d.b %x, %y",
    '%2 = "d.groups"(%x, %y) <{operandSegmentSizes = array<i32: 2, 0>}> ({; }) : (i32, i32) -> i32',
  ],
  [
    "an optional operand",
    "(D_GroupsOp I32:$many, (D_AOp $a)), (D_AnyOp $many)",
    '%a = d.a %x; %r = "d.groups"(%y, %a) <{operandSegmentSizes = array<i32: 1, 1>}> ({}) : (i32, i32) -> i32',
    '%2 = "d.any"(%y) : (i32) -> i32',
  ],
  [
    "a type from the first attribute",
    '(D_AOp $a), (D_AnyOp (D_MakeOp (NativeCodeCall<"::mlir::TypeAttr::get($_builder.getF32Type())">)))',
    "%r = d.a %x",
    '%2 = "d.make"() <{type = f32}> : () -> f32; %3 = "d.any"(%2) : (f32) -> i32',
  ],
  [
    "code attached to a name",
    '(D_TagOp $a, $n), (D_HintOp $a, NativeCodeCall<"$_self.getInt() + 1">:$n, (NativeCodeCall<"nullptr">))',
    "%r = d.tag %x {number = 1 : i32}",
    "%2 = d.hint %x {number = 2 : i32}",
  ],
  [
    "TypeScript",
    '(D_BOp $a, $b), (NativeCodeCall<TS<"$1">.expr> $a, $b), [(Constraint<TSPred<"$0 !== $1">> $a, $b)]',
    "%a = d.b %x, %x; %r = d.b %y, %a",
    "%2 = d.b %x, %x",
  ],
  [
    "code for its effect",
    `(D_BOp $a, $b), (D_AOp:$new $a), [], [(NativeCodeCallVoid<[{$0.getDefiningOp()->setAttr("k", $_builder.getUnitAttr())}]> $new)]`,
    "%r = d.b %x, %y",
    "%2 = d.a %x {k}",
  ],
  [
    "a builtin root",
    "(UnrealizedConversionCastOp $inputs), (D_AnyOp $inputs)",
    "%r = builtin.unrealized_conversion_cast %x, %y : i32, i32 to i32",
    '%2 = "d.any"(%x, %y) : (i32, i32) -> i32',
  ],
  [
    "names that the code needs for itself",
    "(D_BOp:$op $rewriter, $location), (D_AnyOp:$context (variadic $location, $rewriter), (location $op))",
    "%r = d.b %x, %y",
    '%2 = "d.any"(%y, %x) : (i32, i32) -> i32',
  ],
];

describe("a declared pattern", () => {
  it.each(CASES)("handles %s", async (_, rule, ops, expected) => {
    expect((await rewritten(`def P : Pat<${rule}>;`, ops)).text).toBe(expected);
  });

  it("type-checks, and is not imported by its dialect", async () => {
    const { folder } = await dialect(OPS + CASES.map(([, rule]) => `def : Pat<${rule}>;`).join("\n"));
    expect(typeErrors(folder)).toEqual([]);
    for (const file of ["index", "dialect", "ops", "constraints"]) {
      expect(readFileSync(path.join(folder, `out/d/${file}.ts`), "utf8")).not.toMatch(/patterns|odsgen\/rewrite/);
    }
  });

  it("asks for hooks, and names a missing one before it changes anything", async () => {
    const definitions = `def Pick : NativeCodeCall<"pick($_builder, $0)">; def IsFine : Constraint<CPred<"std::rand() > $0.fine">>;
      def P : Pat<(D_AOp $a), (D_BOp (D_TagOp $a, ConstantAttr<I32Attr, "1">), (Pick $a))>;
      def Q : Pat<(D_PairOp $a), (D_PairOp $a), [(IsFine $a)]>;`;
    const d = await rewritten(definitions);
    expect(d.result.gaps.map(({ hook }) => hook)).toEqual(["functions.pick", "predicates.isFine"]);
    expect(refusal(() => d.run("%r = d.a %x"))).toMatch(
      /^3:6: 'd.a' op cannot be rewritten by 'P': .*'functions.pick'/,
    );
    expect(refusal(() => d.run("%r, %s = d.pair %x"))).toMatch(/'predicates.isFine'/);
    const hooks = "export const hooks = { functions: { pick: (rewriter, value) => value } };";
    expect((await rewritten(definitions, "%r = d.a %x", { hooks })).text).toBe(
      "%2 = d.tag %x {number = 1 : i32}; %3 = d.b %2, %x",
    );
  });

  it("asks a hook for the result types that a C++ builder would give", async () => {
    const definitions = `def D_FanOp : Op<D, "fan"> {
        let arguments = (ins I32:$input, I32Attr:$ways); let results = (outs AnyType:$head, Variadic<AnyType>:$rest);
        let builders = [OpBuilder<(ins "Value":$input, "IntegerAttr":$ways)>];
      }
      def : Pat<(D_TagOp $a, $n), (D_AOp (D_FanOp:$fan__0 $a, $n))>;`;
    const missing = await rewritten(definitions);
    expect(missing.result.gaps.map(({ hook }) => hook)).toEqual(["functions.fanOpResultTypes"]);
    const hooks = `export const hooks = { functions: {
      fanOpResultTypes: (context, [{ type }], { ways }) => [type, Array(Number(ways.value)).fill(type)] } };`;
    const { text } = await rewritten(definitions, "%r = d.tag %x {number = 2 : i32}", { hooks });
    expect(text).toContain("(i32) -> (i32, i32, i32)");
  });

  it("is generated once, however many entry files include it", async () => {
    const folder = scratch({
      "D.td": `${HEADER}${OPS}foreach n = ["1", "2"] in def : Pat<(D_TagOp $a, ConstantAttr<I32Attr, n>), (D_AOp $a)>;`,
      "More.td": 'class Other; def : Other; include "D.td" def More : Pat<(D_BOp $a, $b), (D_AOp $a)>;',
    });
    generate({ files: ["D.td", "More.td"].map((file) => path.join(folder, file)), out: path.join(folder, "out") });
    const { patterns } = await import(path.join(folder, "out/d/patterns.ts"));
    expect(patterns.map(({ name }) => name)).toEqual(["D.td:2", "D.td:2", "More"]);
  });
});

describe("a mistake in a pattern", () => {
  it.each([
    ["(D_AOp $a),\n(D_BOp $a,\n$b)", "4: error: '$b' is not bound | the names bound so far are $a"],
    ["(D_AOp $a),\n(D_AOp $a),\n[(I32 $c)]", "4: error: '$c' is not bound"],
    [
      "(D_AOp\n(D_AOp $a, $b)),\n(D_AOp $a)",
      "3: error: 'd.a' takes 1 argument, but is given 2 | give one for each of $input",
    ],
    ["(D_BOp $a, $b),\n(D_BOp $a)", "3: error: 'd.b' takes 2 arguments, but is given 1"],
    [
      "(D_AOp $a), (D_AOp\n(D_AnyOp $a))",
      "3: error: the type of result 'result' of 'd.any' cannot be inferred | add (returnType ...)",
    ],
    ["(D_AOp $a), (D_AOp (D_AnyOp $a,\n(returnType $a, $a)))", "3: error: 'd.any' has 1 result, but is given 2 types"],
    ["(D_PairOp $a), (D_AOp $a)", "2: error: 'd.pair' has 2 results, but the pattern gives 1 value to replace it"],
    ["(D_AOp $a), (D_PairOp $a)", "2: error: only some results of 'D_PairOp' would replace the root's"],
    ["(D_AOp $a), (D_AOp (D_PairOp $a))", "2: error: 'input' of 'd.a' is one value, but 'D_PairOp' may be any number"],
    ["(D_AOp (D_PairOp:$p $a)), (D_AOp $p__2)", "2: error: '$p' has no result #2"],
    ["(D_AOp $a), (D_AOp:$a $a)", "2: error: '$a' is bound twice"],
    ["(D_TagOp $a, $a), (D_AOp $a)", "2: error: '$a' stands for two things that can never be equal"],
    ["(D_TagOp $a, $n), (D_AOp $n)", "2: error: '$n' is not a value, but one is needed here"],
    ["(D_AOp $a), (D_TagOp $a, $a)", "2: error: '$a' cannot be the attribute 'number'"],
    ["(D_AOp I32Attr:$a), (D_AOp $a)", "2: error: 'I32Attr' stands for an operand, but is not a type constraint"],
    ["(D_TagOp $a, 3), (D_AOp $a)", "2: error: '3' stands for an attribute, but is not an attribute constraint"],
    [
      "(D_TagOp (either $a, $n)), (D_AOp $a)",
      "2: error: 'either' stands for arguments of 'd.tag' that are not both single operands",
    ],
    ["(D_AOp (variadic $a)), (D_AOp $a)", "2: error: 'input' is not a variadic operand"],
    ["(D_AnyOp (D_AOp $a)), (D_AOp $a)", "2: error: 'inputs' is variadic, so one op cannot stand for it"],
    ['(D_AOp $a), (NativeCodeCall<"f($1)"> $a)', "2: error: the code uses $1, but is given nothing for it"],
    ["(D_AOp $a), (D_AOp $a, (location))", "2: error: 'location' takes bound names, and at most one string"],
    ["(either $a, $b), (D_AOp $a)", "2: error: a pattern must start at an op, but 'either' is none"],
    [
      '(D_AOp $a), (D_AOp $a), [], [], (addBenefit "x")',
      "2: error: the added benefit is not of the form (addBenefit N)",
    ],
  ])("is reported at its line: %s", (rule, message) => {
    expect(mistakes(`${OPS}def P : Pat<${rule}>;`).map((each) => each.slice(0, message.length))).toEqual([message]);
  });
});

describe("opt --apply-patterns", () => {
  const example = path.join(root, "defs/examples/synth");
  const input = `synth.patch @p {
    %0 = synth.osc sine 440 : !synth.signal
    %1 = synth.mix %0, %0 : !synth.signal
    %2 = synth.gain %1 by 0.5 : !synth.signal
    synth.play %2 : !synth.signal
  }`;

  it.each(["ts", "js"])("applies the patterns and folds of %s bindings, only when asked", (target) => {
    const out = scratch();
    generate({ files: [path.join(example, "Patterns.td")], hooks: { synth: example }, out, target });
    const opsAfter = (...flags) =>
      odsgen(["opt", "--bindings", out, ...flags], { input }).stdout.match(/(?<= )synth\.\w+/g);
    expect(opsAfter("--apply-patterns")).toEqual(["synth.patch", "synth.osc", "synth.play"]);
    expect(opsAfter()).toHaveLength(5);
  });

  it("follows patterns into a dialect that the input does not name", async () => {
    const { folder } = await dialect(`${OPS}def E : Dialect { let name = "e"; let cppNamespace = "::e"; }
      foreach name = ["first", "second"] in
        def E_ # name : Op<E, name> { let arguments = (ins I32:$input); let results = (outs I32:$result); }
      def : Pat<(D_AOp $a), (E_first $a)>;
      def : Pat<(E_first $a), (E_second $a)>;`);
    const flags = ["--apply-patterns", "--verify-roundtrip", "--bindings", path.join(folder, "out")];
    const input = "func.func @f(%x: i32) -> i32 { %r = d.a %x return %r : i32 }";
    const { stdout, stderr } = odsgen(["opt", ...flags], { input });
    expect(stderr).toBe("");
    expect(stdout).toContain('"e.second"(%arg0)');
  });

  it.each([
    ["(D_AOp $a), (D_AOp $a)", /error: 'builtin.module' op was still changing[\s\S]*:2:6: note: 'P' kept applying/],
    [
      '(D_AOp $a), (D_TagOp $a, ConstantAttr<F32Attr, "1.0">)',
      /:2:6: error: 'd.tag' op needs attribute 'number' to be/,
    ],
  ])("fails when the result is no good: %s", async (rule, message) => {
    const { folder } = await dialect(`${OPS}def P : Pat<${rule}>;`);
    const flags = ["opt", "--bindings", path.join(folder, "out"), "--apply-patterns", "--allow-unregistered-dialect"];
    const { status, stdout, stderr } = odsgen(flags, {
      input: '%x = "t.x"() : () -> i32\n%r = d.a %x\n"t.use"(%r) : (i32) -> ()',
    });
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(message);
  });
});
