// Where MLIR's custom form loses something, or cannot be read, ours must read back. So these cannot be compared with MLIR.
import { generate } from "odsgen";
import { beforeAll, expect, it } from "vitest";
import { odsgen, scratch } from "../support.js";
import { includeDir } from "./mlir.js";

const ARGUMENTS = "%v: vector<4xf32>, %k: vector<4xi1>, %i: index, %m: memref<4xf32>, %t: tensor<4xf32>";

const CASES = [
  ["%0 = vector.outerproduct %v, %v {kind = #vector.kind<mul>} : vector<4xf32>, vector<4xf32>", "kind<mul>"],
  [
    "%0:2 = vector.mask %k { vector.yield %i, %i : index, index } : vector<4xi1> -> (index, index)",
    "-> (index, index)",
  ],
  [
    "vector.mask %k { vector.transfer_write %v, %m[%i] : vector<4xf32>, memref<4xf32> vector.yield {note} } : vector<4xi1>",
    '"vector.mask"',
  ],
  [
    '"affine.dma_wait"(%m, %i) {tag_map = affine_map<() -> (0)>, note} : (memref<4xf32>, index) -> ()',
    '"affine.dma_wait"',
  ],
  [
    "%p:2 = affine.delinearize_index %i into (2, 2) : index, index %0 = affine.load %m[%p#0 + %p#1] : memref<4xf32>",
    "[%0#0 + %0#1]",
  ],
  ['%0 = "affine.load"(%m) <{map = affine_map<(d0) -> (d0)>}> : (memref<4xf32>) -> f32', '"affine.load"'],
  ["affine.for %j = 0 to 4 {}", "affine.for"],
  [
    '%0 = "tosa.maximum"(%t, %t) {"a b" = #tosa.nan_mode<IGNORE>} : (tensor<4xf32>, tensor<4xf32>) -> tensor<4xf32>',
    '{"a b" = #tosa.nan_mode<IGNORE>}',
  ],
  ['%0 = "spirv.Constant"() <{value = 1 : i32}> {note} : () -> i32', '"spirv.Constant"'],
  ["%0 = spirv.Undef : !spirv.struct<(f32 [Location=3 : i32])>", "[Location=3 : i32]"],
  [
    '%p = spirv.Undef : !spirv.ptr<i32, Workgroup> %n = spirv.Undef : i32 spirv.INTEL.SubgroupBlockWrite "Workgroup" %p, %n : i32',
    'SubgroupBlockWrite "Workgroup" %0',
  ],
  [
    "acc.serial async([#acc.device_type<host>], %i : index) { acc.yield }",
    "async([#acc.device_type<host>], %arg2 : index)",
  ],
  ['"acc.wait"(%i) <{async, operandSegmentSizes = array<i32: 0, 1, 0, 0>}> : (index) -> ()', '"acc.wait"'],
  ["omp.simd { omp.loop_nest (%j) : index = (%i) to (%i) step (%i) { omp.yield } {note} }", "} {note}"],
  [
    '"omp.wsloop"() <{operandSegmentSizes = array<i32: 0, 0, 0, 0, 0, 0, 0>, order_mod = #omp<order_mod reproducible>}> ({ omp.terminator }) : () -> ()',
    '"omp.wsloop"',
  ],
];

const out = scratch();
beforeAll(
  () => void generate({ upstream: ["acc", "affine", "omp", "spirv", "tosa", "vector"], mlirInclude: includeDir, out }),
);

it("reads back what it prints", () => {
  const input = CASES.map(([op]) => `func.func @f(${ARGUMENTS}) {\n${op}\nreturn\n}\n`).join("// -----\n");
  const { stderr, stdout } = odsgen(["opt", "--bindings", out, "--split-input-file", "--verify-roundtrip"], { input });
  expect(stderr).toBe("");
  expect(stdout.split("// -----\n")).toEqual(CASES.map(([, printed]) => expect.stringContaining(printed)));
});
