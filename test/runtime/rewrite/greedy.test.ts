import { invalid } from "odsgen/hooks";
import { applyPatterns, pattern } from "odsgen/rewrite";
import { Operation, parse, verify } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { bodyOf, dialect, refusal } from "../../support.js";

const d = await dialect(
  `include "mlir/Interfaces/SideEffectInterfaces.td" include "mlir/Interfaces/ControlFlowInterfaces.td"
  class O<string name, list<Trait> traits, dag takes, dag gives = (outs I32:$result)> : Op<D, name, traits> {
    let arguments = takes; let results = gives; let assemblyFormat = "operands attr-dict";
  }
  def D_ConstOp : O<"const", [Pure, ConstantLike], (ins I32Attr:$value)> { let assemblyFormat = "$value attr-dict"; }
  def D_AddOp : O<"add", [Pure, Commutative], (ins I32:$lhs, I32:$rhs)>;
  def D_NegOp : O<"neg", [Pure, SameOperandsAndResultType, Involution], (ins I32:$input)>;
  def D_AbsOp : O<"abs", [Pure, SameOperandsAndResultType, Idempotent], (ins I32:$input)>;
  def D_WrongOp : O<"wrong", [], (ins)>;
  def D_InOp : O<"in", [], (ins)>;
  def D_OutOp : O<"out", [], (ins Variadic<I32>:$values), (outs)>;
  def D_NewOp : O<"new", [], (ins), (outs Res<I32, "", [MemAlloc, MemWrite]>:$cell)>;
  def D_ReadOp : O<"read", [], (ins Arg<I32, "", [MemRead]>:$cell)>;
  def D_WriteOp : O<"write", [], (ins Arg<Optional<I32>, "", [MemWrite]>:$cell), (outs)>;
  def D_FreeOp : O<"free", [MemoryEffects<[MemFree]>], (ins), (outs)>;
  def D_AskOp : O<"ask", [DeclareOpInterfaceMethods<MemoryEffectsOpInterface>], (ins UnitAttr:$loud), (outs)>;
  class Holder<string name, list<Trait> traits> : Op<D, name, traits # [NoTerminator]> {
    let regions = (region AnyRegion:$body); let assemblyFormat = "$body attr-dict";
  }
  def D_ScopeOp : Holder<"scope", [RecursiveMemoryEffects]>;
  def D_KeepOp : Holder<"keep", []>;
  def D_FuncOp : Holder<"func", [IsolatedFromAbove]>;
  def D_JumpOp : O<"jump", [Terminator, DeclareOpInterfaceMethods<BranchOpInterface>], (ins I32:$own, Variadic<I32>:$values), (outs)> {
    let successors = (successor AnySuccessor:$target); let assemblyFormat = "$own $target $values attr-dict";
  }`,
  {
    hooks: `import { integerAttr } from "odsgen/runtime";
    import { ConstOp } from "./ops.js";
    export const hooks = {
      dialect: { materializeConstant: (b, { value }) => (value > 99n ? undefined : ConstOp.create(b, { value: Number(value) })) },
      AddOp: { fold: (op, [a, b]) => a && b && integerAttr(op.result.type, a.value + b.value) },
      WrongOp: { fold: () => [] },
      AskOp: { memoryEffects: (op) => [{ kind: op.loud ? "write" : "read" }] },
      KeepOp: { keepsConstants: () => true },
      JumpOp: { successorOperands: (op) => op.values },
    };`,
  },
);

const read = (text) => parse(d.newContext(), text.replaceAll(";", "\n"));

function simplify(text, patterns = [], options = {}) {
  const module = read(text);
  applyPatterns(module, patterns, options);
  verify(module);
  return bodyOf(module)
    .replace(/\s*\/\/.*/g, "")
    .replace(/\s*\n\s*/g, "; ")
    .replace(/ +/g, " ");
}

describe("with no patterns, the driver", () => {
  it.each([
    [
      "folds and materialises",
      "%a = d.const 1; %b = d.add %a, %a; %c = d.add %b, %a; d.out %c",
      "%0 = d.const 3; d.out %0",
    ],
    [
      "lets a dialect decline a constant",
      "%a = d.const 50; %b = d.add %a, %a; d.out %b",
      "%0 = d.const 50; %1 = d.add %0, %0; d.out %1",
    ],
    [
      "merges constants, and puts them last",
      "%x = d.in; %a = d.const 1; %b = d.const 1; %c = d.add %b, %x; d.out %a, %c",
      "%0 = d.const 1; %1 = d.in; %2 = d.add %1, %0; d.out %0, %2",
    ],
    [
      "folds by traits",
      "%x = d.in; %a = d.neg %x; %b = d.neg %a; %c = d.abs %b; %d = d.abs %c; d.out %d",
      "%0 = d.in; %1 = d.abs %0; d.out %1",
    ],
    ["erases reads and unused allocations", "%a = d.new; %b = d.read %a; d.write; d.ask", ""],
    [
      "keeps other effects",
      "%a = d.new; d.write %a; d.free; d.ask {loud}",
      "%0 = d.new; d.write %0; d.free; d.ask {loud}",
    ],
    [
      "looks inside recursive effects",
      "%a = d.in; d.scope { %b = d.read %a }; d.scope { d.free }",
      "%0 = d.in; d.scope {; d.free; }",
    ],
    ["erases a dead cycle", "%a = d.add %b, %b; %b = d.add %a, %a", ""],
    [
      "stops constants where an op keeps them",
      "d.keep { d.scope { %a = d.const 1; d.out %a } }",
      "d.keep {; %0 = d.const 1; d.scope {; d.out %0; }; }",
    ],
    [
      "erases unreachable blocks and dead arguments",
      "d.func { %x = d.in; d.jump %x ^a %x, %x; ^a(%dead: i32, %live: i32): %n = d.neg %dead; d.jump %live ^a %n, %live; ^b: d.jump %x ^b }",
      "d.func {; %0 = d.in; d.jump %0 ^bb1 %0; ^bb1(%1: i32):; d.jump %1 ^bb1 %1; }",
    ],
  ])("%s", (_, text, expected) => expect(simplify(text)).toBe(expected));

  it("can leave out folding and merging", () => {
    const text = "%0 = d.const 1; %1 = d.const 1; %2 = d.add %0, %1; d.out %2";
    expect(simplify(text, [], { fold: false, mergeConstants: false })).toBe(text);
    expect(applyPatterns(read(text), [], { fold: false, mergeConstants: false }).changed).toBe(false);
  });

  it("reports a fold that gives the wrong number of results", () => {
    expect(refusal(() => simplify("%a = d.wrong"))).toBe("1:6: 'd.wrong' op has 1 result, but its fold hook gave 0");
  });
});

describe("patterns", () => {
  const become = (from, to, options) =>
    pattern(from, (op, rewriter) => rewriter.replaceOp(op, to.create(rewriter, { input: op.input })), options);
  const NEGATION = "%0 = d.in; %1 = d.neg %0; d.out %1";

  it("are tried by benefit, and those for a class before the general ones", () => {
    const tried = [];
    const spy = (root, name, benefit) =>
      pattern(root, (op) => void (op instanceof d.NegOp && tried.push(name)), { benefit });
    simplify(NEGATION, [
      spy(Operation, "any", 1),
      spy(d.NegOp, "first", 1),
      spy(d.NegOp, "second", 1),
      spy(Operation, "best", 2),
      spy(d.AbsOp, "other", 3),
    ]);
    expect(tried).toEqual(["best", "first", "second", "any"]);
  });

  it("build at the op's place and location, and are counted", () => {
    const module = read(NEGATION);
    const erased = [];
    const result = applyPatterns(module, [become(d.NegOp, d.AbsOp)], {
      listener: { opErased: (op) => erased.push(op.name) },
    });
    expect(result).toEqual({
      changed: true,
      converged: true,
      applied: new Map([["a pattern on NegOp", 1]]),
      stillApplying: [],
    });
    expect([module.body.ops[1].name, module.body.ops[1].location.position.line, erased]).toEqual([
      "d.abs",
      2,
      ["d.neg"],
    ]);
  });

  it("that undo each other are named, without those that finished", () => {
    const once = pattern(d.FreeOp, (op, rewriter) => rewriter.eraseOp(op), { name: "once" });
    const loop = [once, become(d.NegOp, d.AbsOp, { name: "there" }), become(d.AbsOp, d.NegOp, { name: "back" })];
    const result = applyPatterns(read(`${NEGATION}; d.free`), loop, { onLimit: "return" });
    expect([result.converged, result.stillApplying.toSorted()]).toEqual([false, ["back", "there"]]);
    expect(() => simplify(NEGATION, loop, { maxRewrites: 9 })).toThrow(
      /still changing after 9 rewrites[\s\S]*2:7: note: 'there' kept applying/,
    );
  });

  it("that always claim success reach the iteration limit", () => {
    const boast = pattern(d.NegOp, () => true, { name: "boast" });
    expect(() => simplify(NEGATION, [boast], { maxIterations: 3 })).toThrow(
      /after 3 iterations[\s\S]*'boast' kept applying/,
    );
  });

  it("give their errors a place", () => {
    const fail = () => {
      throw invalid("no luck");
    };
    expect(refusal(() => simplify(NEGATION, [pattern(d.NegOp, fail)]))).toBe(
      "2:7: 'd.neg' op cannot be rewritten by 'fail': no luck",
    );
  });
});
