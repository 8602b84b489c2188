import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { odsgen, root, scratch } from "../../support.js";

const GOOD = "func.func private @f()\n";
const PRINTED = "module {\n  func.func private @f()\n}\n\n";
const BAD = "func.func @f()\n";
const opt = (args, input) => odsgen(["opt", ...args], { input });

describe("odsgen opt", () => {
  it("prints standard input, and takes flags with one dash or two", () => {
    expect(opt([], GOOD)).toMatchObject({ status: 0, stdout: PRINTED, stderr: "" });
    expect(opt(["-mlir-print-op-generic"], GOOD).stdout).toBe(opt(["--mlir-print-op-generic=true", "-"], GOOD).stdout);
    expect(opt(["--mlir-print-op-generic=false"], GOOD).stdout).toBe(PRINTED);
  });

  it("exits with 1 for bad input, and with 2 for a bad command line", () => {
    expect(opt([], BAD)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^<stdin>:1:1: error: /),
    });
    expect(opt(["missing.mlir"])).toMatchObject({
      status: 1,
      stderr: "error: cannot read 'missing.mlir': no such file or directory\n",
    });
    expect(opt(["--nonsense"]).status).toBe(2);
    expect(opt(["a.mlir", "b.mlir"]).status).toBe(2);
    expect(opt(["--no-verify"], BAD).stdout).toContain('"func.func"()');
  });

  it("says so when it is given definitions", () => {
    expect(opt([path.join(root, "defs/func/Func.td")]).stderr).toContain("is a TableGen file");
  });

  it("writes a file whole or not at all", () => {
    const cwd = scratch({ "a b.mlir": GOOD, "bad.mlir": BAD, "c.mlir": GOOD, "kept.mlir": "kept" });
    expect(odsgen(["opt", "a b.mlir", "bad.mlir", "c.mlir", "--out-dir", "out"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad.mlir:1:1/),
    });
    expect(readdirSync(path.join(cwd, "out"))).toEqual(["a b.mlir", "c.mlir"]);
    expect(odsgen(["opt", "bad.mlir", "-o", "kept.mlir"], { cwd }).status).toBe(1);
    expect(readFileSync(path.join(cwd, "kept.mlir"), "utf8")).toBe("kept");
  });

  it("splits its input, and counts lines through the whole file", () => {
    const { status, stdout, stderr } = opt(["--split-input-file"], `${GOOD}// -----\n${BAD}// -----\n${GOOD}`);
    expect([status, stdout, stderr.split(": ")[0]]).toEqual([
      1,
      `${PRINTED}// -----\n// -----\n${PRINTED}`,
      "<stdin>:3:1",
    ]);
  });

  it("checks expected diagnostics", () => {
    const expecting = (text) => opt(["--verify-diagnostics"], `// expected-error @+1 {{${text}}}\n${BAD}`);
    expect(expecting("cannot be public")).toMatchObject({ status: 0, stderr: "" });
    expect(expecting("another")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/unexpected error[\s\S]*"another" did not occur/),
    });
    expect(opt(["-verify-diagnostics"], `// expected-error-re @below {{only {{.*}} public}}\n${BAD}`).status).toBe(0);
  });

  it("checks that IR reads back", () => {
    expect(opt(["--verify-roundtrip"], GOOD)).toMatchObject({ status: 0, stdout: PRINTED });
  });

  it.each(["ts", "js"])("loads %s bindings from where odsgen is not installed", (target) => {
    const out = mkdtempSync(path.join(os.tmpdir(), "odsgen-"));
    onTestFinished(() => rmSync(out, { recursive: true }));
    const fixture = (name) => path.join(root, "test/fixtures/kit", name);
    expect(odsgen(["generate", fixture("Kit.td"), "--target", target, "--out", out]).status).toBe(0);
    expect(existsSync(path.join(out, `kit/index.${target}`))).toBe(true);
    expect(opt(["--bindings", out, fixture("valid.mlir")])).toMatchObject({
      stderr: "",
      stdout: readFileSync(fixture("expected.custom.mlir"), "utf8"),
    });
  });
});

it("tells TableGen by its text too, and a path with backslashes by the file that it means", () => {
  expect(odsgen(["opt"], { input: '// A dialect.\ninclude "mlir/IR/OpBase.td"' }).stderr).toContain(
    "is a TableGen file",
  );
  const cwd = scratch({ "in/a.mlir": "", "in/A.td": "" });
  expect(odsgen(["opt", "in\\a.mlir"], { cwd }).stderr).toContain("as in 'in/a.mlir'");
  expect(odsgen(["records", "in\\A.td"], { cwd }).stderr).toContain("as in 'in/A.td'");
});
