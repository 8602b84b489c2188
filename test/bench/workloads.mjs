// The benchmark's inputs. Each function yields the text of a module in pieces, the same on every run.
import { closeSync, openSync, writeSync } from "node:fs";

function sequence() {
  let state = 20;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % bound;
  };
}

const list = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** Functions of 27 ops each: a loop that loads a float, computes, and stores. */
export function* loops(scale) {
  const random = sequence();
  for (let index = 0; index < 10_000 * scale; index++) {
    const type = `memref<${4 * (1 + random(32))}x?xf32>`;
    const step = (at) => {
      const name = ["addf", "subf", "mulf", "minimumf"][random(4)];
      const flags = random(4) === 0 ? " fastmath<fast>" : "";
      return `    %t${at + 1} = arith.${name} %t${at}, %t${random(at + 1)}${flags} : f32`;
    };
    yield `func.func @filter${index}(%rows: ${type}, %width: index) -> f32 {
  %first = arith.constant 0 : index
  %next = arith.constant 1 : index
  %start = arith.constant ${random(1000)}.5 : f32
  %peak = scf.for %x = %first to %width step %next iter_args(%best = %start) -> (f32) {
    %t0 = memref.load %rows[%first, %x] : ${type}
${list(16, step, "\n")}
    %wins = arith.cmpf ogt, %t16, %best : f32
    %winner = arith.select %wins, %t16, %best : f32
    memref.store %winner, %rows[%next, %x] : ${type}
    scf.yield %winner : f32
  }
  return %peak : f32
}
`;
  }
}

/** Constants of 65,536 floats each. */
export function* floats(scale) {
  const random = sequence();
  const type = "tensor<256x256xf32>";
  const row = () => `[${list(256, () => (random(2e6) / 1e5 - 10).toExponential(6), ", ")}]`;
  for (let index = 0; index < 32 * scale; index++) {
    yield `func.func @layer${index}() -> ${type} {
  %w = arith.constant dense<[${list(256, row, ", ")}]> : ${type}
  return %w : ${type}
}
`;
  }
}

function* inFunction(count, line, end) {
  yield "func.func @f(%v0: i32, %c: i1) {\n";
  for (let start = 0; start < count; start += 1000) yield list(1000, (index) => line(start + index), "");
  yield `${end}return\n}\n`;
}

export const longBlock = (scale) =>
  inFunction(100_000 * scale, (at) => `%v${at + 1} = arith.addi %v${at}, %v${at >> 1} : i32\n`, "");

export const manyUses = (scale) =>
  inFunction(100_000 * scale, (at) => `%v${at + 1} = arith.index_cast %v0 : i32 to index\n`, "");

/** Each block uses a value of the one before, and may branch far back. */
export const manyBlocks = (scale) =>
  inFunction(
    10_000 * scale,
    (at) => `%v${at + 1} = arith.addi %v${at}, %v0 : i32
cf.cond_br %c, ^b${at + 1}, ^b${1 + (at >> 1)}
^b${at + 1}:
`,
    "",
  );

/** One resource, of 2^30 bytes at a scale of 1. Its text is longer than a JavaScript string can be. */
export function* resource(scale) {
  const megabytes = Math.round(1024 * scale);
  yield `func.func private @f() attributes {data = dense_resource<blob> : tensor<${megabytes}x1048576xi8>}\n`;
  yield '{-# dialect_resources: { builtin: { blob: "0x40000000';
  const piece = "0123456789ABCDEF".repeat(2 ** 17);
  for (let index = 0; index < megabytes; index++) yield piece;
  yield '" } } #-}\n';
}

export function writeWorkload(file, pieces) {
  const descriptor = openSync(file, "w");
  for (const piece of pieces) writeSync(descriptor, piece);
  closeSync(descriptor);
  return file;
}
