// --upstream with the headers of another release, which a changed copy of MLIR 22's stands for.
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { beforeAll, describe, expect, it } from "vitest";
import { readRecords } from "../../generator/project/load.js";
import { Headers } from "../../generator/project/release/headers.js";
import { digestOfHeaders } from "../../generator/project/release/reference.js";
import { upstreamDialect, upstreamNames } from "../../generator/project/upstream.js";
import { ParseCache } from "../../generator/tablegen/index.js";
import { odsgen, scratch, typeErrors } from "../support.js";
import { includeDir } from "./mlir.js";

// `npx vitest run --project conformance releases --update` records them.
it("knows the digests of the release that the hooks are written for", async () => {
  const cache = new ParseCache();
  const load = (file) => readRecords(file, { includeDirs: [includeDir] }, () => {}, cache);
  const digests = upstreamNames().map((name) => [name, digestOfHeaders(upstreamDialect(name).entries.map(load))]);
  const { version, dialectNames } = new Headers(includeDir);
  expect(dialectNames.toSorted()).toEqual(upstreamNames());
  await expect(
    `${JSON.stringify({ version, digests: Object.fromEntries(digests) }, undefined, 2)}\n`,
  ).toMatchFileSnapshot("../../defs/upstream/release.json");
});

it("says nothing of that release", () => {
  expect(generate({ upstream: ["scf"], mlirInclude: includeDir, out: scratch() }).warnings).toEqual([]);
});

describe("another release", () => {
  const mlirInclude = scratch();
  const at = (file) => path.join(mlirInclude, "mlir/Dialect", file);
  const write = (file, text) => {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), text);
  };
  const edit = (file, change) => write(file, change(readFileSync(at(file), "utf8")));
  const withoutDef = (text, name) => text.replace(new RegExp(`^def ${name}\\b[\\s\\S]*?^}`, "m"), "");
  const out = scratch();
  const opt = (input) => odsgen(["opt", "--bindings", out], { input });
  let result;

  beforeAll(() => {
    const filter = (file) => file.endsWith(".td") || statSync(file).isDirectory();
    cpSync(path.join(includeDir, "mlir"), path.join(mlirInclude, "mlir"), { recursive: true, filter });
    write("../../llvm/Config/llvm-config.h", '#define LLVM_VERSION_STRING "23.0.0git"\n');
    renameSync(at("Index/IR/IndexOps.td"), at("Index/IndexOps.td"));
    renameSync(at("ControlFlow/IR/ControlFlowOps.td"), at("ControlFlow/IR/Branches.td"));
    rmSync(at("AMX"), { recursive: true });
    edit("Arith/IR/ArithOps.td", (text) => withoutDef(text, "Arith_ScalingExtFOp"));
    edit("SCF/IR/SCFOps.td", (text) => text.replaceAll("upperBound", "limit"));
    edit("UB/IR/UBOps.td", (text) =>
      text.replace(/#endif[^#]*$/, 'def OddOp : UB_Op<"odd"> { let assemblyFormat = "unheard-of attr-dict"; }\n$&'),
    );
    edit("MPI/IR/MPIOps.td", (text) => `${text}\ndefvar x = !unheard(1);\n`);
    write(
      "Arith/IR/ArithMoreOps.td",
      `include "mlir/Dialect/Arith/IR/ArithBase.td"\ndef Arith_NewOp : Op<Arith_Dialect, "new"> { let assemblyFormat = "attr-dict"; }`,
    );
    write(
      "Novel/Novel.td",
      `include "mlir/IR/OpBase.td"\ndef Novel : Dialect { let name = "novel"; }\ndef Novel_AOp : Op<Novel, "a">;`,
    );
    result = generate({ upstream: ["scf", "index", "cf", "ub", "amx", "mpi", "novel"], mlirInclude, out });
  });

  it("is named, with what was left out", () => {
    const [{ message, notes }] = result.warnings;
    expect(message).toContain("are of MLIR 23.0.0git, and not of MLIR 22.");
    expect(notes.map((note) => note.message)).toEqual(
      expect.arrayContaining([
        "amx: left out, since these headers do not have it",
        expect.stringMatching(/^mpi: left out mlir.Dialect.MPI.IR.MPIOps.td: unknown operator '!unheard'.*td:\d+\)$/),
        expect.stringMatching(/^ub: left out OddOp: .*unheard-of/),
        "novel: has none of our hooks, since it is not in our release",
      ]),
    );
  });

  it("is named when nothing that was asked for is there", () => {
    expect(() => generate({ upstream: ["amx"], mlirInclude, out })).toThrow(/cannot generate amx: .* MLIR 23/);
  });

  it("does not hide a mistake of the user's", () => {
    const text =
      'include "mlir/IR/OpBase.td" def D : Dialect { let name = "d"; } def A : Op<D, "a"> { let assemblyFormat = "$x"; }';
    const files = [path.join(scratch({ "D.td": text }), "D.td")];
    expect(() => generate({ files, upstream: ["ub"], mlirInclude, out: scratch() })).toThrow(/^\S*D\.td:1:\d+: error/);
  });

  it("keeps what moved, and gains what is new", () => {
    const body = '%idx1 = index.constant 1\n    arith.new\n    "novel.a"() : () -> ()\n    cf.br ^bb1';
    const { stdout, stderr } = opt(`func.func @f() { ${body} ^bb1: return }`);
    expect(stderr).toBe("");
    expect(stdout).toContain(body);
  });

  it("loses the hooks that no longer fit, and only those", () => {
    const lost = result.warnings[1].notes.map((note) => note.message);
    expect(lost).toEqual(
      expect.arrayContaining(["arith: ScalingExtFOp", expect.stringMatching(/^scf: ForOp\.parse, ForOp\.print/)]),
    );
    expect(result.gaps.map(({ dialect, hook }) => `${dialect} ${hook}`)).toContain("scf ForOp.parse");
    expect(opt("%c = arith.constant true scf.if %c {}").stdout).toContain("scf.if %true {");
    expect(opt("scf.for %i = %a to %b step %c {}").stderr).toContain("needs the hook 'ForOp.parse'");
  });

  it("passes tsc --strict", () => expect(typeErrors(out)).toEqual([]));
});
