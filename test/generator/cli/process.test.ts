// Bindings load with one runtime, however odsgen is installed and wherever the input comes from.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { HEADER, odsgen, root, scratch } from "../../support.js";

const DEFINITIONS = `${HEADER} def AOp : Op<D, "a"> { let arguments = (ins I32Attr:$n); let assemblyFormat = "$n attr-dict"; let hasVerifier = 1; }`;
const PRINTED = "module {\n  d.a 1\n}\n\n";
const PROGRAM = `import { Context, parse } from "odsgen/runtime";
  import { dialects } from "./out/index.js";
  try { parse(new Context({ dialects }), "d.a 13"); } catch (error) { console.log(error.message); }`;
const node = (cwd, file) => spawnSync(process.execPath, [file], { cwd, encoding: "utf8" });

/** Outside the checkout, with odsgen as `npm link` or pnpm leaves it. */
function linkedProject() {
  const cwd = mkdtempSync(path.join(tmpdir(), "odsgen-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(path.join(cwd, "node_modules"));
  symlinkSync(root, path.join(cwd, "node_modules/odsgen"));
  const files = { "package.json": '{"type":"module"}', "D.td": DEFINITIONS, "a.mlir": "d.a 1", "main.js": PROGRAM };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  return cwd;
}

describe("a linked install", () => {
  it.each(["ts", "js"])("loads %s bindings when the input or the output is a pipe", (target) => {
    const cwd = linkedProject();
    const script = `odsgen() { "$NODE" node_modules/odsgen/dist/cli.js "$@"; }
      odsgen generate <(cat D.td) --target ${target} --out out
      cat a.mlir | odsgen opt --bindings out
      odsgen opt --bindings out <(cat a.mlir)
      odsgen opt --bindings out a.mlir -o >(cat) | cat`;
    const env = { ...process.env, NODE: process.execPath };
    expect(spawnSync("bash", ["-ec", script], { cwd, env, encoding: "utf8" }).stdout).toBe(PRINTED.repeat(3));
  });

  it("serves bindings that have another copy of odsgen, which a program is told of", () => {
    const cwd = linkedProject();
    odsgen(["generate", "D.td", "--target", "js", "--out", "library/out"], { cwd });
    for (const name of ["package.json", "dist"])
      cpSync(path.join(root, name), path.join(cwd, "library/node_modules/odsgen", name), { recursive: true });
    symlinkSync("library/out", path.join(cwd, "out"));
    expect(odsgen(["opt", "--bindings", "out", "a.mlir"], { cwd })).toMatchObject({ stdout: PRINTED, stderr: "" });
    expect(node(cwd, "main.js").stdout).toMatch(/'d' dialect imports another odsgen: install only one/);
  });
});

describe("TypeScript hooks with the js target", () => {
  const hooks = (from) => `import type { Hooks } from "${from}out/d/hook-types.js";
    import { AOp } from "${from}out/d";
    import { UNLUCKY } from "${from}lib/numbers";
    import { word } from "${from}lib/plain.js";
    import type { App } from "${from}lib/app.js";
    export const hooks: Hooks = { AOp: { verify(op) {
      if (op instanceof AOp && op.n === UNLUCKY) throw op.error(\`is \${word} from "./here.js"\`);
    } } };
    export type Unused = App;`;
  const library = {
    "D.td": DEFINITIONS,
    "main.js": PROGRAM,
    "lib/numbers/index.ts": 'export { UNLUCKY } from "./thirteen.mjs";',
    "lib/numbers/thirteen.mts": "enum Luck { Bad = 13 }\nexport const UNLUCKY: number = Luck.Bad;",
    "lib/plain.js": 'export const word = "unlucky";',
    "lib/app.ts": "export interface App {}",
  };

  it.each([
    ["src/hooks.ts", "../", ["--hooks", "d=src/hooks.ts"]],
    ["out/d/hooks.ts", "../../", []],
  ])("run under plain Node from %s, with what they import", (file, from, flags) => {
    const cwd = scratch({ ...library, [file]: hooks(from) });
    const generate = (...more) =>
      odsgen(["generate", "D.td", "--target", "js", "--out", "out", ...flags, ...more], { cwd });
    expect(generate("--typecheck")).toMatchObject({ status: 0, stderr: expect.not.stringContaining("missing") });
    const refusal = `'d.a' op is unlucky from "./here.js"`;
    expect(node(cwd, "main.js").stdout).toContain(refusal);
    expect(odsgen(["opt", "--bindings", "out"], { cwd, input: "d.a 13" }).stderr).toContain(refusal);
    expect(readdirSync(path.join(cwd, "out/compiled-hooks/_/lib"))).toEqual(["numbers"]);
    expect(generate("--check").status).toBe(0);
    writeFileSync(path.join(cwd, "lib/numbers/thirteen.mts"), "export const UNLUCKY: number = '14';");
    expect(generate("--check").status).toBe(1);
    expect(generate("--typecheck").stderr).toMatch(/^lib\/numbers\/thirteen.mts:1:14: error: TS2322/);
  });
});

const DAMAGE = {
  emptied: (file) => writeFileSync(file, ""),
  "cut short": (file) => writeFileSync(file, readFileSync(file).subarray(0, -9)),
  "changed in one word": (file) => writeFileSync(file, readFileSync(file, "utf8").replaceAll("verify", "verity")),
  "swapped for another": (file, other) => writeFileSync(file, other),
  "replaced by a folder": (file) => [rmSync(file), mkdirSync(file)],
  "replaced by a pipe": (file) => [rmSync(file), execFileSync("mkfifo", [file])],
};

it.each(Object.keys(DAMAGE))("a cache whose entries are %s changes no result", (kind) => {
  const hooks = 'export const hooks = { AOp: { verify(op) { throw op.error("is refused"); } } };';
  const cwd = scratch({ "D.td": DEFINITIONS, "out/d/hooks.ts": hooks });
  const options = { cwd, env: { ...process.env, XDG_CACHE_HOME: path.join(cwd, "cache") }, input: "d.a 1" };
  const run = () => [
    odsgen(["generate", "D.td", "--out", "out", "--report"], options).stdout,
    odsgen(["opt", "--bindings", "out"], options).stderr,
  ];
  const before = run();
  expect(before).toEqual([expect.not.stringContaining("missing"), expect.stringContaining("is refused")]);
  const entries = () => readdirSync(path.join(cwd, "cache/odsgen")).map((name) => path.join(cwd, "cache/odsgen", name));
  const files = entries();
  const texts = files.map((file) => readFileSync(file));
  for (const [index, file] of files.entries()) DAMAGE[kind](file, texts.at(index - 1));
  expect(run()).toEqual(before);
  expect(entries()).toEqual(files);
});
