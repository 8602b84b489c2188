import path from "node:path";
import { formatDiagnostic, generate } from "odsgen";
import { expect, it } from "vitest";
import { HEADER, odsgen, scratch } from "../../support.js";

const DEFINITIONS = `${HEADER}
  def AOp : Op<D, "a", [Symbol]> { let arguments = (ins SymbolNameAttr:$sym_name); let assemblyFormat = "custom<Name>($sym_name) attr-dict"; }
  def BOp : Op<D, "b"> { let hasVerifier = 1; }`;

it("warns of a misspelt hook where it is written, with the name that was meant", () => {
  const hooks = `export const hooks = {
  AOp: { verfy() {}, verify() {}, isPrivate: () => true, isPrivat: () => true },
  Bop: { verify() {}, fold() {} },
  custom: { Nmae: {}, Spare: {} },
  dialect: { parseTyp() {} },
};`;
  const cwd = scratch({ "D.td": DEFINITIONS, "out/d/hooks.ts": hooks });
  const { warnings } = generate({ files: [path.join(cwd, "D.td")], out: path.join(cwd, "out") });
  expect(
    warnings.map((each) => /hooks.ts:(\S+): .*?'(.*?)'.*did you mean '(.*)'/s.exec(formatDiagnostic(each)).slice(1)),
  ).toEqual([
    ["2:10", "AOp.verfy", "verify"],
    ["2:58", "AOp.isPrivat", "isPrivate"],
    ["3:3", "Bop", "BOp"],
    ["4:13", "custom.Nmae", "Name"],
    ["5:14", "dialect.parseTyp", "parseType"],
  ]);
  expect(odsgen(["hooks", "D.td", "--out", "out"], { cwd }).stderr.match(/'AOp.verfy'/g)).toHaveLength(1);
});

it("counts the user's missing hooks apart from MLIR's, and reports on one dialect", () => {
  const cwd = scratch({
    "include/mlir/IR/OpBase.td": "",
    "include/mlir/Dialect/Theirs.td": `def T : Dialect { let name = "t"; } def TOp : Op<T, "t"> { let hasFolder = 1; }`,
    "D.td": `${HEADER} include "include/mlir/Dialect/Theirs.td"
      def BOp : Op<D, "b"> { let hasVerifier = 1; } def AddedOp : Op<T, "added"> { let hasVerifier = 1; }`,
  });
  const run = (...args) => odsgen(["generate", "D.td", "--out", "out", ...args], { cwd });
  expect(run().stderr).toContain("2 hooks missing (2 verifier); MLIR's own dialects lack 1 hook (1 fold); --report");
  expect(run("--report").stdout.match(/missing/g)).toHaveLength(3);
  expect(run("--report", "--dialect", "d").stdout.match(/.*missing.*/g)).toEqual([
    expect.stringContaining("'BOp.verify'"),
  ]);
  expect(run("--report", "--dialect", "tt")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no dialect is named 'tt'"),
  });
  expect(run("--dialect", "d").status).toBe(2);
});
