// What the runtime verifies with the help of hooks. The native traits are held to C++ in constraints.test.ts.
import { func } from "odsgen/func";
import { verifyBranchWeights, verifyCast, verifyDestinations, verifySlice, verifyYieldsResults } from "odsgen/hooks";
import { Context, DYNAMIC, parse } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { dialect, refusal } from "../../support.js";

const context = new Context({ dialects: [func], allowUnregisteredDialects: true });
const opOf = (text) =>
  parse(context, `%f, %t = "t.def"() : () -> (f32, tensor<2xf32>) ${text}`, { verify: false }).body.lastOp;
const verdict = (action) => refusal(action).replace(/^.* op /, "");

describe("a function", () => {
  const fn = (properties, body = "") =>
    `"func.func"() <{sym_name = "f", sym_visibility = "private", function_type = (i1) -> i8, ${properties}}> ({${body}}) : () -> ()`;
  const end = '"t.end"() : () -> ()';

  it.each([
    [fn("arg_attrs = [{t.a}], res_attrs = [{}]", `^b(%a: i1): ${end}`), /^accepted$/],
    [fn("arg_attrs = []"), /needs 1 dictionaries in 'arg_attrs'/],
    [fn("res_attrs = [{}, {}]"), /needs 1 dictionaries in 'res_attrs'/],
    [fn("res_attrs = [{plain}]"), /may only give its results attributes with a dialect's prefix/],
    [fn("no_inline", end), /has 0 block arguments, but the inputs of its type are 1/],
    [fn("no_inline", `^b(%a: i8): ${end}`), /has block argument #0 of type 'i8'/],
  ])("%s", (text, expected) => expect(verdict(() => parse(context, text))).toMatch(expected));
});

describe("a branch", () => {
  let d;
  beforeAll(async () => {
    d = await dialect(
      `
      include "mlir/Interfaces/ControlFlowInterfaces.td"
      def JumpOp : Op<D, "jump", [Terminator, DeclareOpInterfaceMethods<BranchOpInterface>]> {
        let arguments = (ins Variadic<AnyType>:$values);
        let successors = (successor AnySuccessor:$target);
      }`,
      { hooks: "export const hooks = { JumpOp: { successorOperands: (op) => op.values } };" },
    );
  });

  it.each([
    ["(%x: i1)", /^accepted$/],
    ["", /has 1 branch operand, but the arguments of successor #0 are 0/],
    ["(%x: i8)", /has branch operand #0 of type 'i1'/],
  ])("to a block that takes '%s'", (takes, expected) => {
    const text = `"t.in"() ({ ^a(%v: i1): "d.jump"(%v)[^b] : (i1) -> () ^b${takes}: "t.end"() : () -> () }) : () -> ()`;
    expect(verdict(() => parse(d.ctx, text))).toMatch(expected);
  });
});

it("a cast is asked of its operand's type, and then its result's", () => {
  const op = opOf('"t.cast"(%f) : (f32) -> i1');
  expect(verdict(() => verifyCast(op, "no", (from, to) => `${from} ${to}` === "f32 i1"))).toBe("accepted");
  expect(verdict(() => verifyCast(op, "no", () => false))).toBe("cannot cast 'f32' to 'i1': no");
});

it.each([
  ["f32", /^accepted$/],
  ["i1", /passes \(f32\) from 'func.return' to its results, where \(i1\) is needed/],
  ["f32, f32", /where \(f32, f32\) is needed/],
])("a region that yields f32 to the results (%s)", (results, expected) => {
  const op = opOf(`"t.in"() ({ "func.return"(%f) : (f32) -> () }) : () -> (${results})`);
  expect(verdict(() => verifyYieldsResults(op, op.regions[0]))).toMatch(expected);
});

it.each([
  ["tensor<2xf32>", /^accepted$/],
  ["tensor<?xf32>", /has result #0 of type/],
  ["f32, tensor<2xf32>", /has 2 results, but its destination tensors are 1/],
])("destinations with the results (%s)", (results, expected) => {
  const op = opOf(`"t.fill"(%f, %t) : (f32, tensor<2xf32>) -> (${results})`);
  expect(verdict(() => verifyDestinations(op, op.operands))).toMatch(expected);
});

it.each([
  ["", /^accepted$/],
  [": 0, 1", /^accepted$/],
  [": 1", /has 1 branch weight for 2 successors/],
  [": 0, 0", /needs a branch weight that is not zero/],
])("branch weights%s", (weights, expected) => {
  const branch = `"t.br"()[^b, ^b] {branch_weights = array<i32${weights}>} : () -> ()`;
  const op = opOf(`"t.in"() ({ ${branch} ^b: "t.end"() : () -> () }) : () -> ()`).regions[0].blocks[0].firstOp;
  expect(verdict(() => verifyBranchWeights(op))).toMatch(expected);
});

it.each([
  [[0n], [0n], [-1n], /^accepted$/],
  [[], [1n], [1n], /needs 1 offset, but has 0/],
  [[0n], [1n, 1n], [1n], /needs 1 size, but has 2/],
  [[0n], [1n], [DYNAMIC], /needs one operand for each dynamic stride/],
  [[-1n], [1n], [1n], /negative offset or size -1/],
  [[0n], [-2n], [1n], /negative offset or size -2/],
])("slice #%#", (offsets, sizes, strides, expected) => {
  const [staticOffsets, staticSizes, staticStrides] = [offsets, sizes, strides].map((it) => BigInt64Array.from(it));
  const lists = { offsets: [], sizes: [], strides: [], staticOffsets, staticSizes, staticStrides };
  const op = Object.assign(opOf('"t.slice"() : () -> ()'), lists);
  expect(verdict(() => verifySlice(op, 1))).toMatch(expected);
});
