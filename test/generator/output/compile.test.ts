import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { describe, expect, it } from "vitest";
import { HEADER, odsgen, root, scratch, typeErrors } from "../../support.js";
import { bothWays } from "./compare-cuts.js";

describe("cutting gives what the compiler gives", () => {
  const generated = readdirSync(path.join(root, "generated"), { recursive: true }).filter(
    (file) => file.endsWith(".ts") && /^(synth|lights)/.test(file) && !file.includes("provided"),
  );

  it.each(generated)("for %s", (file) => {
    const { js, declarations } = bothWays(readFileSync(path.join(root, "generated", file), "utf8"));
    expect(js[0]).toBe(js[1]);
    expect(declarations[0]).toBe(declarations[1]);
  });

  it.each([
    'import { A, b, type C } from "m"; import { D } from "n"; import "o"; export const x: A = b as C satisfies D;',
    "export function f<T extends A<B<C>>>(this: D, a?: T, b: number = 1, ...c: E[]): a is F { return g<T>(a!, new H<T>()); }",
    "export const f: F = async <T>(a: T): Promise<{ b: T }> => { let c!: T; try {} catch (e: unknown) {} return a?.b!.c; };",
    "export class A<T> extends B<T> implements C, D { declare x: T; y?: T; static readonly z: T = 1; protected override get w(): T { return 1; } }",
    'interface A {} type B = A; export type { C } from "m"; export * from "n"; export const d: B = c ? (a): B => 1 : t<B>`x`;',
  ])("for %s", (source) => {
    const { js, declarations } = bothWays(source);
    expect(js[0]).toBe(js[1]);
    expect(declarations[0]).toBe(declarations[1]);
  });

  it.each([
    "export enum A { b }",
    "export class A { constructor(private b: number) {} }",
    "export class A { b = 1; }",
    "export function f(): void; export function f(a?: number) {}",
    "const a = b\ninterface C {}\n(d)()",
    "interface A {} export { A };",
    "export const a = (b + c as number * 2);",
  ])("or leaves it to the compiler: %s", (source) => {
    expect(bothWays(source).js).toBeUndefined();
  });
});

it("the js target compiles TypeScript hooks, with the files that they import", () => {
  const cwd = scratch({
    "D.td": `${HEADER} def AOp : Op<D, "a">;`,
    "out/d/hooks.ts": 'import { verify } from "./checks/a.js";\nexport const hooks = { AOp: { verify } };',
    "out/d/checks/a.ts":
      'import type { AOp } from "../ops.js";\nexport function verify(op: AOp): void { throw op.error("is odd"); }',
  });
  generate({ files: [path.join(cwd, "D.td")], out: path.join(cwd, "out"), target: "js" });
  expect(odsgen(["opt", "--bindings", "out"], { cwd, input: '"d.a"() : () -> ()' }).stderr).toContain("is odd");
});

it("declarations have the types that a snippet leaves to inference, and those that it imports", () => {
  const folder = scratch({
    "D.td": `${HEADER} include "odsgen/TypeScript.td"
      def : TSImport<D, "./provided/shade.js", ["type Shade", "shades"]>;
      def AOp : Op<D, "a", [TSMembers<"get first() { return this.operands[0].type; } get shade(): Shade { return shades[0]; }">]>;`,
    "h/hooks.ts": "export const hooks = {};",
    "h/shade.ts":
      'export const shades = ["a", "b"].map((each) => each.length);\nexport type Shade = (typeof shades)[0];',
    "use.ts":
      'import type { AOp } from "./out/d/index.js";\nexport const f = (op: AOp): [null, null] => [op.first, op.shade];',
  });
  const at = (name) => path.join(folder, name);
  generate({ files: [at("D.td")], out: at("out"), hooks: { d: at("h") }, target: "js" });
  expect(readFileSync(at("out/d/ops.d.ts"), "utf8")).toContain('get first(): import("odsgen/runtime").Type;');
  expect(typeErrors(folder)).toEqual([
    expect.stringContaining("'Type' is not"),
    expect.stringContaining("'number' is not"),
  ]);
});

it("the declarations of the js target type a user's code", () => {
  const folder = scratch();
  generate({ files: [path.join(root, "defs/examples/synth/Synth.td")], out: path.join(folder, "out"), target: "js" });
  writeFileSync(
    path.join(folder, "use.ts"),
    'import type { OscOp } from "./out/synth/index.js";\nexport const f = (op: OscOp): ["sine" | "saw" | "square", string] => [op.wave, op.hertz];',
  );
  expect(typeErrors(folder)).toEqual([
    expect.stringMatching(/^use.ts\(2,.*'number' is not assignable to type 'string'/),
  ]);
});
