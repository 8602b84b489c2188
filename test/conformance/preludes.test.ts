// A dialect behaves the same over our prelude and over MLIR's.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { checkAgainstAnswers } from "../fixtures/kit/check.js";
import { checkNestedProperties } from "../fixtures/nested-properties.js";
import { odsgen, root, scratch, typeErrors } from "../support.js";
import { includeDir } from "./mlir.js";

describe("the kit dialect over MLIR's prelude", () => checkAgainstAnswers([includeDir]));

describe("nested properties over MLIR's prelude", () => checkNestedProperties([includeDir]));

const errorLines = (stderr) => Array.from(stderr.matchAll(/:(\d+):\d+: error/g), ([, line]) => line);

function generate(args) {
  const out = scratch();
  expect(odsgen(["generate", ...args, "--out", out]).status).toBe(0);
  return out;
}

describe("MLIR's own definitions over our prelude", () => {
  const NAMES = ["arith", "cf", "complex", "index", "math"];
  const cases = (name) => path.join(root, "test/conformance/cases", name);
  let ours;
  let theirs;
  beforeAll(() => {
    // An include folder with MLIR's dialects and none of its base files.
    const dialectsOnly = scratch();
    mkdirSync(path.join(dialectsOnly, "mlir"));
    symlinkSync(path.join(includeDir, "mlir/Dialect"), path.join(dialectsOnly, "mlir/Dialect"));
    const included = (name) =>
      readFileSync(path.join(root, "defs/upstream", name, "dialect.td"), "utf8").matchAll(
        /^include "(mlir\/Dialect.*)"/gm,
      );
    const entries = NAMES.flatMap((name) => Array.from(included(name), ([, file]) => path.join(dialectsOnly, file)));
    ours = generate([...entries, "-I", dialectsOnly]);
    theirs = generate([...entries, "-I", includeDir]);
  });

  const run = (bindings, file, ...flags) =>
    odsgen(["opt", "--bindings", bindings, "--allow-unregistered-dialect", "--split-input-file", ...flags, file]);

  it("compile", () => expect(typeErrors(ours)).toEqual([]));

  it.each(NAMES)("read and print %s alike", (name) => {
    for (const flags of [[], ["--mlir-print-op-generic"]]) {
      const [a, b] = [ours, theirs].map((bindings) => run(bindings, cases(`${name}.mlir`), ...flags));
      expect(a.stdout).toContain(`${name}.`);
      expect([a.stdout, errorLines(a.stderr)]).toEqual([b.stdout, errorLines(b.stderr)]);
    }
  });

  it.each(NAMES.filter((name) => existsSync(cases(`${name}.invalid.mlir`))))("refuse invalid %s alike", (name) => {
    const [a, b] = [ours, theirs].map((bindings) => errorLines(run(bindings, cases(`${name}.invalid.mlir`)).stderr));
    expect(a).not.toEqual([]);
    expect(a).toEqual(b);
  });
});

const shared = path.join(root, "../shared/dialect");

describe.runIf(existsSync(shared)).each([
  ["our prelude", []],
  ["MLIR's prelude", ["-I", includeDir]],
])("the sensor dialect, if it is beside the checkout, over %s", (_, flags) => {
  const read = (name) => readFileSync(path.join(shared, name), "utf8");

  it("gives the answers of the C++ tool", () => {
    const out = generate([path.join(shared, "Sensor.td"), ...flags]);
    const opt = (...args) => odsgen(["opt", "--bindings", out, ...args], { cwd: shared });
    expect(typeErrors(out)).toEqual([]);
    expect(opt("valid.mlir").stdout).toBe(read("expected.custom.mlir"));
    expect(opt("valid.mlir", "--mlir-print-op-generic").stdout).toBe(read("expected.generic.mlir"));
    expect(errorLines(opt("invalid.mlir", "--split-input-file").stderr)).toEqual(
      errorLines(read("expected.errors.txt")),
    );
  });
});
