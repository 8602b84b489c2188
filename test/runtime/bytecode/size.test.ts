// Large and deep IR. Nothing is timed: at these sizes, work that grew with the square would take minutes.
import {
  ArrayAttr,
  Builder,
  i1,
  ModuleOp,
  parse,
  print,
  readBytecode,
  writeBytecode,
  writeBytecodeTo,
} from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { ByteWriter } from "../../../runtime/bytecode/byte-writer.js";
import { exactly, newContext } from "../../fixtures/bytecode/files.js";
import { refusal } from "../../support.js";

const MANY = 50_000;
const nested = (depth, inner = "") => `${'"ext.op"() ({'.repeat(depth)}${inner}${"}) : () -> ()".repeat(depth)}`;

function reread(module) {
  const bytes = writeBytecode(module);
  const copy = readBytecode(newContext(), bytes, { verify: false });
  expect(Buffer.compare(writeBytecode(copy), bytes)).toBe(0);
  return copy;
}

/** A file with one op name and one attribute, whose ops are followed by many zeros. */
function fileWith(attribute, ops) {
  const file = new ByteWriter();
  const section = (id, numbers, bytes = []) => {
    const { length } = file;
    for (const number of numbers) file.writeVarInt(number);
    file.writeBytes(bytes);
    file.closeSection(id, length);
  };
  const [filler, entry] = [new Uint8Array(MANY).fill(1), new ByteWriter()];
  for (const number of attribute) entry.writeVarInt(number);
  if (attribute.length > 1) entry.writeBytes(filler);
  file.writeBytes([0x4d, 0x4c, 0xef, 0x52, 1, 0]);
  section(0, [2, 7, 8], Buffer.from("builtin\0module\0"));
  section(1, [1, 0, 0, 1, 1]);
  section(2, [], entry.written);
  section(3, [1, 0, 0, 1, 2 * entry.length + 1]);
  section(4, [2], [...ops, ...filler]);
  return file.written;
}

describe("size", () => {
  it("is no obstacle in a block, in a list of uses that is out of order, or in a region", () => {
    const module = parse(newContext(), '%0 = "ext.value"() : () -> i1\n"ext.region"() ({}) : () -> ()');
    const [definer, holder] = module.body.ops;
    const builder = Builder.atEnd(module.body);
    const users = Array.from({ length: MANY }, () => builder.create("ext.use"));
    const blocks = users.map(() => holder.regions[0].addBlock([i1(module.context)]));
    for (const user of users.reverse()) user.setOperands(definer.results);
    blocks.forEach((block, index) => {
      const operands = [definer.results[0], blocks.at(-1).arguments[0]];
      Builder.atEnd(block).create("ext.jump", { operands, successors: [blocks[index + 1] ?? block] });
    });
    const { body } = reread(module);
    const [first, second] = body.ops;
    expect([body.ops.length, second.regions[0].blocks.length]).toEqual([MANY + 2, MANY]);
    expect(first.results[0].uses.findIndex(({ owner }) => owner === body.lastOp)).toBe(2 * MANY - 1);
  });

  it("is not multiplied by the ops that share a dictionary", () => {
    const text = '"ext.op"() {a, b} : () -> ()\n'.repeat(2);
    const [first, second] = reread(parse(newContext(), text)).body.ops;
    expect(first.attributes).toBe(second.attributes);
    first.setAttribute("a", undefined);
    expect([...second.attributes.keys()]).toEqual(["a", "b"]);
  });

  it.each([
    "dense<1.5> : tensor<1000000x1000000xf64>",
    "dense<true> : tensor<1000000x1000000xi1>",
    'dense<"s"> : tensor<1000000x1000000x!ext.text>',
    "sparse<[[9, 9]], 1> : tensor<1000000x1000000xi8>",
  ])("of %s is that of one element", (attribute) => {
    const module = parse(newContext(), `"ext.op"() {a = ${attribute}} : () -> ()`);
    expect(writeBytecode(module).length).toBeLessThan(300);
    expect(print(reread(module))).toBe(print(module));
  });

  it("of data costs no copy in reading, and none of a resource in writing", () => {
    const hex = "0102".repeat(2 ** 16);
    const type = `tensor<${2 ** 17}xi8>`;
    const text = `"ext.op"() {a = dense_resource<r> : ${type}, b = dense<"0x${hex}"> : ${type}} : () -> ()
      {-# dialect_resources: { builtin: { r: "0x40000000${hex}" } } #-}`;
    const bytes = writeBytecode(parse(newContext(), text));
    const module = readBytecode(newContext(), bytes);
    const chunks = [];
    writeBytecodeTo(module, (chunk) => chunks.push(chunk));
    expect(module.body.firstOp.getAttribute("b").rawData.buffer).toBe(bytes.buffer);
    expect(chunks.filter(({ buffer }) => buffer === bytes.buffer).map(({ length }) => length)).toEqual([2 ** 17]);
    expect(Buffer.compare(Buffer.concat(chunks), bytes)).toBe(0);
  });
});

describe("nesting", () => {
  it.each([
    ["regions", (depth) => nested(depth, '"ext.op"() : () -> ()')],
    ["attributes", (depth) => `"ext.op"() <${"[".repeat(depth)}@a::@b${"]".repeat(depth)}> : () -> ()`],
    ["types", (depth) => `"ext.op"() : () -> ${"tuple<".repeat(depth)}memref<1xi1>${">".repeat(depth)}`],
  ])("of %s goes as deep as in text", (_, textOf) => {
    let depth = 501;
    while (refusal(() => parse(newContext(), textOf(depth))) !== "accepted") depth--;
    const module = parse(newContext(), textOf(depth));
    expect(depth).toBeGreaterThan(490);
    expect(exactly(reread(module))).toBe(exactly(module));
  });

  it("is limited in reading, even where each level was read before the next", () => {
    const limited = (module) =>
      refusal(() => readBytecode(newContext({ limits: { nesting: 20 } }), writeBytecode(module)));
    expect(limited(parse(newContext(), nested(30)))).toMatch(/at byte \d+: this nests too deeply .* is 20/);
    const module = parse(newContext(), "");
    for (let depth = 0, value = []; depth < 30; depth++) {
      value = [ArrayAttr.get(module.context, { value })];
      Builder.atEnd(module.body).create("ext.op", { attributes: { a: value[0] } });
    }
    expect(limited(module)).toMatch(/at byte \d+: this nests too deeply .* is 20/);
  });

  it("is limited in writing, where IR was built deeper than it can be read", () => {
    const ctx = newContext();
    let inner;
    for (let depth = 0; depth < 20_000; depth++) {
      const outer = ModuleOp.create(new Builder(ctx));
      if (inner) outer.body.insert(inner);
      inner = outer;
    }
    expect(refusal(() => writeBytecode(inner))).toMatch(
      "cannot be written as bytecode: this nests too deeply (the limit",
    );
  });

  it("ends in a diagnostic where a raised limit is more than the stack holds", () => {
    const ctx = newContext({ limits: { nesting: 10 ** 6 } });
    const module = parse(ctx, "");
    let a = ArrayAttr.get(ctx, { value: [] });
    for (let depth = 0; depth < 20_000; depth++) a = ArrayAttr.get(ctx, { value: [a] });
    module.setAttribute("ext.a", a);
    expect(refusal(() => writeBytecode(module))).toMatch("too deeply for the JavaScript stack");
    expect(refusal(() => readBytecode(ctx, fileWith([0, 1], [1, 0, 1])))).toMatch(/at byte \d+: .* JavaScript stack/);
  });
});

describe("counts that a file only claims", () => {
  const read = (bytes) => refusal(() => readBytecode(newContext(), bytes));

  it("are held to its size in all, and not level by level", () => {
    const level = new ByteWriter();
    level.writeBytes([1, 16, 1, 7]);
    for (const number of [MANY, 0, 2]) level.writeVarInt(number);
    const ops = Array.from({ length: 400 }, () => [...level.written]).flat();
    expect(read(fileWith([15], ops))).toMatch(/at byte \d+: the ops declare more regions, blocks and values than/);
  });

  it("end in a list that holds itself", () => {
    expect(read(fileWith([0, MANY], [1, 0, 1]))).toMatch(/at byte \d+: this nests too deeply .* is 500/);
  });
});
