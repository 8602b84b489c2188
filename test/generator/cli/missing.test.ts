// A file that needs a dialect or a hook that is not there is told which, and what to do.
import path from "node:path";
import { Context, parse } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { HEADER, odsgen, scratch } from "../../support.js";

const DEFINITIONS = `
  def MarkAttr : AttrDef<D, "Mark"> { let mnemonic = "mark"; let parameters = (ins "int":$n); let hasCustomAssemblyFormat = 1; }
  def BoxType : TypeDef<D, "Box"> { let mnemonic = "box"; let parameters = (ins "int":$n); let hasCustomAssemblyFormat = 1; }
  def HandOp : Op<D, "hand"> { let hasCustomAssemblyFormat = 1; }
  def PartlyOp : Op<D, "partly"> { let arguments = (ins I32Attr:$n); let assemblyFormat = "custom<Count>($n) attr-dict"; }
  def CallOp : Op<D, "call">;`;

const HOOKS = `
  import { BoxType, MarkAttr } from "./index.js";
  const syntax = (valueClass) => ({
    parse: (parser) => valueClass().get(parser.context, { n: parser.parseList("<", () => parser.parseInteger())[0] }),
    print: ({ n }, printer) => printer.write("<" + n + ">"),
  });
  export const hooks = { MarkAttr: syntax(() => MarkAttr), BoxType: syntax(() => BoxType) };`;

const FILES = {
  "custom.mlir": "d.hand",
  "directive.mlir": "d.partly 1",
  "generic.mlir": '"d.call"() : () -> ()',
  "properties.mlir": '"d.partly"() <{n = 1 : i32}> : () -> ()',
  "attribute.mlir": "module attributes {t.a = #d.mark<1>} {}",
  "type.mlir": "module attributes {t.a = !d.box<1>} {}",
};

let cwd;
beforeAll(() => {
  cwd = scratch({ "D.td": `${HEADER}${DEFINITIONS}`, "full/d/hooks.ts": HOOKS, ...FILES });
  for (const out of ["full", "bare"]) expect(odsgen(["generate", "D.td", "--out", out], { cwd }).status).toBe(0);
  const readable = ["generic", "properties", "attribute", "type"].map((name) => `${name}.mlir`);
  const { stderr } = odsgen(["opt", "--bindings", "full", "--emit-bytecode", "--out-dir", ".", ...readable], { cwd });
  expect(stderr).toBe("");
});

function errorOf(...args) {
  const { status, stdout, stderr } = odsgen(["opt", ...args], { cwd });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(path.basename(args.at(-1)));
  return stderr;
}

describe("a dialect that is not loaded is named, with the folder that has it", () => {
  const inputs = ["generic", "attribute", "type"].flatMap((name) => [`${name}.mlir`, `${name}.mlirbc`]);

  it.each(["custom.mlir", ...inputs])("in %s", (file) => {
    expect(errorOf(file)).toMatch(/'d['.].* not loaded[\s\S]*load its bindings with --bindings bare/);
  });

  it.each(["custom.mlir", "properties.mlirbc"])("in %s, though unregistered dialects are allowed", (file) => {
    expect(errorOf("--allow-unregistered-dialect", file)).toMatch(/'d'.* not loaded[\s\S]*--bindings bare/);
  });

  it("or else with the command that generates it, which for one of MLIR's is --upstream", () => {
    const advice = (input, ...args) => odsgen(["opt", ...args], { cwd, input }).stderr;
    expect(advice("mine.op")).toContain("--bindings DIR, after 'odsgen generate FILE.td --out DIR';");
    expect(advice("scf.yield")).toContain("--bindings DIR, after 'odsgen generate --upstream scf --out DIR';");
    expect(advice("mine.op", "--bindings", "bare")).toContain("(they are not in 'bare')");
  });

  it("and a program is told of its context", () => {
    expect(() => parse(new Context(), "mine.op")).toThrow("load its bindings into the context");
  });
});

it.each([
  ["custom.mlir", "HandOp.parse"],
  ["directive.mlir", "custom.Count"],
  ["attribute.mlir", "MarkAttr.parse"],
  ["attribute.mlirbc", "MarkAttr.parse"],
  ["type.mlir", "BoxType.parse"],
  ["type.mlirbc", "BoxType.parse"],
])("%s names the missing hook %s, and where to write it", (file, hook) => {
  expect(errorOf("--bindings", "bare", file)).toMatch(new RegExp(`hook '${hook}' of the 'd' dialect.*d/hooks\\.ts`));
});
