import fc from "fast-check";
import { cloneOp, IRMapping, Rewriter } from "odsgen/rewrite";
import { Context, DiagnosticError, i32, parse, print, Region } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { refusal } from "../../support.js";

const PROGRAM = `"t.func"() ({
^entry(%a: i32, %b: i32):
  %x = "t.x"(%a, %a) {n = 1} : (i32, i32) -> i32
  %y:2 = "t.y"(%x) <{p = 2}> ({
  ^inner(%c: i32):
    %z = "t.z"(%c, %x, %later) : (i32, i32, i32) -> i32
    %later = "t.later"(%z) : (i32) -> i32
  }) : (i32) -> (i32, i32)
  "t.jump"(%y#1)[^exit] : (i32) -> ()
^exit(%d: i32):
  "t.end"(%d, %x) : (i32, i32) -> ()
}) : () -> ()`;

const newContext = () => new Context({ allowUnregisteredDialects: true });

function setUp(listener) {
  const module = parse(newContext(), PROGRAM, { verify: false });
  const ops = {};
  module.walk((op) => Object.assign(ops, { [op.name.slice(2)]: op }));
  const [body] = ops.func.regions;
  return {
    ...ops,
    module,
    body,
    entry: body.blocks[0],
    exit: body.blocks[1],
    rewriter: new Rewriter(module.context, listener),
  };
}

const namesIn = (block) => block.ops.map(({ name }) => name.slice(2)).join(" ");
const textOf = (op) => print(op, { generic: true });

function contentsOf(root) {
  const ops = [];
  root.walk((op) => ops.push(op));
  const blocks = ops.flatMap((op) => op.regions.flatMap((region) => region.blocks));
  return { ops, blocks, values: [...ops.flatMap((op) => op.results), ...blocks.flatMap((block) => block.arguments)] };
}

/** What is wrong with the links of the IR. */
function faultsOf(root) {
  const { ops, blocks, values } = contentsOf(root);
  const faults = [];
  const check = (holds, fault) => holds || faults.push(fault);
  for (const value of values) {
    const expected = ops.flatMap((op) => op.operands.filter((operand) => operand === value));
    check(value.uses.length === expected.length, "a use list has the wrong length");
    check(new Set(value.uses).size === value.uses.length, "a use is listed twice");
    for (const use of value.uses) check(use.value === value && ops.includes(use.owner), "a use is stale");
  }
  for (const op of ops) {
    for (const operand of op.operands) check(values.includes(operand), "an operand is not in the IR");
    for (const successor of op.successors) check(blocks.includes(successor), "a successor is not in the IR");
    for (const region of op.regions) {
      check(region.parentOp === op, "a region has the wrong parent");
      for (const block of region.blocks) check(block.parentRegion === region, "a block has the wrong parent");
    }
  }
  for (const block of blocks) {
    block.arguments.forEach((argument, index) => void check(argument.index === index, "an argument is misnumbered"));
    check(block.lastOp === block.ops.at(-1), "a block has the wrong last op");
    block.ops.forEach((op, index, all) => {
      check(op.parentBlock === block && op.previousOp === all[index - 1], "an op is linked wrongly");
      check(index === 0 || all[index - 1].isBeforeInBlock(op), "ops are misordered");
    });
  }
  return faults;
}

describe("cloning", () => {
  it("copies everything, and links the copy to itself", () => {
    const { func, module, rewriter } = setUp();
    const copy = rewriter.after(func).clone(func);
    expect(print(copy, { localScope: true, debugInfo: true })).toBe(print(func, { localScope: true, debugInfo: true }));
    rewriter.eraseOp(func);
    expect(faultsOf(module)).toEqual([]);
  });

  it("reads and fills a mapping", () => {
    const { x, y, z, entry } = setUp();
    const mapping = new IRMapping([[x.results[0], entry.arguments[1]]]);
    const copy = cloneOp(y, mapping);
    expect(copy.operands[0]).toBe(entry.arguments[1]);
    expect(mapping.lookup(z.results[0]).definingOp.operands[1]).toBe(entry.arguments[1]);
    expect(mapping.lookup(y.results[1])).toBe(copy.results[1]);
  });

  it("leaves out the mapped arguments of a region, but not those of an earlier copy", () => {
    const { body, entry, rewriter, x, y } = setUp();
    const mapping = new IRMapping([[entry.arguments[0], x.results[0]]]);
    const [target] = cloneOp(y).regions;
    const copies = [1, 2].map(() => rewriter.cloneRegion(body, target, mapping));
    expect(copies.map((blocks) => blocks.map((block) => block.arguments.length))).toEqual([
      [1, 1],
      [1, 1],
    ]);
    expect(copies[1][0].successors[0]).toBe(copies[1][1]);
  });
});

describe("a rewriter", () => {
  it("tells its listener of each change", () => {
    const events = [];
    const hear = (event) => [event, (subject) => events.push(`${event} ${subject.name ?? ""}`.trim())];
    const { rewriter, x, y } = setUp(
      Object.fromEntries(["opInserted", "opModified", "opReplaced", "opErased", "blockErased"].map(hear)),
    );
    rewriter.before(y).create("t.new");
    rewriter.replaceOp(y, [x.results[0], x.results[0]]);
    expect(events).toEqual([
      "opInserted t.new",
      "opReplaced t.y",
      "opModified t.jump",
      "opErased t.later",
      "opErased t.z",
      "blockErased",
      "opErased t.y",
    ]);
  });

  it("keeps its place when the op there goes", () => {
    const { rewriter, x, y, entry } = setUp();
    rewriter.before(y).replaceOp(y, [x.results[0], x.results[0]]);
    rewriter.create("t.new");
    expect(namesIn(entry)).toBe("x new jump");
  });

  it("replaces the uses that a condition picks", () => {
    const { rewriter, x, z, entry } = setUp();
    rewriter.replaceUsesIf(x.results[0], entry.arguments[1], ({ owner }) => owner !== z);
    expect(x.results[0].users.map(({ name }) => name)).toEqual(["t.z"]);
    entry.arguments[0].replaceUsesIf(entry.arguments[1], ({ index }) => index === 1);
    expect(x.operands.map(({ index }) => index)).toEqual([0, 1]);
  });

  it("splits, merges and inlines", () => {
    const { rewriter, x, y, jump, entry, exit, body, module } = setUp();
    const tail = rewriter.splitBlock(y);
    expect(body.blocks.map(namesIn)).toEqual(["x", "y jump", "end"]);
    rewriter.mergeBlocks(tail, entry);
    rewriter.inlineBlock(y.regions[0].entryBlock, y, [x.results[0]]);
    rewriter.eraseOp(jump);
    rewriter.inlineRegion(
      body,
      rewriter.moveTo(module.body).create("t.other", { regions: [new Region(module.context)] }).regions[0],
    );
    expect([body.isEmpty, namesIn(entry), exit.parentOp.name]).toEqual([true, "x z later y", "t.other"]);
  });

  it.each([
    [
      ({ rewriter, x }) => rewriter.eraseOp(x),
      "3:8: 't.x' op cannot be erased while a value that it defines is in use",
    ],
    [({ rewriter, y, x }) => rewriter.replaceOp(y, x), "4:10: 't.y' op has 2 results, so 1 value cannot replace it"],
    [
      ({ rewriter, y, z }) => rewriter.replaceOp(y, [z.results[0], z.results[0]]),
      "4:10: 't.y' op cannot be replaced with a value that it defines",
    ],
    [({ rewriter, y, z }) => rewriter.moveOpBefore(y, z), "4:10: 't.y' op cannot be moved into itself"],
    [
      ({ rewriter, exit }) => rewriter.eraseBlocks([exit]),
      "9:3: 't.jump' op still branches to a block, so that block cannot be erased",
    ],
    [
      ({ rewriter, entry }) => rewriter.eraseBlocks([entry]),
      "11:3: 't.end' op still uses a value of a block, so that block cannot be erased",
    ],
    [
      ({ rewriter, exit, entry, x }) => rewriter.mergeBlocks(exit, entry, x.results),
      "9:3: 't.jump' op still branches to a block, so that block cannot be inlined",
    ],
    [
      ({ rewriter, z, y }) => rewriter.inlineBlock(z.parentBlock, y),
      "the block has 1 argument, so 0 values cannot replace them",
    ],
    [({ rewriter, body, y }) => rewriter.inlineRegion(body, y.regions[0]), "a region cannot be inlined into itself"],
    [({ entry }) => entry.eraseArgument(0), "3:8: 't.x' op still uses block argument #0, so that cannot be erased"],
    [({ entry }) => entry.eraseArgument(2), "the block has no argument #2"],
    [
      ({ entry }) => entry.insertArgument(3, i32(entry.context)),
      "cannot insert argument #3 in a block with 2 arguments",
    ],
  ])("refuses, and changes nothing: %#", (edit, message) => {
    const parts = setUp();
    const before = textOf(parts.module);
    expect(refusal(() => edit(parts))).toBe(message);
    expect(textOf(parts.module)).toBe(before);
  });
});

describe("random edits", () => {
  /** Each takes the rewriter, and functions that pick from the IR. */
  const EDITS = [
    (r, { op, value, type }) => r.before(op()).create("t.new", { operands: [value(), value()], resultTypes: [type] }),
    (r, { op }) => r.after(op()).clone(op()),
    (r, { op }) => r.moveOpBefore(op(), op()),
    (r, { op }) => r.moveOpAfter(op(), op()),
    (r, { op }) => r.eraseOp(op()),
    (r, { op, value }, old = op()) => r.replaceOp(old, old.results.map(value)),
    (r, { value }) => r.replaceAllUses(value(), value()),
    (r, { value, number }) => r.replaceUsesIf(value(), value(), () => number(2) === 0),
    (r, { op, value }) => r.modifyOp(op(), (each) => each.setOperands([value()])),
    (_, { block, number, type }) => block().insertArgument(number(3), type),
    (_, { block, number }) => block().eraseArgument(number(3)),
    (r, { block, type }) => r.createBlock(block().parentRegion, [type]),
    (r, { op }) => r.splitBlock(op()),
    (r, { block, value }, source = block()) => r.mergeBlocks(source, block(), source.arguments.map(value)),
    (r, { block, op, value }, source = block()) => r.inlineBlock(source, op(), source.arguments.map(value)),
    (r, { block }) => r.inlineRegion(block().parentRegion, block().parentRegion),
    (r, { block }) => r.cloneRegion(block().parentRegion, block().parentRegion),
    (r, { block }) => r.eraseBlocks([block(), block()]),
  ];

  /** Text can hold only values that are in scope, and branches that end a block and stay in its region. */
  const hasText = (root) =>
    contentsOf(root).ops.every(
      (op) =>
        op.operands.every((value) => value.parentBlock.parentRegion.isAncestorOf(op.parentRegion)) &&
        op.successors.every((block) => !op.nextOp && block.parentRegion === op.parentRegion && !block.isEntryBlock),
    );

  it("keep uses and parents consistent, change nothing when refused, and read back", () => {
    const succeeded = new Set();
    let readBack = 0;
    const steps = fc.array(fc.tuple(fc.nat(EDITS.length - 1), fc.array(fc.nat(999), { minLength: 6, maxLength: 6 })), {
      maxLength: 15,
      size: "max",
    });
    const property = fc.property(steps, (edits) => {
      const { module, func, rewriter } = setUp();
      for (const [kind, numbers] of edits) {
        const { ops, blocks, values } = contentsOf(func);
        if (ops.length < 2 || values.length === 0 || ops.length > 60) return;
        let next = 0;
        const number = (limit) => numbers[next++ % numbers.length] % limit;
        const picker = (items) => () => items[number(items.length)];
        const picks = {
          number,
          op: picker(ops.slice(0, -1)),
          block: picker(blocks),
          value: picker(values),
          type: i32(module.context),
        };
        const before = textOf(module);
        const wasWellFormed = hasText(module);
        try {
          EDITS[kind](rewriter, picks);
          succeeded.add(kind);
        } catch (error) {
          if (!(error instanceof DiagnosticError)) throw error;
          expect(textOf(module)).toBe(before);
        }
        // A misplaced branch is out of sight of the checks on its target.
        expect(faultsOf(module).filter((fault) => wasWellFormed || !fault.includes("successor"))).toEqual([]);
        if (faultsOf(module).length > 0) return;
        if (!hasText(module)) continue;
        const text = textOf(module);
        expect(textOf(parse(newContext(), text, { verify: false }))).toBe(text);
        readBack++;
      }
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
    expect(succeeded.size).toBe(EDITS.length);
    expect(readBack).toBeGreaterThan(500);
  });
});
