import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { Context, parse, readBytecode, writeBytecode } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { exactly, FORMAT_VERSIONS, fixture, producerOf } from "../fixtures/bytecode/files.js";
import { refusal, root, scratch } from "../support.js";
import { includeDir, tool } from "./mlir.js";

const mlirOpt = (input, ...flags) => spawnSync(tool("mlir-opt"), ["--allow-unregistered-dialect", ...flags], { input });
const theirBytes = (text, version, ...flags) =>
  new Uint8Array(mlirOpt(text, "--emit-bytecode", `--emit-bytecode-version=${version}`, ...flags).stdout);
const theirText = (input) => `${mlirOpt(input, "--mlir-print-op-generic", "--mlir-print-debuginfo").stdout}`.trimEnd();

function bindings(options) {
  const out = scratch();
  let dialects;
  beforeAll(async () => {
    generate({ ...options, out });
    ({ dialects } = await import(path.join(out, "index.ts")));
  });
  return () => new Context({ dialects, allowUnregisteredDialects: true, onWarning() {} });
}

describe("MLIR's own dialects", () => {
  const upstream = ["arith", "cf", "func", "llvm", "memref", "quant", "scf", "tensor"];
  const newContext = bindings({ upstream: [...upstream, "index", "math", "vector"], mlirInclude: includeDir });
  const partsOf = (name) =>
    readFileSync(path.join(root, `test/conformance/cases/${name}.mlir`), "utf8").split("// -----");
  let texts;
  beforeAll(() => {
    texts = [...upstream, "llvm-attributes", "llvm-types"]
      .flatMap(partsOf)
      .map((text) => exactly(parse(newContext(), text)));
  });

  it.each(FORMAT_VERSIONS)("go both ways in format version %i", (formatVersion) => {
    const all = theirBytes(texts.join("\n// -----\n"), formatVersion, "--split-input-file");
    const files = Buffer.from(all).toString("latin1").split("// -----\n");
    expect(files.length).toBe(texts.length);
    texts.forEach((text, index) => {
      const theirs = Buffer.from(files[index], "latin1");
      const write = () => writeBytecode(parse(newContext(), text), { formatVersion, producer: producerOf(theirs) });
      // Before version 5 a native property and a discardable attribute cannot share a name. MLIR drops the property.
      if (formatVersion < 5 && text.includes("}> {overflowFlags")) {
        expect(refusal(write)).toContain("one place for its two attributes");
        return;
      }
      const ours = write();
      const read = exactly(readBytecode(newContext(), theirs));
      // MLIR's files lose some things: a distinct attribute's identity in text, and before version 5 native properties.
      if (read !== text) expect(read.trimEnd()).toBe(theirText(theirs));
      if (theirs.equals(ours)) return;
      expect([formatVersion < 5, read === text]).toEqual([true, false]);
      expect(exactly(readBytecode(newContext(), ours))).toBe(text);
    });
    const ours = writeBytecode(parse(newContext(), texts[0]), { formatVersion });
    expect(theirText(ours)).toBe(texts[0].trimEnd());
  });

  const LOOP = `%c = arith.constant 4 : index
    %buffer = memref.alloc(%c) {alignment = 8} : memref<?xf32>
    scf.for %i = %c to %c step %c {
      %x = memref.load %buffer[%i] : memref<?xf32>
      %less = arith.cmpf olt, %x, %x : f32
      cf.assert %less, "no"
    }`;
  const IN_FUNCTION = `func.func @f() { ${LOOP} return }`;

  // Since 19, several of these ops have gained a property, which only the formats without properties allow.
  it.for([
    [16, IN_FUNCTION, []],
    [19, IN_FUNCTION, ["--emit-bytecode-version=4"]],
    [
      19,
      "%0 = arith.constant 4 : index\n%1 = memref.alloc(%0) : memref<?xf32>\n%2 = arith.cmpi eq, %0, %0 : index",
      [],
    ],
  ])("are read as MLIR %i writes them", ([release, input, flags], { skip }) => {
    const { stdout, error } = spawnSync(`mlir-opt-${release}`, ["--emit-bytecode", ...flags], { input });
    skip(error !== undefined, `mlir-opt-${release} is not installed`);
    expect(exactly(readBytecode(newContext(), stdout))).toBe(
      exactly(parse(newContext(), input, { filename: "<stdin>" })),
    );
  });
});

describe("the versions of MLIR's test dialect", () => {
  const files = [fixture("Versioned.td"), fixture("VersionedTable.td")];
  const newContext = bindings({ files });
  const alwaysDims = bindings({ files, defines: ["ALWAYS_DIMS"] });
  const textWith = (modifier) => `"test.versionedA"() <{dims = 123 : i64, modifier = ${modifier}}> : () -> ()
    "test.versionedB"() <{attribute = #test.attr_params<42, 24>}> : () -> ()`;
  const moduleWith = (modifier) => parse(newContext(), textWith(modifier), { filename: "<stdin>" });

  it.each(FORMAT_VERSIONS)("are read and written as MLIR does in format version %i", (formatVersion) => {
    const theirs = theirBytes(textWith(true), formatVersion);
    expect(exactly(readBytecode(newContext(), theirs))).toBe(exactly(moduleWith(true)));
    expect(writeBytecode(moduleWith(true), { formatVersion, producer: producerOf(theirs) })).toEqual(theirs);
  });

  it.each(FORMAT_VERSIONS.slice(1))("upgrade from 1.12 alike in both tools in format version %i", (formatVersion) => {
    const expected = exactly(moduleWith(false));
    const [renamed, unrenamed] = [newContext, alwaysDims].map((contextOf) => {
      const module = parse(contextOf(), textWith(false), { filename: "<stdin>" });
      const bytes = writeBytecode(module, { formatVersion, dialectVersions: { test: [1, 12] } });
      expect(exactly(readBytecode(contextOf(), bytes))).toBe(expected);
      return Buffer.from(bytes);
    });
    expect([renamed.includes("dimensions"), renamed.includes("modifier")]).toEqual([formatVersion < 5, false]);
    expect(theirText(unrenamed)).toBe(expected.trimEnd());
    // MLIR 22's upgrade adds `modifier` but renames nothing, which shows only where attributes are stored by name.
    if (formatVersion < 5)
      expect(`${mlirOpt(renamed).stderr}`).toMatch("<{modifier = false}> {dimensions = 123 : i64}");
    else expect(theirText(renamed)).toBe(expected.trimEnd());
  });

  it("are refused by both from 2.2", () => {
    const module = moduleWith(false);
    const refusals = () => {
      const newer = writeBytecode(module);
      newer[Buffer.from(newer).indexOf("07050501", "hex") + 3] = 5;
      expect(refusal(() => readBytecode(newContext(), newer))).toMatch(/version 2.2 of the 'test' dialect.* up to 2.0/);
      return mlirOpt(newer);
    };
    // MLIR gives up on the attribute without a word.
    expect(refusals().status).toBe(1);
    module.body.lastOp.erase();
    expect(`${refusals().stderr}`).toMatch(/error: .*2\.0.*2\.2/);
  });
});
