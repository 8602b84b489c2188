import { execFileSync } from "node:child_process";
import { join } from "node:path";

function findMlirOpt() {
  for (const config of ["llvm-config-22", "llvm-config"]) {
    try {
      return join(execFileSync(config, ["--bindir"], { encoding: "utf8" }).trim(), "mlir-opt");
    } catch {}
  }
  throw new Error("these tests need MLIR 22, and no llvm-config is on PATH");
}

/** What MLIR prints for each of some attributes. */
export function reprintAttributes(attributes: string[]) {
  const input = attributes.map((text) => `"t.t"() {a = ${text}} : () -> ()\n`).join("");
  const flags = ["--allow-unregistered-dialect", "--mlir-print-local-scope"];
  const output = execFileSync(findMlirOpt(), flags, { input, encoding: "utf8", maxBuffer: 1 << 30 });
  return Array.from(output.matchAll(/\{a = (.*)\} :/g), (match) => match[1]);
}

/** The shortest cases, as `[attribute, our text]`, that MLIR prints otherwise. */
export function disagreements(cases: [string, string][]) {
  const printed = reprintAttributes(cases.map(([input]) => input));
  return cases
    .map(([input, ours], i) => ({ input, ours, mlir: printed[i] }))
    .filter(({ ours, mlir }) => ours !== mlir)
    .sort((a, b) => a.input.length - b.input.length)
    .slice(0, 6);
}

/** A seeded source of integers below a bound. */
export function seededRandom(seed: number) {
  let state = seed;
  return (bound: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}
