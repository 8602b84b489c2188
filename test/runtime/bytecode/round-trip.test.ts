import fc from "fast-check";
import { Builder, parse, parseAttribute, parseType, Region, readBytecode, writeBytecode } from "odsgen/runtime";
import { expect, it } from "vitest";
import { exactly, FORMAT_VERSIONS, newContext } from "../../fixtures/bytecode/files.js";

const quoted = fc
  .uint8Array({ maxLength: 4 })
  .map((bytes) => `"k${Buffer.from(bytes).toString("hex").replace(/../g, "\\$&")}"`);
const list = (item) => fc.array(item, { maxLength: 3 }).map((items) => items.join(", "));
const spelled = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const oneOf = (...choices) => fc.oneof({ maxDepth: 3 }, ...choices);
const scalar = fc.constantFrom("i1", "si7", "ui64", "i200", "index", "bf16", "f32", "f128", "f8E5M2");
const shape = fc
  .array(fc.constantFrom("?x", "0x", "3x", "9000000000x"), { maxLength: 3 })
  .map((sizes) => sizes.join(""));

const { type, attribute, location } = fc.letrec((tie) => ({
  type: oneOf(
    scalar,
    fc.constantFrom("none", "!ext.thing<a>", "complex<f16>", "vector<[2]x3xi8>", "memref<*xf32, 1>", "!lights.lamp"),
    spelled`tensor<${shape}${scalar}>`,
    spelled`memref<${shape}${scalar}, ${quoted}>`,
    spelled`tuple<${list(tie("type"))}>`,
    spelled`(${list(tie("type"))}) -> (${list(tie("type"))})`,
  ),
  attribute: oneOf(
    quoted,
    tie("type"),
    spelled`loc(${tie("location")})`,
    spelled`${fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)} : ${fc.constantFrom("i64", "si64", "index", "i65", "si300")}`,
    spelled`0x${fc.bigInt(0n, 2n ** 64n - 1n).map((bits) => bits.toString(16))} : ${fc.constantFrom("f64", "f128")}`,
    fc
      .array(fc.boolean(), { minLength: 1, maxLength: 17 })
      .map((bits) => `dense<[${bits}]> : tensor<${bits.length}xi1>`),
    spelled`array<i32: ${fc.array(fc.integer(), { minLength: 1 })}>`,
    spelled`@${quoted}::@${quoted}`,
    spelled`#lights.color<red = ${fc.nat(255)}, green = 0, blue = 1>`,
    spelled`[${list(tie("attribute"))}]`,
    spelled`{${quoted} = ${tie("attribute")}}`,
  ),
  location: oneOf(
    fc.constant("unknown"),
    spelled`"a.py":${fc.nat(2)}:${fc.nat(30)}`,
    spelled`${quoted}:${fc.nat()}:${fc.nat(3)} to ${fc.constantFrom("", 7)}:${fc.nat(3)}`,
    spelled`${quoted}(${tie("location")})`,
    spelled`callsite(${tie("location")} at ${tie("location")})`,
    spelled`fused<${quoted}>[${tie("location")}]`,
  ),
}));

const few = (item, maxLength = 2) => fc.array(item, { maxLength });
const { op: anyOp } = fc.letrec((tie) => ({
  op: fc.record({
    name: fc.constantFrom("ext.a", "ext.b", "other.c", "plain"),
    location,
    attributes: few(attribute),
    results: few(type, 3),
    operands: few(fc.nat(), 4),
    regions: fc.oneof({ maxDepth: 3 }, fc.constant([]), few(few(tie("block"), 3))),
  }),
  block: fc.record({ arguments: few(fc.tuple(type, location)), ops: few(tie("op"), 3), successors: few(fc.nat()) }),
}));

/** Operands are any of the values in scope, earlier or later, and are linked in no particular order. */
function build(ctx, plan) {
  const links = [];
  const locationOf = (text) => parseAttribute(ctx, `loc(${text})`);
  const buildOp = (builder, { name, attributes, results, operands, regions, ...rest }, scopes, successors) => {
    const op = builder.create(name, {
      location: locationOf(rest.location),
      attributes: new Map(attributes.map((text, index) => [`a${index}`, parseAttribute(ctx, text)])),
      resultTypes: results.map((text) => parseType(ctx, text)),
      regions: regions.map((blocks) => buildRegion(blocks, scopes)),
      successors,
    });
    scopes.at(-1).push(...op.results);
    links.push({ op, operands, scopes });
  };
  const buildRegion = (plans, outer) => {
    const region = new Region(ctx);
    const scopes = [...outer, []];
    const blocks = plans.map(() => region.addBlock());
    plans.forEach(({ arguments: given, ops, successors }, index) => {
      for (const [text, at] of given)
        scopes.at(-1).push(blocks[index].addArgument(parseType(ctx, text), locationOf(at)));
      const targets = blocks.length > 1 ? successors.map((pick) => blocks[1 + (pick % (blocks.length - 1))]) : [];
      for (const op of ops) buildOp(Builder.atEnd(blocks[index]), op, scopes, op === ops.at(-1) ? targets : []);
    });
    return region;
  };
  const module = parse(ctx, "module {}");
  const top = [[]];
  for (const op of plan) buildOp(Builder.atEnd(module.body), op, top, []);
  for (const { op, operands, scopes } of links.sort((a, b) => (a.operands[0] ?? 0) - (b.operands[0] ?? 0))) {
    const visible = scopes.flat();
    if (visible.length > 0) op.setOperands(operands.map((pick) => visible[pick % visible.length]));
  }
  return module;
}

function useLists(root) {
  const ops = [];
  root.walk((op) => void ops.push(op));
  const values = ops.flatMap((op) => [
    ...op.results,
    ...op.regions.flatMap(({ blocks }) => blocks.flatMap((block) => block.arguments)),
  ]);
  return values.map(({ uses }) => uses.map(({ owner, index }) => [ops.indexOf(owner), index]));
}

it("keeps random IR through bytecode and text", () => {
  const property = fc.property(
    few(anyOp, 5),
    fc.constantFrom(...FORMAT_VERSIONS),
    fc.boolean(),
    (plan, formatVersion, lazy) => {
      const module = build(newContext(), plan);
      const bytes = writeBytecode(module, { formatVersion });
      const copy = readBytecode(newContext(), bytes, { verify: false, lazy });
      expect(writeBytecode(copy, { formatVersion })).toEqual(bytes);
      expect(exactly(copy)).toBe(exactly(module));
      if (formatVersion >= 3) expect(useLists(copy)).toEqual(useLists(module));
      const parsed = parse(newContext(), exactly(copy), { verify: false });
      expect(exactly(readBytecode(newContext(), writeBytecode(parsed), { verify: false }))).toBe(exactly(parsed));
    },
  );
  fc.assert(property, { seed: 4, numRuns: 60 });
});
